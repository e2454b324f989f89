"""A solved grid is not left for a screenshot, or for whoever uses the browser next."""

import json

from page import Twodecks
from solver import PUZZLE, SOLUTION, Solver


def lasting_grids(solver: Solver) -> list[str]:
    values = map(json.loads, solver.browser.execute_script("return Object.values(localStorage)"))
    return ["".join(map(str, it["numbers"])) for it in values if isinstance(it, dict)]


def numbers_in_a_new_tab(solver: Solver) -> str:
    address, first = solver.browser.current_url, solver.browser.current_window_handle
    solver.browser.switch_to.new_window("tab")
    solver.open(address)
    numbers = solver.numbers()
    solver.browser.close()
    solver.browser.switch_to.window(first)
    return numbers


def test_a_proven_grid_is_covered_until_its_owner_asks(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.host(PUZZLE)[0])
    solver.prove("Ada", SOLUTION)
    for _ in range(2):
        solver.shows("#cover", "Your grid is covered")
        solver.press("1")
        assert solver.numbers() == ""
        solver.uncover()
        assert solver.numbers() == SOLUTION
        solver.reload()
    solver.one("#forget").click()
    assert (solver.numbers(), solver.one("#undo").is_enabled()) == (PUZZLE, False)


def test_only_an_unfinished_grid_outlasts_the_tab(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    unfinished = "." + SOLUTION[1:]
    solver.paste(unfinished)
    assert numbers_in_a_new_tab(solver) == unfinished
    solver.press("1")
    assert (solver.numbers(), lasting_grids(solver)) == (SOLUTION, [])
    solver.one("#undo").click()
    assert (solver.numbers(), lasting_grids(solver)) == (unfinished, [])
    assert numbers_in_a_new_tab(solver) == PUZZLE


def test_a_grid_that_an_earlier_page_left_is_withdrawn(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    left = json.dumps({"numbers": [int(digit) for digit in SOLUTION], "marks": []})
    solver.browser.execute_script("localStorage['twodecks file another'] = arguments[0]", left)
    assert lasting_grids(solver) == [SOLUTION]
    solver.reload()
    assert lasting_grids(solver) == []
