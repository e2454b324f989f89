//! One grid, laid out as people type, draw, export and program it.

use super::*;

#[test]
fn any_usual_mark_is_an_empty_cell() {
    for blank in [".", "0", "_", "*", "-", "?", "x", "X", "·", "□", "–"] {
        for between in ["", " ", ",", ", ", ";", "\t", "|", " | "] {
            let rows = nine_rows(between, blank);
            assert_eq!(only(&rows.join("\n")), nine(), "{blank:?} {between:?}");
            assert_eq!(only(&rows.join(between)), nine(), "{blank:?} {between:?}");
        }
    }
}

#[test]
fn a_title_adds_no_cells() {
    let titles = [
        "Puzzle 12, 3 May 2024",
        "2024-05-03",
        "03.05.2024",
        "3/5/24",
        "2024-05-03 12:30:45",
        "GRID 01",
        "Sudoku 9x9",
        "9x9",
        "9 9",
        "9",
        "1",
        "2024",
        "No. 12345",
        "7.2",
        "EASY",
        "Puzzle, easy",
        "Sudoku (hard)",
        "Title\n---------",
        "=== Day 3 ===",
        "*** 1 ***",
        "% note",
        "// 1 2 3 4",
        "```",
        "Seed: 123456789",
        "Source: https://example.org/daily/12",
        "THE DAILY PUZZLE FOR MONDAY MORNING NO 1234",
        "Rätsel für Müller",
        "数独 12",
        "Puzzle #12",
        "Difficulty ..... hard",
        "sep=;",
    ];
    for title in titles {
        for grid in [NINE.into(), nine_rows("", "0").join("\n"), nine_rows(" ", "-").join("\n")] {
            for text in [format!("{title}\n{grid}"), format!("{title}\n\n{grid}\n{title}\n")] {
                assert_eq!(only(&text), nine(), "{text}");
            }
        }
    }
}

#[test]
fn source_code_is_read() {
    let each = |rows: Vec<String>, form: &str| {
        rows.iter().map(|row| form.replace("ROW", row)).collect::<Vec<_>>().join("\n")
    };
    let numbers = || nine_rows(", ", "0");
    for text in [
        format!("board = [\n{}\n]", each(numbers(), "    [ROW],")),
        format!("board = [{}]", each(nine_rows(", ", "None"), "[ROW],")),
        format!("grid = np.array([[{}]])", numbers().join("], [")),
        format!("int grid[9][9] = {{\n{}\n}};", each(numbers(), "\t{ROW}, // a row")),
        format!("let grid = vec![\n{}\n];", each(numbers(), "    vec![ROW],")),
        format!("int grid[81] = {{\n{}\n}};", each(numbers(), "    ROW,")),
        format!("[{}]", each(nine_rows(" ", "0"), " [ROW]")),
        format!("[{}]", each(nine_rows("', '", ""), "['ROW'],")),
        format!("String s =\n{}\n\"\";", each(nine_rows("", "."), "  \"ROW\\n\" +")),
        format!("const puzzle = \"{NINE}\";"),
        each(numbers(), "[ROW]"),
        nine_rows("", ".").join("/"),
    ] {
        assert_eq!(only(&text), nine(), "{text}");
    }
    assert_refused("[[1,0,0], [4,0,4,0,0], [0,0,4,0], [4,0,0,1]]", "rows must all have");
}

#[test]
fn a_spreadsheets_labels_and_margins_are_no_cells() {
    let sheet = |form: &str| {
        let row =
            |(row, i): (String, u8)| form.replace("ROW", &row).replace('N', &i.to_string()) + "\n";
        nine_rows(",", "").into_iter().zip(1..).map(row).collect::<String>()
    };
    let (plain, void) = (sheet("ROW"), ",,,,,,,,\n");
    for text in [
        plain.clone(),
        plain.replace('\n', "\n\n"),
        sheet("ROW,"),
        format!("Sudoku{void}{void}{plain}{void}{void}"),
        format!("A,B,C,D,E,F,G,H,I\n{plain}"),
        format!(",0,1,2,3,4,5,6,7,8\n{}", sheet("N,ROW")),
        format!(",{void}{}", sheet(",ROW")),
        nine_rows("\",\"", "").iter().map(|row| format!("\"{row}\"\n")).collect(),
        nine_rows(".0,", "0").iter().map(|row| format!("{row}.0\n")).collect(),
        format!("| {} |", nine_rows(" | ", " ").join(" |\n| ")).replacen('\n', "\n|---|---|\n", 1),
    ] {
        assert_eq!(only(&text), nine(), "{text}");
    }
    assert_eq!(read(&[plain.as_str(); 10].join(void)).len(), 10);
}

