//! Two people carry out a printed plan's steps, with two decks that look alike. They know only what
//! is on the paper, and a card is only what is on its face.

use std::collections::HashMap;

use crate::{
    harness::{Sandbox, patterned},
    printed_plan::{Printed, Table, between, cards},
};

type Pile = Vec<String>;

/// The step at which the verifier rejects.
type Verdict = Result<(), usize>;

struct Players<'a> {
    plan: &'a Printed,
    /// How many cards of each face are out of their boxes.
    in_use: HashMap<String, usize>,
    peak_in_use: usize,
    grid: Vec<String>,
    /// Rows of piles: the places, the pairs, or the matrix.
    piles: Vec<Vec<Pile>>,
    /// The cell that each pile came from, and the cards that will lead it back.
    homes: Vec<Vec<usize>>,
    marks: [Vec<String>; 2],
    first_marks: [Vec<String>; 2],
    /// For each column of the matrix, which of its blocks it is of.
    blocks: Vec<usize>,
    helping_sets: Vec<Vec<String>>,
    lines_of_the_sheet_used: usize,
    shuffles: usize,
    dice: u64,
}

impl<'a> Players<'a> {
    fn play(plan: &'a Printed, dice: u64) -> (Verdict, usize, usize) {
        let mut players = Self {
            plan,
            in_use: HashMap::new(),
            peak_in_use: 0,
            grid: vec![String::new(); plan.givens.len()],
            piles: Vec::new(),
            homes: Vec::new(),
            marks: Default::default(),
            first_marks: Default::default(),
            blocks: Vec::new(),
            helping_sets: Vec::new(),
            lines_of_the_sheet_used: 1,
            shuffles: 0,
            dice,
        };
        (players.follow_every_section(), players.peak_in_use, players.shuffles)
    }

    fn follow_every_section(&mut self) -> Verdict {
        let mut first = 1;
        for section in &self.plan.sections {
            let (headings, lines) = section.table.split_at(section.table.len().min(1));
            let rounds = match section.title.contains(" rounds") {
                true => lines.chunk_by(|_, next| next[0].is_empty()).collect(),
                false => vec![lines],
            };
            for round in rounds {
                self.follow(
                    first,
                    first + section.steps.len() - 1,
                    &[headings, round].concat(),
                    "",
                )?;
            }
            first += section.steps.len();
        }
        Ok(())
    }

    /// `entry` is the table's entry for this pass of a loop.
    fn follow(&mut self, first: usize, last: usize, table: &Table, entry: &str) -> Verdict {
        let mut number = first;
        while number <= last {
            let mut steps = self.plan.sections.iter().flat_map(|section| &section.steps);
            let mut step = steps.nth(number - 1).unwrap().clone();
            let Some(rest) = step.strip_prefix("Do steps ") else {
                let of_the_round = table
                    .iter()
                    .take(1)
                    .flatten()
                    .cloned()
                    .zip(table.iter().skip(1).flatten().map(String::as_str));
                let of_the_pass = (1..).map(|i| format!("⟨card {i}⟩")).zip(entry.split(' '));
                for (name, value) in
                    of_the_round.chain(of_the_pass).filter(|it| it.0.starts_with('⟨'))
                {
                    step = step.replace(&name, value);
                }
                self.carry_out(&step, table).then_some(()).ok_or(number)?;
                number += 1;
                continue;
            };
            let numbers = Vec::from_iter(rest.split([' ', '.', ',']).flat_map(str::parse::<usize>));
            if rest.contains("for each of the table's columns") {
                for column in numbers[2]..=numbers[3] {
                    let at = table[0].iter().position(|it| *it == column.to_string()).unwrap();
                    self.follow(numbers[0], numbers[1], table, &table[1][at])?;
                }
                number = numbers[1];
            } else {
                self.follow(numbers[0], numbers[1], table, entry)?;
            }
            number += 1;
        }
        Ok(())
    }

