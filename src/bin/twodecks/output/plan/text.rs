//! A plan for a terminal.

use twodecks_narration::{Section, Supply};

use super::{
    BLANK, CHECKLIST, ENDING, ENVELOPES, KEEP_IT, SECRET, Sheets, deck, label, pieces,
    playing_card, sketch::Sketch,
};
use crate::output::{BAD, BOLD, grid, wrap};

/// No table of a 9×9 grid with real cards is cut, and each fits a terminal of 100 columns.
const TABLE_WIDTH: usize = 94;

pub(crate) fn text(sheets: &Sheets) -> String {
    let Sheets { title, game, plan, secret } = *sheets;
    let mut lines = vec![grid::draw(title, game.puzzle())];
    lines.push(heading(&format!("To play {}, you need", game.protocol())));
    lines.extend(sheets.needs().iter().map(|need| wrap("  - ", need)));

    lines.extend([heading("The cards"), wrap("  ", &sheets.legend())]);
    let cells = sheets.cell_cards();
    if let Some(width) = cells.iter().map(|card| card.chars().count()).max() {
        let cells = Vec::from_iter(cells.iter().map(|card| format!("{card:>width$}")));
        match game.puzzle().sudoku() {
            Some(sudoku) => lines.push(grid::walled(&cells, sudoku.rules())),
            None => {
                let rows = cells.chunks(game.puzzle().lattice().columns);
                lines.extend(rows.map(|row| format!("    {}", row.join("  "))));
            }
        }
    }
    lines.extend(sheets.other_sets().map(set));

    lines.extend([heading(CHECKLIST), wrap("  ", &sheets.how_to_read())]);
    lines.extend(sheets.extra_regions().map(|region| wrap("  ", &region)));
    let mut numbers = 1..;
    for section in &plan.sections {
        lines.push(heading(&section.title));
        let numbered = section.steps.iter().zip(&mut numbers);
        lines.extend(numbered.map(|(step, number)| wrap(&format!("{number:>3}. "), step)));
        lines.extend(section.pictures.iter().map(|frame| draw(&Sketch::of(frame))));
        lines.extend((!section.pictures.is_empty()).then(|| wrap("     ", ENVELOPES)));
        lines.extend(table(section));
    }
    lines.push(heading(ENDING));

    if !secret.is_empty() {
        // At a form feed, a printer starts a new page.
        lines.extend([format!("\n\x0c\n{BLANK}\n\x0c\n{BAD}{SECRET}{BAD:#}"), wrap("  ", KEEP_IT)]);
    }
    for section in secret {
        lines.extend([heading(&section.title), wrap("  ", &section.steps.join(" "))]);
        lines.extend(table(section));
    }
    lines.join("\n")
}

fn heading(words: &str) -> String {
    format!("\n{BOLD}{words}{BOLD:#}")
}

fn set(set: &[Supply]) -> String {
    let card = |card: &Supply| {
        let stand_in = playing_card(&card.front).map(|it| format!("={it}"));
        // No-break spaces keep each card on one line.
        (label(card) + &stand_in.unwrap_or_default()).replace(' ', "\u{a0}")
    };
    let cards: Vec<_> = set.iter().map(card).collect();
    wrap(&format!("  {:<8}", deck(set)), &cards.join("  ")).replace('\u{a0}', " ")
}

fn table(Section { table, .. }: &Section) -> Vec<String> {
    let mut lines = Vec::new();
    for columns in pieces(table, TABLE_WIDTH) {
        lines.push(String::new());
        for (at, line) in table.iter().enumerate() {
            let tick = if at == 0 || line[0].is_empty() { "   " } else { "[ ]" };
            let entries = columns.iter().map(|&(it, width)| format!("{:width$}", line[it]));
            lines.push(format!(" {tick} {}", Vec::from_iter(entries).join("  ")).trim_end().into());
        }
    }
    lines
}

fn draw(sketch: &Sketch) -> String {
    let middle = |column: usize| 5 * column + 2;
    let mut canvas = vec![vec![' '; 5 * sketch.columns]; sketch.lines];
    for &[left, right, above, below] in &sketch.envelopes {
        let (left, right) = (middle(left) - 2, middle(right) + 2);
        let sides = (above..=below).map(|line| (line, ['│', ' ', '│']));
        let ends = [(above - 1, ['┌', '─', '┐']), (below + 1, ['└', '─', '┘'])];
        for (line, [first, between, last]) in sides.chain(ends) {
            canvas[line][left..right].fill(between);
            (canvas[line][left], canvas[line][right]) = (first, last);
        }
    }
    sketch.cards.iter().for_each(|&(column, line, mark)| canvas[line][middle(column)] = mark);
    let lines = canvas.into_iter().map(String::from_iter).filter(|line| !line.trim().is_empty());
    lines.map(|line| format!("\n     {}", line.trim_end())).collect()
}
