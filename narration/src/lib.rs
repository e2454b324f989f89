//! A play as a spectator sees it: where each card lies, and one sentence for each step.
//!
//! Narration only observes. It reads a proof file or watches the simulator, so it shows no more than
//! a verifier knows, and no verdict depends on it.

mod boards;
mod faces;
mod frame;
mod layout;
mod narrator;
mod offenders;
mod place;
mod plan;
mod playing_cards;
mod replay;
mod sorting;
mod stories;
mod sudoku;
#[cfg(test)]
mod tests;
mod watched;

pub use faces::Front;
pub use frame::{Action, Card, Frame, Label, Snapshot};
pub use place::{Place, Zone};
pub use plan::{Plan, PlanError, Section, Supply, secret_sheet, standard_cards};
pub use playing_cards::PlayingCard;
pub use replay::replay;
pub use stories::{is_narrated, simulate};
