//! Every line is accounted for, and a refusal names its real cause.

use super::{forms::*, *};

#[test]
fn text_in_a_cell_is_named_by_its_row_and_column() {
    let mut rng = Rng::with_seed(12);
    for shape in [(2, 2), (3, 3), (4, 4)] {
        let game = Game::random(&mut rng, shape);
        let size = game.puzzle.size();
        // Each row has a given in its first column and in its last.
        let is_kept =
            |cell: usize| [0, size - 1].contains(&(cell % size)) || game.givens()[cell] > 0;
        let numbers: Vec<_> =
            (0..size * size).map(|it| u8::from(is_kept(it)) * game.solution[it]).collect();
        for layout in LAYOUTS.iter().filter(|it| !it.between.contains('\n')) {
            for (text, kind) in
                [("oops", "text"), ("#N/A", "a spreadsheet's"), ("#BEZUG!", "a spreadsheet's")]
            {
                let (row, column) = (rng.usize(..size), rng.usize(..size));
                let mut cells = layout.cells(&numbers);
                cells[row][column] = text.into();
                let words =
                    format!("row {}, column {} is not a number but {kind}", row + 1, column + 1);
                assert_refused(&layout.frame(&layout.rows(&cells), size), &words);
            }
        }
    }
}

#[test]
fn a_margin_never_takes_the_place_of_a_row() {
    for (text, words) in [
        ("Club,,,\n,,,\n1,,,4\n,4,,\n,,4,\n#REF!,,,1", "line 6: the cell at row 4, column 1"),
        ("Club,,,\n,,,\n1,,,4\n,4,,\n,,4,\nunsure,,,", "line 6: a title or other text stands"),
        ("1234341221434321\nClub,,,\n,,,\nunsure,,,\n,4,,\n,,4,\n4,,,1\n,,,", "line 4: a title"),
        (",,,\n,,3,\n,,,\nSolution,,,\n1234341221434321", "line 4: a title or other text"),
        ("maybe 1,,,4\n,4,,\n,,4,\n4,,,1\n,,,", "line 1: the cell at row 1, column 1"),
        ("Club,,,,\n,,,,\n1,,,4,\n,4,,,\n,,4,,\n4,,,1,Easy", "row 4, column 5 is not a number"),
        (",,3,\nClub,,,\n,,,\n,4,,\n,,4,\n4,,,1", "line 2: a title or other text stands between"),
        ("1,,,4\n,4,,\n,,4?,\n4,,,1", "line 3: the cell at row 3, column 3"),
        ("1,,,4,a\u{e9}\n,4,,,no\n,,4,,ok\n4,,,1,yes\n\n1234341221434321", "row 1, column 5"),
    ] {
        assert_refused(text, words);
    }
}

#[test]
fn titles_may_part_tables_that_start_or_end_in_an_empty_row() {
    let text = "Monday,,,\n,,,\n,4,,\n,,4,\n4,,,1\nTuesday,,,\n2,,,\n,,2,\n,2,,\n,,,\n";
    assert_eq!(read(text).len(), 2);
    assert_eq!(only("Daily 2024-05-03\n1,,,4\n,4,,\n,,4,\n,,,\n").size(), 4);
}

#[test]
fn a_refusal_names_the_real_cause() {
    let zeros = NINE.replace('.', "0");
    for (text, words) in [
        (
            format!("quizzes,id\n{},1", &zeros[2..]),
            "line 2: in the puzzle column: 79 cells, but a 9×9 grid has 81; if it",
        ),
        (format!("1{}", &zeros[18..]), "leading zeros were lost"),
        ("[[1,1,1],[1,4,4],[2,2,4],[3,3,4],[4,1,4]]".into(), "a list of triples"),
        ("1 1 1\n1 4 4\n2 2 4\n3 3 4\n".repeat(3), "a list of triples"),
        ("#-Kq8$Z[7Fk&T2!Y/xOH'C+P6D<X-S.e:4U".into(), "a packed code"),
        (format!("1  4\n 4  \n  4 \n4  1\n\n{SOLUTION}"), "spaces cannot tell which columns"),
        ("W..D\n.D..\n..D.\nD..W\n".replace('D', "Z"), "name them with --alphabet"),
        (NINE.replacen("59", "5o", 1), "the cell at row 3, column 2 is not a number"),
        ("R1 1..4\nR3 ..4.\nR2 .4..\nR4 4..1".into(), "the labels of the rows do not count up"),
        ("<grid>\n<cell given='no'>1</cell>\n</grid>".into(), "in a layout that is not read"),
        ("2x2:1b4a4d4a4b".into(), "the Solo id is damaged"),
        ("2x2k:p,a5_7".into(), "the Solo id is damaged"),
        (format!("https://example.org/?bd=S9B{}", &zeros[..80]), "the SudokuWiki link is damaged"),
    ] {
        assert_refused(&text, words);
    }
}
