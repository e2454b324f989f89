//! Random grids, and random f-puzzles rules that know nothing of them.

use std::ops::RangeInclusive;

use fastrand::Rng;
use serde_json::{Value, json};

pub(crate) const RULES: &str = "antiknight antiking disjointgroups nonconsecutive negative-ratio \
    negative-xv givenPencilMarks killercage extraregion odd even maximum minimum quadruple clone \
    columnindexer rowindexer boxindexer difference ratio xv littlekillersum sandwichsum xsum \
    skyscraper thermometer slowthermometer arrow palindrome betweenline lockout renban nabner \
    whispers regionsumline entropicline modularline doublearrow zipperline";

type At = (i32, i32);

pub(crate) struct Setter {
    pub(crate) random: Rng,
    n: i32,
}

impl Setter {
    pub(crate) fn new(seed: u64, size: usize) -> Self {
        Self { random: Rng::with_seed(seed), n: size as i32 }
    }

    pub(crate) fn blank(&self) -> Value {
        let n = self.n as usize;
        json!({"size": n, "grid": vec![vec![json!({}); n]; n]})
    }

    /// A patterned grid, with its numbers renamed, and shuffled within its bands and stacks.
    pub(crate) fn grid(&mut self) -> Vec<u8> {
        let (n, height) = (self.n as usize, self.n.isqrt() as usize);
        let (mut names, mut rows) = (Vec::from_iter(1..=n as u8), Vec::from_iter(0..n));
        self.random.shuffle(&mut names);
        rows.chunks_mut(height).for_each(|band| self.random.shuffle(band));
        let mut columns = Vec::from_iter(0..n);
        columns.chunks_mut(n / height).for_each(|stack| self.random.shuffle(stack));
        let shift = |row: usize| row % height * (n / height) + row / height;
        (0..n * n).map(|cell| names[(shift(rows[cell / n]) + columns[cell % n]) % n]).collect()
    }

    pub(crate) fn add(&mut self, puzzle: &mut Value, rule: &str) {
        let n = self.n;
        match rule {
            "antiknight" | "antiking" | "disjointgroups" | "nonconsecutive" => {
                puzzle[rule] = true.into();
            }
            "negative-ratio" | "negative-xv" => push(puzzle, "negative", rule[9..].into()),
            "givenPencilMarks" => {
                let ((row, column), marks) =
                    (self.cell(), [(); 3].map(|()| self.random.i32(1..=n)));
                puzzle["grid"][row as usize - 1][column as usize - 1][rule] = json!(marks);
            }
            "maximum" | "minimum" => {
                let cells = self.walk(1..=3, false);
                cells.into_iter().for_each(|at| push(puzzle, rule, json!({"cell": name(at)})));
            }
            _ => push(puzzle, rule, self.item(rule)),
        }
        // The marks that lift a negative rule from their edges.
        let marks: &[&str] = match rule {
            "nonconsecutive" | "negative-ratio" => &["difference", "ratio"],
            "negative-xv" => &["xv", "xv"],
            _ => &[],
        };
        for &mark in marks {
            let value = if mark == "xv" { json!("V") } else { Value::Null };
            push(puzzle, mark, json!({"cells": names(&self.walk(2..=2, false)), "value": value}));
        }
    }

