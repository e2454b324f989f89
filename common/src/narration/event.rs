//! What can happen at a table, in public terms.

use super::{Action, words};
use crate::{Direction, Face, RegionName};

/// One step. The cards that it concerns are those of the [`Subject`] at the time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Event {
    Start,
    Deal {
        per_cell: usize,
    },
    PlaceGivens,
    BeginRound,
    /// The subject's cards leave the grid, and these known cards join them.
    Gather {
        placed: Vec<Face>,
    },
    ShuffleLine {
        piles: usize,
        is_second: bool,
    },
    ShowTopRow {
        expected: Vec<Face>,
    },
    ShowBottomRow,
    Stack,
    ShuffleMatrix {
        lines: Lines,
        is_reverting: bool,
    },
    ShowHelping,
    ShowChosen,
    ShowMarking,
    Sort,
    Return,
    Discard,
    Match,
}

/// What a shuffle of the matrix scrambles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lines {
    Rows,
    /// Counted from 1.
    Columns {
        first: usize,
        last: usize,
    },
}

/// What is being checked.
#[derive(Clone, Debug, Default)]
pub(super) enum Subject {
    #[default]
    Grid,
    Sequence {
        regions: Vec<RegionName>,
        has_bottom_row: bool,
    },
    Matrix {
        blocks: Vec<usize>,
        direction: Direction,
    },
}

/// Where a play has got to.
#[derive(Clone, Debug, Default)]
pub(super) struct Context {
    pub(super) subject: Subject,
    /// From 1, in a protocol that has rounds.
    pub(super) round: Option<usize>,
    /// The number that the helping cards last pointed at.
    pub(super) number: usize,
}

impl Event {
    pub(super) fn action(&self) -> Action {
        match self {
            Self::Start
            | Self::PlaceGivens
            | Self::BeginRound
            | Self::Gather { .. }
            | Self::Sort
            | Self::Return
            | Self::Discard => Action::Arrange,
            Self::Deal { .. } | Self::Stack => Action::Deal,
            Self::ShuffleLine { .. } | Self::ShuffleMatrix { .. } => Action::Shuffle,
            Self::ShowTopRow { .. }
            | Self::ShowBottomRow
            | Self::ShowHelping
            | Self::ShowChosen
            | Self::ShowMarking => Action::Reveal,
            Self::Match => Action::Match,
        }
    }
}

impl Context {
    pub(super) fn phase(&self, event: &Event) -> String {
        match (self.round, &self.subject) {
            (Some(round), _) => format!("Round {round}"),
            (_, Subject::Grid) if *event == Event::Match => "Check every region at once".into(),
            (_, Subject::Grid) => "Lay out the cards".into(),
            (_, Subject::Sequence { .. }) => format!("Check {}", self.regions()),
            (_, Subject::Matrix { direction, .. }) => {
                format!("Check the {direction}s of {}", self.regions())
            }
        }
    }

    /// Such as `blocks A and B`.
    pub(super) fn regions(&self) -> String {
        match &self.subject {
            Subject::Grid => "the grid".into(),
            Subject::Sequence { regions, .. } => words::regions(regions),
            Subject::Matrix { blocks, .. } => {
                words::regions(&Vec::from_iter(blocks.iter().copied().map(RegionName::Block)))
            }
        }
    }

    /// The blocks of the matrix.
    pub(super) fn blocks(&self) -> &[usize] {
        match &self.subject {
            Subject::Matrix { blocks, .. } => blocks,
            _ => &[],
        }
    }

    /// Which lines of the grid the rows of the matrix are.
    pub(super) fn direction(&self) -> Direction {
        match self.subject {
            Subject::Matrix { direction, .. } => direction,
            _ => Direction::Row,
        }
    }

    pub(super) fn has_bottom_row(&self) -> bool {
        matches!(self.subject, Subject::Sequence { has_bottom_row: true, .. })
    }
}
