//! JSON, XML and links.

use serde_json::{Value, json};

use super::*;

fn rows(cells: &[u8]) -> Value {
    cells.chunks(cells.len().isqrt()).collect()
}

#[test]
fn json_is_read_in_each_shape() {
    let givens = small().givens().to_vec();
    let nulls: Vec<_> = givens.iter().map(|&n| (n > 0).then(|| n.to_string())).collect();
    for value in [
        json!(givens),
        json!(nulls),
        rows(&givens),
        json!(["1..4", ".4..", "..4.", "4..1"]),
        json!([rows(&givens)]),
        json!({"size": 4, "givens": 6, "difficulty": "easy", "grid": rows(&givens), "killer": false}),
        json!({"in": rows(&givens)}),
        json!({"newboard": {"grids": [{"value": rows(&givens)}], "results": 1}}),
        json!({"puzzle": GIVENS, "state": "12.4.4....4.4..1", "solution": null, "tags": ["fun"]}),
    ] {
        assert_eq!(only(&value.to_string()), small(), "{value}");
        assert_eq!(only(&format!("\n{value:#}\n")), small(), "{value}");
    }
    assert_eq!(only(&format!("Monday\n{:#}", json!({"grid": rows(&givens)}))), small());
}

#[test]
fn json_pairs_puzzles_with_solutions() {
    let pair = json!({"solved": SOLUTION, "unsolved": rows(small().givens())});
    let lists = json!({"puzzles": [GIVENS, GIVENS], "solutions": [SOLUTION, SOLUTION]});
    for text in [format!("{pair}\n{pair}\n"), format!("[{pair},\n{pair}]"), lists.to_string()] {
        let records = read(&text);
        assert!(records.len() == 2 && records.iter().all(|record| record.grid.is_some()), "{text}");
        assert_eq!(read_grids(text.as_bytes()).unwrap().len(), 2);
    }
}

#[test]
fn bad_json_is_refused_by_place() {
    let grid = |more: &str| format!("{{\"grid\": \"{GIVENS}\",\n {more}}}");
    for (text, words) in [
        (grid("oops"), "line 2: the JSON is malformed at column 2"),
        (grid("\"size\": 9"), "it gives the size 9"),
        (grid("\"box\": [2, 3]"), "a box is its rows and columns"),
        ("[[1,0,0,4],\n[0,4".into(), "line 2: the JSON is malformed at column 4: it is cut short"),
        (format!("[{{\"grid\": \"{GIVENS}\"}}"), "expected `,` or `]`"),
        ("[1.5, 0, 0, 4]".into(), "the cell at place 1 is not a number"),
        ("{\"a\": 1}".into(), "put it in a field"),
        ("[".repeat(500), "nests more than 32 levels"),
    ] {
        assert_refused(&text, words);
    }
}

#[test]
fn opensudoku_gives_only_the_givens() {
    let cell = |c| if c == '.' { "5|0|1|".into() } else { format!("{c}|0|0|") };
    let saved: String = NINE.chars().map(cell).collect();
    let text = format!(
        "<?xml version=\"1.0\"?>\n<opensudoku version=\"2\"><folder name=\"A &amp; B\">\n\
         <!-- <game data=\"1\"/> -->\n<game data='{}'/>\n<game data=\"version: 3&#10;{saved}\"></game>\n\
         </folder></opensudoku>",
        NINE.replace('.', "0")
    );
    let records: Vec<_> =
        read(&text).into_iter().map(|record| (record.line.number, record.puzzle)).collect();
    assert_eq!(records, [(4, nine()), (5, nine())]);
    assert_refused(&text.replace("</opensudoku>", ""), "malformed or cut short");
    assert_refused("<html><body>1..4.4....4.4..1</body></html>", "not OpenSudoku's");
    assert_refused(&"<opensudoku>".repeat(40), "nests more than 32");
    assert_refused("<opensudoku>\n<game data='12'/></opensudoku>", "line 2: 2 cells");
}

#[test]
fn a_link_is_read_if_it_carries_the_grid() {
    for link in [
        "https://example.org/s.htm?bd=GRID",
        "www.example.org/GRID/",
        "Try <http://example.org/#GRID>",
        "https://example.org/?a=1&p=GRID&b=2",
    ] {
        assert_eq!(only(&link.replace("GRID", NINE)), nine(), "{link}");
    }
    assert_eq!(only(&format!("https://example.org/?p={}", NINE.replace('.', "%2E"))), nine());
    assert_refused("https://example.org/p/8f3k", "nothing is fetched");
    assert_refused(
        &format!("https://example.org/{NINE}\nhttps://example.org/8f3k"),
        "line 2: the link",
    );
    assert_noted(&format!("https://example.org/SudokuX.htm?bd={NINE}"), "diagonals");
    assert_refused(&format!("https://example.org/?bd={}", &NINE[1..]), "80 cells");
}
