//! Small files whose rules could be dropped, which are not ours to ship. `PUZZLE_RULES` names their
//! folder, where `expected.json` has the right reading of each.

use crate::{harness::Sandbox, sample_forms::samples};

/// Words that the refusal of each file must have, unless several grids fit it.
const CAUSES: [(&str, &str); 3] = [
    ("cage_broken_by_givens", "the givens break the killer cage of 4 at r1c1"),
    ("scl_unpacked", "in a form that is not read"),
    ("two_cell_double_arrow", "programs disagree"),
];

/// The reader does not know their forms, so each must be refused, for whatever cause.
const UNREAD: [&str; 7] = [
    "given_over_pencil_marks.json",
    "no_givens_setters_digits.json",
    "puzzlink_edit_link.txt",
    "puzzlink_variant_link.txt",
    "solo_jigsaw_id.txt",
    "solution_column_with_point.csv",
    "sudokupad_link_in_mail_redirect.txt",
];

#[test]
#[ignore = "needs PUZZLE_RULES"]
fn no_rule_is_dropped_and_no_harmless_text_is_refused() {
    for (name, bytes, expected) in samples("PUZZLE_RULES") {
        let sandbox = Sandbox::new("", expected["solution"].as_str().unwrap_or_default());
        sandbox.write("p.txt", bytes);
        let shown = sandbox.run("show p.txt --json");
        if UNREAD.contains(&&*name) {
            shown.assert_refused("p.txt: ");
        } else if expected.get("refuse").is_some() {
            let cause = CAUSES.iter().find(|(start, _)| name.starts_with(start));
            shown.assert_refused(cause.map_or("several grids fit", |(_, words)| words));
        } else {
            assert_eq!(shown.lines()[0]["cells"], expected["cells"], "{name}");
            let solution = if expected.get("note").is_some() { "" } else { " --solution s.txt" };
            sandbox.run(&format!("prove p.txt{solution} --out p.proof --json")).lines();
            sandbox.run("verify p.txt --proof p.proof --json").accepted();
        }
    }
}
