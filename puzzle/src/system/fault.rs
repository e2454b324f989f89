//! What to say of a broken rule.

use crate::Lattice;

/// Words in which `{}` stands for a place. They are put together only if the rule is broken.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fault {
    pub(super) words: &'static str,
    place: Option<Place>,
    /// The printed clue that the rule stands for, if there is one.
    pub(super) clue: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
enum Place {
    Cell(usize),
    /// The rows come first, and then the columns.
    Line(usize),
}

pub(crate) fn at(cell: usize, words: &'static str) -> Fault {
    Fault { words, place: Some(Place::Cell(cell)), clue: None }
}

/// For the rule of the clue that is printed in that cell.
pub(crate) fn at_clue(cell: usize, words: &'static str) -> Fault {
    at(cell, words).of_clue(cell)
}

pub(crate) fn in_line(line: usize, words: &'static str) -> Fault {
    Fault { words, place: Some(Place::Line(line)), clue: None }
}

impl From<&'static str> for Fault {
    fn from(words: &'static str) -> Self {
        Self { words, place: None, clue: None }
    }
}

impl Fault {
    pub(crate) fn of_clue(self, clue: usize) -> Self {
        Self { clue: Some(clue), ..self }
    }

    pub(crate) fn describe(self, lattice: Lattice) -> String {
        let place = match self.place {
            None => String::new(),
            Some(Place::Cell(cell)) => lattice.position(cell).to_string(),
            Some(Place::Line(row)) if row < lattice.rows => format!("row {}", row + 1),
            Some(Place::Line(line)) => format!("column {}", line - lattice.rows + 1),
        };
        self.words.replace("{}", &place)
    }
}
