"""The grid, which a room's page and a file's share."""

import json

import pytest
from selenium.webdriver import Keys

from page import Twodecks
from solver import PAPERS_PUZZLE, PAPERS_SOLUTION, PUZZLE, SOLUTION, Solver, patterned

JIGSAW = {"size": 4, "cells": [0] * 16, "regions": [0, 0, 0, 1, 2, 0, 1, 1, 2, 2, 3, 1, 2, 3, 3, 3]}


def test_keys_write_mark_and_undo_and_a_reload_loses_nothing(
    solver: Solver, twodecks: Twodecks
) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    solver.press("1" + Keys.RIGHT + " 24 " + Keys.RIGHT + "4" + Keys.DOWN)
    solver.chord(Keys.SHIFT, "1")
    assert solver.numbers() == "1.3........3...1"
    assert solver.label(1) == "empty, pencil marks 2 4, row 1, column 2, block 1"
    assert solver.label(2) == "3, given, row 1, column 3, block 2"
    assert solver.label(6).startswith("empty, pencil marks 1,")

    solver.press(Keys.UP + Keys.END + "4")
    assert solver.label(1).startswith("empty, pencil marks 2,")
    solver.chord(Keys.CONTROL, "z")
    assert solver.label(1).startswith("empty, pencil marks 2 4,")
    solver.chord(Keys.CONTROL, "y")
    solver.press(Keys.HOME + Keys.DELETE)
    solver.one("#clear").click()
    assert solver.numbers() == PUZZLE
    solver.one("#undo").click()

    solver.reload()
    assert solver.numbers() == "..34.......3...1"
    assert solver.label(1).startswith("empty, pencil marks 2,")


def test_a_phone_needs_only_touches(solver: Solver, twodecks: Twodecks) -> None:
    solver.resize(360, 740)
    solver.start_afresh(twodecks.write_page(PAPERS_PUZZLE))

    def tap(selector: str) -> None:
        box = solver.one(selector).rect
        assert min(box["width"], box["height"]) >= 32
        point = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        for kind, points in ("touchStart", [point]), ("touchEnd", []):
            touch = {"type": kind, "touchPoints": points}
            solver.browser.execute_cdp_cmd("Input.dispatchTouchEvent", touch)

    for selector in '[data-cell="1"]', '[data-number="3"]', '[data-cell="0"]', "#pencil":
        tap(selector)
    tap('[data-number="6"]')
    solver.until(lambda: solver.label(0).startswith("empty, pencil marks 6,"), "the mark")
    assert solver.numbers().startswith(".37")
    assert solver.browser.execute_script("return document.documentElement.scrollWidth") <= 360


def test_a_screen_reader_has_a_grid_with_one_stop_and_hears_a_clash(
    solver: Solver, twodecks: Twodecks
) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    solver.press(Keys.TAB + "3")
    assert solver.browser.switch_to.active_element == solver.cell(0)
    assert solver.texts("#said") == ["3, clashes, row 1, column 1, block 1"]
    assert len(solver.all('[role="gridcell"][tabindex="0"]')) == 1
    tree = solver.browser.execute_cdp_cmd("Accessibility.getFullAXTree", {})["nodes"]
    shown = [(it["role"]["value"], it["name"]["value"]) for it in tree if not it["ignored"]]
    roles = [role for role, _ in shown]
    assert [roles.count(role) for role in ("grid", "row", "gridcell")] == [1, 4, 16]
    assert all(name for role, name in shown if role in ("button", "textbox", "gridcell"))


@pytest.mark.parametrize(
    ("puzzle", "options", "cells", "clash"),
    [
        (json.dumps(JIGSAW), [], (2, 5), True),
        (json.dumps(JIGSAW), [], (1, 4), False),
        ("." * 16, ["--diagonals"], (3, 12), True),
        ("." * 16, [], (3, 12), False),
        ("." * 81, ["--windoku"], (10, 30), True),
    ],
)
def test_clashes_follow_the_puzzles_own_regions(
    solver: Solver,
    twodecks: Twodecks,
    puzzle: str,
    options: list[str],
    cells: tuple[int, int],
    clash: bool,
) -> None:
    solver.start_afresh(twodecks.write_page(puzzle, *options))
    for cell in cells:
        solver.cell(cell).click()
        solver.press("2")
    assert solver.all('[aria-invalid="true"]') == [solver.cell(it) for it in cells if clash]
    drawn = len(solver.all(".diagonal")), len(solver.all(".extra"))
    assert drawn == (2 * ("--diagonals" in options), 4 * ("--windoku" in options))