    /// Returns whether the verifier is content.
    fn carry_out(&mut self, step: &str, table: &Table) -> bool {
        let listed = |before, after| cards(between(step, before, after));
        match step {
            _ if step.starts_with("Draw the grid") => {}
            _ if step.starts_with("Turn over the bottom row only") => {}
            _ if step.starts_with("Turn over the p and q cards only") => {}
            _ if step.starts_with("Scramble") => self.scramble(step),
            _ if step.starts_with("Turn over") => return self.turn_over(step, table),

            _ if step.starts_with("Mark a row of places for each stack") => {
                let (bands, n) = (std::mem::take(&mut self.piles), self.size());
                let pile = |stack: usize, at: usize| {
                    bands.iter().map(|it| it[at][stack].clone()).collect()
                };
                let row = |stack| (0..n).map(|place| pile(stack, place)).collect();
                self.piles = (0..bands[0][0].len()).map(row).collect();
            }
            _ if step.starts_with("Mark a row of") => self.piles = slots(table),
            _ if step.starts_with("Show each card that the table names") => {
                let shown = self.piles.concat().concat().into_iter().filter(|card| card != "▒");
                self.take(Vec::from_iter(shown));
            }
            _ if step.starts_with("Prover: order the other cells' cards") => {
                let sheet = slots(&self.plan.secret[0]).concat().concat();
                let open = self.piles.iter_mut().flatten().flatten().zip(sheet);
                let dealt = open.filter(|(slot, _)| *slot == "▒").map(|(slot, card)| {
                    slot.clone_from(&card);
                    card
                });
                let dealt = Vec::from_iter(dealt);
                self.take(dealt);
            }
            _ if step.starts_with("Prover: order the helping cards") => {
                for row in 0..self.piles.len() {
                    let line = &self.plan.secret[1][self.lines_of_the_sheet_used];
                    let helping = self.take(line[line.len() - self.size()..].to_vec());
                    self.piles[row].iter_mut().zip(helping).for_each(|(pile, top)| pile.push(top));
                    self.lines_of_the_sheet_used += 1;
                }
            }
            _ if step.starts_with("Move whole piles") => {
                let (order, mut piles) =
                    (listed("cards are ", ", in reading"), self.piles.concat());
                piles.sort_by_key(|pile| order.iter().position(|card| Some(card) == pile.last()));
                self.piles = piles.chunks(self.size()).map(Vec::from).collect();
                self.take_the_tops_off();
            }

            _ if step.starts_with("Prover: on each empty cell") => {
                let sheet = self.plan.secret[0][1..].iter().flat_map(|line| line[1..].to_vec());
                self.grid = sheet.collect();
            }
            _ if step.starts_with("On each given") => {
                for (cell, given) in
                    self.plan.givens.iter().enumerate().filter(|it| !it.1.is_empty())
                {
                    let block =
                        ('a'..).find(|&it| self.cells_of(it).concat().contains(&cell)).unwrap();
                    let card = self.plan.cards.iter().find(|it| it.0 == format!("{block}{given}"));
                    self.grid[cell] = card.unwrap().1.clone();
                }
                self.take(self.grid.clone());
            }
            _ if step.starts_with("Lay the cards of blocks") => self.gather(step),
            _ if step.starts_with("Prover: secretly stack") => self.stack(step),
            _ if step.starts_with("Move whole pairs") || step.starts_with("Move whole rows") => {
                let [rows, columns] = [0, 1].map(|side| {
                    let place = |card| self.marks[side].iter().position(|it| it == card).unwrap();
                    Vec::from_iter(self.first_marks[side].iter().map(place))
                });
                self.reorder(&rows, &columns);
            }
            _ if step.starts_with("Take the face-up cards away") => {
                for (cell, pile) in self.homes.concat().into_iter().zip(self.piles.concat()) {
                    self.grid[cell] = pile[0].clone();
                }
                self.put_back(self.marks.concat());
            }
            _ if step.starts_with("Put the matrix aside") => {
                self.homes.concat().into_iter().for_each(|cell| self.grid[cell] = "gone".into());
                // Turned where they lie, they would show where the last number is.
                assert!(step.contains("Mix the p and q cards face-down"));
                self.put_back(self.marks.concat());
            }
            _ => panic!("nobody knows how to do this: {step}"),
        }
        true
    }

