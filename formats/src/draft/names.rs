//! What a column, a field or a heading calls the grid under it.

/// What a grid is to its record. The later a role comes, the surer it is to hold only givens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    Regions,
    /// It picks cells, and does not say whether they are the givens or the others.
    Mask,
    Solution,
    /// A player's entries and notes, which are no givens.
    Progress,
    #[default]
    Unsaid,
    /// A puzzle, or a game of it at any stage.
    Board,
    Puzzle,
    Givens,
}

/// The names of the one column or field to read. The surest come first, since `clues` and `givens`
/// are as often counts.
const RANKS: &str = "puzzle puzzles quiz quizzes question questions unsolved unsolvedgrid \
    problem mission initial sudoku sudokus grid grids board boards cells givens clues value";

const BOARDS: &str = "sudoku sudokus grid grids board boards cells value values";

/// More words that may end a name, as `board` ends `initial_board`.
const ENDINGS: &str = "puzzle state digits entries input indices positions mask";

/// Words that name a player's work only before another word.
const PLAYERS: &str = "user player";

const ROLES: [(Role, &str); 7] = [
    (
        Role::Givens,
        "given givens clue clues fixed initial original start starting locked readonly \
        prefilled preset",
    ),
    (Role::Puzzle, "puzzle puzzles quiz quizzes question questions unsolved problem mission"),
    (Role::Board, BOARDS),
    (
        Role::Progress,
        "state progress inprogress current pencilmarks candidates colours colors entries \
        attempt savedgame partialsolution",
    ),
    (Role::Solution, "solution solutions solved answer answers"),
    (Role::Mask, "mask editable hidden"),
    (Role::Regions, "regions regionmap"),
];

/// Fields that say where a puzzle comes from and how hard it is.
const CREDITS: &str = "id uid puzzleid date created author authors setter source sourceurl \
    licence license difficulty level rating solutions";

/// Fields that state no rule as long as they hold a number or a switch.
const COUNTS: &str = "index number seed version year clues givens hints rows cols columns width \
    height count results total unique valid success ok symmetric minimal";

impl Role {
    pub(crate) fn of(name: &str) -> Self {
        let key = key(name);
        // Ids and ratings, which a large collection has on every line, are no names.
        if !key.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return Self::Unsaid;
        }
        let endings = BOARDS.split(' ').chain(ENDINGS.split(' '));
        let stems = endings.filter_map(|ending| key.strip_suffix(ending));
        let stems =
            stems.chain(["is", "my"].into_iter().filter_map(|start| key.strip_prefix(start)));
        let role = |word: &str| match ROLES.iter().find(|(_, list)| is_among(list, word)) {
            None if word != key && is_among(PLAYERS, word) => Some(Self::Progress),
            row => row.map(|row| row.0),
        };
        // The current puzzle is no game in progress, as the current board is.
        let fits = |role: &Role| *role != Self::Progress || !key.ends_with("puzzle");
        [&*key].into_iter().chain(stems).find_map(role).filter(fits).unwrap_or_default()
    }
}

/// Whether a field of this name may tell a board's givens from a player's digits.
pub(crate) fn picks_givens(name: &str) -> bool {
    match Role::of(name) {
        Role::Progress => PLAYERS.split(' ').any(|player| key(name).starts_with(player)),
        role => matches!(role, Role::Givens | Role::Mask),
    }
}

/// How surely the name is that of a puzzle: the lower, the surer.
pub(crate) fn puzzle_rank(name: &str) -> Option<usize> {
    let key = key(name);
    RANKS.split(' ').position(|word| word == key)
}

/// Whether a field with this name and this one value states no rule.
pub(crate) fn is_bookkeeping(name: &str, value: &str) -> bool {
    let (key, value) = (key(name), value.trim());
    let is_count = || value.parse::<f64>().is_ok() || value.eq_ignore_ascii_case("true");
    // A table's first column often numbers its rows under no name.
    is_among(CREDITS, &key) || (name.trim().is_empty() || is_among(COUNTS, &key)) && is_count()
}

/// Whether the text could pick some of so many cells: by naming them, or with a symbol for each.
pub(crate) fn may_pick_cells(text: &str, cells: usize) -> bool {
    let parts = || text.split(|c| " ,;[]()".contains(c)).filter(|part| !part.is_empty());
    let is_place = |part: &str| part.len() <= "r100c100".len() && part.contains(char::is_numeric);
    match parts().count() {
        0 | 1 => text.len() == cells,
        _ => parts().all(is_place),
    }
}

pub(crate) fn is_title(name: &str) -> bool {
    is_among("title name", &key(name))
}

/// The name in lower case, without spaces and punctuation.
pub(crate) fn key(name: &str) -> String {
    // No name is longer, and a longer text may be a grid, of which no copy should stay.
    let kept = name.chars().filter(|c| c.is_alphanumeric());
    if kept.clone().count() > 24 {
        String::new()
    } else {
        kept.flat_map(char::to_lowercase).collect()
    }
}

pub(crate) fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}
