//! What each f-puzzles rule means, checked straight from its JSON. It knows nothing of lookups.

use serde_json::Value;

/// A row and a column, from 1.
type At = (i32, i32);

struct Board<'a> {
    puzzle: &'a Value,
    numbers: &'a [u8],
    n: i32,
}

pub(crate) fn holds(puzzle: &Value, numbers: &[u8]) -> bool {
    let board = Board { puzzle, numbers, n: numbers.len().isqrt() as i32 };
    let has_marks = |(r, c): At| {
        let marks = puzzle["grid"][r as usize - 1][c as usize - 1]["givenPencilMarks"].as_array();
        marks.is_none_or(|marks| marks.contains(&board.at((r, c)).into()))
    };
    let keeps = |(key, rule): (&String, &Value)| match (key.as_str(), rule) {
        ("size" | "grid", _) => true,
        (key, Value::Bool(true)) => board.switch(key),
        ("negative", _) => list(rule).all(|name| board.switch(name.as_str().unwrap())),
        (key, _) if rule[0]["lines"].is_array() => list(rule)
            .all(|item| list(&item["lines"]).all(|line| board.line(key, item, &places(line)))),
        (key, _) => list(rule).all(|item| board.item(key, item)),
    };
    board.cells().into_iter().all(has_marks) && puzzle.as_object().unwrap().iter().all(keeps)
}

/// Whether the cells that are filled keep one rule of the whole grid.
pub(crate) fn allows(puzzle: &Value, rule: &str, numbers: &[u8]) -> bool {
    Board { puzzle, numbers, n: numbers.len().isqrt() as i32 }.switch(rule)
}

