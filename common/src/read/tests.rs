use super::*;
use crate::fixtures::{classic, puzzle, solved};

const GIVENS: &str = "1..4.4....4.4..1";
const SOLUTION: &str = "1234341221434321";

fn read(text: &str) -> Vec<Record> {
    read_puzzles(text.as_bytes(), None).unwrap()
}

fn only(text: &str) -> Puzzle {
    let mut records = read(text);
    assert_eq!(records.len(), 1);
    records.remove(0).puzzle
}

fn refusal(text: &str) -> String {
    read_puzzles(text.as_bytes(), None).unwrap_err().to_string()
}

fn write(cells: &[u8], per_line: usize, mark: impl Fn(u8) -> String) -> String {
    let line = |cells: &[u8]| cells.iter().map(|&number| mark(number)).collect::<String>() + "\n";
    cells.chunks(per_line).map(line).collect()
}

fn symbols(alphabet: &str) -> impl Fn(u8) -> String {
    move |number| alphabet[number.into()..][..1].into()
}

#[test]
fn a_puzzle_is_the_same_however_it_is_laid_out() {
    for text in [
        GIVENS,
        "1004040000404001\n",
        "1..4\n.4..\n..4.\n4..1\n",
        "1..4\r.4..\r..4.\r4..1",
        "\u{feff}# title\r\n4\r\n1 . . 4\r\n. 4 . .\r\n\r\n. . 4 .\r\n4\t.\t.\t1 # end\r\n",
        "10 04\n04 00\n00 40\n40 01\n",
        "a..d.d....d.d..a",
    ] {
        assert_eq!(only(text), puzzle(classic(2, 2), GIVENS), "{text:?}");
    }
}

#[test]
fn every_size_is_read_as_rows_and_as_one_line() {
    for shape in (4..=36).filter_map(BoxShape::customary) {
        let (puzzle, grid) = solved(shape.rows(), shape.columns());
        for per_line in [shape.size(), shape.size().pow(2)] {
            let decimal = |cells| write(cells, per_line, |number| format!("{number:3}"));
            assert_eq!(only(&decimal(puzzle.givens())), puzzle, "{shape}");
            let sized = format!("{}\n{}", shape.size(), decimal(puzzle.givens()));
            assert_eq!(read(&sized.repeat(2))[1].puzzle, puzzle, "{shape}");
            let grids = read_grids(decimal(grid.expose_numbers()).as_bytes()).unwrap();
            assert_eq!(grids[0].expose_numbers(), grid.expose_numbers(), "{shape}");
        }
    }
}

#[test]
fn the_alphabets_of_a_16_by_16_agree() {
    let (puzzle, grid) = solved(4, 4);
    for alphabet in
        [".123456789ABCDEFG", "0123456789abcdefg", ".123456789ABCDEF0", ".ABCDEFGHIJKLMNOP"]
    {
        assert_eq!(only(&write(puzzle.givens(), 16, symbols(alphabet))), puzzle, "{alphabet}");
        let grids = read_grids(write(grid.expose_numbers(), 16, symbols(alphabet)).as_bytes());
        assert_eq!(grids.unwrap()[0].expose_numbers(), grid.expose_numbers(), "{alphabet}");
    }
}

#[test]
fn sixteen_small_puzzles_are_not_one_large_one() {
    assert_eq!(read(&format!("{GIVENS}\n").repeat(16)).len(), 16);
    let blank = format!("{}\n", ".".repeat(16)).repeat(16);
    let large = read_puzzles(blank.as_bytes(), BoxShape::new(4, 4).ok()).unwrap();
    assert_eq!((large.len(), large[0].puzzle.size()), (1, 16));
}

#[test]
fn boxes_are_wide_unless_asked_for_or_the_givens_fit_only_tall_ones() {
    let blank = ".".repeat(36);
    assert_eq!(*only(&blank).rules(), classic(2, 3));
    assert_eq!(*only(&format!("1.......1{}", &blank[9..])).rules(), classic(3, 2));
    let asked = read_puzzles(blank.as_bytes(), BoxShape::new(3, 2).ok()).unwrap();
    assert_eq!(*asked[0].puzzle.rules(), classic(3, 2));
}

#[test]
fn a_full_grid_after_a_puzzle_is_its_solution_and_not_a_puzzle() {
    let records = read(&format!("{GIVENS}\n{SOLUTION}\n\n{GIVENS}\n"));
    let found: Vec<_> = records.iter().map(|record| (record.line, record.grid.is_some())).collect();
    assert_eq!(found, [(1, true), (4, false)]);
    assert_eq!(records[0].puzzle, puzzle(classic(2, 2), GIVENS));
}

#[test]
fn a_region_map_is_not_dropped() {
    let error = refusal(&format!("{GIVENS}\n1112122233343444\n"));
    assert!(error.starts_with("line 2: a full grid after a puzzle must be its"), "{error}");
}

#[test]
fn refusals_say_where_and_why() {
    for (text, start) in [
        ("", "it holds no grid"),
        ("\0PNG", "it is not UTF-8 text"),
        (&".".repeat(80), "line 1: 80 cells, but a 9×9 grid has 81 on one line"),
        (&".".repeat(5000), "line 1: it has more than the 1296 cells"),
        (&" ".repeat(MOST_TEXT_BYTES + 1), "it is longer than 16 MiB"),
        (
            "1..4\n.4.\n..4.\n4..1",
            "line 2: the first row, on line 1, has 4 cells, but this one has 3",
        ),
        ("\n1..4\n.4..\n", "line 2: the grid has 4 cells in a row, so it needs 4 rows"),
        (&"5...............\n".repeat(2), "line 1: the grid has 16 cells in a row"),
        ("1..4\n.4?.\n", "line 2: character 3 is not a cell"),
        ("9\n", "line 1: it gives a size, but no grid follows"),
        (&".".repeat(49), "line 1: no boxes tile a 7×7 grid"),
        ("1..4.x....4.4..1", "line 1: the letter at row 2, column 2 is no number"),
        ("1..4.0....4.4..1", "line 1: the grid has both . and 0"),
        ("1..4.5....4.4..1", "line 1: 5 at row 2, column 2 is outside 1 to 4"),
        ("1..1............", "line 1: 1 is given twice in row 1"),
    ] {
        assert!(refusal(text).starts_with(start), "{}", refusal(text));
    }
}

#[test]
fn no_mangled_text_causes_a_panic() {
    let mut coins = crate::Coins::seeded(7);
    let original = format!("4\n{GIVENS}\n{SOLUTION}\n1 . . 4\n.4..\n..4.\n4..1\n").into_bytes();
    let mut refused = 0;
    for _ in 0..5000 {
        let [start, at, with, ..] = coins.nonce().map(usize::from);
        let mut text = original[start % original.len()..].to_vec();
        let at = at % text.len();
        text[at] = b"019. \n#z\xff"[with % 9];
        refused += usize::from(read_puzzles(&text, None).is_err());
    }
    assert!((1..5000).contains(&refused), "{refused}");
}
