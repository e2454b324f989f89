//! What a column, a field or a heading calls the grid under it.

/// What a grid is to its record.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Role {
    #[default]
    Unsaid,
    Puzzle,
    Solution,
    Regions,
    /// A player's entries and notes, which are no givens.
    Progress,
}

/// The surest come first, since `clues` and `givens` are as often counts.
const PUZZLES: &str = "puzzle puzzles quiz quizzes question questions unsolved unsolvedgrid \
    problem mission initial sudoku sudokus grid grids board boards cells givens clues value";
const SOLUTIONS: &str = "solution solutions solved solvedgrid answer answers";
const REGIONS: &str = "regions regionmap";
const PROGRESS: &str = "state progress current pencilmarks candidates colours colors";

impl Role {
    pub(crate) fn of(name: &str) -> Self {
        let key = key(name);
        let lists = [
            (PUZZLES, Self::Puzzle),
            (SOLUTIONS, Self::Solution),
            (REGIONS, Self::Regions),
            (PROGRESS, Self::Progress),
        ];
        lists.into_iter().find(|(list, _)| is_among(list, &key)).map_or(Self::Unsaid, |row| row.1)
    }
}

/// How surely the name is that of a puzzle: the lower, the surer.
pub(crate) fn puzzle_rank(name: &str) -> Option<usize> {
    let key = key(name);
    PUZZLES.split(' ').position(|word| word == key)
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
