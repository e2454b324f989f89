//! A game in any form, with any notes and damage, is read as its puzzle or is refused.

use super::{forms::*, *};

const SHAPES: [(usize, usize); 6] = [(2, 2), (2, 3), (3, 3), (3, 3), (3, 3), (4, 4)];

const ROUNDS: usize = 8;

const NOTES: [&str; 8] =
    ["Easy one", "maybe 5", "see below", "#N/A", "#REF!", "No. 12", "5 or 7", "Killer"];

/// The headings of a puzzle and of its solution.
const HEADINGS: [(&str, &str); 5] = [
    ("", ""),
    ("Puzzle:\n", "Solution:\n"),
    ("Grid\n", "Puzzle\n"),
    ("Aufgabe\n", "Lösung\n"),
    ("Today\n", "Board:\n"),
];

/// Whether the text was read. It must not be read as anything but the game's puzzle.
#[track_caller]
fn is_read(text: &str, game: &Game, ignore_notes: bool) -> bool {
    let options = ReadOptions { ignore_notes, ..ReadOptions::default() };
    let Ok(records) = read_with(&options, text) else { return false };
    let is_right = |record: &Record| {
        record.puzzle == game.puzzle
            && record.grid.as_ref().is_none_or(|grid| grid.expose_numbers() == game.solution)
    };
    let lines: Vec<_> = records.iter().map(|record| record.line).collect();
    assert!(records.len() == 1 && is_right(&records[0]), "puzzles at {lines:?} of\n{text}");
    true
}

#[track_caller]
fn assert_read(text: &str, game: &Game) {
    assert!(is_read(text, game, false), "{} in\n{text}", refusal(text));
}

/// The puzzle's text, alone or with its solution before or after it.
fn with_solution(rng: &mut Rng, puzzle: &str, solution: &str) -> String {
    let (of_puzzle, of_solution) = rng.choice(HEADINGS).unwrap();
    match rng.usize(..3) {
        0 => puzzle.into(),
        1 => format!("{of_puzzle}{puzzle}\n{of_solution}{solution}"),
        _ => format!("{of_solution}{solution}\n{of_puzzle}{puzzle}"),
    }
}

/// The grid with a note in a cell, beside some rows or between two, or with a row lost.
fn damaged(rng: &mut Rng, layout: &Layout, numbers: &[u8]) -> String {
    let (mut cells, size) = (layout.cells(numbers), numbers.len().isqrt());
    let (note, damage) = (rng.choice(NOTES).unwrap(), rng.usize(..6));
    let row = [0, size - 1, rng.usize(..size)][rng.usize(..3)];
    match damage {
        0 | 1 => cells[row][[0, size - 1, rng.usize(..size)][rng.usize(..3)]] = note.into(),
        2 => cells[row].push(note.into()),
        3 => cells.iter_mut().for_each(|row| row.push(note.into())),
        _ => {}
    }
    let mut rows = layout.rows(&cells);
    if damage == 4 {
        let fill = if layout.empty.is_empty() { "FILL" } else { "" };
        rows.insert(rng.usize(..=size), format!("{note}{fill}\n"));
    } else if damage == 5 && !layout.above.contains("MARGIN") {
        // Beside a margin, nothing would show that a row is lost.
        rows.remove(row);
    }
    layout.frame(&rows, size)
}

#[test]
fn a_whole_game_is_read_in_every_form() {
    let mut rng = Rng::with_seed(8);
    for shape in SHAPES.repeat(ROUNDS) {
        let game = Game::random(&mut rng, shape);
        let lines = if shape == (3, 3) { one_liners(&game) } else { Vec::new() };
        saved_games(&game).iter().chain(&lines).for_each(|text| assert_read(text, &game));
        let edges = [game.givens().first_chunk::<4>(), game.givens().last_chunk()];
        for layout in &LAYOUTS {
            let text = with_solution(
                &mut rng,
                &layout.write(game.givens()),
                &layout.write(&game.solution),
            );
            // Next to a margin or a title, an empty row may be one too.
            if layout.above.contains("FILL") && edges.contains(&Some(&[0; 4])) {
                is_read(&text, &game, false);
            } else {
                assert_read(&text, &game);
            }
        }
    }
}

#[test]
fn a_damaged_grid_is_never_read_as_another() {
    let (mut rng, mut outcomes) = (Rng::with_seed(9), [0, 0]);
    for shape in SHAPES.repeat(4 * ROUNDS) {
        let game = Game::random(&mut rng, shape);
        for layout in &LAYOUTS {
            let (puzzle, solution) = match rng.usize(..4) {
                0 => (layout.write(game.givens()), damaged(&mut rng, layout, &game.solution)),
                _ => (damaged(&mut rng, layout, game.givens()), layout.write(&game.solution)),
            };
            let text = with_solution(&mut rng, &puzzle, &solution);
            outcomes[usize::from(is_read(&text, &game, rng.bool()))] += 1;
        }
    }
    assert!(outcomes.iter().all(|&count| count > 100), "{outcomes:?}");
}

#[test]
fn a_damaged_saved_game_is_never_read_as_another() {
    let (mut rng, mut outcomes) = (Rng::with_seed(10), [0, 0]);
    for _ in 0..4 * ROUNDS {
        let game = Game::random(&mut rng, (3, 3));
        for mut text in [saved_games(&game), one_liners(&game)].concat() {
            let (at, note) = (rng.usize("pzprv3".len()..text.len()), rng.choice(NOTES).unwrap());
            match rng.usize(..3) {
                0 => text.insert_str(0, &format!("{note}\n")),
                1 => text.push_str(&format!("\n{note}")),
                // A note inside a name would only make another name of it.
                _ if text[..at].matches('"').count() % 2 == 1 => continue,
                _ if text[at - 1..=at].chars().all(char::is_alphabetic) => continue,
                _ => text.insert_str(at, &format!(" {note} ")),
            }
            outcomes[usize::from(is_read(&text, &game, rng.bool()))] += 1;
        }
    }
    assert!(outcomes.iter().all(|&count| count > 100), "{outcomes:?}");
}

#[test]
fn a_board_beside_its_givens_is_never_a_puzzle() {
    let mut rng = Rng::with_seed(11);
    for shape in SHAPES.repeat(ROUNDS) {
        let (game, layout) = (Game::random(&mut rng, shape), &LAYOUTS[rng.usize(..2)]);
        let (givens, board) = (layout.write(game.givens()), layout.write(&game.board));
        for (of_givens, of_board, is_clear) in [
            ("Puzzle:", "Current board:", true),
            ("Givens", "Board", true),
            ("[Initial state]", "[Puzzle]", true),
            ("", "", false),
            ("Monday", "My try", false),
        ] {
            let (givens, board) =
                (format!("{of_givens}\n{givens}"), format!("{of_board}\n{board}"));
            for text in [format!("{givens}{board}"), format!("{board}{givens}")] {
                assert_eq!(is_read(&text, &game, true), is_clear, "{text}");
            }
        }
    }
}
