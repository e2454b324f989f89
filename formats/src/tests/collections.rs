//! Many puzzles in one text, and what comes with each.

use std::io::{self, Read};

use super::*;

const PROGRESS: &str = "12.4.4....4.4..1";

fn solved_or_not(text: &str) -> Vec<bool> {
    let records = read(text);
    assert!(records.iter().all(|record| record.puzzle == small()), "{text}");
    records.iter().map(|record| record.grid.is_some()).collect()
}

#[test]
fn a_record_may_carry_an_id_a_rating_and_its_solution() {
    for line in [
        format!("0a1b2c3d4e5f {GIVENS}  2.5 {SOLUTION}"),
        format!("{GIVENS}:1:{SOLUTION}"),
        format!("7,\"{GIVENS}\",\"{SOLUTION}\",hard"),
        format!("{SOLUTION};{GIVENS}"),
        format!("Puzzle: {GIVENS}\nSolution: {SOLUTION}\nIt is unique."),
        format!("{GIVENS},{PROGRESS}\n{SOLUTION}"),
    ] {
        assert_eq!(solved_or_not(&format!("{line}\n{line}\n")), [true, true], "{line}");
    }
}

#[test]
fn a_header_says_which_column_is_which() {
    for delimiter in [",", ";", "\t", "|"] {
        let text = format!(
            "My set\nstate,Solution,name,Quiz,clues\n{PROGRESS},{SOLUTION},\"Two\nlines\",{GIVENS},6\n\
             ,,,,\n\n{PROGRESS},,Next,{GIVENS},6\n"
        );
        let text = text.replace(',', delimiter);
        assert_eq!(solved_or_not(&text), [true, false], "{text}");
        assert_eq!(
            (read(&text)[1].line.number, read(&text)[1].title.as_deref()),
            (7, Some("Next"))
        );
    }
}

#[test]
fn a_solution_file_may_hold_the_puzzles_too() {
    let grids = read_grids(format!("puzzle,solution\n{GIVENS},{SOLUTION}\n").as_bytes()).unwrap();
    assert!(grids.len() == 1 && grids[0].check(&small()).is_ok());
}

#[test]
fn a_players_progress_is_no_given() {
    for text in [
        format!("[Puzzle]\n{GIVENS}\n[State]\n{PROGRESS}\n[PencilMarks]\n12,3,,1234,2,34,1\n"),
        ":0000:x:1+2.4.4....4.4..1:::".into(),
        "1..4\n.4..\n..4.\n4..1\n\nI012\nE0213\nI043\nI062\nI071\nI082\n".into(),
    ] {
        assert_eq!(solved_or_not(&text), [false]);
    }
}

#[test]
fn titles_go_with_the_grid_below_them() {
    let text = format!("Grid 01\n{GIVENS}\nDifficulty: easy\n{GIVENS}\n#DThird\n{GIVENS}");
    let titles: Vec<_> = read(&text).into_iter().map(|record| record.title).collect();
    assert_eq!(titles, [Some("Grid 01".into()), None, Some("Third".into())]);
}

#[test]
fn a_solution_in_any_alphabet_is_no_title() {
    let title_of = |title| read(&format!("name,puzzle\n{title},{GIVENS}")).remove(0).title;
    for solution in [
        "1234 3412 2143 4321",
        "１２３４３４１２２１４３４３２１",
        "Answer: ABCD/CDAB/BADC/DCBA",
        "L O A P R W S Y D Y W R L D S O P A P S D",
        "ABCDEFGHIJKLMNOPEFGHIJKLMNOPABCD",
    ] {
        assert_eq!(title_of(solution), None, "{solution}");
    }
    for title in ["No. 1234 of 2026-12-25", "My dear reader has a very very hard one", "Z z z z z"]
    {
        assert_eq!(title_of(title).as_deref(), Some(title));
    }
}

#[test]
fn numbered_puzzles_are_not_sized_by_their_numbers() {
    let text: String = (1..=20).map(|i| format!("{i}\n1..4\n.4..\n..4.\n4..1\n")).collect();
    assert_eq!(solved_or_not(&text).len(), 20);
}

#[test]
fn a_bad_record_is_never_passed_over() {
    for (bad, words) in [
        (NINE.replacen('.', "o", 1), "line 2: the cell at row 1, column 1 is not a number"),
        (NINE.replacen('7', "+", 1), "line 2: the cell at place 3 is not a number"),
        (NINE.replacen('7', "七", 1), "line 2: the cell at row 1, column 3 is not a number"),
        (format!("abc123 {} 2.5", &NINE[1..]), "line 2: 80 cells"),
        (format!("{NINE},{}", "123456789".repeat(8)), "line 2: 72 cells"),
        (
            nine_rows(" ", "0").join(" ") + " Hard",
            "line 2: the cell at row 1, column 82 is not a number",
        ),
        ("4.3E+78,8.6E+80".into(), "line 2: a spreadsheet has rounded"),
    ] {
        assert_refused(&format!("{NINE}\n{bad}\n{NINE}"), words);
    }
    let padded = format!("{:0<81}", "400300209005009");
    for (bad, words) in [
        (",x", "in the puzzle column: there is no grid"),
        (&format!("{padded},"), "rounded"),
        ("\"1", "a quote is not closed"),
    ] {
        assert_refused(&format!("puzzle,note\n{NINE},\n{bad}\n"), words);
    }
}

/// Gives `head`, and then `body` without end.
fn endless(head: &str, body: &str) -> impl Read + Send + use<> {
    struct Cycle(Vec<u8>, usize);
    impl Read for Cycle {
        fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
            let count = (&self.0[self.1..]).read(into)?;
            self.1 = (self.1 + count) % self.0.len();
            Ok(count)
        }
    }
    io::Cursor::new(head.to_owned()).chain(Cycle(body.into(), 0))
}

#[test]
fn a_collection_is_read_as_a_stream() {
    for (head, body) in [
        ("", format!("{NINE}\n")),
        ("", nine_rows("", "0").join("\n") + "\n"),
        ("id,puzzle\r\n", format!("1,{NINE}\r\n")),
        ("[", format!("{{\"puzzle\":\"{NINE}\"}},")),
        ("[", format!("\"{NINE}\",")),
        ("<opensudoku>", format!("<game data=\"{NINE}\"/>")),
    ] {
        let record = ReadOptions::default().only_sudokus(endless(head, &body)).nth(15_000);
        assert_eq!(record.unwrap().unwrap().puzzle, nine(), "{head}{body}");
    }
}

#[test]
fn an_endless_text_with_no_puzzle_is_refused() {
    for (head, body) in [
        ("", "a title\n"),
        ("", "1"),
        ("", "\n"),
        ("", ",,,,\n"),
        ("[", "0,"),
        ("{\"a\":\"", "a"),
        ("<opensudoku>", "<a/>"),
    ] {
        let items: Vec<_> = ReadOptions::default().only_sudokus(endless(head, body)).collect();
        assert!(
            matches!(&items[..], [Err(error)] if error.to_string().contains("more than 1 MiB")),
            "{body}"
        );
    }
}
