//! A plan as its readers find it on paper.

const RANKS: [&str; 13] = ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"];

pub(crate) type Table = Vec<Vec<String>>;

pub(crate) struct Section {
    pub(crate) title: String,
    pub(crate) steps: Vec<String>,
    pub(crate) table: Table,
}

pub(crate) struct Printed {
    /// The first table's cells. A Kakuro has none, and a Numberlink's are its cards.
    pub(crate) givens: Vec<String>,
    /// The playing card of each label, such as `a1`.
    pub(crate) cards: Vec<(String, String)>,
    pub(crate) sections: Vec<Section>,
    pub(crate) secret: Vec<Table>,
}

impl Printed {
    pub(crate) fn read(html: &str) -> Self {
        let (public, secret) = html.split_once("<article").unwrap_or((html, ""));
        let section = |html: &str| Section {
            title: texts(html, "h3").remove(0),
            steps: texts(html, "li"),
            table: table(html),
        };
        let sets = between(public, "<div class=\"sets\">", "<h2>");
        Self {
            givens: inside(public, "table").first().map(|it| texts(it, "td")).unwrap_or_default(),
            cards: texts(sets, "span").into_iter().zip(texts(sets, "b")).collect(),
            sections: inside(public, "section").into_iter().map(section).collect(),
            secret: inside(secret, "table").into_iter().map(table).collect(),
        }
    }
}

/// The cards of a list such as `10♠ to K♠ and joker of deck 2`. Both decks look alike.
pub(crate) fn cards(list: &str) -> Vec<String> {
    let run = |run: &str| {
        let Some((first, last)) = run.split_once(" to ") else { return vec![run.to_owned()] };
        let suit = first.chars().last().unwrap();
        let rank = |card: &str| RANKS.iter().position(|it| card == format!("{it}{suit}")).unwrap();
        RANKS[rank(first)..=rank(last)].iter().map(|rank| format!("{rank}{suit}")).collect()
    };
    list.replace(" of deck 2", "").replace(" and ", ", ").split(", ").flat_map(run).collect()
}

pub(crate) fn between<'a>(text: &'a str, before: &str, after: &str) -> &'a str {
    let found = text.split_once(before).and_then(|(_, rest)| rest.split_once(after));
    found.unwrap_or_else(|| panic!("no {before:?} and {after:?} in {text}")).0
}

fn table(html: &str) -> Table {
    let line = |line: &str| [texts(line, "th"), texts(line, "td")].concat();
    inside(html, "tr").into_iter().map(line).collect()
}

fn inside<'a>(html: &'a str, tag: &str) -> Vec<&'a str> {
    let (start, end) = (format!("<{tag}"), format!("</{tag}>"));
    let opened = html.split(&start).skip(1).filter(|rest| rest.starts_with([' ', '>']));
    opened.map(|rest| between(rest, ">", &end)).collect()
}

fn texts(html: &str, tag: &str) -> Vec<String> {
    let untagged = |html: &str| html.split(['<', '>']).step_by(2).collect();
    inside(html, tag).into_iter().map(untagged).collect()
}
