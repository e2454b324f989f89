//! What can happen at a table, in public terms.

use twodecks_common::{Direction, Face, table::Goal};
use twodecks_puzzle::{RegionName, list};

use crate::Place;

/// One step. The cards that it concerns are those of the [`Subject`] at the time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Event {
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
    Piles(PileEvent),
}

/// One step of `piles` or `piles-basic`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum PileEvent {
    Place(Slots),
    Deal(Slots),
    Help,
    Shuffle,
    ShowHelping { expected: Vec<Face> },
    Sort { expected: Vec<Face> },
    ShowDue(Slots),
    Regroup,
}

/// The shape of the piles, and the cards that everyone knows must lie in some of their slots.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Slots {
    /// Each is a band's or a stack's row of places.
    pub(crate) rows: usize,
    pub(crate) depth: usize,
    pub(crate) known: Vec<(Place, Face)>,
}

/// What a shuffle of the matrix scrambles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lines {
    Rows,
    /// Counted from 1.
    Columns {
        first: usize,
        last: usize,
    },
}

/// What is being checked.
#[derive(Clone, Debug, Default)]
pub(crate) enum Subject {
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
    /// Before the first round, and while they are regrouped, there is no goal.
    Piles(Option<Goal>),
}

/// Where a play has got to.
#[derive(Clone, Debug, Default)]
pub(crate) struct Context {
    pub(crate) subject: Subject,
    /// From 1, in a protocol that has rounds.
    pub(crate) round: Option<usize>,
    /// The number that the helping cards last pointed at.
    pub(crate) number: usize,
}

impl Context {
    pub(crate) fn phase(&self, event: &Event) -> String {
        match (self.round, &self.subject) {
            (Some(round), _) => format!("Round {round}"),
            (_, Subject::Grid) if *event == Event::Match => "Check every region at once".into(),
            _ if *event == Event::Piles(PileEvent::Regroup) => "Regroup the piles".into(),
            (_, Subject::Grid | Subject::Piles(None)) => "Lay out the cards".into(),
            (_, Subject::Sequence { .. } | Subject::Piles(_)) => {
                format!("Check {}", self.regions())
            }
            (_, Subject::Matrix { direction, .. }) => {
                format!("Check the {direction}s of {}", self.regions())
            }
        }
    }

    /// Such as `blocks A and B`.
    pub(crate) fn regions(&self) -> String {
        match &self.subject {
            Subject::Grid | Subject::Piles(None) => "the grid".into(),
            Subject::Piles(Some(Goal::Region(region))) => region.to_string(),
            Subject::Piles(Some(Goal::Rows(k))) => format!("row {} of every band", k + 1),
            Subject::Piles(Some(Goal::Givens)) => "the givens".into(),
            Subject::Piles(Some(Goal::Columns(k))) => format!("column {} of every stack", k + 1),
            Subject::Sequence { regions, .. } => region_list(regions),
            Subject::Matrix { blocks, .. } => {
                region_list(&Vec::from_iter(blocks.iter().copied().map(RegionName::Block)))
            }
        }
    }

    /// The blocks of the matrix.
    pub(crate) fn blocks(&self) -> &[usize] {
        match &self.subject {
            Subject::Matrix { blocks, .. } => blocks,
            _ => &[],
        }
    }

    /// Which lines of the grid the rows of the matrix are.
    pub(crate) fn direction(&self) -> Direction {
        match self.subject {
            Subject::Matrix { direction, .. } => direction,
            _ => Direction::Row,
        }
    }

    /// What the round of piles checks.
    pub(crate) fn goal(&self) -> Option<Goal> {
        match self.subject {
            Subject::Piles(goal) => goal,
            _ => None,
        }
    }

    pub(crate) fn has_bottom_row(&self) -> bool {
        matches!(self.subject, Subject::Sequence { has_bottom_row: true, .. })
    }
}

/// `row 1`, `blocks A and B`.
fn region_list(regions: &[RegionName]) -> String {
    let letters = |region: &RegionName| match *region {
        RegionName::Block(block) => Some(RegionName::block_letters(block)),
        _ => None,
    };
    match regions.iter().map(letters).collect::<Option<Vec<_>>>() {
        Some(blocks) if blocks.len() > 1 => format!("blocks {}", list(blocks)),
        _ => list(regions.iter().map(RegionName::to_string)),
    }
}
