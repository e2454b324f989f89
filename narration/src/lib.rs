//! A play as a spectator sees it: where each card lies, and one sentence for each step.
//!
//! Narration only observes. It reads a proof file or watches the simulator, so it shows no more than
//! a verifier knows, and no verdict depends on it.

mod deck;
mod event;
mod frame;
mod layout;
mod narrator;
mod offenders;
mod place;
mod plan;
mod playing_cards;
mod replay;
mod sentences;
#[cfg(test)]
mod tests;
mod watched;

pub use deck::Front;
pub use event::Action;
pub use frame::{Card, Frame, Snapshot};
pub use narrator::simulate;
pub use place::{Place, Zone};
pub use plan::{NeedsDigitalCards, Plan, Section, Supply, secret_sheet, standard_cards};
pub use playing_cards::PlayingCard;
pub use replay::replay;