    fn turn_over(&mut self, step: &str, table: &Table) -> bool {
        let expected = || cards(between(step, "unless they are ", ", in "));
        let top = |pile: &Pile| pile.last().unwrap().clone();
        let tops = Vec::from_iter(self.piles.concat().iter().map(top));
        if step.contains("the top card of each pile") || step.contains("the cards of the top row") {
            sorted(tops) == sorted(expected())
        } else if step.contains("the depth before the colon") {
            let due = table[1..].iter().flat_map(|line| &line[line.len() - self.size()..]);
            let due = Vec::from_iter(due.map(|entry| entry.split_once(':').unwrap()));
            assert_eq!(due.len(), tops.len());
            let is_there = |(pile, (depth, card)): (&Pile, (&str, &str))| {
                pile[depth.parse::<usize>().unwrap() - 1] == card
            };
            self.piles.concat().iter().zip(due).all(is_there)
        } else if step.contains("each at its place and depth") {
            let due = slots(table).concat().concat();
            due.iter()
                .zip(self.piles.concat().concat())
                .all(|(due, card)| due == "▒" || *due == card)
        } else if step.contains("each set is complete and fills whole columns") {
            let set = |pile: &Pile| self.helping_sets.iter().position(|it| it.contains(&top(pile)));
            let sets =
                Vec::from_iter(self.piles.iter().map(|row| Vec::from_iter(row.iter().map(set))));
            self.blocks = sets[0].iter().flatten().copied().collect();
            sets.iter().all(|row| *row == sets[0])
                && sorted(tops) == sorted(self.helping_sets.concat())
        } else {
            let under = |pointer: &String| {
                let at = tops.iter().position(|top| top == pointer).unwrap();
                (at / self.piles[0].len(), self.piles.concat()[at][0].clone())
            };
            let (rows, found): (Vec<_>, Vec<_>) =
                cards(between(step, "under ", ".")).iter().map(under).unzip();
            self.take_the_tops_off();
            found == expected() && rows[0] != rows[1]
        }
    }

    fn scramble(&mut self, step: &str) {
        self.shuffles += 1;
        let (height, width) = (self.piles.len(), self.piles[0].len());
        if step.contains("all the piles") {
            let (piles, order) = (self.piles.concat(), self.random_order(height * width));
            let row = |row: &[usize]| row.iter().map(|&at| piles[at].clone()).collect();
            self.piles = order.chunks(width).map(row).collect();
        } else if step.contains("the rows") {
            let rows = self.random_order(height);
            self.reorder(&rows, &[]);
        } else {
            assert!(
                step.contains(&format!("{width} pairs")) || step.contains(&format!("1 to {width}"))
            );
            let columns = self.random_order(width);
            self.reorder(&[], &columns);
        }
    }

    /// Each row and column moves with its mark. An empty order leaves them as they are.
    fn reorder(&mut self, rows: &[usize], columns: &[usize]) {
        fn by<T: Clone>(order: &[usize], items: &mut Vec<T>) {
            if !order.is_empty() {
                *items = order.iter().map(|&at| items[at].clone()).collect();
            }
        }
        by(rows, &mut self.piles);
        by(rows, &mut self.marks[0]);
        self.piles.iter_mut().for_each(|row| by(columns, row));
        by(columns, &mut self.marks[1]);
    }

