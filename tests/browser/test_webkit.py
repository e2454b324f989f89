"""The pages in WebKit, whose workers may do less than Chromium's."""

import json
from urllib.request import urlopen

from page import Twodecks, keep_picture
from pencil import PUZZLES, Pencil
from solver import PUZZLE, SOLUTION, Solver
from webkit import webkit


def prove(solver: Solver, twodecks: Twodecks) -> None:
    solver.one("#paste").click()
    solver.one("#pasted").send_keys(SOLUTION)
    solver.one("#fill").click()
    solver.name("Ada")
    solver.one("#prove").click()
    solver.shows("#outcome", "✓")
    assert (solver.numbers(), solver.one("#unable").is_displayed()) == ("", False)
    assert twodecks.accepts(PUZZLE, solver.copy_proof(), "Ada")
    assert solver.picture().startswith("data:image/png")


def test_the_file_proves_and_checks_and_so_does_a_room(twodecks: Twodecks) -> None:
    (twodecks.folder / "solution.txt").write_text(SOLUTION)
    assert twodecks.run("prove", PUZZLE, "--solution", "solution.txt", "--out", "a.proof") == 0
    link, _ = twodecks.host(PUZZLE)
    with webkit(twodecks.folder) as browser:
        solver = Solver(browser)
        solver.open(twodecks.write_page(PUZZLE))
        solver.one("#files").send_keys(str(twodecks.folder / "a.proof"))
        solver.shows("#checked", "✓ Accepted")
        prove(solver, twodecks)

        solver.open(link)
        # As on a page without TLS, whose address these tests cannot give WebKit.
        browser.execute_script("delete Navigator.prototype.clipboard")
        prove(solver, twodecks)
        assert len(json.load(urlopen(f"{link}api/standings"))["results"]) == 1
        solver.open(f"{link}board")
        solver.shows("#count", "1 proof accepted")


def test_a_browser_with_no_webassembly_is_told_on_loading(twodecks: Twodecks) -> None:
    with webkit(twodecks.folder, JSC_useWasm="false") as browser:
        solver = Solver(browser)
        solver.open(twodecks.write_page(PUZZLE))
        solver.shows("#unable", "cannot run the prover")


def test_each_input_of_a_pencil_puzzle(twodecks: Twodecks) -> None:
    with webkit(twodecks.folder) as browser:
        browser.set_window_size(1200, 900)
        pencil = Pencil(browser)
        for kind in "kakuro", "nonogram", "slitherlink":
            pencil.open(twodecks.host(PUZZLES[kind], "--data", kind)[0])
            pencil.solve_by_hand(PUZZLES[kind])
            keep_picture(pencil, f"{kind}-webkit")
            pencil.name("Ada")
            pencil.one("#prove").click()
            pencil.shows("#outcome", "✓ Accepted")
            assert twodecks.accepts(PUZZLES[kind], pencil.copy_proof(), "Ada")
            assert pencil.picture().startswith("data:image/png")
