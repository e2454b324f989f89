//! Random puzzles, written in random forms, come back as they were.

use serde_json::json;

use super::*;

const SHAPES: [(usize, usize); 9] =
    [(2, 2), (2, 3), (2, 4), (3, 3), (2, 5), (3, 4), (4, 4), (5, 5), (6, 6)];

/// A solved grid with its numbers renamed.
pub(super) fn random_solution(rng: &mut Rng, rows: usize, columns: usize) -> Vec<u8> {
    let mut names: Vec<_> = (1..=(rows * columns) as u8).collect();
    rng.shuffle(&mut names);
    let (_, grid) = solved(rows, columns);
    grid.expose_numbers().iter().map(|&n| names[usize::from(n) - 1]).collect()
}

/// A solution, and a puzzle that gives about half of it, and its first row.
pub(super) fn random_puzzle(rng: &mut Rng) -> (Sudoku, Vec<u8>) {
    let (rows, columns) = SHAPES[rng.usize(..SHAPES.len())];
    let (size, numbers) = (rows * columns, random_solution(rng, rows, columns));
    let is_given = |cell| cell < size || cell > size && rng.bool();
    let givens = (0..size * size).map(is_given).zip(&numbers).map(|(given, n)| u8::from(given) * n);
    (Sudoku::new(classic(rows, columns), givens.collect()).unwrap(), numbers)
}

/// The grids, all in one form that is picked at random.
pub(super) fn random_text(rng: &mut Rng, grids: &[&[u8]]) -> String {
    let size = grids[0].len().isqrt();
    let form = rng.usize(..8);
    let is_lettered = size <= 25 && rng.bool();
    let mut pick = |choices: &[&'static str]| choices[rng.usize(..choices.len())];
    let alphabet = pick(&["123456789ABCDEFGHIJKLMNOP", "abcdefghijklmnopqrstuvwxy"]);
    let mut between = pick(&[" ", "  ", ",", ", ", ";", "\t", " | "]);
    let mut blank = pick(&[".", "0", "_", "*", "-", ""]);
    if blank.is_empty() && between.trim_matches(' ').len() != between.len() {
        blank = ".";
    } else if (is_lettered || size <= 9) && !blank.is_empty() {
        between = pick(&["", between]);
    }
    let cell = |&number: &u8| match usize::from(number) {
        0 => blank.to_owned(),
        n if is_lettered => alphabet[n - 1..n].to_owned(),
        n => n.to_string(),
    };
    let row = |cells: &[u8]| cells.iter().map(cell).collect::<Vec<_>>().join(between);
    let rows = |grid: &[u8]| grid.chunks(size).map(row).collect::<Vec<_>>();
    let write = |grid: &&[u8]| match form {
        0 => json!(grid.chunks(size).collect::<Vec<_>>()).to_string(),
        1 => format!("{:#}", json!({ "grid": grid }))
            .replace("grid", if grid.contains(&0) { "grid" } else { "solution" }),
        2 => row(grid),
        3 => rows(grid).join("\n\n") + "\n",
        4 => format!("Puzzle 3 of 12\n{}", rows(grid).join("\n")),
        5 => format!("{size}\n{}\n# the end", rows(grid).join("\n")),
        _ => rows(grid).join("\n"),
    };
    let text = grids.iter().map(write).collect::<Vec<_>>().join(pick(&["\n", "\n\n"]));
    text.replace('\n', pick(&["\n", "\r\n", "\r"]))
}

#[test]
fn a_puzzle_and_its_solution_survive_any_form() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..600 {
        let (puzzle, numbers) = random_puzzle(&mut rng);
        let text = random_text(&mut rng, &[puzzle.givens(), &numbers, puzzle.givens()]);
        let records = read(&text);
        assert!(records.len() == 2 && records.iter().all(|r| r.puzzle == puzzle), "{text}");
        assert_eq!(records[0].grid.as_ref().unwrap().expose_numbers(), numbers, "{text}");
        assert!(records[1].grid.is_none(), "{text}");

        let text = random_text(&mut rng, &[&numbers]);
        assert_eq!(read_grids(text.as_bytes()).unwrap()[0].expose_numbers(), numbers, "{text}");
    }
}

#[test]
fn a_grid_that_lost_a_line_is_refused() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..500 {
        let (puzzle, _) = random_puzzle(&mut rng);
        let text = write(puzzle.givens(), puzzle.size(), |number| format!("{number} "));
        let mut lines: Vec<_> = text.lines().collect();
        lines.remove(rng.usize(..lines.len()));
        assert!(read_puzzles(lines.join("\n").as_bytes(), None).is_err(), "{text}");
    }
}
