//! Writing the page in one file. `tests/browser` opens it.

use serde_json::{Value, json};

use crate::harness::{PUZZLE, SOLUTION, Sandbox, patterned};

pub(crate) fn puzzles_in(page: &[u8]) -> Vec<Value> {
    let (_, rest) = str::from_utf8(page).unwrap().split_once(r#"id="puzzles">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

pub(crate) fn page_of(sandbox: &Sandbox, puzzle: &str) -> Vec<u8> {
    let written = sandbox.run_with_input("page - --out p.html", puzzle);
    assert_eq!(written.status, 0, "{written:?}");
    sandbox.read("p.html")
}

#[test]
fn a_solution_in_the_setters_file_changes_no_byte_of_the_page() {
    let sandbox = Sandbox::usual();
    let page = page_of(&sandbox, PUZZLE);
    assert!(page == page_of(&sandbox, &format!("{PUZZLE}\n{SOLUTION}")));
    assert!(
        page == page_of(&sandbox, &json!({ "puzzle": PUZZLE, "solution": SOLUTION }).to_string())
    );
    assert!(String::from_utf8(page).unwrap().contains(r#"content="default-src 'none'; "#));
    sandbox.run("page s.txt --out s.html").assert_refused("may be a solution");
    assert!(!sandbox.path("s.html").exists());
}

#[test]
fn a_title_cannot_end_its_element() {
    let title = "</script><script>\"{{puzzles}}\"";
    let page = page_of(&Sandbox::usual(), &json!({ "puzzle": PUZZLE, "title": title }).to_string());
    assert_eq!(puzzles_in(&page)[0]["title"], title);
}

#[test]
fn it_replaces_only_a_page_and_takes_only_what_it_can_draw() {
    let sandbox = Sandbox::usual();
    sandbox.run("page p.txt --out s.txt").assert_refused("something other than a twodecks page");
    assert_eq!(sandbox.read("s.txt"), SOLUTION.as_bytes());
    sandbox.run("page p.txt --out no/p.html").assert_refused("its folder does not exist");
    sandbox
        .run_with_input("page - --out p.html", patterned(6, 6).0)
        .assert_refused("at most 25×25");
    sandbox.run("page p.txt --out p.html --diagonals --protocol piles").assert_refused("piles");
}
