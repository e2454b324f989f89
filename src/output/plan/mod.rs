//! A plan for real cards, as text, as JSON and as a page to print.

mod page;

pub(crate) use page::page;

use serde::Serialize;
use twodecks_common::{
    Game,
    narration::{Phase, Plan, Supply},
};

use super::{BOLD, grid, wrap};

#[derive(Serialize)]
pub(crate) struct Json<'a> {
    protocol: &'static str,
    size: usize,
    #[serde(flatten)]
    plan: &'a Plan,
}

pub(crate) fn json<'a>(game: &Game, plan: &'a Plan) -> Json<'a> {
    Json { protocol: game.protocol().name(), size: game.puzzle().size(), plan }
}

pub(crate) fn text(title: &str, game: &Game, plan: &Plan) -> String {
    let heading = |words: &str| format!("\n{BOLD}{words}{BOLD:#}");
    let mut lines = vec![grid::draw(title, game.puzzle())];
    lines.push(heading(&format!("To play {}, you need", game.protocol())));
    lines.extend(needs(plan).iter().map(|need| wrap("  - ", need)));

    lines.extend([heading("The cards"), wrap("  ", &legend(plan))]);
    for set in &plan.sets {
        // No-break spaces keep each card on one line.
        let card = |card| format!("{}{}", label(card), stand_in(card)).replace(' ', "\u{a0}");
        let cards: Vec<_> = set.iter().map(card).collect();
        lines.push(wrap(&format!("  {:<8}", deck(set)), &cards.join("  ")).replace('\u{a0}', " "));
    }

    lines.push(heading("Shuffles by phase"));
    lines.extend(plan.phases.iter().map(|it| format!("  {:>5}  {}", it.shuffles, it.title)));

    let mut numbers = 1..;
    for Phase { title, steps, .. } in &plan.phases {
        lines.push(heading(title));
        let numbered = steps.iter().zip(&mut numbers);
        lines.extend(numbered.map(|(step, number)| wrap(&format!("{number:>5}. "), step)));
    }
    lines.push(heading(ENDING));
    lines.join("\n")
}

const ENDING: &str = "If no step has failed, the verifier accepts.";

fn needs(plan: &Plan) -> Vec<String> {
    let Plan { cards, decks, shuffles, envelopes, .. } = *plan;
    let from =
        if decks == 1 { "one standard deck".into() } else { format!("{decks} standard decks") };
    let cards = match plan.sets.iter().flatten().any(|card| card.front.playing_card.is_some()) {
        true if decks == 1 => format!("{cards} cards of {from}"),
        true => format!("{cards} cards: {from} with their jokers; the decks' backs may differ"),
        false => format!(
            "{cards} cards with the same back, labelled as below; playing cards would take at \
             least {from}"
        ),
    };
    let envelopes = (envelopes > 0).then(|| format!("{envelopes} envelopes that look alike"));
    let people = format!("a prover, a verifier, and time for {shuffles} shuffles");
    [Some(cards), envelopes, Some(people)].into_iter().flatten().collect()
}

/// How to read a label, by the example of the first set's last card.
fn legend(plan: &Plan) -> String {
    let example = plan.sets.first().and_then(|set| set.last()).map(|card| &card.front);
    match example {
        Some(front) if front.label.starts_with(char::is_alphabetic) => format!(
            "The blocks are lettered in reading order, and each has its own set: {} is {}. \
             The x cards and their like help, and the p and q cards mark rows and columns.",
            front.label, front.meaning
        ),
        _ => "A number has the same card in every cell. Any x cards only help.".into(),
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

fn stand_in(card: &Supply) -> String {
    card.front.playing_card.map(|card| format!("={card}")).unwrap_or_default()
}