    fn gather(&mut self, step: &str) {
        let letters = between(
            step,
            "of blocks ",
            if step.contains("matrix") { " side" } else { " in a row" },
        );
        let blocks = letters.chars().filter(char::is_ascii_uppercase);
        let mut blocks = Vec::from_iter(blocks.map(|it| self.cells_of(it.to_ascii_lowercase())));
        let marks = if step.contains("matrix") {
            let side = blocks[0].len();
            if step.contains("their columns as its rows") {
                let transposed = |block: &Vec<Vec<usize>>| {
                    (0..side).map(|column| block.iter().map(|row| row[column]).collect()).collect()
                };
                blocks = blocks.iter().map(transposed).collect();
            }
            self.homes = (0..side)
                .map(|row| blocks.iter().flat_map(|it| it[row].clone()).collect())
                .collect();
            self.blocks = (0..2 * side).map(|column| column / side).collect();
            [between(step, "p cards, ", ", and the q"), between(step, "q cards, ", ". ")].map(cards)
        } else {
            self.homes = vec![blocks.concat().concat()];
            [Vec::new(), cards(between(step, "Show ", ", and lay"))]
        };
        let row =
            |cells: &Vec<usize>| cells.iter().map(|&it| vec![self.grid[it].clone()]).collect();
        self.piles = self.homes.iter().map(row).collect();
        self.take(marks.concat());
        (self.marks, self.first_marks) = (marks.clone(), marks);
    }

    fn stack(&mut self, step: &str) {
        self.helping_sets.clear();
        for (block, words) in between(step, "every card: ", ". The others").split("; ").enumerate()
        {
            let set = self.take(cards(between(words, "", &format!(" on block {}", block + 1))));
            let (pointer, wanted) =
                words.split_once(", with ").unwrap().1.split_once(" on ").unwrap();
            let mut others = Vec::from_iter(set.iter().filter(|card| *card != pointer));
            let piles = self.piles.iter_mut().flat_map(|row| row.iter_mut().zip(&self.blocks));
            for (pile, _) in piles.filter(|(_, of)| **of == block) {
                let other = if pile[0] == wanted { None } else { others.pop() };
                pile.push(other.map_or(pointer, |it| it).into());
            }
            self.helping_sets.push(set);
        }
    }

    fn take(&mut self, cards: Vec<String>) -> Vec<String> {
        for card in &cards {
            let in_use = self.in_use.entry(card.clone()).or_default();
            *in_use += 1;
            assert!(
                *in_use <= if card == "joker" { 4 } else { 2 },
                "two decks have no more {card}"
            );
        }
        self.peak_in_use = self.peak_in_use.max(self.in_use.values().sum());
        cards
    }

    fn put_back(&mut self, cards: Vec<String>) {
        cards.iter().for_each(|card| *self.in_use.get_mut(card).unwrap() -= 1);
    }

    fn take_the_tops_off(&mut self) {
        let tops = self.piles.iter_mut().flatten().filter_map(Vec::pop).collect();
        self.put_back(tops);
    }

    fn random_order(&mut self, count: usize) -> Vec<usize> {
        let mut order = Vec::from_iter(0..count);
        for last in 1..count {
            self.dice = self.dice.wrapping_mul(6364136223846793005).wrapping_add(1);
            order.swap(last, (self.dice >> 33) as usize % (last + 1));
        }
        order
    }

    fn size(&self) -> usize {
        self.grid.len().isqrt()
    }

    /// The rows of a square block.
    fn cells_of(&self, block: char) -> Vec<Vec<usize>> {
        let (n, side, block) = (self.size(), self.size().isqrt(), block as usize - 'a' as usize);
        let corner = block / side * side * n + block % side * side;
        (0..side).map(|row| (corner + row * n..).take(side).collect()).collect()
    }
}

/// A table that has a line for each depth, as rows of piles.
fn slots(table: &Table) -> Vec<Vec<Pile>> {
    let rows = table[1..].chunk_by(|_, next| !next.contains(&"depth 1".to_owned()));
    let pile =
        |lines: &[Vec<String>], at: usize| lines.iter().map(|line| line[at].clone()).collect();
    rows.map(|lines| (2..table[0].len()).map(|at| pile(lines, at)).collect()).collect()
}

