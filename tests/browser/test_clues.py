"""Puzzles with clues, in the page in one file, in a room and on the table."""

import json

from page import Twodecks
from solver import PUZZLE, SOLUTION, Solver

# Only SOLUTION solves it, and WRONG is a Sudoku that breaks only the cage.
CLUED = {
    "size": 4,
    "author": "<i>Bo</i>",
    "ruleset": "Cages <b>sum</b>.",
    "grid": [[{}, {}, {"value": 3, "given": True}, {}], [{}] * 4, [{}] * 4, [{}] * 4],
    "killercage": [{"cells": ["R1C2", "R1C3"], "value": "5"}],
    "thermometer": [{"lines": [["R4C4", "R4C3", "R4C2"]]}],
    "xsum": [{"cell": "R2C0", "value": "8"}],
}
WRONG = "2134341212434321"

# SOLUTION keeps all of these: a kind, its cells, and any values.
ROW = [0, 1, 2, 3]
EVERY_DRAWN_KIND = [
    {"kind": kind, "cells": cells, "values": values}
    for kinds, cells, values in [
        ("odd minimum", [0], []),
        ("even maximum", [3], []),
        ("pencil-marks", [0], [1, 2]),
        ("quadruple", [0, 1, 4, 5], [1, 2, 3]),
        ("row-indexer", [0, 4, 8, 12], [2]),
        ("little-killer", [3], [4]),
        ("region-sum-line", [0, 1, 2], [1, 1, 2]),
        ("difference", [0, 1], [1]),
        ("ratio", [0, 1], [2]),
        ("xv", [1, 2], [5]),
        ("column-indexer box-indexer x-sum whisper", ROW, [1]),
        ("sandwich", ROW, [5]),
        ("skyscraper", ROW, [4]),
        ("arrow", [2, 1, 0], [1]),
        ("killer-cage short-region renban", [4, 9, 10, 7], []),
        ("clone", [4, 11], []),
        ("thermometer slow-thermometer between-line modular-line", [0, 1, 2], []),
        ("palindrome", [1, 6, 7], []),
        ("lockout-line", [0, 5, 4], []),
        ("nabner entropic-line", [0, 5], []),
        ("double-arrow zipper-line", [0, 4, 1], []),
    ]
    for kind in kinds.split()
]


def broken(solver: Solver) -> set[str | None]:
    return {it.get_attribute("data-kind") for it in solver.all("#paper .broken")}


def test_every_kind_is_drawn_within_the_frame(solver: Solver, twodecks: Twodecks) -> None:
    puzzle = {"cells": "." * 16, "clues": EVERY_DRAWN_KIND}
    solver.start_afresh(twodecks.write_page(json.dumps(puzzle)))
    script = """
        const frame = document.querySelector("#frame").getBoundingClientRect();
        return [...document.querySelectorAll("[data-clue]")].filter((it) => {
            const { left, right, top, bottom, width } = it.getBoundingClientRect();
            const isAcross = left >= frame.left && right <= frame.right;
            return width > 0 && isAcross && top >= frame.top && bottom <= frame.bottom;
        }).map((it) => it.dataset.kind);
    """
    drawn = set(solver.browser.execute_script(script))
    assert drawn == {clue["kind"] for clue in EVERY_DRAWN_KIND}
    assert len(drawn) == len(solver.all("#clues li")) == 33


def test_a_broken_clue_is_marked_and_named(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(json.dumps(CLUED)))
    assert solver.texts("#clues li") == ["killer cages", "thermometers", "X-sums"]
    solver.shows("#author", "Set by <i>Bo</i>")
    solver.shows("#clues", "Only the regions and those clues are proven")
    assert solver.texts("#clues blockquote") == ["Cages <b>sum</b>."]
    assert solver.label(1).endswith("killer cage of 5 at r1c2 r1c3")

    solver.paste("..............12")
    solver.shows("#outcome", "The thermometer at r4c4 r4c3 r4c2 is broken.")
    assert broken(solver) == {"thermometer"}
    assert [i for i in range(16) if "breaks a clue" in solver.label(i)] == [14, 15]
    solver.one("#undo").click()
    solver.until(lambda: not broken(solver), "the mark to go")

    solver.prove("Ada", WRONG, "killer cage of 5 at r1c2 r1c3 is broken. Nothing has left")
    solver.reload()
    solver.uncover()
    solver.until(lambda: broken(solver) == {"killer-cage"}, "the mark after a reload")


def test_proof_files_with_clues_go_both_ways(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(json.dumps(CLUED)))
    solver.prove("Ada", SOLUTION, "Proven too: killer cages, thermometers, X-sums.")
    solver.until((twodecks.folder / "Ada.proof").exists, "the file")
    assert twodecks.run("verify", "puzzle.txt", "--proof", "Ada.proof") == 0
    for grid, verdict in [(SOLUTION, "✓ Accepted"), (WRONG, "✕ Rejected")]:
        (twodecks.folder / "grid.txt").write_text(grid)
        options = "--solution", "grid.txt", "--cheat", "wrong-grid", "--out", "theirs.proof"
        assert twodecks.run("prove", "puzzle.txt", *options) == 0
        solver.one("#files").send_keys(str(twodecks.folder / "theirs.proof"))
        solver.shows("#checked", verdict)


def test_a_room_takes_the_proof_and_its_board_shows_the_clues(
    solver: Solver, twodecks: Twodecks
) -> None:
    (twodecks.folder / "clued.json").write_text(json.dumps(CLUED))
    link, _ = twodecks.host("clued.json")
    solver.start_afresh(link)
    solver.prove("Ada", SOLUTION, "showed none of the answer. Proven too: killer cages")
    solver.open(f"{link}board#run-1")
    solver.shows("#clues", "X-sums")
    solver.shows("#heading", "by <i>Bo</i>")
    solver.shows("#results", "Set by <i>Bo</i>")
    assert solver.texts("#clues blockquote") == ["Cages <b>sum</b>."]
    assert solver.texts("#real .clues text") == ["5", "8"]


def test_disjoint_groups_are_said_and_not_drawn(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(
        twodecks.write_page(json.dumps({"size": 4, "grid": CLUED["grid"], "disjointgroups": True}))
    )
    solver.shows("#rules", "or at the same place in two blocks")
    assert solver.all("#lines .extra") == []


def test_every_page_says_that_ignored_rules_are_not_proven(
    solver: Solver, twodecks: Twodecks
) -> None:
    warning, puzzle = "Some rules are not proven", {"puzzle": PUZZLE, "rules": "Die Ecken…"}
    solver.start_afresh(twodecks.write_page(json.dumps(puzzle), "--ignore-notes"))
    solver.shows("#clues", warning)
    assert solver.texts("#clues blockquote") == ["Die Ecken…"]
    solver.prove("Ada", SOLUTION, warning)
    solver.until((twodecks.folder / "Ada.proof").exists, "the file")
    solver.one("#files").send_keys(str(twodecks.folder / "Ada.proof"))
    solver.shows("#checked", warning)

    link, hosts_link = twodecks.host("puzzle.txt", "--ignore-notes")
    solver.start_afresh(link)
    solver.prove("Ada", SOLUTION, warning)
    for address, part in [(hosts_link, "#count"), (f"{link}board", "#results")]:
        solver.open(address)
        solver.shows(part, warning)
    solver.open(f"{link}board#run-1")
    solver.shows("#clues", warning)
    solver.one("#end").click()
    solver.shows("#verdict", warning)
