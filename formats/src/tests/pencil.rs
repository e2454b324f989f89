//! Pencil puzzles and their answers. All are of our own making.

use fastrand::Rng;
use twodecks_puzzle::{KindName, Puzzle};

use crate::{ReadOptions, Record, read_puzzle, write};

const SLITHER: &str = "https://puzz.link/p?slither/2/1/3d";
const SLITHER_FILE: &str = "pzprv3.1\nslither\n1\n2\n3 3 \n0 0 \n1 0 1 \n1 1 \n1 1 \n";
const KENKEN: &str = "4:ab_4a3_4a3,s1a7m8s2a4m24d3";
const NON: &str = "title \"Step\"\nby \"Ada\"\nwidth 2\nheight 3\n\n\
                   rows\n1\n\n2\n\ncolumns\n1,1\n1\n\ngoal \"100011\"\n";

/// A puzzle of each kind as it is written, with every sort of clue and flag among them.
const LINES: [&str; 23] = [
    "https://puzz.link/p?akari/6/5/i07akcj.gaj",
    "https://puzz.link/p?hashi/3/3/...3g..2./",
    "SEAL + ACES = DEALS",
    "https://puzz.link/p?hitori/3/2/1z-10@.2",
    "https://puzz.link/p?juosan/5/4/btt0kpa32g1423",
    "https://puzz.link/p?kakuro/4/4/ld0.m4007m.05lfeeA",
    KENKEN,
    "6:zzj,a126",
    "https://puzz.link/p?makaro/4/4/o00800-10cs0",
    "https://puzz.link/p?mashu/f/6/6/0069020b00j0",
    "https://puzz.link/p?nonogram/6/5/11g3h3h3h3h11g11g6h4h2h11g",
    "https://puzz.link/p?norinori/6/5/4rqs4ugghg",
    "https://puzz.link/p?numlin/3/2/-10+100=000@000g./",
    "https://puzz.link/p?arukone/3/3/1g1.j./",
    "https://puzz.link/p?nurikabe/6/5/g3i1p2o4h3",
    "https://puzz.link/p?ripple/5/4/shv0k69j4k23h54h3g",
    "https://puzz.link/p?slither/f/3/3/.jcg",
    "https://puzz.link/p?starbattle/6/6/1/875612518rm2",
    "https://puzz.link/p?suguru/3/2/84j.g40",
    "https://puzz.link/p?slither/1/30/zp",
    "6x6u:ACdacGHia",
    "10x6:ZBzi",
    SLITHER,
];

