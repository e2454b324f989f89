//! The kinds whose answers put a number in each cell.

use super::*;

impl Sheet<'_> {
    pub(super) fn cryptarithm(self) -> bool {
        let is_letter = |at: &At| self.cell(*at) != Cell::Blank;
        let letters: Vec<At> = self.all().filter(is_letter).collect();
        let agree = |a, b| (self.cell(a) == self.cell(b)) == (self.get(a) == self.get(b));
        let words = &self.lines()[..self.rows as usize];
        let starts_well = |word: &Vec<At>| {
            word[..word.len() - 1].iter().copied().find(is_letter).is_none_or(|at| self.get(at) > 0)
        };
        let value = |word: &Vec<At>| word.iter().fold(0, |n, &at| 10 * n + u64::from(self.get(at)));
        let (total, terms) = words.split_last().unwrap();
        self.all().all(|at| self.get(at) <= if is_letter(&at) { 9 } else { 0 })
            && terms.iter().map(value).sum::<u64>() == value(total)
            && words.iter().all(starts_well)
            && letters.iter().all(|&a| letters.iter().all(|&b| agree(a, b)))
    }

    pub(super) fn kakuro(self) -> bool {
        let is_black = |at: &At| self.cell(*at) == Cell::Black;
        let lines = self.lines();
        let runs = lines.iter().flat_map(|line| line.split(is_black)).filter(|run| !run.is_empty());
        self.all().all(|at| if is_black(&at) { 0..=0 } else { 1..=9 }.contains(&self.get(at)))
            && runs.zip(&self.board.lists).all(|(run, list)| {
                differ(&self.values(run)) && list.iter().all(|&sum| sum == self.sum(run))
            })
    }

    pub(super) fn kenken(self) -> bool {
        let makes_target = |(cage, list): (&Vec<At>, &Vec<u32>)| {
            let (digits, target) = (self.values(cage), list[1]);
            match (list[0], &digits[..]) {
                (0, _) => self.sum(cage) == target,
                (1, &[a, b]) => a.abs_diff(b) == target,
                (2, _) => digits.iter().map(|&it| u64::from(it)).product::<u64>() == target.into(),
                (3, &[a, b]) => a == b * target || b == a * target,
                _ => false,
            }
        };
        self.lines().iter().all(|line| self.counts_from_one(line))
            && self.rooms().iter().zip(&self.board.lists).all(makes_target)
    }

    pub(super) fn makaro(self) -> bool {
        let is_right = |at| match self.cell(at) {
            Cell::Arrow(side) => {
                let target = self.get(go(at, SIDES[usize::from(side)]));
                SIDES.iter().filter(|&&by| self.get(go(at, by)) >= target).count() == 1
            }
            Cell::Black => true,
            _ => SIDES.iter().all(|&side| self.get(go(at, side)) != self.get(at)),
        };
        self.fills_rooms() && self.all().all(is_right)
    }

    pub(super) fn ripple_effect(self) -> bool {
        let is_far = |(row, column): At| {
            let value = self.get((row, column));
            let near =
                (1..=value as i32).flat_map(|far| [(row + far, column), (row, column + far)]);
            near.into_iter().all(|at| self.get(at) != value)
        };
        self.fills_rooms() && self.all().all(is_far)
    }

    pub(super) fn suguru(self) -> bool {
        self.fills_rooms() && self.all().all(|at| self.get(at) == 0 || self.is_alone(at))
    }

    fn fills_rooms(self) -> bool {
        let is_right = |at| match self.cell(at) {
            Cell::Black | Cell::Arrow(_) => self.get(at) == 0,
            _ => self.meets(at, self.get(at)),
        };
        self.all().all(is_right) && self.rooms().iter().all(|room| self.counts_from_one(room))
    }

    fn counts_from_one(self, cells: &[At]) -> bool {
        (1..=cells.len() as u32).all(|number| cells.iter().any(|&at| self.get(at) == number))
    }
}
