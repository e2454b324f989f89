//! Grids on one line or in plain rows.

use super::*;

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
    for shape in (4..=100).filter_map(BoxShape::customary) {
        let (puzzle, grid) = solved(shape.rows(), shape.columns());
        for per_line in [shape.size(), shape.size().pow(2)] {
            let decimal = |cells| write(cells, per_line, |number| format!("{number:4}"));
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
    let found: Vec<_> =
        records.iter().map(|record| (record.line.number, record.grid.is_some())).collect();
    assert_eq!(found, [(1, true), (4, false)]);
    assert_eq!(records[0].puzzle, puzzle(classic(2, 2), GIVENS));
}

#[test]
fn refusals_say_where_and_why() {
    for (text, start) in [
        ("", "it holds no grid"),
        ("\0PNG", "it is binary data, not text"),
        (&".".repeat(80), "line 1: 80 cells, but a 9×9 grid has 81 on one line"),
        (&".".repeat(5000), "line 1: 5000 cells, but a 70×70 grid has 4900"),
        (
            "1..4\n.4.\n..4.\n4..1",
            "line 2: the first row, on line 1, has 4 cells, but this one has 3",
        ),
        ("\n1..4\n.4..\n", "line 2: the grid has 4 cells in a row, so it needs 4 rows"),
        (&"5...............\n".repeat(2), "line 1: the grid has 16 cells in a row"),
        ("1..4\n.4@.\n", "line 2: the cell at row 2, column 3 is not a number"),
        ("9\n", "line 1: it gives a size, but no grid follows"),
        (&".".repeat(49), "line 1: no boxes tile a 7×7 grid"),
        ("1..4.x....4.4..1", "line 1: the grid marks empty cells in two ways, the second at row 2"),
        ("1..4.e....4.4..1", "line 1: the symbol at row 2, column 2 is no number"),
        ("1..4.0....4.4..1", "line 1: the grid has both 0 and another mark"),
        ("1..4.5....4.4..1", "line 1: 5 at row 2, column 2 is outside 1 to 4"),
        ("1..1............", "line 1: 1 is given twice in row 1"),
    ] {
        assert!(refusal(text).starts_with(start), "{}", refusal(text));
    }
}
