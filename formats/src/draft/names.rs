//! What a column, a field or a heading calls the grid under it.

use std::{collections::HashMap, sync::LazyLock};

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
const PLAYERS: [&str; 2] = ["user", "player"];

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
const CREDITS: &str = "id uid puzzleid date created source sourceurl licence license difficulty \
    level rating solutions";

/// Fields that state no rule as long as they hold a number or a switch.
const COUNTS: &str = "index number seed version year clues givens hints rows cols columns width \
    height count results total unique valid success ok symmetric minimal";

/// Every name that is known is shorter.
const KEY_BYTES: usize = 25;

impl Role {
    /// A name has the role of its word, which may stand between `is` or `my` and an ending.
    pub(crate) fn of(name: &str) -> Self {
        static BY_KEY: LazyLock<HashMap<String, Role>> = LazyLock::new(|| {
            let words =
                ROLES.iter().flat_map(|&(role, all)| all.split(' ').map(move |it| (it, role)));
            let mut by_key = HashMap::new();
            for (word, role) in words.clone().chain(PLAYERS.map(|it| (it, Role::Progress))) {
                let endings = BOARDS.split(' ').chain(ENDINGS.split(' '));
                // The current puzzle is no game in progress, as the current board is.
                let endings = endings.filter(|&it| it != "puzzle" || role != Role::Progress);
                by_key.extend(endings.map(|ending| (format!("{word}{ending}"), role)));
                by_key.extend(["is", "my"].map(|start| (format!("{start}{word}"), role)));
            }
            by_key.into_iter().chain(words.map(|(word, role)| (word.into(), role))).collect()
        });
        let key = key(name);
        // Most of a collection's words are grids, ids and ratings.
        let is_word = key.starts_with(char::is_alphabetic) && !key.contains(char::is_numeric);
        is_word.then(|| BY_KEY.get(&key).copied()).flatten().unwrap_or_default()
    }
}

/// Whether a field of this name may tell a board's givens from a player's digits.
pub(crate) fn picks_givens(name: &str) -> bool {
    match Role::of(name) {
        Role::Progress => PLAYERS.iter().any(|player| key(name).starts_with(player)),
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
    let is_word = || value.bytes().all(|byte| byte.is_ascii_alphabetic());
    // A table's first column often numbers its rows under no name.
    is_among(CREDITS, &key)
        || (name.trim().is_empty() || is_among(COUNTS, &key)) && is_count()
        || is_among("remark remarks", &key) && is_word()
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

/// The field in words. A name that is no plain word may be a grid, so it is not shown.
pub(crate) fn describe_field(name: &str) -> String {
    let is_plain = name.chars().all(|c| c.is_ascii_alphabetic() || "_- ".contains(c));
    let is_word = is_plain && name.len() <= 32 && !key(name).is_empty();
    if is_word { format!("the field \"{name}\"") } else { "a field".into() }
}

/// The name in lower case, without spaces and punctuation. It is empty if it is too long for one.
pub(crate) fn key(name: &str) -> String {
    let mut key = String::with_capacity(KEY_BYTES);
    let letters = name.chars().filter(|c| c.is_alphanumeric()).take(KEY_BYTES);
    key.extend(letters.map(|c| c.to_ascii_lowercase()));
    if key.len() < KEY_BYTES { key } else { String::new() }
}

pub(crate) fn is_among(list: &str, word: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|listed| listed == word.as_bytes())
}
