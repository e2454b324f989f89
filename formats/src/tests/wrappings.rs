//! A grid is read through what other programs wrap around it. `damage` has more forms.

use serde_json::json;

use super::*;

#[test]
fn a_grid_is_read_through_its_wrapping() {
    for text in [
        "2\n1 0 0 4\n0 4 0 0\n0 0 4 0\n4 0 0 1",
        "Here it is.\n<answer>1 _ _ 4\n_ 4 _ _\n_ _ 4 _\n4 _ _ 1</answer>",
        "<?xml version='1.0'?>\n<grid>\n<row>1004</row>\n<row>0400</row>\n<row>0040</row>\n<row>4001</row>\n</grid>",
        ",1,2,3,4\nRow 1,1,,,4\nRow 2,,4,,\nRow 3,,,4,\nRow 4,4,,,1",
        "1. 1 . . 4\n2. . 4 . .\n3. . . 4 .\n4. 4 . . 1",
        "- Row 1: 1, _, _, 4\n- Row 2: _, 4, _, _\n- Row 3: _, _, 4, _\n- Row 4: 4, _, _, 1",
        "\\begin{sudoku}\n|1| | |4|.\n| |4| | |.\n| | |4| |.\n|4| | |1|.\n\\end{sudoku}",
        "let grid: [[u8; 4]; 4] = [[1, 0, 0, 4], [0, 4, 0, 0], [0, 0, 4, 0], [4, 0, 0, 1]];",
        "<https://example.org/?p=1004040000404001>",
        "A: 1..4\nB: .4..\nC: ..4.\nD: 4..1",
        "> 1 . . 4\n> . 4 . .\n> . . 4 .\n> 4 . . 1",
        "|1|&nbsp;|&nbsp;|4|\n|-|-|-|-|\n| |4| | |\n| | |4| |\n|4| | |1|",
        r"\begin{matrix} 1 & & & 4 \\ & 4 & & \\ & & 4 & \cdot \\ 4 & & & 1 \end{matrix}",
        "% 1 & 2 & 3 & 4 \\\\\n1&&&4\\\\\n&4&&\\\\\n\\cline{1-2} &&4&\\\\\n4&&&1",
        "\\toprule\n& 0 & 1 & 2 & 3 \\\\\n\\midrule\n0&1&&&4\\\\\n1&&4&&\\\\\n2&&&4&\\\\\n3&4&&&1\\\\\n\\bottomrule",
        "rows:\n- '1..4'\n- '.4..'\n- '..4.'\n- '4..1'",
        "tensor([[1., 0., 0., 4.],\n[0., 4., 0., 0.],\n[0., 0., 4., 0.],\n[4., 0., 0., 1.]], device='cuda:0')",
        "array([1, 0, 0, 4, 0, 4, 0, 0, 0, 0, 4,\n       0, 4, 0, 0, 1], dtype=uint8)",
        "| 1   |   4 |\n|   4 |     |\n+-----+-----+\n|     | 4   |\n| 4   |   1 |",
        "1004-0400-0040-4001",
        "2x2:1b4a4d4a4b1",
        "https://example.org/solo.html#2x2%3A1b4a4d4a4b1",
        "puzz.link/p?sudoku/4/4/1h4g4j4g4h1",
    ] {
        assert_eq!(only(text), small(), "{text}");
    }
}

#[test]
fn what_only_looks_like_a_wrapping_is_still_cells() {
    for text in [
        "a..d/.d../..d./d..a",
        "1 - - 4\n- 4 - -\n- - 4 -\n4 - - 1",
        "A & B & C & D\n1..4.4....4.4..1",
    ] {
        assert_eq!(only(text), small(), "{text}");
    }
    assert_eq!(only(&format!("1. .. ..\n{}", ".. .. ..\n".repeat(5))).size(), 6);
    let sparse = format!("| 8   5 | 3   2 | 4   1 |\n{}", "|       |       |       |\n".repeat(8));
    assert_eq!(only(&sparse).givens()[..4], [8, 0, 5, 3]);
    assert_eq!(only("4\n123.\n....\n....\n....").givens()[..4], [1, 2, 3, 0]);
    assert_eq!(
        only("| 1   2 | 3   4 |\n| .   . | .   . |\n| .   . | .   . |\n| .   . | .   . |").size(),
        4
    );
}

#[test]
fn the_rules_that_a_wrapping_draws_or_names_are_kept() {
    let row = "& & & & & \\\\\n";
    let tall = format!("1{}\\hline\n{}", row.repeat(3), row.repeat(3));
    assert_eq!(*only(&tall).rules(), classic(3, 2));
    assert_eq!(*only("3x2:1zi").rules(), classic(3, 2));
    assert_eq!(only("2x2x:1o").rules().extra_regions().len(), 2);
    assert_noted(&format!("<killer>\n{GIVENS}\n</killer>"), "killer cages");
    assert_noted(&format!("example.org/SudokuX.htm?bd={GIVENS}"), "diagonals");
}

#[test]
fn a_square_of_lines_that_repeat_no_number_is_one_grid() {
    for size in [16, 25, 36] {
        let blank = format!("{}\n", "0 ".repeat(size)).repeat(size);
        assert_eq!(only(&blank).size(), size);
        assert_eq!(only(&blank.replacen('0', "3", 1)).size(), size);
    }
}

#[test]
fn fields_that_are_numbered_are_a_collection_in_their_order() {
    let text = json!({"10": GIVENS, "9": NINE, "0": {"puzzle": GIVENS, "solution": SOLUTION}});
    let sizes: Vec<_> = read(&text.to_string()).iter().map(|it| it.puzzle.size()).collect();
    assert_eq!(sizes, [4, 9, 4]);
}
