//! Pencil puzzles: large boards of our own, and the published ones that `PENCIL_PUZZLES` holds.

use std::{
    env, fs,
    path::Path,
    process::{self, Command},
    time::{Duration, Instant},
};

use fastrand::Rng;
use twodecks_formats::read_puzzle;
use twodecks_puzzle::{Board, Cell, Grid, KindName, Pencil, SIDES};
use twodecks_solver::{Count, solve, solve_and_count};

use crate::{
    case::Case,
    clues::{killer, prove_and_check},
    measure::{bytes, compare, median, megabytes, middle, time},
    report::{Fallible, heading, row, say},
};

/// Prints what one proof adds to the peak memory of a new process.
pub(crate) const MEMORY_PART: &str = "pencil-memory";

pub(crate) const KINDS: [KindName; 3] =
    [KindName::Slitherlink, KindName::Nonogram, KindName::Kakuro];
/// The second has ten times the area, and is the largest that there can be.
const SIZES: [[usize; 2]; 2] = [[25, 40], [100, 100]];
const TIMEOUT: Duration = Duration::from_secs(60);

pub(crate) async fn report() -> Fallible {
    let killer = &killer()?;
    let lookups = |case: &Case| case.puzzle.lowered().lookups.lookups.len() as f64;
    let titles = ["100×100", "Lookups", "Proof file", "Proven and verified", "A lookup"];
    heading(
        &[&titles[..], &["Against a killer Sudoku's", "Time, against 25×40", "Memory"]].concat(),
    )?;
    for (index, kind) in KINDS.into_iter().enumerate() {
        let [small, large] = SIZES.map(|size| move || solved(kind, size));
        let (case, timed) = (&large()?, async |make: &dyn Fn() -> Fallible<Case>| {
            median(async || prove_and_check(&make()?)).await.map(|(seconds, _)| seconds)
        });
        let [per_lookup, own, _] = compare(async || {
            let (of_killer, _) = median(async || prove_and_check(killer)).await?;
            Ok([timed(&large).await? / lookups(case), of_killer / lookups(killer)])
        })
        .await?;
        let [growth, seconds, _] =
            compare(async || Ok([timed(&large).await?, timed(&small).await?])).await?;
        let [less, more] = [memory(index, 0)?, memory(index, 1)?];
        row(&[
            &kind.title(),
            &lookups(case).to_string(),
            &bytes(prove_and_check(case)? as u64),
            &time(seconds),
            &time(own),
            &format!("{per_lookup:.2}"),
            &format!("{growth:.1}"),
            &format!("{more:.0} MB, {:.1} times", more / less),
        ])?;
    }
    match env::var_os("PENCIL_PUZZLES") {
        Some(folder) => published(Path::new(&folder)),
        None => say("\nPENCIL_PUZZLES names no folder, so the published puzzles are skipped."),
    }
}

pub(crate) fn print_memory(kind: &str, size: &str) -> Fallible {
    let peak = || megabytes(process::id(), "VmHWM:").ok_or("the peak memory is unknown");
    // The first proof of any size loads the code, and starts the threads.
    prove_and_check(&solved(KINDS[kind.parse::<usize>()?], [4, 4])?)?;
    let before = peak()?;
    prove_and_check(&solved(KINDS[kind.parse::<usize>()?], SIZES[size.parse::<usize>()?])?)?;
    say(&(peak()? - before).to_string())
}

fn memory(kind: usize, size: usize) -> Fallible<f64> {
    let arguments = [MEMORY_PART.into(), kind.to_string(), size.to_string()];
    let printed = Command::new(env::current_exe()?).args(arguments).output()?.stdout;
    Ok(String::from_utf8(printed)?.trim().parse()?)
}

