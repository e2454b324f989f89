//! Puzzles with clues: a full killer Sudoku, and the published ones that `VARIANT_PUZZLES` holds.

use std::{
    env, fs,
    path::Path,
    time::{Duration, Instant},
};

use twodecks_common::Protocol;
use twodecks_formats::{ReadOptions, read_grid, read_puzzle};
use twodecks_puzzle::Sudoku;
use twodecks_solver::solve;

use crate::{
    case::Case,
    measure::{bytes, compare, median, middle, time},
    report::{Fallible, heading, row, say},
};

/// Its cages cover the grid, and it has no givens.
const KILLER: &[u8] = include_bytes!("../killer.json");
const TIMEOUT: Duration = Duration::from_secs(10);
const RUNS_OF_EACH: usize = 15;

pub(crate) fn killer() -> Fallible<Case> {
    let puzzle = read_puzzle(KILLER)?;
    Ok(Case { grid: solve(&puzzle, Duration::MAX)?, puzzle })
}

pub(crate) async fn report() -> Fallible {
    let (killer, classic) = (&killer()?, &Case::of_size(9)?);
    let mut size = 0;
    let [ratio, with_cages, without] = compare(async || {
        let (without, _) = median(async || prove_and_check(classic)).await?;
        let with_cages;
        (with_cages, size) = median(async || prove_and_check(killer)).await?;
        Ok([with_cages, without])
    })
    .await?;
    heading(&["A full killer Sudoku", "Target", "Measured"])?;
    let measured = format!("{ratio:.1}: {} against {}", time(with_cages), time(without));
    row(&["Proven and verified", "4 times a classic one", &measured])?;
    row(&["Proof file", "under 10 KB", &bytes(size as u64)])?;
    match env::var_os("VARIANT_PUZZLES") {
        Some(folder) => published(&Path::new(&folder).join("f-puzzles.jsonl")),
        None => say("\nVARIANT_PUZZLES names no folder, so the published puzzles are skipped."),
    }
}

fn published(path: &Path) -> Fallible {
    let (mut measured, mut solved) = (Vec::new(), 0);
    for line in fs::read_to_string(path)?.lines() {
        let case = &published_case(line)?;
        let timed = |_| {
            let start = Instant::now();
            prove_and_check(case).map(|_| start.elapsed().as_secs_f64())
        };
        let proving = middle((0..RUNS_OF_EACH).map(timed).collect::<Fallible<_>>()?);
        let start = Instant::now();
        solved += usize::from(solve(&case.puzzle, TIMEOUT).is_ok());
        let solving = start.elapsed().as_secs_f64();
        let [clues, lookups, members] = counts(case.sudoku()?).map(|count| count as f64);
        measured.push([proving, prove_and_check(case)? as f64, solving, clues, lookups, members]);
    }
    heading(&[&format!("{} published puzzles", measured.len()), "Median", "Worst"])?;
    let show = |what: &str, column: usize, unit: fn(f64) -> String| {
        let all = Vec::from_iter(measured.iter().map(|each| each[column]));
        let worst = all.iter().copied().fold(0.0, f64::max);
        row(&[what, &unit(middle(all)), &unit(worst)])
    };
    show("Proven and verified", 0, time)?;
    show("Proof file", 1, |size| bytes(size as u64))?;
    show(&format!("Solved: {solved} within {TIMEOUT:?}"), 2, time)?;
    let mut counted = ["Clues", "Lookups", "Set members"].into_iter().zip(3..);
    counted.try_for_each(|(what, column)| show(what, column, |count| count.to_string()))
}

fn published_case(line: &str) -> Fallible<Case> {
    let entry: serde_json::Value = serde_json::from_str(line)?;
    let text = |field: &str| entry[field].as_str().unwrap_or_default().as_bytes();
    let options = ReadOptions { ignore_notes: true, ..ReadOptions::default() };
    let puzzle = options.puzzles(text("link")).next().ok_or("no puzzle")??.puzzle;
    Ok(Case { puzzle, grid: read_grid(text("solution"))? })
}

fn counts(puzzle: &Sudoku) -> [usize; 3] {
    let (clues, lookups) = (puzzle.rules().clues().len(), puzzle.rules().lookups());
    lookups.map_or([0; 3], |it| [clues, it.lookups.len(), it.members().count()])
}

/// Makes a proof file in memory and checks it, and gives its length.
pub(crate) fn prove_and_check(case: &Case) -> Fallible<usize> {
    let file = case.proof_file(&case.game(Protocol::Fast)?, "bench", &[0; 32])?;
    case.check_file(&file).map(|()| file.len())
}
