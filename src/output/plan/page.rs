//! A plan as one web page with no script, made for paper.

use twodecks_common::{
    Game, Puzzle,
    narration::{Plan, Supply},
};

use super::{ENDING, deck, label, legend, needs};

pub(crate) fn page(title: &str, game: &Game, plan: &Plan) -> String {
    let heading = format!("{title}: {} with real cards", game.protocol());
    let needs: String = needs(plan).iter().map(|need| element("li", need)).collect();
    let sets: String = plan.sets.iter().map(|set| cards(set)).collect();
    let (mut shuffles, mut steps, mut first) = (String::new(), String::new(), 1);
    for phase in &plan.phases {
        shuffles += &element("li", &format!("{}: {}", phase.title, phase.shuffles));
        let items: String = phase.steps.iter().map(|step| element("li", step)).collect();
        steps += &format!("{}<ol start=\"{first}\">\n{items}</ol>\n", element("h2", &phase.title));
        first += phase.steps.len();
    }
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         {}<style>\n{}</style>\n{}\
         <header>\n{}<div><h2>You need</h2>\n<ul>\n{needs}</ul></div></header>\n\
         <h2>The cards</h2>\n{}{sets}\
         <h2>Shuffles by phase</h2>\n<ul class=\"phases\">\n{shuffles}</ul>\n{steps}{}</html>",
        element("title", &heading),
        include_str!("page.css"),
        element("h1", &heading),
        grid(game.puzzle()),
        element("p", &legend(plan)),
        element("h2", ENDING),
    )
}

fn cards(set: &[Supply]) -> String {
    let card = |card: &Supply| {
        let playing = card.front.playing_card;
        let is_red = playing.is_some_and(|it| ["hearts", "diamonds", "red"].contains(&it.suit));
        let face = playing.map(|it| element(if is_red { "em" } else { "b" }, &it.to_string()));
        format!("<div>{}{}</div>", face.unwrap_or_default(), element("span", &label(card)))
    };
    let cards: String = set.iter().map(card).collect();
    format!("<div class=\"set\">{cards}{}</div>\n", element("small", &deck(set)))
}

/// The givens, with a thick line wherever two blocks meet, and any extra regions shaded.
fn grid(puzzle: &Puzzle) -> String {
    let (n, rules) = (puzzle.size(), puzzle.rules());
    let block = |cell| rules.blocks().iter().position(|block| block.cells().contains(&cell));
    let cell = |cell: usize| {
        let classes = [
            (cell >= n && block(cell - n) != block(cell), "top"),
            (!cell.is_multiple_of(n) && block(cell - 1) != block(cell), "left"),
            (rules.extra_regions().iter().any(|extra| extra.cells().contains(&cell)), "extra"),
        ];
        let classes: Vec<_> = classes.iter().filter(|(has, _)| *has).map(|it| it.1).collect();
        let given = Some(puzzle.givens()[cell]).filter(|&it| it != 0).map(|it| it.to_string());
        format!("<td class=\"{}\">{}</td>", classes.join(" "), given.unwrap_or_default())
    };
    let row = |row| format!("<tr>{}</tr>\n", (row * n..).take(n).map(cell).collect::<String>());
    format!("<table>\n{}</table>\n", (0..n).map(row).collect::<String>())
}

/// The only way that text gets into the page.
fn element(tag: &str, text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!("<{tag}>{text}</{tag}>\n")
}
