//! A random game, and the ways in which other programs write one.

use serde_json::{Value, json};

use super::{round_trips::random_solution, *};

/// What a setter and a player have of one puzzle.
pub(super) struct Game {
    pub(super) puzzle: Sudoku,
    pub(super) solution: Vec<u8>,
    /// The givens, and some of the other digits.
    pub(super) board: Vec<u8>,
}

impl Game {
    pub(super) fn random(rng: &mut Rng, (rows, columns): (usize, usize)) -> Self {
        let (size, solution) = (rows * columns, random_solution(rng, rows, columns));
        // Empty rows are where a grid can slip, so they are common here.
        let empty_row = [0, size - 1, rng.usize(..size), size, size, size][rng.usize(..6)];
        let mut cells: Vec<_> = (0..size * size).filter(|cell| cell / size != empty_row).collect();
        rng.shuffle(&mut cells);
        let first = |count: usize| {
            let mut numbers = vec![0; size * size];
            cells[..count].iter().for_each(|&cell| numbers[cell] = solution[cell]);
            numbers
        };
        let given = rng.usize(size * size / 3..=size * size / 2);
        let (givens, board) = (first(given), first(rng.usize(given + 1..cells.len())));
        Self { puzzle: Sudoku::new(classic(rows, columns), givens).unwrap(), solution, board }
    }

    pub(super) fn givens(&self) -> &[u8] {
        self.puzzle.givens()
    }

    /// What `write` makes of each cell's place, its digit on the board, and whether that is given.
    fn cells<T>(&self, write: impl Fn(usize, u8, bool) -> T) -> Vec<T> {
        let cell = |at: usize| write(at, self.board[at], self.givens()[at] > 0);
        (0..self.board.len()).map(cell).collect()
    }

    /// Each run of empty cells as `letter` names its length, and each given as `number` writes it.
    fn runs(&self, letter: u8, number: impl Fn(u8) -> String) -> String {
        let runs = self.givens().chunk_by(|&a, &b| a == 0 && b == 0).flat_map(|run| run.chunks(20));
        let empty = |run: &[u8]| char::from(letter + run.len() as u8 - 1).into();
        runs.map(|run| if run[0] == 0 { empty(run) } else { number(run[0]) }).collect()
    }
}

/// A way to write a grid as lines. In `row`, `ROW` is its cells and `@` its number.
pub(super) struct Layout {
    pub(super) above: &'static str,
    pub(super) row: &'static str,
    pub(super) below: &'static str,
    /// Here `@` is the cell's number.
    pub(super) cell: &'static str,
    pub(super) empty: &'static str,
    pub(super) between: &'static str,
}