impl Board<'_> {
    fn switch(&self, key: &str) -> bool {
        let cells = Vec::from_iter(self.cells().into_iter().filter(|&at| self.at(at) > 0));
        let marked = |key: &str, a, b| {
            list(&self.puzzle[key])
                .map(|it| places(&it["cells"]))
                .any(|on| on == [a, b] || on == [b, a])
        };
        cells.iter().flat_map(|&a| cells.iter().map(move |&b| (a, b))).all(|(a, b)| {
            let (down, across, x, y) =
                ((a.0 - b.0).abs(), (a.1 - b.1).abs(), self.at(a), self.at(b));
            let is_edge = down + across == 1;
            let has_dot = || marked("difference", a, b) || marked("ratio", a, b);
            let place = |at| self.region(at).iter().position(|&it| it == at);
            !match key {
                "antiknight" => down * across == 2 && x == y,
                "antiking" => down * across == 1 && x == y,
                "disjointgroups" => a != b && x == y && place(a) == place(b),
                "nonconsecutive" => is_edge && x == y + 1 && !has_dot(),
                "ratio" => is_edge && x == 2 * y && !has_dot(),
                "xv" => is_edge && [5, 10].contains(&(x + y)) && !marked("xv", a, b),
                _ => panic!("{key}"),
            }
        })
    }

    fn item(&self, key: &str, item: &Value) -> bool {
        let (cells, value) = (places(&item["cells"]), value(item));
        let (d, cell) = (self.along(&cells), item["cell"].as_str().map(place).unwrap_or_default());
        let seen = || self.along(&self.seen_from(cell));
        let beside = || {
            let is_alike =
                |at| list(&self.puzzle[key]).any(|it| place(it["cell"].as_str().unwrap()) == at);
            let touches = move |&(r, c): &At| (r - cell.0).abs() + (c - cell.1).abs() == 1;
            self.cells()
                .into_iter()
                .filter(touches)
                .filter(move |&at| !is_alike(at))
                .map(|at| self.at(at))
        };
        match key {
            "killercage" | "extraregion" => differ(&d) && value.is_none_or(|it| it == sum(&d)),
            "odd" => self.at(cell) % 2 == 1,
            "even" => self.at(cell) % 2 == 0,
            "maximum" => beside().all(|other| self.at(cell) > other),
            "minimum" => beside().all(|other| self.at(cell) < other),
            "quadruple" => {
                let mut left = d;
                list(&item["values"]).all(|listed| {
                    let found = left.iter().position(|it| listed == it);
                    found.map(|place| left.remove(place)).is_some()
                })
            }
            "clone" => d == self.along(&places(&item["cloneCells"])),
            "columnindexer" => cells.iter().all(|&(r, c)| self.at((r, self.at((r, c)))) == c),
            "rowindexer" => cells.iter().all(|&(r, c)| self.at((self.at((r, c)), c)) == r),
            "boxindexer" => cells.iter().all(|&at| {
                let region = self.region(at);
                region[self.at(region[self.at(at) as usize - 1]) as usize - 1] == at
            }),
            "difference" => (d[0] - d[1]).abs() == value.unwrap_or(1),
            "ratio" => d[0].max(d[1]) == d[0].min(d[1]) * value.unwrap_or(2),
            "xv" => sum(&d) == if item["value"] == "X" { 10 } else { 5 },
            "littlekillersum" => Some(sum(&d)) == value,
            "sandwichsum" => {
                let pieces = Vec::from_iter(seen().split(|&it| it == 1 || it == self.n).map(sum));
                Some(pieces[1]) == value
            }
            "xsum" => Some(sum(&seen()[..seen()[0] as usize])) == value,
            "skyscraper" => {
                let d = seen();
                let is_visible = |&i: &usize| d[..i].iter().all(|&before| before < d[i]);
                Some((0..d.len()).filter(is_visible).count() as i32) == value
            }
            _ => panic!("{key}"),
        }
    }

    fn line(&self, key: &str, item: &Value, line: &[At]) -> bool {
        let d = self.along(line);
        let (first, inner, last) = (d[0], &d[1..d.len() - 1], d[d.len() - 1]);
        let (low, high) = (first.min(last), first.max(last));
        let mut once =
            self.along(&Vec::from_iter(self.cells().into_iter().filter(|it| line.contains(it))));
        once.sort_unstable();
        let in_threes = |class: &dyn Fn(i32) -> i32| {
            d.windows(d.len().min(3))
                .all(|three| differ(&Vec::from_iter(three.iter().map(|&it| class(it)))))
        };
        let third = (self.n + 1) / 3;
        match key {
            "thermometer" => d.is_sorted_by(|a, b| a < b),
            "slowthermometer" => d.is_sorted(),
            "arrow" => {
                let pill = String::from_iter(
                    self.along(&places(&item["cells"])).iter().map(i32::to_string),
                );
                pill == sum(&d[1..]).to_string()
            }
            "palindrome" => d.iter().eq(d.iter().rev()),
            "betweenline" => inner.iter().all(|&it| low < it && it < high),
            "lockout" => {
                high - low >= self.n / 2 && inner.iter().all(|it| !(low..=high).contains(it))
            }
            "renban" => once.is_sorted_by(|a, b| a + 1 == *b),
            "nabner" => once.is_sorted_by(|a, b| a + 1 < *b),
            "whispers" => {
                d.is_sorted_by(|a, b| (a - b).abs() >= value(item).unwrap_or((self.n + 1) / 2))
            }
            "regionsumline" => {
                let runs = line.chunk_by(|&a, &b| self.region(a) == self.region(b));
                runs.map(|run| sum(&self.along(run))).is_sorted_by(|a, b| a == b)
            }
            "entropicline" => {
                in_threes(&|it| i32::from(it > third) + i32::from(it > self.n - third))
            }
            "modularline" => in_threes(&|it| it % 3),
            "doublearrow" => sum(inner) == first + last,
            "zipperline" => {
                let total = if d.len() % 2 == 1 { d[d.len() / 2] } else { first + last };
                (0..d.len() / 2).all(|i| d[i] + d[d.len() - 1 - i] == total)
            }
            _ => panic!("{key}"),
        }
    }

    fn at(&self, (row, column): At) -> i32 {
        self.numbers[((row - 1) * self.n + column - 1) as usize].into()
    }

    fn along(&self, cells: &[At]) -> Vec<i32> {
        cells.iter().map(|&at| self.at(at)).collect()
    }

    fn cells(&self) -> Vec<At> {
        (1..=self.n).flat_map(|row| (1..=self.n).map(move |column| (row, column))).collect()
    }

    /// The usual box round a cell.
    fn region(&self, at: At) -> Vec<At> {
        let height = self.n.isqrt();
        let name = |(row, column): At| ((row - 1) / height, (column - 1) / (self.n / height));
        self.cells().into_iter().filter(|&it| name(it) == name(at)).collect()
    }

    fn seen_from(&self, (row, column): At) -> Vec<At> {
        let mut line = self.cells();
        line.retain(|&(r, c)| r == row || c == column);
        line.sort_by_key(|&(r, c)| (r - row).abs() + (c - column).abs());
        line
    }
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn value(item: &Value) -> Option<i32> {
    item["value"].as_str()?.parse().ok()
}

fn place(name: &str) -> At {
    let (row, column) = name[1..].split_once('C').unwrap();
    (row.parse().unwrap(), column.parse().unwrap())
}

fn places(names: &Value) -> Vec<At> {
    list(names).map(|name| place(name.as_str().unwrap())).collect()
}

fn sum(numbers: &[i32]) -> i32 {
    numbers.iter().sum()
}

fn differ(numbers: &[i32]) -> bool {
    (0..numbers.len()).all(|i| !numbers[..i].contains(&numbers[i]))
}
