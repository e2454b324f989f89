//! The kinds whose answers are lines along edges.

use super::*;

impl Sheet<'_> {
    pub(super) fn bridges(self) -> Verdict {
        let is_island = |at| self.cell(at) != Cell::Blank;
        let is_right = |at| {
            let [up, down, left, right] = SIDES.map(|side| self.width(at, side));
            match is_island(at) {
                true => self.degree(at) > 0 && self.meets(at, self.degree(at)),
                false => up == down && left == right && (up == 0 || left == 0),
            }
        };
        let is_right = self.slots.iter().all(|&it| it <= 2) && self.all().all(is_right);
        verdict(is_right, || self.drawings().len() == 1)
    }

    pub(super) fn masyu(self) -> Verdict {
        let goes_on = |at, side| self.width(go(at, side), side) == 1;
        let is_right = |at| {
            let sides: Vec<_> = SIDES.into_iter().filter(|&it| self.width(at, it) == 1).collect();
            match (self.cell(at), &sides[..]) {
                (Cell::Blank, _) => true,
                (Cell::Number(1), &[a, b]) => {
                    go(a, b) == (0, 0) && !(goes_on(at, a) && goes_on(at, b))
                }
                (Cell::Number(2), &[a, b]) => {
                    go(a, b) != (0, 0) && goes_on(at, a) && goes_on(at, b)
                }
                _ => false,
            }
        };
        verdict(self.is_loops() && self.all().all(is_right), || self.drawings().len() == 1)
    }

    pub(super) fn numberlink(self) -> Verdict {
        let is_right = |at| match self.cell(at) {
            Cell::Blank => self.is_passed_well(at),
            _ => self.degree(at) == 1,
        };
        let joins_equals = |path: &Vec<At>| {
            let labels = path.iter().map(|&at| self.cell(at)).filter(|&it| it != Cell::Blank);
            matches!(labels.collect::<Vec<_>>()[..], [a, b] if a == b)
        };
        let is_right = self.is_bits() && self.all().all(is_right);
        verdict(is_right, || self.drawings().iter().all(joins_equals))
    }

    pub(super) fn slitherlink(self) -> Verdict {
        let corners = Self { rows: self.rows + 1, columns: self.columns + 1, ..self };
        let drawn_sides = |at| {
            let [up, down, left, right] = SIDES;
            let from = |corner, a, b| corners.width(corner, a) + corners.width(corner, b);
            from(at, down, right) + from(go(at, (1, 1)), up, left)
        };
        let is_right = corners.is_loops() && self.all().all(|at| self.meets(at, drawn_sides(at)));
        verdict(is_right, || corners.drawings().len() == 1)
    }

    fn width(self, at: At, side: At) -> u32 {
        let (row, column) = at.min(go(at, side));
        let slot = match side {
            _ if self.index(at).and(self.index(go(at, side))).is_none() => return 0,
            (0, _) => row * (self.columns - 1) + column,
            _ => self.rows * (self.columns - 1) + row * self.columns + column,
        };
        self.slots[slot as usize].into()
    }

    fn degree(self, at: At) -> u32 {
        SIDES.iter().map(|&side| self.width(at, side)).sum()
    }

    fn is_passed_well(self, at: At) -> bool {
        self.degree(at) == 2 || self.degree(at) == 0 && !self.board.flag
    }

    fn is_loops(self) -> bool {
        self.is_bits() && self.all().all(|at| self.is_passed_well(at))
    }

    fn drawings(self) -> Vec<Vec<At>> {
        self.groups(|at| self.degree(at) > 0, |at, side| self.width(at, side) > 0)
    }
}
