//! The plans of `strips` and `links`. No two of their rounds are alike, so each step is written out.

use std::iter;

use twodecks_common::{Face, Game, table::Simulator};

use super::parts::{Phase, Plan, Section, with_shuffles};
use crate::{Action, boards::Guide, narrator::narrate};

/// So many cards of a deal make a line of the secret sheet.
const CARDS_PER_LINE: usize = 9;

pub(super) fn plan(game: &Game, mut guide: impl Guide) -> Plan {
    let mut plan = Plan::default();
    narrate(game, &mut Simulator::new(0), &mut guide, |it| plan.note(&it, it.story.instructions()));
    plan.supply(
        &Vec::from_iter(guide.cards_needed().into_iter().zip(iter::repeat(1))),
        guide.faces(),
    );
    let section = |Phase { title, shuffles, steps }: &Phase| Section {
        title: with_shuffles(title, *shuffles),
        steps: steps.clone(),
        ..Section::default()
    };
    plan.sections = plan.phases.iter().map(section).collect();
    plan
}

pub(super) fn secret_sheet(
    game: &Game,
    mut guide: impl Guide,
    deals: Vec<Vec<Face>>,
) -> Vec<Section> {
    let line = |first: String, entries: Vec<String>| {
        let entries = entries.into_iter().chain(iter::repeat(String::new()));
        Vec::from_iter(iter::once(first).chain(entries.take(CARDS_PER_LINE)))
    };
    let numbers = (1..=CARDS_PER_LINE).map(|number| number.to_string());
    let mut table = vec![line("Step".into(), numbers.collect())];
    let (mut deals, mut steps) = (deals.into_iter(), 0);
    narrate(game, &mut Simulator::new(0), &mut guide, |snapshot| {
        let guide = snapshot.story;
        steps += guide.instructions().len();
        let dealt = if snapshot.action == Action::Deal { deals.next() } else { None };
        let dealt = dealt.filter(|_| guide.has_dealt_a_secret()).unwrap_or_default();
        let firsts = iter::once(steps.to_string()).chain(iter::repeat(String::new()));
        for (faces, first) in dealt.chunks(CARDS_PER_LINE).zip(firsts) {
            table.push(line(first, faces.iter().map(|&face| guide.faces().look(face)).collect()));
        }
    });
    let words = "In each of these steps, order the cards like this out of sight, line by line, and \
                 deal them in turn. Dealing in any other order would show this sheet.";
    vec![Section {
        title: "The deals".into(),
        steps: vec![words.into()],
        table,
        pictures: Vec::new(),
    }]
}
