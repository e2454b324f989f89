//! A plan as one web page with no script, made for paper.

use twodecks_common::narration::{Section, Supply};
use twodecks_puzzle::Puzzle;

use super::{
    BLANK, CHECKLIST, ENDING, ENVELOPES, KEEP_IT, SECRET, Sheets, deck, label, pieces,
    playing_card, sketch::Sketch,
};
use crate::output::clues::UNPROVEN;

/// About as many characters of a table as fit across a page.
const TABLE_WIDTH: usize = 125;

pub(crate) fn page(sheets: &Sheets) -> String {
    let Sheets { title, game, plan, secret } = *sheets;
    let heading = format!("{title}: {} with real cards", game.protocol());
    let warning =
        game.puzzle().has_unproven_rules().then(|| element("p", &format!("Warning: {UNPROVEN}.")));
    let given = |&number: &u8| if number == 0 { String::new() } else { number.to_string() };
    let givens = Vec::from_iter(game.puzzle().givens().iter().map(given));
    let needs: String = sheets.needs().iter().map(|need| element("li", need)).collect();
    let sets: String = sheets.other_sets().map(set).collect();
    let extra_regions: String = sheets.extra_regions().map(|it| element("p", &it)).collect();
    let (mut checklist, mut first) = (String::new(), 1);
    for section in &plan.sections {
        let steps: String = section.steps.iter().map(|step| element("li", step)).collect();
        checklist += &format!(
            "<section>{}<ol start=\"{first}\">\n{steps}</ol>\n{}{}</section>\n",
            element("h3", &section.title),
            pictures(section),
            table(section),
        );
        first += section.steps.len();
    }
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>\n{}</style>\n{}\
         <header>\n{}<div><h2>You need</h2>\n<ul>\n{needs}</ul></div></header>\n\
         <h2>The cards</h2>\n{}<div class=\"cards\">{}<div class=\"sets\">{sets}</div></div>\n\
         {}{}{checklist}{}{}</html>",
        escaped(&heading),
        include_str!("page.css"),
        element("h1", &heading) + &warning.unwrap_or_default(),
        grid(game.puzzle(), &givens),
        element("p", &sheets.legend()),
        grid(game.puzzle(), &sheets.cell_cards()),
        element("h2", CHECKLIST),
        element("p", &sheets.how_to_read()) + &extra_regions,
        element("h2", ENDING),
        secret_sheet(secret),
    )
}

fn secret_sheet(sections: &[Section]) -> String {
    if sections.is_empty() {
        return String::new();
    }
    let section =
        |it: &Section| element("h3", &it.title) + &element("p", &it.steps.join(" ")) + &table(it);
    let sections: String = sections.iter().map(section).collect();
    let (heading, warning) = (element("h1", SECRET), element("p", KEEP_IT));
    let blank = element("aside", BLANK);
    format!("{blank}<article class=\"secret\">{heading}{warning}{sections}</article>\n")
}

fn set(set: &[Supply]) -> String {
    let card = |card: &Supply| {
        let face = playing_card(&card.front).map(|it| element("b", &it));
        format!("<div>{}{}</div>", face.unwrap_or_default(), element("span", &label(card)))
    };
    let cards: String = set.iter().map(card).collect();
    format!("<div class=\"set\">{cards}{}</div>\n", element("small", &deck(set)))
}

fn table(Section { table, .. }: &Section) -> String {
    let piece = |columns: Vec<(usize, usize)>| {
        let line = |(at, line): (usize, &Vec<String>)| {
            let (class, tag) = match (at, line[0].is_empty()) {
                (0, _) => ("", "th"),
                (_, true) => ("", "td"),
                (_, false) => ("round", "td"),
            };
            let entries: String = columns.iter().map(|&(it, _)| element(tag, &line[it])).collect();
            format!("<tr class=\"{class}\">{entries}</tr>\n")
        };
        let lines: String = table.iter().enumerate().map(line).collect();
        format!("<table class=\"rounds\">\n{lines}</table>\n")
    };
    pieces(table, TABLE_WIDTH).into_iter().map(piece).collect()
}

fn pictures(Section { pictures, .. }: &Section) -> String {
    if pictures.is_empty() {
        return String::new();
    }
    let drawn: String = pictures.iter().map(|frame| draw(&Sketch::of(frame))).collect();
    format!("<figure>{drawn}{}</figure>\n", element("figcaption", ENVELOPES))
}

fn draw(sketch: &Sketch) -> String {
    let (x, y) = (|column: usize| 28 * column + 1, |line: usize| 9 * line);
    let envelope = |&[left, right, above, below]: &[usize; 4]| {
        let (width, height) = (x(right) - x(left) + 24, y(below) - y(above) + 25);
        let corner = format!("x=\"{}\" y=\"{}\"", x(left), y(above) - 8);
        format!("<rect class=\"envelope\" {corner} width=\"{width}\" height=\"{height}\"/>")
    };
    let card = |&(column, line, mark): &(usize, usize, char)| {
        let (x, y, class) = (x(column) + 5, y(line) - 5, if mark == '▒' { "back" } else { "" });
        let text = format!("<text x=\"{}\" y=\"{}\">{mark}</text>", x + 7, y + 13);
        format!(
            "<rect class=\"{class}\" x=\"{x}\" y=\"{y}\" width=\"14\" height=\"19\" rx=\"2\"/>{}",
            if mark == '▒' { "" } else { &text }
        )
    };
    let shapes = sketch.envelopes.iter().map(envelope).chain(sketch.cards.iter().map(card));
    let (width, height) = (x(sketch.columns), y(sketch.lines) + 1);
    format!(
        "<svg viewBox=\"0 0 {width} {height}\" width=\"{width}\" role=\"img\" \
         aria-label=\"{} envelopes\">{}</svg>\n",
        sketch.envelopes.len(),
        String::from_iter(shapes)
    )
}

/// A text in each cell, with a thick line wherever two blocks meet, and any extra regions shaded.
fn grid(puzzle: &Puzzle, cells: &[String]) -> String {
    if cells.is_empty() {
        return String::new();
    }
    let (n, rules) = (puzzle.size(), puzzle.rules());
    let block = |cell| rules.blocks().iter().position(|block| block.cells().contains(&cell));
    let cell = |cell: usize| {
        let classes = [
            (cell >= n && block(cell - n) != block(cell), "top"),
            (!cell.is_multiple_of(n) && block(cell - 1) != block(cell), "left"),
            (rules.extra_regions().iter().any(|extra| extra.cells().contains(&cell)), "extra"),
        ];
        let classes: Vec<_> = classes.iter().filter(|(has, _)| *has).map(|it| it.1).collect();
        format!("<td class=\"{}\">{}</td>", classes.join(" "), styled(&cells[cell]))
    };
    let row = |row| format!("<tr>{}</tr>\n", (row * n..).take(n).map(cell).collect::<String>());
    format!("<table class=\"grid\">\n{}</table>\n", (0..n).map(row).collect::<String>())
}

fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>\n", styled(text))
}

/// The red suits are red, backs are pale, and the verifier's checks stand out.
fn styled(text: &str) -> String {
    let marked = escaped(text).replace('♥', "<em>♥</em>").replace('♦', "<em>♦</em>");
    marked.replace('▒', "<i>▒</i>").replace("Verifier: reject", "<b>Verifier: reject</b>")
}

/// The only way that text gets into the page.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
