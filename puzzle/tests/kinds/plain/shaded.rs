//! The kinds whose answers mark each cell in one of two ways.

use super::*;

impl Sheet<'_> {
    pub(super) fn akari(self) -> bool {
        let seen = |at: At, side: At| -> u32 {
            let ray = (1..).map(|far| go(at, (side.0 * far, side.1 * far)));
            ray.take_while(|&to| self.cell(to) == Cell::Blank).map(|to| self.get(to)).sum()
        };
        let is_right = |at| match self.cell(at) {
            Cell::Blank => SIDES.iter().any(|&side| seen(at, side) > 0) != (self.get(at) == 1),
            _ => self.get(at) == 0 && self.meets(at, self.sum_beside(at)),
        };
        self.is_bits() && self.all().all(is_right)
    }

    pub(super) fn hitori(self) -> Verdict {
        let has_no_repeat = |line: &Vec<At>| {
            let unshaded = line.iter().filter(|&&at| self.get(at) == 0);
            differ(&unshaded.filter_map(|&at| self.cell(at).number()).collect::<Vec<_>>())
        };
        let is_right = self.is_bits()
            && self.slots.contains(&1)
            && self.all().all(|at| self.get(at) == 0 || self.sum_beside(at) == 0)
            && self.lines().iter().all(has_no_repeat);
        verdict(is_right, || self.areas(0).len() <= 1)
    }

    pub(super) fn juosan(self) -> bool {
        let has_number = |(room, list): (&Vec<At>, &Vec<u32>)| {
            let count = |bar| room.iter().filter(|&&at| self.get(at) == bar).count() as u32;
            list.iter().all(|&number| number == count(1).max(count(2)))
        };
        self.slots.iter().all(|it| [1, 2].contains(it))
            && !self.has_three(1, (0, 1))
            && !self.has_three(2, (1, 0))
            && self.rooms().iter().zip(&self.board.lists).all(has_number)
    }

    pub(super) fn nonogram(self) -> bool {
        let has_runs = |(line, clues): (&Vec<At>, &Vec<u32>)| {
            let lengths = line.split(|&at| self.get(at) == 0).map(|run| run.len() as u32);
            lengths.filter(|&length| length > 0).eq(clues.iter().copied())
        };
        self.is_bits() && self.lines().iter().zip(&self.board.lists).all(has_runs)
    }

    pub(super) fn norinori(self) -> bool {
        self.is_bits()
            && self.rooms().iter().all(|room| self.sum(room) == 2)
            && self.areas(1).iter().all(|area| area.len() == 2)
    }

    pub(super) fn nurikabe(self) -> Verdict {
        let is_clue = |at: &At| self.cell(*at) != Cell::Blank;
        let is_pool = |at| self.sum(&[(0, 0), (0, 1), (1, 0), (1, 1)].map(|by| go(at, by))) == 4;
        let is_island = |area: &Vec<At>| {
            area.iter().copied().filter(is_clue).count() == 1
                && area.iter().all(|&at| self.meets(at, area.len() as u32))
        };
        let is_right = self.is_bits()
            && self.all().filter(is_clue).all(|at| self.get(at) == 0)
            && !self.all().any(is_pool)
            && self.areas(0).iter().all(is_island);
        verdict(is_right, || self.areas(1).len() <= 1)
    }

    pub(super) fn star_battle(self) -> bool {
        let stars = self.board.lists[0][0];
        self.is_bits()
            && self.all().all(|at| self.get(at) == 0 || self.is_alone(at))
            && self.lines().iter().chain(&self.rooms()).all(|cells| self.sum(cells) == stars)
    }

    pub(super) fn takuzu(self) -> bool {
        let lines: Vec<_> = self.lines().iter().map(|line| self.values(line)).collect();
        let (rows, columns) = lines.split_at(self.rows as usize);
        self.is_bits()
            && self.all().all(|at| self.meets(at, self.get(at)))
            && lines.iter().all(|line| 2 * line.iter().sum::<u32>() as usize == line.len())
            && lines.iter().all(|line| line.windows(3).all(|it| it != [it[0]; 3]))
            && (!self.board.flag || differ(rows) && differ(columns))
    }

    fn has_three(self, value: u32, by: At) -> bool {
        self.all().any(|at| self.values(&[at, go(at, by), go(go(at, by), by)]) == [value; 3])
    }

    fn areas(self, value: u32) -> Vec<Vec<At>> {
        self.groups(|at| self.get(at) == value, |_, _| true)
    }
}