fn read(text: &str) -> Vec<Record> {
    let records = ReadOptions::default().puzzles(text.as_bytes()).collect::<Result<_, _>>();
    records.unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

fn only(text: &str) -> Puzzle {
    read_puzzle(text).unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

fn answer(puzzle: &str, text: &str) -> Result<Vec<u8>, String> {
    let grid = ReadOptions::default().solution_of(&only(puzzle), text.as_bytes());
    grid.map(|grid| grid.expose_numbers().into()).map_err(|error| error.to_string())
}

/// An answer that is written, whether or not it is right.
fn any_answer(puzzle: &Puzzle, rng: &mut Rng) -> twodecks_puzzle::Grid {
    let system = puzzle.pencil().unwrap().system();
    let cards = Vec::from_iter(system.domains.iter().map(|domain| rng.i32(domain.clone())));
    system.spell(&cards)
}

#[test]
fn every_kind_is_written_as_it_was_read() {
    let (puzzles, rng) = (LINES.map(only), &mut Rng::with_seed(1));
    for (puzzle, line) in puzzles.iter().zip(LINES) {
        assert_eq!(write::line(puzzle).unwrap(), line);
        assert_eq!(
            only(&serde_json::to_string_pretty(&write::PuzzleJson::new(puzzle)).unwrap()),
            *puzzle
        );
        let grid = any_answer(puzzle, rng);
        assert_eq!(
            answer(line, &write::solution(puzzle, &grid)).unwrap(),
            grid.expose_numbers(),
            "{line}"
        );
    }
    for kind in KindName::ALL {
        assert!(puzzles.iter().any(|it| it.pencil().unwrap().board().kind == *kind), "{kind}");
    }
}

#[test]
fn a_link_reads_alike_however_it_was_passed_on() {
    for text in [
        "http://pzv.jp/p.html?slitherlink/2/1/33",
        "puzz.link/p?slither_edit/2/1/3d/",
        "https://puzz.link/p?type=player&slither/2/1/3d&utm_source=chat",
        "\u{feff}  https://puzz.link/p?slither/2/1/3d\r\n\r\n",
        "Try this one: <https://puzz.link/p?slither/2/1/3d>.",
        "[https://puzz.link/p?slither/2/1/3d](https://puzz.link/p?slither/2/1/3d)",
        "# A comment\nFor Monday\nhttps://puzz.link/p?slither/2/1/3d!\nHave fun",
        "https://mail.example/out?url=https%3A%2F%2Fpuzz.link%2Fp%3Fslither%2F2%2F1%2F3d",
        "2x1t0:33",
        "pzprv3\nslither\n1\n2\n3 3\n",
    ] {
        assert_eq!(only(text), only(SLITHER), "{text}");
    }
    let large = "https://puzz.link/p?numlin/2/1/+100+100";
    assert_eq!(only(&large.replace('+', "%2B")), only(large));
    assert_eq!(
        only("https://puzz.link/p?arukone/e/2/1/11"),
        only("https://puzz.link/p?numlin/2/1/11")
    );
    assert_eq!(only("3x1m2:1a1"), only("https://puzz.link/p?hashi/3/1/1g1"));
    assert_eq!(only("seal+aces == deals"), only("SEAL + ACES = DEALS"));
}

#[test]
fn an_answer_beside_a_puzzle_is_its_solution_and_no_part_of_it() {
    let in_a_link = format!("https://puzz.link/p?{}", SLITHER_FILE.replace('\n', "/"));
    for text in [
        SLITHER_FILE.into(),
        SLITHER_FILE.replace('\n', "\r\n\r\n"),
        SLITHER_FILE.replace("1 0 1", "1 -1 1") + "history:{\n \"type\": \"pzpr\"\n}\n",
        in_a_link.replace(' ', "%20"),
        in_a_link,
        format!("{SLITHER}\n{SLITHER_FILE}"),
    ] {
        let [Record { puzzle, grid, title, .. }] = &read(&text)[..] else { panic!("{text}") };
        assert_eq!((puzzle, title), (&only(SLITHER), &None), "{text}");
        assert_eq!(grid.as_ref().unwrap().expose_numbers(), [1, 1, 1, 1, 1, 0, 1], "{text}");
    }
    assert_eq!(read("Hint: 1 + 99 = 100 puzz.link/p?slither/2/1/3d")[0].title, None);
    assert!(read("A + BB = ACC\n1 + 99 = 100")[0].grid.is_some());
    assert!(read(&format!("{KENKEN}\n\nSolution\n1234\n2341\n3412\n4123"))[0].grid.is_some());
}

#[test]
fn a_non_file_has_a_title_an_author_and_a_goal() {
    let [Record { puzzle, grid, title, .. }, second] = &read(&format!("{NON}====\n{NON}"))[..]
    else {
        panic!()
    };
    assert_eq!((title.as_deref(), puzzle.author()), (Some("Step"), Some("Ada")));
    assert_eq!((puzzle, &second.puzzle), (&only("puzz.link/p?nonogram/2/3/111g1g2"), puzzle));
    puzzle.check(grid.as_ref().unwrap()).unwrap();
    assert_eq!(answer(NON, NON), answer(NON, "10\n00\n11"));
}

#[test]
fn kinds_and_sudoku_may_share_a_file() {
    let text =
        format!("Monday: {SLITHER}\n{KENKEN}\n1..4.4....4.4..1\n\n{SLITHER_FILE}\nA + A = B");
    let told = |it: &Record| (it.line.number, it.puzzle.kind_title(), it.grid.is_some());
    let expected = [
        (1, "Slitherlink", false),
        (2, "KenKen", false),
        (3, "Sudoku", false),
        (5, "Slitherlink", true),
        (15, "Cryptarithm", false),
    ];
    assert_eq!(
        Vec::from_iter(read(&text).iter().map(told)),
        expected.map(|(a, b, c)| (a, b.into(), c))
    );
    assert_eq!(read(&text)[0].title.as_deref(), Some("Monday"));
}

#[test]
fn what_could_be_misread_is_refused_with_its_cause() {
    for (text, cause) in [
        ("https://puzz.link/p?slither/3/3/3d", "link is damaged or cut short"),
        ("https://puzz.link/p?slither/2/1/3d12", "link is damaged or cut short"),
        ("https://puzz.link/p?slither/v:liar/2/1/3d", "the mark v:"),
        (&format!("v:\n{SLITHER_FILE}"), "the mark v:"),
        ("https://puzz.link/p?nurikabe/f/2/1/1g", "flag whose rule is not known"),
        ("https://puzz.link/p?lits/2/2/00", "those of puzz.link are Sudoku, Akari"),
        ("https://puzz.link/p?slither/999999999/999999999/", "at most 10000 cells"),
        ("https://puzz.link/p?slither/101/100/", "at most 10000 cells"),
        ("https://puzz.link/p?nonogram/1/1/.1", "a 0, a ? or more clues than fit in column 1"),
        (
            "https://puzz.link/p?makaro/2/1/0bg",
            "arrow that points at no white cell at row 1, column 1",
        ),
        ("https://puzz.link/p?numlin/2/1/h", "has no label"),
        ("https://puzz.link/p?suguru/2/1/07g", "larger than its room"),
        (&SLITHER_FILE.replace("0 0 \n", ""), "file is damaged or cut short"),
        (&format!("{SLITHER} https://puzz.link/p?slither/2/1/3c"), "two puzzles are on one line"),
        (&format!("{SLITHER}\nhttps://example.org/lost"), "line 2 is no pencil puzzle"),
        ("6dn#123456789012345", "random seed"),
        ("3x1m3:1a1", "two bridges at most"),
        ("4:ab_4a3_4a3,s1a7", "id is damaged"),
        ("4:_999999999,a1", "id is damaged"),
        ("5x6u:ze", "id is damaged"),
        ("ABCDEF + GHIJK = L", "more than ten letters"),
        ("9567 + 1085 = 10652", "give it with --solution"),
        (&NON.replace("1,1", "1a,1b"), "in colours"),
        (&NON.replace("1,1", "1"), "different numbers of cells"),
    ] {
        let refusal = read_puzzle(text).map(drop).expect_err(text).to_string();
        assert!(refusal.contains(cause) && !refusal.contains("9567"), "{text}: {refusal}");
    }
    let diagonals = ReadOptions { diagonals: true, ..ReadOptions::default() };
    assert!(
        diagonals.puzzle(KENKEN.as_bytes()).unwrap_err().to_string().contains("only for Sudoku")
    );
}

#[test]
fn more_words_than_a_title_may_state_a_rule() {
    let comment = "info:{\n \"metadata\": {\n  \"comment\": \"One clue lies.\"\n }\n}";
    let json =
        format!(r#"{{"kind": "slitherlink", "puzzle": "{SLITHER}", "rules": "One clue lies."}}"#);
    let around =
        [format!("Monday\n# Une case ment.\n{SLITHER}"), format!("{SLITHER}\nOne clue lies.")];
    assert!(
        read(&format!("Monday\n{SLITHER}\nTuesday\n{KENKEN}"))
            .iter()
            .all(|it| it.unproven.is_none())
    );
    for text in [format!("{SLITHER_FILE}{comment}"), json].into_iter().chain(around) {
        let record = read(&text).remove(0);
        assert!(record.unproven.is_some() && record.puzzle.has_unproven_rules(), "{text}");
    }
}

#[test]
fn an_answer_must_be_of_its_puzzle() {
    let rows = answer(KENKEN, "1234\n2341\n3412\n4123");
    assert_eq!(
        answer(KENKEN, "\u{feff}1, 2, 3, 4\r\n\r\n2 3 4 1\r\n\r\n|3|4|1|2|\r\n\r\n4123"),
        rows
    );
    assert_eq!(rows.unwrap()[..5], [1, 2, 3, 4, 2]);
    for (puzzle, text, cause) in [
        (KENKEN, "1234\n234\n34121\n4123", "not 4 rows of 4 digits"),
        (SLITHER, &SLITHER_FILE.replace("3 3", "3 2"), "of another puzzle"),
        (SLITHER, SLITHER, "no answer"),
        (SLITHER, "1 1 1 1", "Save file as"),
        (SLITHER, &SLITHER_FILE.repeat(2), "more than one solution"),
        ("A + BB = ACC", "99 + 1 = 100", "a digit for each letter"),
    ] {
        let refusal = answer(puzzle, text).unwrap_err();
        assert!(refusal.contains(cause), "{text}: {refusal}");
    }
}

#[test]
fn no_damage_makes_the_reader_panic_or_read_what_it_cannot_write() {
    let rng = &mut Rng::with_seed(2);
    let files = LINES.map(only).map(|puzzle| write::solution(&puzzle, &any_answer(&puzzle, rng)));
    let texts =
        Vec::from_iter(LINES.into_iter().chain(files.iter().map(|it| &it[..])).chain([NON]));
    let (symbols, mut read) = (Vec::from_iter("0123456789abgzAZ_-+=.,/#:?%@ \n\né{".chars()), 0);
    for _ in 0..20_000 {
        let mut text = Vec::from_iter(rng.choice(&texts).unwrap().chars());
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..text.len());
            text.splice(
                at..at + rng.usize(..2),
                rng.choice(&symbols).copied().filter(|_| rng.u8(..4) > 0),
            );
        }
        let Ok(record) = ReadOptions::default().puzzle(String::from_iter(text).as_bytes()) else {
            continue;
        };
        if record.puzzle.pencil().is_some() {
            assert_eq!(only(&write::line(&record.puzzle).unwrap()), record.puzzle);
            record.grid.map(|grid| record.puzzle.check(&grid));
            read += 1;
        }
    }
    assert!(read > 1_000, "{read}");
}
