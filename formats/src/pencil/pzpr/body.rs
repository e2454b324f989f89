//! The clues in a link. Its parts follow each other, and each ends once its slots are filled.

use std::{iter, str::Chars};

use twodecks_answers::pzprv3::{clues_of, set_sums};
use twodecks_puzzle::{Board, Cell, KindName::*, Lattice};

/// A larger number starts with a sign, has so many hexadecimal digits, and is that much more.
pub(super) const LARGE: [(char, usize, u32); 5] =
    [('-', 2, 0), ('+', 3, 0), ('=', 3, 4096), ('@', 3, 8192), ('%', 3, 8192)];
/// A Kakuro's sums, from 0.
pub(super) const SUMS: &str = "0123456789abcdefghijABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// The blank board with its clues filled in, unless the body is damaged.
pub(super) fn read(mut board: Board, body: &str) -> Option<Board> {
    let (mut body, lattice, area) = (Body(body.chars()), board.lattice, board.cells.len());
    if board.kind == StarBattle {
        let (stars, rest) = body.0.as_str().split_once('/')?;
        (board.lists, body) = (vec![vec![stars.parse().ok()?]], Body(rest.chars()));
    }
    let has_walls =
        matches!(board.kind, Juosan | Makaro | Norinori | RippleEffect | StarBattle | Suguru);
    let walls = if has_walls { Some(body.walls(lattice)?) } else { None };
    match board.kind {
        Akari => {
            let black = |cell| if cell == Cell::Unknown { Cell::Black } else { cell };
            board.cells = body.slots(area, Body::small)?.into_iter().map(black).collect();
        }
        Slitherlink => board.cells = body.slots(area, Body::small)?,
        Bridges | Numberlink | Nurikabe => board.cells = body.slots(area, Body::number)?,
        Hitori => board.cells = body.slots(area, Body::hitori)?,
        Makaro => board.cells = body.slots(area, Body::makaro)?,
        Masyu => board.cells = body.slots(area, Body::pearls)?,
        RippleEffect | Suguru => {
            board.cells = body.slots(area, Body::number)?;
            let cut_out = if body.is_over() { Vec::new() } else { body.bits(area)? };
            board
                .cells
                .iter_mut()
                .zip(cut_out)
                .filter(|it| it.1)
                .for_each(|it| *it.0 = Cell::Black);
        }
        Kakuro => body.kakuro(&mut board)?,
        Nonogram => board.lists = body.nonogram(lattice)?,
        _ => {}
    }
    board.rooms = walls.map(|walls| board.rooms_within(|edge, _| walls[edge])).unwrap_or_default();
    if board.kind == Juosan {
        let numbers = body.slots(board.room_cells().len(), Body::number)?;
        board.lists = numbers.into_iter().map(|it| Vec::from_iter(it.number())).collect();
    }
    body.is_over().then_some(board)
}

struct Body<'a>(Chars<'a>);