    fn item(&mut self, rule: &str) -> Value {
        let (n, at) = (self.n, self.cell());
        let sometimes = |it: &mut Self, values: RangeInclusive<i32>| {
            it.random.bool().then(|| it.random.i32(values).to_string())
        };
        let edge = names(&self.walk(2..=2, false));
        let side =
            self.random.choice([(0, at.1), (n + 1, at.1), (at.0, 0), (at.0, n + 1)]).unwrap();
        match rule {
            "killercage" => {
                json!({"cells": names(&self.walk(1..=4, true)), "value": sometimes(self, 3..=2 * n)})
            }
            "extraregion" => json!({"cells": names(&self.walk(3..=n as usize - 1, true))}),
            "odd" | "even" => json!({"cell": name(at)}),
            "quadruple" => {
                let (row, column) = (at.0.min(n - 1), at.1.min(n - 1));
                let cells = [(1, 1), (0, 0), (0, 1), (1, 0)].map(|(r, c)| (row + r, column + c));
                let values =
                    Vec::from_iter((0..self.random.i32(1..=4)).map(|_| self.random.i32(1..=4)));
                json!({"cells": names(&cells), "values": values})
            }
            "clone" => json!({"cells": edge, "cloneCells": names(&self.walk(2..=2, true))}),
            "columnindexer" | "rowindexer" | "boxindexer" => json!({"cells": edge}),
            "difference" => json!({"cells": edge, "value": sometimes(self, 1..=n)}),
            "ratio" => json!({"cells": edge, "value": sometimes(self, 2..=4)}),
            "xv" => json!({"cells": edge, "value": self.random.choice(["X", "V"])}),
            "littlekillersum" => {
                let ways = [("UL", -1, -1), ("UR", -1, 1), ("DL", 1, -1), ("DR", 1, 1)];
                let (direction, down, across) = self.random.choice(ways).unwrap();
                let step = |steps: i32| (at.0 + steps * down, at.1 + steps * across);
                let inside = Vec::from_iter((-n..n).filter(|&steps| self.has(step(steps))));
                let cells = names(&Vec::from_iter(inside.iter().map(|&steps| step(steps))));
                let sum = (inside.len() as i32 * (n + 1) / 2 + self.random.i32(-1..=1)).to_string();
                let from = name(step(inside[0] - 1));
                json!({"cell": from, "direction": direction, "cells": cells, "value": sum})
            }
            "sandwichsum" => {
                json!({"cell": name(side), "value": self.random.i32(0..n).to_string()})
            }
            "xsum" => {
                json!({"cell": name(side), "value": self.random.i32(1..2 * n + 3).to_string()})
            }
            "skyscraper" => {
                json!({"cell": name(side), "value": self.random.i32(1..=n).to_string()})
            }
            "arrow" if self.random.bool() => {
                let pill = [1, 2].map(|column| (at.0, column));
                let line = [&pill[1..], &self.walk(3..=5, true)].concat();
                json!({"cells": names(&pill), "lines": [names(&line)]})
            }
            "arrow" => {
                let line = names(&self.walk(2..=4, true));
                json!({"cells": line[..1], "lines": [line]})
            }
            "doublearrow" => {
                json!({"lines": [names(&self.walk(3..=5, true))]})
            }
            _ => {
                let mut line = self.walk(2..=5, true);
                if ["renban", "nabner", "whispers"].contains(&rule) && self.random.bool() {
                    line.push(line[0]);
                }
                let value = sometimes(self, 2..=n - 1).filter(|_| rule == "whispers");
                json!({"lines": [names(&line)], "value": value})
            }
        }
    }

    /// Different cells, each next to the last. It may be cornered early, but never on its first two.
    fn walk(&mut self, lengths: RangeInclusive<usize>, may_slant: bool) -> Vec<At> {
        let (mut cells, length) = (vec![self.cell()], self.random.usize(lengths));
        while cells.len() < length.min(self.n as usize) {
            let (row, column) = cells[cells.len() - 1];
            let around = (0..9).map(|i| (row + i / 3 - 1, column + i % 3 - 1));
            let is_free = |it: &At| self.has(*it) && !cells.contains(it);
            let next =
                around.filter(is_free).filter(|it| may_slant || it.0 == row || it.1 == column);
            let next = Vec::from_iter(next);
            let Some(next) = self.random.choice(next) else { break };
            cells.push(next);
        }
        cells
    }

    fn cell(&mut self) -> At {
        (self.random.i32(1..=self.n), self.random.i32(1..=self.n))
    }

    fn has(&self, (row, column): At) -> bool {
        (1..=self.n).contains(&row) && (1..=self.n).contains(&column)
    }
}

fn push(puzzle: &mut Value, key: &str, item: Value) {
    let items = puzzle.as_object_mut().unwrap().entry(key).or_insert(json!([]));
    items.as_array_mut().unwrap().push(item);
}

fn name((row, column): At) -> String {
    format!("R{row}C{column}")
}

fn names(cells: &[At]) -> Vec<String> {
    cells.iter().copied().map(name).collect()
}
