//! The words for two things that protocols do again and again: arrange piles, and sort them back.

use crate::narrator::Call;

pub(crate) const HOW_TO_SCRAMBLE: &str = "To scramble piles, put each in an envelope without changing \
    its order, mix the envelopes until neither of you can follow them, and lay the piles out again.";

/// A board's plan says this once, and then takes one step for each.
pub(crate) const HOW_TO: [&str; 3] = [
    HOW_TO_SCRAMBLE,
    "To arrange piles with some helping cards: the prover orders those out of sight, so that the pile \
     for the first place will get the first card named, and so on. It deals them face-down, one to \
     each pile in turn. Scramble the piles, each with its helping card, and turn those over. \
     Verifier: reject unless they are the cards named. Move whole piles until they are in that \
     order, and take them off.",
    "To sort piles by some cards: scramble the piles, and turn over only those cards. Verifier: \
     reject unless they are the cards named. Move whole piles until they are in that order, and turn \
     them face-down.",
];

pub(crate) const SHOW_HELPING: &str = "The helping cards are turned over. The shuffle has made their \
                                       order pure chance, so it gives nothing away.";

/// The first four steps arrange piles, and the others sort them by cards of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sorting {
    Help,
    ShuffleHelped,
    ShowHelping,
    SortHelped,
    Shuffle,
    Show,
    Sort,
}

impl Sorting {
    /// The step that this call is, if it is one of these.
    pub(crate) fn after(last: Option<Self>, call: Call<'_>) -> Option<Self> {
        Some(match (last, call) {
            (Some(Self::Help), Call::Shuffle(_)) => Self::ShuffleHelped,
            (Some(Self::ShuffleHelped), Call::Reveal { .. }) => Self::ShowHelping,
            (Some(Self::ShowHelping), Call::Sort) => Self::SortHelped,
            (_, Call::Shuffle(_)) => Self::Shuffle,
            (Some(Self::Shuffle), Call::Reveal { .. }) => Self::Show,
            (_, Call::Sort) => Self::Sort,
            _ => return None,
        })
    }

    /// Each `pile` is sorted by its `key`, which has this `result`.
    pub(crate) fn sentence(self, pile: &str, key: &str, result: &str) -> String {
        match self {
            Self::Help => format!(
                "The prover gives each {pile} a face-down helping card, which names the place \
                 where it wants that {pile}."
            ),
            Self::ShuffleHelped | Self::Shuffle => format!(
                "The {pile}s are scrambled out of sight, so the verifier cannot tell which came \
                 from which place."
            ),
            Self::ShowHelping => SHOW_HELPING.into(),
            Self::SortHelped => sort_helped(pile),
            Self::Show => format!(
                "Only the {key}s are turned over. The shuffle has made their order pure chance, so \
                 it gives nothing away."
            ),
            Self::Sort => format!("The {pile}s are sorted by their {key}s in full view. {result}"),
        }
    }
}

pub(crate) fn sort_helped(pile: &str) -> String {
    format!(
        "Each {pile} moves to the place that its helping card names. The prover chose this order, and \
         the verifier cannot link it to the last."
    )
}

/// `the first pile`, `the first 3 piles`.
pub(crate) fn first(count: usize, noun: &str) -> String {
    if count == 1 { format!("the first {noun}") } else { format!("the first {count} {noun}s") }
}
