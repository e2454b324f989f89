//! A plan for real cards, as text, as JSON and as a page to print. These are the words of all three.

pub(crate) mod page;
mod sketch;
pub(crate) mod text;

use serde::Serialize;
use twodecks_common::{Game, Protocol};
use twodecks_narration::{Front, Plan, PlayingCard, Section, Supply};
use twodecks_puzzle::{RegionName, counted, geometry::cell_name};

const CHECKLIST: &str = "The verifier's checklist";
const NO_SECRET: &str = "It holds no secret.";
const HOW_TO_READ: &str = "Where a table lists rounds, do the steps above it once for each round, and tick the round off.";
const VARIABLES: &str = "A word in ⟨brackets⟩ stands for that round's entry in the table.";
const ENVELOPES: &str = "Each outline is an envelope, and the helping cards are marked h.";
const STRIPS: &str = "The first suit is the digits. Each other is a strip for one run at a time, and \
    its rank is no digit. The t cards are tags, and the x cards help. A strip is mixed with others, so \
    their backs must be alike. A cell such as r1c2 is counted without the top row and the left column \
    of sums.";
const LINKS: &str = "Each cell has a name and a pointer to it, but an end needs no name and a start no \
    pointer. The x cards help.";
const LINKS_DECKS: &str = "A cell's name is its card below from deck 1, and its pointer the same card \
    from deck 2. Use exactly these cards: two cells with one face could let a cheat pass.";
const LINKS_LABELS: &str = "Label a name as below, and a pointer with an arrow before that.";
const ENDING: &str = "If no step has failed, the verifier accepts.";
const BLANK: &str = "This page keeps the secret sheet off the back of the checklist.";
const SECRET: &str = "SECRET: the prover's sheet";
const KEEP_IT: &str = "This sheet gives the solution away. Print it on paper of its own, and keep \
                       it out of the verifier's sight.";

/// What is printed.
pub(crate) struct Sheets<'a> {
    pub(crate) title: &'a str,
    pub(crate) game: &'a Game,
    pub(crate) plan: &'a Plan,
    /// Empty unless it was asked for.
    pub(crate) secret: &'a [Section],
}

#[derive(Serialize)]
pub(crate) struct Json<'a> {
    protocol: &'static str,
    size: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    columns: Option<usize>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    unproven_rules: bool,
    #[serde(flatten)]
    plan: &'a Plan,
}

pub(crate) fn json<'a>(game: &Game, plan: &'a Plan) -> Json<'a> {
    let (size, unproven_rules) = (game.puzzle().lattice().rows, game.puzzle().has_unproven_rules());
    let columns = game.puzzle().pencil().map(|it| it.board().lattice.columns);
    Json { protocol: game.protocol().name(), size, columns, unproven_rules, plan }
}