const fn layout([above, row, below, cell, empty, between]: [&'static str; 6]) -> Layout {
    Layout { above, row, below, cell, empty, between }
}

/// `MARGIN` is an empty row, `FILL` what a spreadsheet writes after a title, and `C@` a header.
pub(super) const LAYOUTS: [Layout; 24] = [
    layout(["", "ROW", "", "@", ".", " "]),
    layout(["BOX\n", "ROW", "\n9e107d9d372bb6826bd81d3542a419d6\n", "@", "0", " "]),
    layout(["<answer>\n", "ROW", "</answer>\n", "@", "_", " "]),
    layout(["<sudoku>\n", "  <row>ROW</row>", "</sudoku>\n", "@", "0", " "]),
    layout(["", "Row @: ROW", "", "@", "0", " "]),
    layout(["   C@\n", "R@  ROW", "", "@", ".", "  "]),
    layout([",C@\n", "R@,ROW", "", "@", "", ","]),
    layout(["", "row@ = [ROW]", "", "@", "0", ", "]),
    layout(["", "ROW", "", "@", "", ","]),
    layout(["ClubFILL\nMARGIN\n", "ROW", "", "@", "", ","]),
    layout(["ClubFILL\nMARGIN\n", "ROW", "MARGIN\nby the editorFILL\n", "@", "", ";"]),
    layout(["ClubFILL\n", "ROW", "", "@", "", "\t"]),
    layout(["| MARGIN |\n|---|---|\n", "| ROW |", "", "**@**", " ", " | "]),
    layout(["| | C@ |\n|---|---|\n", "| **R@** | ROW |", "", "@", " ", " | "]),
    layout([
        "\\[\n\\begin{array}{|c|c|}\n\\hline\n",
        "ROW \\\\",
        "\\end{array}\n\\]\n",
        "@",
        " ",
        " & ",
    ]),
    layout([
        "\\begin{tabular}{cc}\n",
        "ROW \\\\ \\hline",
        "\\end{tabular}\n",
        "\\textbf{@}",
        "~",
        "&",
    ]),
    layout(["board:\n", "  - [ROW]", "", "@", "0", ", "]),
    layout(["", "- - ROW", "", "@", "0", "\n  - "]),
    layout(["[\n", "    [\n        ROW,\n    ],", "] # TOML\n", "\"@\"", "\"0\"", ",\n        "]),
    layout(["array([\n", "  [ROW],", "], dtype=int8)\n", "@", "0", ", "]),
    layout(["", " [ROW]", "", "@.", "0.", " "]),
    layout(["", " [ROW]", "", "@.000e+00", "0.000e+00", "\n  "]),
    layout(["", "ROW", "", "@.000000000000000000e+00", "0.000000000000000000e+00", " "]),
    layout(["", "ROW", "", "@.0", "nan", " "]),
];

impl Layout {
    pub(super) fn cells(&self, numbers: &[u8]) -> Vec<Vec<String>> {
        let cell = |&n: &u8| {
            if n == 0 { self.empty.into() } else { self.cell.replace('@', &n.to_string()) }
        };
        numbers.chunks(numbers.len().isqrt()).map(|row| row.iter().map(cell).collect()).collect()
    }

    pub(super) fn rows(&self, cells: &[Vec<String>]) -> Vec<String> {
        let row = |(row, number): (&Vec<String>, usize)| {
            self.row.replace('@', &number.to_string()).replace("ROW", &row.join(self.between))
                + "\n"
        };
        cells.iter().zip(1..).map(row).collect()
    }

    pub(super) fn frame(&self, rows: &[String], size: usize) -> String {
        let header: Vec<_> = (1..=size).map(|column| format!("C{column}")).collect();
        let side = if size.isqrt().pow(2) == size { size.isqrt() } else { size };
        [self.above, &rows.concat(), self.below]
            .concat()
            .replace("C@", &header.join(self.between))
            .replace("BOX", &side.to_string())
            .replace("MARGIN", &vec![self.empty; size].join(self.between))
            .replace("FILL", &self.between.repeat(size - 1))
    }

    pub(super) fn write(&self, numbers: &[u8]) -> String {
        self.frame(&self.rows(&self.cells(numbers)), numbers.len().isqrt())
    }
}

/// The game in each form that is a file of its own.
pub(super) fn saved_games(game: &Game) -> Vec<String> {
    let (size, givens, boxes) =
        (game.puzzle.size(), game.givens(), game.puzzle.rules().boxes().unwrap());
    let rows = |cells: Vec<Value>| Value::from_iter(cells.chunks(size));
    let fixed = game.cells(|_, _, is_given| json!(is_given));
    let flagged = game.cells(|_, value, is_given| json!({"value": value, "fixed": is_given}));
    let editable = game.cells(|_, value, is_given| json!({"value": value, "editable": !is_given}));
    let mut placed = game.cells(|at, value, is_given| {
        json!({"position": [at / size, at % size], "value": value, "fixed": is_given, "earmarks": [1]})
    });
    placed.retain(|cell| cell["value"] != 0 || cell["position"][0] == cell["position"][1]);
    let answers = game.cells(|_, value, is_given| if is_given { 0 } else { value });
    let spaced = |numbers: &[u8]| LAYOUTS[0].write(numbers);
    let letters = |numbers: &[u8]| -> String {
        numbers.iter().map(|&n| if n == 0 { '_' } else { char::from(b'a' + n) }).collect()
    };
    let fields =
        |numbers: &[u8]| json!(numbers.iter().map(|n| format!("{n:#066x}")).collect::<Vec<_>>());
    let hexadecimal = |n| if n < 16 { format!("{n:x}") } else { format!("-{n:x}") };
    vec![
        json!({"size": size, "difficulty": "easy", "grid": rows(flagged.clone())}).to_string(),
        json!(flagged).to_string(),
        rows(editable).to_string(),
        format!("{:#}", json!({"time_elapsed": 12.5, "cells": placed})),
        json!({"board": game.board, "givens": givens}).to_string(),
        json!({"puzzle": game.board, "initialBoard": givens, "solution": game.solution})
            .to_string(),
        json!({"grid": game.solution, "clues": givens}).to_string(),
        json!({"board": game.board, "fixed": rows(fixed)}).to_string(),
        json!({"puzzle": givens, "whatever": game.solution}).to_string(),
        format!("{}\n{}", json!({"puzzle": game.solution}), json!({"puzzle": givens})),
        format!("board;givens\n{};{}", json!(game.board), json!(givens)),
        format!("answer = {}\nquestion = {}", fields(&game.solution), fields(givens)),
        format!("pzprv3\nsudoku\n{size}\n{}{}", spaced(givens), spaced(&answers)),
        format!(
            "<!DOCTYPE ksudoku>\n<ksudoku><game><puzzle><graph order='{size}' type='sudoku'/>\n\
             <values>{}</values><solution>{}</solution></puzzle>\n\
             <history><simple-event index='0' value='1'/></history></game></ksudoku>",
            letters(givens),
            letters(&game.solution)
        ),
        format!("{}x{}:{}", boxes.rows(), boxes.columns(), game.runs(b'a', |n| format!("{n}_"))),
        format!("https://puzz.link/p?sudoku/{size}/{size}/{}", game.runs(b'g', hexadecimal)),
    ]
}

/// A 9×9 game in each form that has one digit for a cell.
pub(super) fn one_liners(game: &Game) -> Vec<String> {
    let digits = |numbers: &[u8]| numbers.iter().map(u8::to_string).collect::<String>();
    let (givens, board, solution) =
        (digits(game.givens()), digits(&game.board), digits(&game.solution));
    let in_base = |value: u32, radix| {
        [value / radix, value % radix].map(|it| char::from_digit(it, radix).unwrap())
    };
    let bits = game.cells(|_, value, is_given| {
        in_base(if value == 0 { 6 } else { 1 << value } + u32::from(is_given), 32)
    });
    let offsets = game.cells(|_, value, is_given| {
        in_base(u32::from(value) + if is_given || value == 0 { 0 } else { 9 }, 36)
    });
    let plus =
        game.cells(
            |_, value, is_given| {
                if is_given || value == 0 { value.to_string() } else { format!("+{value}") }
            },
        );
    let run = |run: &[u8]| {
        let symbols = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwx";
        char::from(symbols[usize::from(run[0]) + 10 * (run.len() - 1)])
    };
    let short: String =
        game.givens().chunk_by(|_, &next| next == 0).flat_map(|it| it.chunks(6)).map(run).collect();
    let drawn = |row: &[u8]| {
        let cells = |three: &[u8]| three.iter().map(|n| format!(" {n}")).collect::<String>();
        format!(
            "|{} |\n",
            row.chunks(3).map(cells).collect::<Vec<_>>().join(" |").replace('0', " ")
        )
    };
    let band =
        |band: &[u8]| band.chunks(9).map(drawn).collect::<String>() + "+-------+-------+-------+\n";
    vec![
        format!("example.org/play/{givens}"),
        format!("https://www.sudokuwiki.org/sudoku.htm?bd={}", String::from_iter(bits.concat())),
        format!("www.sudokuwiki.org/sudoku.htm?bd=S9B{}", String::from_iter(offsets.concat())),
        format!("https://sudokuexchange.com/play/?s={short}&d=2"),
        plus.concat(),
        game.givens().chunks(9).map(digits).collect::<Vec<_>>().join("."),
        game.givens().chunks(27).map(band).collect(),
        format!("{solution}\n{givens}"),
        format!("board={board} givens={givens}"),
        format!("id,solved_grid,grid,current\n1,{solution},{givens},{board}"),
        json!({"solution": solution, "start": givens}).to_string(),
    ]
}
