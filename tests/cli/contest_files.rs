//! A contest's file, as people write it.

use crate::{
    contest::{HARD, HOST, file, open, sandbox},
    harness::{PUZZLE, SOLUTION},
};

#[test]
fn a_mistake_is_named_with_its_line() {
    let (sandbox, good) = (sandbox(""), file("start = 2027-01-09T10:00:00Z"));
    sandbox.write("cup/two.txt", format!("{PUZZLE}\n{HARD}"));
    sandbox.write("cup/solved.txt", SOLUTION);
    for (right, wrong, line, words) in [
        ("title = \"Winter cup\"", "title = Winter cup", 1, ""),
        ("title = \"Two\"", "titel = \"Two\"", 8, "unknown field `titel`"),
        ("minutes = 10", "", 7, "missing field `minutes`"),
        ("minutes = 10", "minutes = 0", 9, "`minutes` is a whole number from 1"),
        ("minutes = 10", "minutes = \"10\"", 9, "with no quotation marks"),
        ("points = 25", "points = -25", 10, "`points` is a whole number from 1"),
        (", points = 25", "", 10, "missing field `points`"),
        ("10:00:00Z", "10:00:00", 4, "has no time zone"),
        ("2027-01-09T10:00:00Z", "2027-01-09", 4, "is a date and a time"),
        ("2027-01-09T", "2027-02-30T", 4, ""),
        ("[{ file = \"final.json\", points = 25 }]", "[]", 10, "needs a puzzle"),
        ("final.json", "missing.json", 10, "there is no such file"),
        ("final.json", SOLUTION, 10, "there is no such file"),
        ("final.json", "easy.txt", 10, "the same puzzle as on line 6"),
        ("final.json", "two.txt", 10, "pick one with `index = N`"),
        ("[{ file = \"final.json\", points = 25 }]", "[\"a\"]", 10, "expected a puzzle like"),
        ("\"final.json\"", "\"two.txt\", index = 3", 10, "`index` is 1 to 2"),
        (&good, "[round]\nminutes = 1", 1, "[[round]] for each round"),
        ("final.json", "solved.txt", 10, "looks like a solution"),
        (&good, "title = \"Empty\"", 1, "it has no round"),
        (&good, SOLUTION, 1, ""),
    ] {
        sandbox.write("cup/cup.toml", good.replace(right, wrong));
        let refused = sandbox.run(HOST);
        refused.assert_refused(&format!("cup/cup.toml, line {line}: "));
        refused.assert_refused(words);
        assert!(!refused.stderr.contains(SOLUTION) && !sandbox.path("twodecks-room").exists());
    }
    sandbox.write("cup/cup.toml", "#".repeat(2 << 20));
    sandbox.run(HOST).assert_refused("larger than 1 MiB");
    sandbox.run(&format!("{HOST} p.txt")).assert_refused("cannot be used with");
}

#[test]
fn a_file_reads_alike_however_it_was_saved_and_its_times_written() {
    let text = |start| file(start).replace("Winter", "Zoé's").replace('\n', "\r\n");
    let utf_16 = |text: String| {
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    for saved in [
        format!("\u{feff}{}", text("start = 2127-01-09T10:00:00Z")).into_bytes(),
        text("start = 2127-01-09 11:00+01:00").into(),
        utf_16(text("start = \"2127-01-09T05:00:00-05:00\"")),
    ] {
        let sandbox = sandbox("");
        sandbox.write("cup/cup.toml", saved);
        let said = open(&sandbox).said;
        assert!(
            said.contains("Zoé's cup")
                && said.contains("from 2127-01-09T10:00:00Z to 2127-01-09T10:30:00Z"),
            "{said}"
        );
    }
}

#[test]
fn a_puzzle_can_be_picked_from_a_collection_and_titled() {
    let sandbox = sandbox("");
    sandbox.write("cup/two.txt", format!("{PUZZLE}\n{}", ".".repeat(16)));
    let picked = r#""two.txt", index = 2, title = "Blank""#;
    sandbox.write("cup/cup.toml", file("").replace(r#""final.json""#, picked));
    let room = open(&sandbox);
    room.as_host("POST", "api/rounds/2/start");
    let puzzle = &room.standings()["puzzles"][0];
    assert!(puzzle["title"] == "Blank" && puzzle["id"] == crate::room::id_of(&".".repeat(16)));
}
