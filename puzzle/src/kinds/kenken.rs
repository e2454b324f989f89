//! KenKen.
//!
//! The rooms are the cages. Each has a list of its operation, 0 to 3 for `+ − × ÷`, and its target.

use crate::{
    Board, Input, Lattice, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    picture::Tile,
    system::{Answer, Set, Slot, System, at_clue, in_line},
};

const SUM: u32 = 0;
const DIFFERENCE: u32 = 1;
const PRODUCT: u32 = 2;
const QUOTIENT: u32 = 3;
const MAX_PRODUCT: u32 = 1_000_000_000;

pub(super) struct Kenken<'a>(pub(super) &'a Board);

impl Kind for Kenken<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        let (cages, Lattice { rows: n, columns }) = (self.0.room_cells(), self.0.lattice);
        self.0.require_only(Uses { rooms: true, lists: cages.len(), flag: false }, |_| false)?;
        self.0.require(n == columns && n <= 9, "must be square, and at most 9×9")?;
        for (cage, clue) in cages.iter().zip(&self.0.lists) {
            let (n, cells) = (n as u32, cage.len() as u32);
            let max = match clue[..] {
                [SUM, _] => n * cells,
                [PRODUCT, _] => n.saturating_pow(cells).min(MAX_PRODUCT),
                [DIFFERENCE | QUOTIENT, _] if cells == 2 => n,
                _ => 0,
            };
            if max == 0 || !(1..=max).contains(&clue[1]) {
                return Err(self.0.refuse_at(cage[0], "a cage whose clue cannot be met"));
            }
        }
        Ok(())
    }

    fn slots(&self) -> Vec<Slot> {
        vec![Slot::Card(1..=self.0.lattice.rows as u8); self.0.cells.len()]
    }

    fn input(&self) -> Input {
        Input::Numbers
    }

    fn rules(&self) -> &'static str {
        "Fill each row and column with the numbers from 1 up to the board's size, once each. The \
         numbers in a cage make its target, with the operation that it shows."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        for (index, line) in self.0.lattice.lines().enumerate() {
            system.differ(answer.each(&line), in_line(index, "{} repeats a number"));
        }
        let n = self.0.lattice.rows as i32;
        for (cage, clue) in self.0.room_cells().iter().zip(&self.0.lists) {
            let (target, fault) =
                (clue[1] as i32, at_clue(cage[0], "the cage at {} does not make its target"));
            let cell = |place: usize| answer.at(cage[place]);
            match clue[0] {
                SUM => system.count(answer.sum(cage.clone()), [target], fault),
                DIFFERENCE => system.count(cell(0) - cell(1), [-target, target], fault),
                QUOTIENT => {
                    let ratio = Set::pairs(1..=n, 1..=n, |a, b| a == target * b || b == target * a);
                    system.table([cell(0), cell(1)], &ratio, fault);
                }
                _ => {
                    let (steps, last) = multiplication(target, n);
                    system.walk(answer.each(cage), steps, last, fault);
                }
            }
        }
    }

    fn picture(&self) -> Picture {
        let mut picture = Picture::of(self.0);
        for (cage, clue) in self.0.room_cells().iter().zip(&self.0.lists) {
            let sign =
                if cage.len() == 1 { "" } else { ["+", "−", "×", "÷"][clue[0] as usize] };
            picture.tiles[cage[0]] = Tile::Labelled(format!("{}{sign}", clue[1]));
        }
        picture
    }
}

/// A state is the product so far, written as its place among the target's divisors, which fits a card.
fn multiplication(target: i32, n: i32) -> (Set, i32) {
    let small = (1..=target.isqrt()).filter(|divisor| target % divisor == 0);
    let mut divisors = Vec::from_iter(small.flat_map(|divisor| [divisor, target / divisor]));
    divisors.sort_unstable();
    divisors.dedup();
    let step = |state: usize, digit: i32| {
        let next = divisors.binary_search(&divisors[state].checked_mul(digit)?).ok()?;
        Some([state as i32, digit, next as i32])
    };
    let steps = (0..divisors.len()).flat_map(|state| (1..=n).filter_map(move |it| step(state, it)));
    (Set::new(steps), divisors.len() as i32 - 1)
}