fn sorted(mut cards: Vec<String>) -> Vec<String> {
    cards.sort();
    cards
}

fn printed(sandbox: &Sandbox, more: &str) -> Printed {
    Printed::read(&sandbox.run(&format!("plan p.txt --solution s.txt --html{more}")).stdout)
}

#[test]
fn an_honest_prover_passes_with_the_cards_and_shuffles_that_are_promised() {
    for (protocol, (rows, columns), cards, shuffles) in [
        ("piles", (3, 3), 108, 6),
        ("piles", (2, 3), 54, 5),
        ("piles", (3, 2), 54, 5),
        ("piles", (2, 2), 24, 4),
        ("piles-basic", (3, 3), 90, 18),
        ("piles-basic", (2, 4), 72, 16),
        ("piles-basic", (2, 2), 20, 8),
        ("method-b", (3, 3), 108, 322),
        ("method-b", (2, 2), 30, 32),
    ] {
        let (puzzle, solution) = patterned(rows, columns);
        let options = format!(" --protocol {protocol} --box {rows}x{columns}");
        let plan = printed(&Sandbox::new(&puzzle, &solution), &options);
        for dice in 0..3 {
            assert_eq!(Players::play(&plan, dice), (Ok(()), cards, shuffles), "{options}");
        }
    }
}

#[test]
fn diagonals_and_a_jigsaw_are_played_too() {
    let sandbox = Sandbox::new("1...............", "");
    sandbox.write("s.txt", "1234341243212143");
    let plan = printed(&sandbox, " --protocol piles-basic --diagonals");
    assert_eq!(Players::play(&plan, 1), (Ok(()), 20, 10));
    sandbox.write("map.txt", "AAAB\nABBB\nCCCD\nCDDD");
    sandbox.write("s.txt", "1234432121433412");
    let plan = printed(&sandbox, " --protocol piles-basic --regions map.txt");
    assert_eq!(Players::play(&plan, 1), (Ok(()), 20, 8));
}

#[test]
fn no_two_unlike_cards_that_the_prover_deals_can_be_exchanged() {
    let (puzzle, solution) = patterned(3, 3);
    let sandbox = Sandbox::new(&puzzle, &solution);
    for (protocol, stride) in [("piles", 1), ("piles-basic", 1), ("method-b", 23)] {
        let mut plan = printed(&sandbox, &format!(" --protocol {protocol}"));
        let (honest, public) = (plan.secret[0].clone(), plan.sections[0].table.clone());
        let entries =
            (1..honest.len()).flat_map(|line| (1..honest[0].len()).map(move |at| (line, at)));
        let dealt = Vec::from_iter(entries.filter(|&(line, at)| match public.get(line) {
            Some(line) => line[at] == "▒",
            None => honest[line][at] != "given",
        }));
        let pairs =
            dealt.iter().flat_map(|a| dealt.iter().filter(move |b| a < b).map(move |b| (a, b)));
        for (&(a, i), &(b, j)) in pairs.step_by(stride) {
            plan.secret[0].clone_from(&honest);
            (plan.secret[0][a][i], plan.secret[0][b][j]) =
                (honest[b][j].clone(), honest[a][i].clone());
            let is_unchanged = honest[a][i] == honest[b][j];
            assert_eq!(
                Players::play(&plan, 1).0.is_ok(),
                is_unchanged,
                "{protocol}: {a} {i} {b} {j}"
            );
        }
    }
}

#[test]
fn the_sheet_of_another_puzzle_fails_at_the_givens() {
    let other = Sandbox::new("2...............", "2134341212434321");
    let mut plan =
        printed(&Sandbox::new("1...............", "1234341221434321"), " --protocol piles");
    plan.secret = printed(&other, " --protocol piles").secret;
    assert_eq!(Players::play(&plan, 1).0, Err(10));
}