impl Body<'_> {
    /// A sentence may go on after a link.
    fn is_over(&self) -> bool {
        self.0.clone().all(|c| "/.,;:!?)]>\"'`*".contains(c))
    }

    fn digits(&mut self, count: usize, radix: u32) -> Option<u32> {
        (0..count).try_fold(0, |number, _| Some(number * radix + digit(self.0.next()?, radix)?))
    }

    /// `item` reads one or more slots, from its first character on. Blanks may run past the end.
    fn slots(
        &mut self,
        count: usize,
        item: fn(&mut Self, char) -> Option<Vec<Cell>>,
    ) -> Option<Vec<Cell>> {
        let mut slots = Vec::new();
        while slots.len() < count {
            let first = self.0.next()?;
            slots.extend(item(self, first)?);
        }
        slots.split_off(count).iter().all(|&it| it == Cell::Blank).then_some(slots)
    }

    fn number(&mut self, first: char) -> Option<Vec<Cell>> {
        let large = LARGE.iter().find(|(sign, ..)| *sign == first);
        Some(vec![match (large, first) {
            (Some(&(_, length, more)), _) => Cell::Number(self.digits(length, 16)? + more),
            (_, '.') => Cell::Unknown,
            (_, 'g'..='z') => return blanks(first),
            _ => Cell::Number(digit(first, 16)?),
        }])
    }

    fn small(&mut self, first: char) -> Option<Vec<Cell>> {
        let Some(digit) = digit(first, 15) else {
            return if first == '.' { Some(vec![Cell::Unknown]) } else { blanks(first) };
        };
        let blanks = iter::repeat_n(Cell::Blank, digit as usize / 5);
        Some(iter::once(Cell::Number(digit % 5)).chain(blanks).collect())
    }

    fn hitori(&mut self, first: char) -> Option<Vec<Cell>> {
        Some(vec![match first {
            '.' => Cell::Blank,
            '%' | '@' => Cell::Unknown,
            '-' => Cell::Number(self.digits(2, 36)?),
            _ => Cell::Number(digit(first, 36)?),
        }])
    }

    fn makaro(&mut self, first: char) -> Option<Vec<Cell>> {
        Some(vec![match first {
            '0'..='9' => Cell::Number(digit(first, 10)? + 1),
            '-' => Cell::Number(self.digits(2, 10)? + 1),
            'a' => Cell::Black,
            'b'..='e' => Cell::Arrow(first as u8 - b'b'),
            _ => return blanks(first),
        }])
    }

    fn pearls(&mut self, first: char) -> Option<Vec<Cell>> {
        let three = digit(first, 27)?;
        let pearl = |it| if it == 0 { Cell::Blank } else { Cell::Number(it) };
        Some([three / 9, three / 3 % 3, three % 3].map(pearl).into())
    }

    fn bits(&mut self, count: usize) -> Option<Vec<bool>> {
        let fives =
            Option::<Vec<_>>::from_iter((0..count.div_ceil(5)).map(|_| self.digits(1, 32)))?;
        Some((0..count).map(|bit| fives[bit / 5] >> (4 - bit % 5) & 1 == 1).collect())
    }

    fn walls(&mut self, Lattice { rows, columns }: Lattice) -> Option<Vec<bool>> {
        Some([self.bits(rows * (columns - 1))?, self.bits((rows - 1) * columns)?].concat())
    }

    fn kakuro(&mut self, board: &mut Board) -> Option<()> {
        let sum = |c: char| if c == '-' { Some(0) } else { SUMS.find(c).map(|it| it as u32) };
        let (columns, outer) = (board.lattice.columns, board.lattice.corners());
        let (mut sums, mut cell) = (vec![[0; 2]; outer.area()], 0);
        while cell < board.cells.len() {
            let first = self.0.next()?;
            if let 'k'..='z' = first {
                cell += usize::from(first as u8 - b'j');
                continue;
            } else if first != '.' {
                let down = sum(first)?;
                sums[cell + cell / columns + outer.columns + 1] = [sum(self.0.next()?)?, down];
            }
            board.cells[cell] = Cell::Black;
            cell += 1;
        }
        for (head, way) in heads_in_margins(board) {
            sums[head][way] = sum(self.0.next()?)?;
        }
        set_sums(board, &sums);
        Some(())
    }

    fn nonogram(&mut self, Lattice { rows, columns }: Lattice) -> Option<Vec<Vec<u32>>> {
        let (above, left) = (rows.div_ceil(2), columns.div_ceil(2));
        let slots = self.slots(above * columns + left * rows, Self::number)?;
        let (of_columns, of_rows) = slots.split_at(above * columns);
        let clues = |line: &[Cell]| clues_of(line.iter().rev().copied());
        Some(of_rows.chunks(left).chain(of_columns.chunks(above)).map(clues).collect())
    }
}

/// The heads of a Kakuro's runs that lie above the board, and then those to its left.
pub(super) fn heads_in_margins(board: &Board) -> Vec<(usize, usize)> {
    let (heads, width) = (board.run_heads(), board.lattice.columns + 1);
    let above = heads.iter().filter(|(head, _)| *head < width);
    above.chain(heads.iter().filter(|(head, _)| head % width == 0)).copied().collect()
}

/// pzprjs writes lower case only, which tells its `%` from an escape.
fn digit(c: char, radix: u32) -> Option<u32> {
    c.to_digit(radix).filter(|_| !c.is_ascii_uppercase())
}

fn blanks(c: char) -> Option<Vec<Cell>> {
    matches!(c, 'g'..='z').then(|| vec![Cell::Blank; usize::from(c as u8 - b'f')])
}