#[test]
fn a_grid_that_could_lie_in_two_places_is_refused() {
    assert_refused(",,,\n1,,,4\n,4,,\n,,4,\n,,,\n", "leave it unclear where the grid lies");
}

#[test]
fn coordinates_around_a_drawing_are_no_cells() {
    let rows =
        nine_rows(" ", ".").into_iter().zip('A'..).map(|(row, name)| format!("{name} | {row}\n"));
    assert_eq!(only(&format!("    1 2 3 4 5 6 7 8 9\n{}", rows.collect::<String>())), nine());
}

#[test]
fn boxes_follow_the_borders() {
    let tall = |row: &str, line: &str| [row, row, row, line, row, row, row].join("\n");
    for text in [
        tall(". . | . . | . .", "----+-----+----"),
        tall("|..|..|..|", ""),
        tall("......", "------"),
        tall("║ . │ . ║ . │ . ║ . │ . ║", "╠═══╪═══╬═══╪═══╬═══╪═══╣"),
        tall(".. .. ..", ""),
    ] {
        assert_eq!(*only(&text).rules(), classic(3, 2), "{text}");
    }
    assert_refused(&tall("... | ...", "---------"), "the borders do not make equal boxes");
    assert_refused("1 . . | 4\n. | 4 . .\n. . 4 | .\n4 | . . 1", "do not make equal boxes");
}

#[test]
fn an_alphabet_can_be_named() {
    for (alphabet, text) in [("0-3", "0..3.3....3.3..0"), ("word", "W..D\n.D..\n..D.\nD..W")] {
        let options = ReadOptions { alphabet: alphabet.parse().ok(), ..ReadOptions::default() };
        assert_eq!(read_with(&options, text).unwrap()[0].puzzle, small());
        let grid = options.grids(SOLUTION.as_bytes()).next().unwrap().unwrap();
        assert!(grid.check(&small()).is_ok());
    }
    for text in ["", "1-3", "9-1", "1123", "12.4", "A-9", "0-100"] {
        assert_eq!(text.parse::<Alphabet>(), Err(ParseAlphabetError), "{text}");
    }
}

#[test]
fn what_could_be_misread_is_refused() {
    let rows = nine_rows("", ".").join("\n");
    let candidates = "12.4".repeat(16);
    for (text, words) in [
        (format!("{rows}\n........."), "needs 9 rows, but it has 10"),
        (rows.replacen("59.", "5 9.\n", 1), "line 3: the first row, on line 1, has 9 cells"),
        (rows.replacen("59.", "59o", 1), "line 3: the cell at row 3, column 3 is not"),
        (rows.replacen("..7", "o.7", 1), "line 1: the cell at row 1, column 1 is not"),
        (rows.replacen("59.", "77.", 1), "line 3: 7 is given twice"),
        (nine_rows("", " ").join("\n"), "spaces cannot tell which columns are empty"),
        (
            format!("{NINE}\n{}", nine_rows("", "@").join("\n")),
            "line 2: the cell at row 1, column 1 is not",
        ),
        (format!("6\n{rows}"), "line 1: it gives the size 6, but the grid is 9×9"),
        ("12 3 456 | 7 89 1 | 2 3 4".into(), "pencil marks"),
        (candidates, "pencil marks"),
        ("1,,,4\n,4,,#REF!\n,,4,\n4,,,1".into(), "line 2: the cell at row 2, column 4 is not"),
        (format!("{}\n{rows}", "title\n".repeat(3) + &"# filler\n".repeat(120_000)), "1 MiB"),
    ] {
        assert_refused(&text, words);
    }
}