impl Sheets<'_> {
    fn needs(&self) -> Vec<String> {
        let Plan { cards, decks, shuffles, envelopes, .. } = *self.plan;
        let from =
            if decks == 1 { "one standard deck".into() } else { format!("{decks} standard decks") };
        let has_a_joker = self.fronts().filter_map(playing_card).any(|card| card == "joker");
        let cards = match self.fronts().any(|front| front.playing_card.is_some()) {
            true if decks == 1 && has_a_joker => format!("{cards} cards of {from} with its jokers"),
            true if self.game.protocol() == Protocol::Strips => {
                let backs = if decks > 1 { " with the same back" } else { "" };
                format!("{from}{backs}; up to {cards} cards lie on the table")
            }
            true if self.game.protocol() == Protocol::Links => {
                format!("{cards} cards of {from}; the decks' backs may differ")
            }
            true if decks == 1 => format!("{cards} cards of {from}"),
            true => format!("{cards} cards: {from} with their jokers; the decks' backs may differ"),
            false => format!(
                "{cards} cards with the same back, labelled as below; playing cards would take at \
                 least {from}"
            ),
        };
        let envelopes = (envelopes > 0).then(|| format!("{envelopes} envelopes that look alike"));
        let people = format!("a prover, a verifier, and time for {}", counted(shuffles, "shuffle"));
        [Some(cards), envelopes, Some(people)].into_iter().flatten().collect()
    }

    /// How to read the cards.
    fn legend(&self) -> String {
        match self.plan.sets.first().and_then(|set| set.last()).map(|card| &card.front) {
            _ if self.game.protocol() == Protocol::Strips => STRIPS.into(),
            Some(front) if self.game.protocol() == Protocol::Links => {
                format!(
                    "{LINKS} {}",
                    if front.playing_card.is_some() { LINKS_DECKS } else { LINKS_LABELS }
                )
            }
            Some(Front { cell: Some(_), .. }) => self.legend_of_cells(),
            Some(front) if front.label.starts_with(char::is_alphabetic) => format!(
                "The blocks are lettered in reading order, and each has its own set: {} is {}. \
                 The x cards and their like help, and the p and q cards mark rows and columns.",
                front.label, front.meaning
            ),
            _ => "The blocks are lettered in reading order. A number has the same card in every \
                  cell, and any x cards only help."
                .into(),
        }
    }

    fn legend_of_cells(&self) -> String {
        let mut words =
            "Each cell has a card of its own, and a pile holds the cards of cells with \
                         the same number. Each place has a helping card, listed in their order."
                .to_owned();
        words += match self.game.protocol() {
            Protocol::Piles => " A band is a row of blocks, and a stack a column of blocks.",
            _ => " The blocks are lettered in reading order.",
        };
        let is_of_deck_2 = |set: &Vec<Supply>| deck(set) == "deck 2";
        if let Some(first) = self.plan.sets.iter().position(is_of_deck_2) {
            words += &format!(
                " The first {first} blocks come from deck 1, and all cards from {} on from deck 2. \
                 Use exactly these cards: two that look alike in other cells could let a cheat pass.",
                RegionName::Block(first)
            );
        }
        words
    }

    /// A sentence for each, since the checklist gives only their numbers.
    fn extra_regions(&self) -> impl Iterator<Item = String> {
        let n = self.game.puzzle().lattice().columns;
        let regions = self.game.puzzle().sudoku().map(|it| it.rules().extra_regions());
        regions.into_iter().flatten().map(move |region| {
            let cells =
                Vec::from_iter(region.cells().iter().map(|&it| cell_name(it, n))).join(", ");
            format!("By row and column, {} is {cells}.", region.name())
        })
    }

    fn how_to_read(&self) -> String {
        let mut steps = self.plan.sections.iter().flat_map(|section| &section.steps);
        match steps.any(|step| step.contains('⟨')) {
            _ if self.game.puzzle().sudoku().is_none() => NO_SECRET.into(),
            true => format!("{NO_SECRET} {HOW_TO_READ} {VARIABLES}"),
            false => format!("{NO_SECRET} {HOW_TO_READ}"),
        }
    }

    /// The card of each cell, or nothing if cards stand for numbers.
    fn cell_cards(&self) -> Vec<String> {
        let mut fronts = Vec::from_iter(self.fronts().filter(|front| front.cell.is_some()));
        fronts.sort_by_key(|front| front.cell);
        // In `links` a cell has a name or a pointer, or both.
        fronts.dedup_by_key(|front| front.cell);
        let columns = self.game.puzzle().lattice().columns;
        let look =
            |front: &Front| playing_card(front).or(front.cell.map(|it| cell_name(it, columns)));
        fronts.into_iter().filter_map(look).collect()
    }

    /// The sets that are not drawn on the grid.
    fn other_sets(&self) -> impl Iterator<Item = &[Supply]> {
        let sets = self.plan.sets.iter().map(Vec::as_slice);
        sets.filter(|set| set.iter().all(|card| card.front.cell.is_none()))
    }

    fn fronts(&self) -> impl Iterator<Item = &Front> {
        self.plan.sets.iter().flatten().map(|card| &card.front)
    }
}

/// Empty where there are no playing cards.
fn deck(set: &[Supply]) -> String {
    let card = set.first().and_then(|card| card.front.playing_card);
    card.map(|card| format!("deck {}", card.deck)).unwrap_or_default()
}

fn label(Supply { front, copies, .. }: &Supply) -> String {
    if *copies == 1 { front.label.clone() } else { format!("{} ({copies} copies)", front.label) }
}

fn playing_card(front: &Front) -> Option<String> {
    front.playing_card.map(PlayingCard::look)
}

/// Cuts a table into pieces of at most `room` characters' width, each with the columns of labels.
/// Returns the columns of each piece, with their widths.
fn pieces(table: &[Vec<String>], room: usize) -> Vec<Vec<(usize, usize)>> {
    let Some(headings) = table.first() else { return Vec::new() };
    let width = |column: usize| table.iter().map(|line| line[column].chars().count()).max();
    let columns = Vec::from_iter((0..headings.len()).map(|it| (it, width(it).unwrap_or(0))));
    let first_numbered = headings.iter().position(|heading| heading == "1");
    let (labels, numbered) = columns.split_at(first_numbered.unwrap_or(columns.len()));
    let mut pieces = vec![labels.to_vec()];
    for &column in numbered {
        match pieces.last_mut() {
            Some(piece)
                if piece.len() == labels.len()
                    || piece.iter().map(|(_, width)| width + 2).sum::<usize>() + column.1
                        <= room =>
            {
                piece.push(column);
            }
            _ => pieces.push([labels, &[column]].concat()),
        }
    }
    pieces
}
