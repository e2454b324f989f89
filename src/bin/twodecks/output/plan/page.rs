//! A plan as one web page with no script, made for paper.

use maud::{DOCTYPE, Markup, PreEscaped, Render, html};
use twodecks_common::quoted;
use twodecks_narration::Section;
use twodecks_puzzle::{Lattice, Puzzle, Rules, Sudoku};

use super::{
    BLANK, CHECKLIST, ENDING, ENVELOPES, KEEP_IT, SECRET, Sheets, deck, label, pieces,
    playing_card, sketch::Sketch,
};
use crate::output::clues::UNPROVEN;

/// About as many characters of a table as fit across a page.
const TABLE_WIDTH: usize = 125;

pub(crate) fn page(sheets: &Sheets) -> String {
    let Sheets { title, game, plan, secret } = *sheets;
    let puzzle = game.puzzle();
    let heading = format!("{title}: {} with real cards", game.protocol());
    let given = |&number: &u8| if number == 0 { String::new() } else { number.to_string() };
    let first_step = |at| 1 + plan.sections[..at].iter().map(|it| it.steps.len()).sum::<usize>();
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            meta charset="utf-8";
            meta name="viewport" content="width=device-width, initial-scale=1";
            title { (heading) }
            style { (PreEscaped(include_str!("page.css"))) }
            h1 { (styled(&heading)) }
            @if let Some(author) = puzzle.author() { p { "Set by " (quoted(author)) "." } }
            @if puzzle.has_unproven_rules() { p { "Warning: " (UNPROVEN) "." } }
            header {
                @match puzzle.sudoku() {
                    Some(sudoku) => (grid(puzzle, &Vec::from_iter(sudoku.givens().iter().map(given)))),
                    None => (PreEscaped(puzzle.picture().to_svg())),
                }
                div { h2 { "You need" } ul { @for need in sheets.needs() { li { (need) } } } }
            }
            h2 { "The cards" }
            p { (sheets.legend()) }
            .cards {
                (grid(puzzle, &sheets.cell_cards()))
                .sets { @for set in sheets.other_sets() { .set {
                    @for card in set { div {
                        @if let Some(face) = playing_card(&card.front) { b { (styled(&face)) } }
                        span { (label(card)) }
                    } }
                    small { (deck(set)) }
                } } }
            }
            h2 { (CHECKLIST) }
            p { (sheets.how_to_read()) }
            @for region in sheets.extra_regions() { p { (region) } }
            @for (at, section) in plan.sections.iter().enumerate() { section {
                h3 { (section.title) }
                ol start=(first_step(at)) { @for step in &section.steps { li { (styled(step)) } } }
                @if !section.pictures.is_empty() { figure {
                    @for frame in &section.pictures { (draw(&Sketch::of(frame))) }
                    figcaption { (ENVELOPES) }
                } }
                (table(section))
            } }
            h2 { (ENDING) }
            @if !secret.is_empty() {
                aside { (BLANK) }
                article.secret {
                    h1 { (SECRET) }
                    p { (KEEP_IT) }
                    @for it in secret { h3 { (it.title) } p { (it.steps.join(" ")) } (table(it)) }
                }
            }
        }
    };
    page.into()
}

fn table(Section { table, .. }: &Section) -> Markup {
    html! { @for columns in pieces(table, TABLE_WIDTH) { table.rounds {
        tr { @for &(column, _) in &columns { th { (table[0][column]) } } }
        @for line in &table[1..] { tr.round[!line[0].is_empty()] {
            @for &(column, _) in &columns { td { (styled(&line[column])) } }
        } }
    } } }
}

fn draw(Sketch { cards, envelopes, columns, lines }: &Sketch) -> Markup {
    let (x, y) = (|column: usize| 28 * column + 1, |line: usize| 9 * line);
    let (width, label) = (x(*columns), format!("{} envelopes", envelopes.len()));
    html! { svg viewBox={ "0 0 " (width) " " (y(*lines) + 1) } width=(width) role="img" aria-label=(label) {
        @for &[left, right, above, below] in envelopes {
            rect.envelope x=(x(left)) y=(y(above) - 8) width=(x(right) - x(left) + 24)
                height=(y(below) - y(above) + 25) {}
        }
        @for &(column, line, mark) in cards {
            rect.back[mark == '▒'] x=(x(column) + 5) y=(y(line) - 5) width="14" height="19" rx="2" {}
            @if mark != '▒' { text x=(x(column) + 12) y=(y(line) + 8) { (mark) } }
        }
    } }
}

/// A text in each cell, with a thick line wherever two blocks meet, and any extra regions shaded.
fn grid(puzzle: &Puzzle, cells: &[String]) -> Markup {
    let (Lattice { rows, columns: n }, rules) =
        (puzzle.lattice(), puzzle.sudoku().map(Sudoku::rules));
    let block = rules.map_or(vec![0; cells.len()], Rules::block_map);
    let extras = rules.map(Rules::extra_regions).unwrap_or_default();
    html! { @if !cells.is_empty() { table.grid { @for row in 0..rows { tr {
        @for cell in (row * n..).take(n) {
            td.top[row > 0 && block[cell - n] != block[cell]]
                .left[cell > row * n && block[cell - 1] != block[cell]]
                .extra[extras.iter().any(|extra| extra.cells().contains(&cell))]
                { (styled(&cells[cell])) }
        }
    } } } } }
}

/// The red suits are red, backs are pale, and the verifier's checks stand out.
fn styled(text: &str) -> Markup {
    let marked = text.render().0.replace('♥', "<em>♥</em>").replace('♦', "<em>♦</em>");
    PreEscaped(
        marked.replace('▒', "<i>▒</i>").replace("Verifier: reject", "<b>Verifier: reject</b>"),
    )
}
