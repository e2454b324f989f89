//! Published pencil puzzles, which are not ours to ship. `PENCIL_PUZZLES` names their folder.

use std::{env, fs};

use serde_json::Value;
use twodecks_formats::{ReadOptions, read_puzzle};
use twodecks_puzzle::{Board, Cell, KindName, Lattice, Pencil, Puzzle};

use crate::harness::Sandbox;

fn samples() -> Vec<Value> {
    let files =
        fs::read_dir(env::var_os("PENCIL_PUZZLES").unwrap()).unwrap().map(|it| it.unwrap().path());
    let files = files.filter(|path| path.extension().is_some_and(|it| it == "jsonl"));
    let text = String::from_iter(files.map(|path| fs::read_to_string(path).unwrap()));
    let samples = Vec::from_iter(text.lines().map(|line| serde_json::from_str(line).unwrap()));
    assert_eq!(samples.len(), 264);
    samples
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[test]
#[ignore = "needs PENCIL_PUZZLES"]
fn every_sample_is_proven_and_solved() {
    for sample in samples() {
        let (puzzle, answer) = (text(&sample["puzzle"]), text(&sample["answer"]));
        let sandbox = Sandbox::new(puzzle, answer);
        sandbox.run("prove p.txt --solution s.txt --out p.proof --json").lines();
        sandbox.run("verify p.txt --proof p.proof --json").accepted();
        sandbox.run("demo p.txt --json").accepted();
        sandbox.assert_fits_in_a_message("p.txt");
        let in_file = Some(answer).filter(|it| it.starts_with("pzprv3"));
        for other in
            [sample["non"].as_str(), sample["other_link"].as_str(), in_file].into_iter().flatten()
        {
            assert_eq!(read_puzzle(other), read_puzzle(puzzle), "{puzzle}");
        }
    }
}

#[test]
#[ignore = "needs PENCIL_PUZZLES"]
fn every_wrong_answer_is_refused_and_is_rejected_if_played() {
    for sample in samples() {
        for wrong in sample["wrong"].as_array().unwrap() {
            let sandbox = Sandbox::new(text(&sample["puzzle"]), text(&wrong["answer"]));
            let prove = "prove p.txt --solution s.txt --out p.proof";
            sandbox.run(prove).assert_refused("the solution is wrong: ");
            let played = sandbox.run(&format!("{prove} --cheat wrong-grid"));
            assert_eq!(played.status, 0, "{played:?}");
            assert!(
                sandbox.run("verify p.txt --proof p.proof --json").rejected().ends_with("move 2")
            );
        }
    }
}

#[test]
#[ignore = "needs PENCIL_PUZZLES"]
fn strips_and_links_accept_their_samples_and_no_wrong_answer() {
    let mut counts = [0; 3];
    for sample in samples() {
        let protocol = match text(&sample["kind"]) {
            "kakuro" => "strips",
            "numberlink" => "links",
            _ => continue,
        };
        let (link, answer) = (text(&sample["puzzle"]), text(&sample["answer"]));
        let (sandbox, puzzle) = (Sandbox::new(link, answer), read_puzzle(link).unwrap());
        let (board, demo) =
            (puzzle.pencil().unwrap().board(), format!("demo p.txt --protocol {protocol} --json"));
        let covering = Puzzle::from(
            Pencil::new(Board { flag: protocol == "links", ..board.clone() }).unwrap(),
        );
        let ran = sandbox.run(&format!("{demo} --solution s.txt"));
        if covering
            .check(&ReadOptions::default().solution_of(&puzzle, answer.as_bytes()).unwrap())
            .is_ok()
        {
            let (verdict, bounds) = (ran.accepted(), bounds(board));
            let counted = ["cards", "shuffles"].map(|it| verdict[it].as_u64().unwrap() as usize);
            assert!(counted[0] <= bounds[0] && counted[1] <= bounds[1], "{link}: {counted:?}");
            counts[0] += 1;
        } else {
            ran.assert_refused("use fast");
            counts[1] += 1;
        }
        for wrong in sample["wrong"].as_array().unwrap() {
            sandbox.write("s.txt", text(&wrong["answer"]));
            sandbox.run(&format!("{demo} --solution s.txt --cheat wrong-grid")).rejected();
            counts[2] += 1;
        }
    }
    assert_eq!(counts, [21, 1, 70], "accepted, left to fast, and wrong answers rejected");
}

/// The most cards and shuffles that `docs/protocols.md` allows.
fn bounds(board: &Board) -> [usize; 2] {
    let (Lattice { rows, columns }, cells) = (board.lattice, board.cells.len());
    if board.kind == KindName::Numberlink {
        let k = board.cells.iter().filter(|&&it| it != Cell::Blank).count() / 2;
        let joins = (cells - 2 * k + 1).next_power_of_two().ilog2() as usize;
        return [3 * (cells - k), 2 * (rows + columns) + 3 + joins];
    }
    let has_several_sets = |(run, sum): &(&Vec<usize>, &Vec<u32>)| {
        let total = |set: &u32| (0..9).map(|bit| (set >> bit & 1) * (bit + 1)).sum::<u32>();
        let sets = (0..512).filter(|set: &u32| set.count_ones() as usize == run.len());
        sets.filter(|set| sum[..] == [total(set)]).count() > 1
    };
    let choices = board.runs().concat().iter().zip(&board.lists).filter(has_several_sets).count();
    [9 * columns + 141, 2 * board.runs()[0].len() + 2 * choices]
}
