//! Pencil puzzles in a page and in a room. `tests/browser` solves them there.

use serde_json::{Value, json};

use crate::{
    boards::{KAKURO, NUMBERLINK, solved},
    harness::{PUZZLE, Sandbox},
    one_file::{page_of, puzzles_in},
    pencil::EXAMPLES,
    room::Room,
    site::Site,
};

/// Its paths cannot fill the board, which has three cells in each row.
const ROOMY: &str = "https://puzz.link/p?numlin/3/2/1g1i";

fn field_of(page: &[u8], field: &str) -> Value {
    puzzles_in(page).iter().map(|it| it[field].clone()).collect()
}

#[test]
fn an_answer_in_the_hosts_file_changes_no_byte_of_a_page() {
    let (sandbox, mut files) = (Sandbox::new(EXAMPLES, ""), String::new());
    for link in EXAMPLES.lines() {
        let answer = sandbox.run_with_input("solve -", link).stdout;
        let file = if answer.starts_with("pzprv3") { answer } else { format!("{link}\n{answer}") };
        // The file has the answer, since it can be proven.
        sandbox.run_with_input("prove - --out p.proof --json", &file).lines();
        assert!(page_of(&sandbox, link) == page_of(&sandbox, &file), "{link}");
        files += &(file + "\n");
    }
    let page = Room::open(&sandbox, "").get("").body;
    assert_eq!(puzzles_in(&page).len(), 18);
    sandbox.write("p.txt", files);
    assert!(Room::open(&sandbox, "").get("").body == page);
}

#[test]
fn each_kind_names_its_input() {
    let puzzles = puzzles_in(&Room::open(&Sandbox::new(EXAMPLES, ""), "").get("").body);
    let kinds = |input: &str| {
        let with_it = puzzles.iter().filter(|it| it["input"] == input);
        Vec::from_iter(with_it.map(|it| it["kind"].as_str().unwrap())).join(", ")
    };
    assert_eq!(kinds("numbers"), "cryptarithm, kakuro, kenken, makaro, ripple-effect, suguru");
    assert_eq!(kinds("lines"), "bridges, masyu, numberlink, slitherlink");
    assert_eq!(kinds("marks").split(", ").count(), 8);
}

#[test]
fn a_room_plays_cards_where_they_prove_every_solution() {
    let covered = NUMBERLINK.replace("numlin", "arukone");
    let large = format!("https://puzz.link/p?arukone/17/17/11{}m", "z".repeat(14));
    let sandbox = Sandbox::new(&[KAKURO, &covered, NUMBERLINK, &large].join("\n"), "");
    sandbox.write("more.txt", format!("A + A = B\n{PUZZLE}"));
    let room = Room::open(&sandbox, " more.txt");
    let protocols = json!(["strips", "links", "fast", "fast", "fast", "piles"]);
    assert_eq!(field_of(&room.get("").body, "protocol"), protocols);
    let standings = room.standings();
    assert_eq!(standings["puzzles"][5].get("kind"), None);
    assert_eq!(standings["puzzles"][0]["kind"], "kakuro");
}

#[test]
fn links_adds_its_rule_to_the_page_and_needs_a_solution_that_keeps_it() {
    let sandbox = Sandbox::new(NUMBERLINK, "");
    for (more, must_fill) in [("", false), (" --protocol links", true)] {
        let rules = field_of(&Room::open(&sandbox, more).get("").body, "rules");
        assert_eq!(rules.to_string().contains("fill every cell"), must_fill, "{rules}");
    }
    for command in ["page --out p.html", "host --listen 127.0.0.1:0"] {
        let refused = sandbox.run(&format!("{command} {ROOMY} --protocol links"));
        refused.assert_refused("only paths that fill every cell");
    }
}

#[test]
fn a_terminal_earns_a_result_on_one_too() {
    let sandbox = solved(KAKURO);
    let room = Room::open(&sandbox, "");
    assert_eq!(sandbox.submit(&room.link(), " --name Ada").accepted()["protocol"], "strips");
    assert_eq!(room.results(), json!([["Ada", 1]]));
}

#[test]
fn a_verifiers_page_draws_any_kind_with_its_rules() {
    let sandbox = solved(EXAMPLES.lines().next().unwrap());
    let site = Site::of_daemon(&sandbox, "");
    sandbox.submit(&site.daemon.url, "").accepted();
    let puzzle = site.get("/api/puzzles/1").json();
    assert!(puzzle["rules"].as_str().unwrap().contains("bulb"), "{puzzle}");
    assert_eq!(site.get("/api/runs/1").json()["puzzle"]["svg"], puzzle["svg"]);
}

#[test]
fn a_stored_board_that_may_be_a_solution_is_drawn_only_if_allowed() {
    let sandbox = Sandbox::new("2x2:aAAaa", "01\n10");
    let site = Site::of_daemon(&sandbox, " --allow-full-grid");
    sandbox.submit(&site.daemon.url, " --allow-full-grid").accepted();
    assert_eq!(site.get("/api/runs/1").status, 200);
    drop(site);
    sandbox.write("p.txt", PUZZLE);
    let site = Site::of_daemon(&sandbox, "");
    for route in ["", "/frames", "/simulation", "/proof"] {
        site.get(&format!("/api/runs/1{route}")).assert_refused(404, "may be a solution");
    }
}
