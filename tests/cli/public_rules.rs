//! Small files whose rules could be dropped, which are not ours to ship. `PUZZLE_RULES` names their
//! folder, where `expected.json` has the right reading of each.

use crate::{
    harness::Sandbox,
    sample_forms::{partition, samples},
};

/// Words that the refusal of each file must have, unless several grids fit it.
const CAUSES: [(&str, &str); 5] = [
    ("cage_broken_by_givens", "the givens break the killer cage of 4 at r1c1"),
    ("puzzlink_variant", "flagged as a variant, whose rules it does not carry"),
    ("scl_unpacked", "in a form that is not read"),
    ("solution_column", "in the solution column: a spreadsheet has rounded the grid as a number"),
    ("two_cell_double_arrow", "programs disagree"),
];

#[test]
#[ignore = "needs PUZZLE_RULES"]
fn no_rule_is_dropped_and_no_harmless_text_is_refused() {
    for (name, bytes, expected) in samples("PUZZLE_RULES") {
        let sandbox = Sandbox::new("", expected["solution"].as_str().unwrap_or_default());
        sandbox.write("p.txt", bytes);
        let shown = sandbox.run("show p.txt --json");
        if expected.get("refuse").is_some() {
            let cause = CAUSES.iter().find(|(start, _)| name.starts_with(start));
            shown.assert_refused(cause.map_or("several grids fit", |(_, words)| words));
        } else {
            let shown = shown.lines().remove(0);
            assert_eq!(shown["cells"], expected["cells"], "{name}");
            assert_eq!(partition(&shown["regions"]), partition(&expected["regions"]), "{name}");
            let clues = shown["clues"].as_array().map(Vec::len);
            assert!(
                expected["clues"].as_array().is_none_or(|it| clues == Some(it.len())),
                "{name}"
            );
            if expected.get("solution").is_some() {
                let solution =
                    if expected.get("note").is_some() { "" } else { " --solution s.txt" };
                sandbox.run(&format!("prove p.txt{solution} --out p.proof --json")).lines();
                sandbox.run("verify p.txt --proof p.proof --json").accepted();
            }
        }
    }
}
