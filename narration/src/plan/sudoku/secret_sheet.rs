//! Where the prover's real cards go, which gives its solution away.

use twodecks_common::{Face, Game, table::Simulator};

use super::piles;
use crate::{
    Action, Place, Section, Snapshot,
    faces::Faces,
    layout::Layout,
    narrator::narrate,
    sudoku::{
        SudokuStory,
        deck::Deck,
        event::{Event, PileEvent, Slots},
    },
};

pub(crate) fn secret_sheet(game: &Game, deck: Deck, deals: Vec<Vec<Face>>) -> Vec<Section> {
    let (mut deals, mut sheet) = (deals.into_iter(), Vec::new());
    narrate(game, &mut Simulator::new(0), &mut SudokuStory::new(deck), |snapshot| {
        if snapshot.action == Action::Deal {
            note(&mut sheet, &snapshot, &deals.next().unwrap_or_default());
        }
    });
    sheet
}

fn note(sheet: &mut Vec<Section>, snapshot: &Snapshot<'_, SudokuStory<'_>>, faces: &[Face]) {
    let (deck, n) = (snapshot.story.deck, snapshot.story.deck.puzzle.size());
    let section = |title: &str, words: &str, table| Section {
        title: title.into(),
        steps: vec![words.into()],
        table,
        pictures: Vec::new(),
    };
    match (&snapshot.story.event, snapshot.story.context.goal()) {
        (Event::Deal { per_cell }, _) if sheet.is_empty() => {
            let mut table = vec![piles::headings(&["Column"], deck)];
            let row = |row| [vec![format!("row {row}")], vec!["given".into(); n]].concat();
            table.extend((1..=n).map(row));
            for (at, face) in dealt(snapshot.layout, faces) {
                table[1 + at.row][1 + at.column] = deck.look(face);
            }
            let words = match per_cell {
                0 | 1 => {
                    "Order these cards out of sight, and deal them in reading order. Where any \
                     helping cards go depends on the shuffles, so find that as you play."
                }
                _ => "Out of sight, make each pile of a cell from copies of this card.",
            };
            sheet.push(section("The cards on the cells", words, table));
        }
        (Event::Piles(PileEvent::Deal(slots)), _) => {
            let known = slots.known.iter().copied().chain(dealt(snapshot.layout, faces)).collect();
            let table = piles::by_slots(&Slots { known, ..*slots }, deck);
            let words = "The piles start like this. Order the cards that are not shown out of \
                         sight, and deal them by place and then by depth.";
            sheet.push(section("The cards in the piles", words, table));
        }
        (Event::Piles(PileEvent::Help), Some(goal)) => {
            let cards = Vec::from_iter(faces.iter().map(|&face| deck.look(face)));
            let table = piles::by_places(goal, &cards, deck);
            let words = "In each round, order the helping cards like this out of sight, and deal \
                         them in reading order. Dealing in any other order would show this sheet.";
            match sheet.get_mut(1) {
                Some(rounds) => rounds.table.extend(table.into_iter().skip(1)),
                None => sheet.push(section("The helping cards", words, table)),
            }
        }
        _ => {}
    }
}

/// Where each card of a deal lies. They are the newest cards in view.
fn dealt(layout: &Layout, faces: &[Face]) -> impl Iterator<Item = (Place, Face)> {
    let mut cards = Vec::from_iter(layout.in_view());
    cards.sort_by_key(|(.., card)| card.id);
    cards.into_iter().map(|(_, place, _)| place).rev().zip(faces.iter().rev().copied())
}
