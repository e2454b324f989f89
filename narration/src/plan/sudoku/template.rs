//! A step as it is written once for many rounds. What changes is left to a table.

use twodecks_common::{Set, table::Goal};
use twodecks_puzzle::list;

use super::{instructions::instruction, piles};
use crate::{
    faces::Faces,
    sudoku::{
        deck::Deck,
        event::{Context, Event, Subject},
    },
};

#[derive(Default)]
pub(super) struct Template {
    /// Each variable's name stands in it between `⟨` and `⟩`.
    pub(super) text: String,
    /// Names, and their values in this round.
    pub(super) variables: Vec<(String, String)>,
    /// A step that needs whole lines of the table has its headings, and then those lines.
    pub(super) table: Vec<Vec<String>>,
}

impl Template {
    pub(super) fn of(event: &Event, context: &Context, deck: Deck) -> Self {
        let mut variables = Vec::new();
        let mut variable = |name: &str, value: String| {
            variables.push((name.to_owned(), value));
            format!("⟨{name}⟩")
        };
        let blocks = || context.blocks().iter().copied().enumerate();
        let pointer = |set| deck.look(Set::Helping(set).card(1));
        let mut wanted = |(set, block): (usize, usize)| {
            let card = deck.look(Set::Encoding(block).card(context.number));
            variable(&format!("card {}", set + 1), card)
        };
        let text = match (event, &context.subject) {
            (Event::Piles(event), _) => {
                let (text, table) = piles::step(event, context, deck);
                return Self { text, variables, table };
            }
            (Event::Stack, _) => format!(
                "Prover: secretly stack a helping card face-down on every card: {}. The others go \
                 in a random order; note which covers which, to find your cards after the shuffles.",
                Vec::from_iter(blocks().map(|it @ (set, _)| format!(
                    "{} on block {} of the matrix, with {} on {}",
                    deck.looks_with_deck(&Set::Helping(set).cards(deck.puzzle.size())),
                    set + 1,
                    pointer(set),
                    wanted(it)
                )))
                .join("; ")
            ),
            (Event::ShowChosen, _) => format!(
                "Turn over the cards under {}. Verifier: reject unless they are {}, in different \
                 rows. Turn them face-down, and take the helping cards off.",
                list(blocks().map(|(set, _)| pointer(set))),
                list(blocks().map(wanted))
            ),
            (Event::Gather { placed }, Subject::Matrix { direction, .. }) => {
                let (p, q): (Vec<_>, Vec<_>) =
                    placed.iter().partition(|face| face.set() == Some(Set::RowMarking));
                format!(
                    "Lay the cards of {} side by side as a matrix, with their {} as its rows. Show \
                     the p cards, {}, and the q cards, {}. Lay them face-down in order: a p card \
                     left of each row, and a q card above each column.",
                    variable("where", context.regions()),
                    variable("lines", format!("{direction}s")),
                    deck.looks_with_deck(&p),
                    deck.looks_with_deck(&q),
                )
            }
            (Event::Gather { placed }, _) => {
                let place = variable("where", context.regions());
                match (context.has_bottom_row(), context.round) {
                    (true, _) => format!(
                        "Lay the cards of {place} in a row, face-down and in reading order. Show \
                         {}, and lay them face-down in that order in a row below.",
                        deck.looks_with_deck(placed)
                    ),
                    (_, Some(_)) => format!("Collect the cards chosen for {place}."),
                    _ => format!("Collect the cards of {place}, face-down."),
                }
            }
            (Event::ShuffleLine { .. }, _) if !context.has_bottom_row() => {
                "Scramble those cards.".into()
            }
            (Event::ShowTopRow { expected }, _) => format!(
                "Turn over the {}. Verifier: reject unless they are {}, in any order. {}",
                if context.has_bottom_row() { "cards of the top row" } else { "cards" },
                variable("cards", deck.looks(expected)),
                if context.has_bottom_row() { "Turn them face-down." } else { "Put them aside." }
            ),
            (Event::Return, _) => {
                "Take the face-up cards away, and put the others back on the grid as they came."
                    .into()
            }
            _ => instruction(event, context, deck),
        };
        Self { text, variables, table: Vec::new() }
    }
}

/// What many rounds like this one are for, unless its own phase says it as well.
pub(super) fn purpose(context: &Context) -> Option<&'static str> {
    Some(match (&context.subject, context.round) {
        (_, Some(_)) => "Check every region, with new cards in each round",
        (Subject::Sequence { .. }, _) => "Check that no number is missing",
        (Subject::Matrix { .. }, _) => "Check that no number lies twice in a line",
        (Subject::Piles(Some(Goal::Region(_))), _) => "Check that no number repeats",
        (Subject::Piles(Some(Goal::Rows(_))), _) => "Check the other rows",
        (Subject::Piles(Some(Goal::Columns(_))), _) => "Check the columns",
        _ => return None,
    })
}