/// A board with its answer. Its system is not yet built, so that is part of what is measured.
pub(crate) fn solved(kind: KindName, [rows, columns]: [usize; 2]) -> Fallible<Case> {
    let (mut board, mut rng) = (Board::blank(kind, rows, columns)?, Rng::with_seed(1));
    let (lattice, cells) = (board.lattice, 0..rows * columns);
    let answer = match kind {
        KindName::Slitherlink => {
            // The loop goes round a comb, and half the cells have a number.
            let is_inside =
                |cell: Option<usize>| cell.is_some_and(|it| it < columns || it % columns % 2 == 0);
            let mut answer = vec![0; lattice.corners().edges().count()];
            for cell in cells {
                let corner = cell + cell / columns;
                let corners = [corner, corner + columns + 1, corner, corner + 1];
                let mut count = 0;
                for ((side, corner), way) in
                    SIDES.into_iter().zip(corners).zip([(0, 1), (0, 1), (1, 0), (1, 0)])
                {
                    let is_drawn = is_inside(Some(cell)) != is_inside(lattice.step(cell, side));
                    answer[lattice.corners().edge(corner, way).ok_or("no edge")?] = is_drawn.into();
                    count += u32::from(is_drawn);
                }
                board.cells[cell] = if rng.bool() { Cell::Number(count) } else { Cell::Blank };
            }
            answer
        }
        KindName::Nonogram => {
            let answer = Vec::from_iter(cells.map(|_| u8::from(rng.bool())));
            let runs = |line: Vec<usize>| {
                line.split(|&it| answer[it] == 0)
                    .map(|run| run.len() as u32)
                    .filter(|&it| it > 0)
                    .collect()
            };
            board.lists = lattice.lines().map(runs).collect();
            answer
        }
        _ => {
            // Black diagonals leave runs of five.
            let answer = Vec::from_iter(cells.map(|it| ((it / columns + it % columns) % 6) as u8));
            board.cells =
                answer.iter().map(|&it| if it == 0 { Cell::Black } else { Cell::Blank }).collect();
            let sum = |run: &Vec<usize>| vec![run.iter().map(|&it| u32::from(answer[it])).sum()];
            board.lists = board.runs().concat().iter().map(sum).collect();
            answer
        }
    };
    Ok(Case { puzzle: Pencil::new(board)?.into(), grid: Grid::of_slots(answer) })
}

fn published(folder: &Path) -> Fallible {
    let (mut measured, mut counted) = (Vec::new(), 0);
    for file in fs::read_dir(folder)? {
        let path = file?.path();
        let text = if path.extension().is_some_and(|it| it == "jsonl") {
            fs::read_to_string(path)?
        } else {
            continue;
        };
        for line in text.lines() {
            let entry: serde_json::Value = serde_json::from_str(line)?;
            let (puzzle, start) =
                (read_puzzle(entry["puzzle"].as_str().unwrap_or_default())?, Instant::now());
            let case = Case { grid: solve(&puzzle, TIMEOUT)?, puzzle };
            let (solving, start) = (start.elapsed().as_secs_f64(), Instant::now());
            counted +=
                usize::from(solve_and_count(&case.puzzle, TIMEOUT, TIMEOUT)?.1 != Count::Unknown);
            let (counting, start) = (start.elapsed().as_secs_f64(), Instant::now());
            let size = prove_and_check(&case)? as f64;
            measured.push([solving, counting, start.elapsed().as_secs_f64(), size]);
        }
    }
    heading(&[&format!("{} published puzzles", measured.len()), "Median", "Worst"])?;
    let show = |what: &str, column: usize, unit: fn(f64) -> String| {
        let all = Vec::from_iter(measured.iter().map(|each| each[column]));
        row(&[what, &unit(middle(all.clone())), &unit(all.into_iter().fold(0.0, f64::max))])
    };
    show("Solved", 0, time)?;
    show(&format!("Solved and counted: {counted} within {TIMEOUT:?}"), 1, time)?;
    show("Proven and verified", 2, time)?;
    show("Proof file", 3, |size| bytes(size as u64))
}
