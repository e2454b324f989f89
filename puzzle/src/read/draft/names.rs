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

/// Words for a grid, to which another may be joined: `initial_board`.
const BOARDS: &str = "sudoku sudokus grid grids board boards cells value values";

const ROLES: [(Role, &str); 7] = [
    (Role::Givens, "given givens clue clues fixed initial original start starting locked readonly"),
    (Role::Puzzle, "puzzle puzzles quiz quizzes question questions unsolved problem mission"),
    (Role::Board, BOARDS),
    (
        Role::Progress,
        "state progress current pencilmarks candidates colours colors entries user player",
    ),
    (Role::Solution, "solution solutions solved answer answers"),
    (Role::Mask, "mask editable hidden"),
    (Role::Regions, "regions regionmap"),
];

impl Role {
    pub(crate) fn of(name: &str) -> Self {
        let key = key(name);
        // Ids and ratings, which a large collection has on every line, are no names.
        if !key.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return Self::Unsaid;
        }
        let nouns = BOARDS.split(' ').chain(["puzzle", "state"]);
        let stems = nouns.filter_map(|noun| key.strip_suffix(noun)).chain(key.strip_prefix("is"));
        // The current puzzle is no game in progress, as the current board is.
        let fits = |role: Role| role != Self::Progress || !key.ends_with("puzzle");
        let role =
            |word: &str| ROLES.iter().find(|(role, list)| is_among(list, word) && fits(*role));
        [&*key].into_iter().chain(stems).find_map(role).map_or(Self::Unsaid, |row| row.0)
    }
}

/// How surely the name is that of a puzzle: the lower, the surer.
pub(crate) fn puzzle_rank(name: &str) -> Option<usize> {
    let key = key(name);
    RANKS.split(' ').position(|word| word == key)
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