def test_a_solution_is_pasted_in_any_usual_form(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PAPERS_PUZZLE))
    rows = [PAPERS_SOLUTION[i : i + 9] for i in range(0, 81, 9)]
    for text in [
        f"Solution: {PAPERS_SOLUTION}",
        "\r\n".join("\t".join(row) for row in rows),
        "# 9x9\n" + "\n+---+---+---+\n".join(f"|{r[:3]}|{r[3:6]}|{r[6:]}|" for r in rows),
        json.dumps([[int(digit) for digit in row] for row in rows]),
        f"{PAPERS_PUZZLE},{PAPERS_SOLUTION}",
        "".join(chr(ord(digit) + 0xFEE0) for digit in PAPERS_SOLUTION),
    ]:
        solver.one("#clear").click()
        solver.paste(text)
        assert solver.numbers() == PAPERS_SOLUTION, text
    for text, words in [
        (PAPERS_SOLUTION[1:], "not a 9×9 grid"),
        (PAPERS_SOLUTION[::-1], "differs from the given in row 1, column 3"),
        ("1" * 200_000, "too long"),
    ]:
        solver.paste(text)
        solver.shows("#outcome", words)
        assert solver.numbers() == PAPERS_SOLUTION


def test_letters_are_pasted_as_the_givens_show(solver: Solver, twodecks: Twodecks) -> None:
    puzzle, solution = patterned(4)
    solver.start_afresh(twodecks.write_page(puzzle))
    for symbols in "123456789ABCDEFG", "123456789abcdef0", "0123456789ABCDEF", "ABCDEFGHIJKLMNOP":
        solver.one("#clear").click()
        solver.paste("".join(symbols[int(number) - 1] for number in solution.split()))
        assert solver.numbers() == "".join(solution.split()), symbols


def test_a_phone_pastes_into_a_box(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    solver.one("#paste").click()
    solver.press(SOLUTION[:-1])
    solver.one("#fill").click()
    solver.shows("#unpasted", "not a 4×4 grid")
    solver.one("#pasted").send_keys(SOLUTION[-1])
    solver.one("#fill").click()
    solver.shows("#outcome", "Solved")


def test_the_largest_grid_takes_two_digits_and_letters_and_is_proven(
    solver: Solver, twodecks: Twodecks
) -> None:
    puzzle, solution = patterned(5)
    solver.resize(360, 740)
    solver.start_afresh(twodecks.write_page(puzzle))
    solver.press("25" + Keys.RIGHT * 2 + "10" + Keys.RIGHT + "c" + Keys.RIGHT * 2 + "27")
    assert [solver.label(it).split(",")[0] for it in (0, 2, 3, 5)] == ["25", "10", "12", "7"]
    solver.one("#zoom").click()
    assert solver.cell(0).rect["width"] >= 40
    assert solver.browser.execute_script("return document.documentElement.scrollWidth") <= 360
    solver.prove("Ada", solution)
    solver.until((twodecks.folder / "Ada.proof").exists, "the file")
    assert twodecks.run("verify", "puzzle.txt", "--proof", "Ada.proof") == 0


def test_damaged_or_refused_storage_stops_nobody(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    solver.press("1")
    spoil = "for (const key of Object.keys(localStorage)) localStorage[key] = arguments[0]"
    for junk in "{", '{"numbers":[9,"<b>",1],"marks":7}':
        solver.browser.execute_script(spoil, junk)
        solver.reload()
        assert solver.numbers() == PUZZLE
    solver.browser.execute_script("Storage.prototype.setItem = () => { throw new Error() }")
    solver.prove("Ada", SOLUTION)
    solver.shows("#forgetful", "will not keep your grid")
