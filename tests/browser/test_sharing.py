"""Proofs as text, copied from a page and pasted into one."""

import json
from urllib.request import urlopen

from selenium.webdriver import Keys

from page import Twodecks
from solver import PUZZLE, SOLUTION, Solver
from tap import Tap

WHO_NOT_WHEN = "shows who knew an answer, and not when"
OTHER = "1" + PUZZLE[1:]


def write_block(twodecks: Twodecks, puzzle: str, name: str) -> str:
    (twodecks.folder / "solution.txt").write_text(SOLUTION)
    options = "--solution", "solution.txt", "--text", "--out", "block.txt", "--name", name
    assert twodecks.run("prove", puzzle, *options) == 0
    return (twodecks.folder / "block.txt").read_text()


def test_a_files_page_copies_a_new_proof_each_time(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    solver.prove("Ada", "2" + SOLUTION[1:], "clashes")
    assert solver.all("#sharing *") == []
    blocks = []
    for _ in range(2):
        solver.reload()
        solver.prove("équipe 7", SOLUTION)
        blocks.append(solver.copy_proof())
        assert twodecks.accepts(PUZZLE, blocks[-1], "équipe 7")
    # The first line of digits has the nonce, and none of the proof.
    assert blocks[0][:93] != blocks[1][:93]
    assert len(blocks[0]) < 2000
    solver.shows("#sharing", WHO_NOT_WHEN)


def test_a_room_without_tls_copies_and_checks_and_sends_no_more(
    solver: Solver, twodecks: Twodecks
) -> None:
    link, _ = twodecks.host(OTHER, PUZZLE)
    with Tap(link) as tap:
        solver.open(tap.link)
        assert solver.browser.execute_script("return navigator.clipboard") is None
        solver.one("#choice option:nth-child(2)").click()
        solver.prove("שרה\u200e 7", SOLUTION)
        block = solver.copy_proof()
        assert twodecks.accepts(PUZZLE, block, "שרה 7")
        solver.one("#choice option:nth-child(1)").click()
        solver.paste(block)
        solver.shows("#checked", "שרה 7 knows a solution of 2. Puzzle 2.")
        solver.paste(write_block(twodecks, ".2" + PUZZLE[2:], "Bo"))
        solver.shows("#checked", "✕ Rejected. The proof is of another puzzle.")
        assert tap.lines() == ["GET /", "POST /api/nonce", "POST /api/proof"]


def test_nothing_to_share_shows_under_another_puzzle_or_name(
    solver: Solver, twodecks: Twodecks
) -> None:
    solver.start_afresh(twodecks.host(PUZZLE, OTHER)[0])
    solver.prove("Ada", SOLUTION)
    block = solver.copy_proof()
    solver.one("#choice option:nth-child(2)").click()
    assert solver.all("#sharing *") == []
    solver.one("#choice option:nth-child(1)").click()
    solver.one("#name").send_keys("m")
    assert solver.all("#sharing *") == []
    solver.one("#name").send_keys(Keys.BACKSPACE)
    assert solver.texts("#block") == [block]
    solver.one("#forget").click()
    assert solver.all("#sharing *") == []


def test_only_an_unchanged_block_is_accepted(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    block = write_block(twodecks, PUZZLE, "<b>Bo</b>")
    quoted = "".join(f"> {line}\r\n" for line in f"Done!\n{block}Your turn.".splitlines())
    solver.one("#message").click()
    for message, verdict in [
        (block[:300] + ("B" if block[300] == "A" else "A") + block[301:], "has been altered"),
        (write_block(twodecks, OTHER, "Bo"), "✕ Rejected. The proof is of another puzzle"),
        (block[:300], "cut short"),
        (quoted, "✓ Accepted. Someone who gave the name <b>Bo</b> knows a solution"),
    ]:
        solver.paste(message)
        solver.shows("#checked", verdict)
    solver.shows("#checked", WHO_NOT_WHEN)
    solver.one("#message").send_keys(Keys.BACKSPACE * 20)
    solver.shows("#checked", "cut short")

    (twodecks.folder / "mail.txt").write_text(quoted)
    solver.one("#files").send_keys(str(twodecks.folder / "mail.txt"))
    solver.shows("#checked", "knows a solution of Sudoku. (mail.txt)")
    assert solver.one("#message").get_property("value") == ""


def test_the_grid_and_the_box_keep_apart(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    solver.one("#message").send_keys("1 2")
    solver.paste(SOLUTION)
    assert (solver.one("#message").get_property("value"), solver.numbers()) == ("1 2", PUZZLE)
    for i, target in enumerate(['[data-cell="0"]', "#name", "#paste"]):
        solver.one(target).click()
        solver.paste(write_block(twodecks, PUZZLE, f"team {i}"))
        solver.shows("#checked", f"team {i} knows a solution")
        assert (solver.texts("#outcome"), solver.numbers()) == ([""], PUZZLE)
        assert not solver.one("#pasting").is_displayed()


def test_a_room_says_that_short_has_no_replay(solver: Solver, twodecks: Twodecks) -> None:
    link, _ = twodecks.host(PUZZLE, "--protocol", "short")
    solver.start_afresh(link)
    solver.prove("Ada", SOLUTION, "plays no cards")
    assert solver.all("#outcome a") == []
    assert json.load(urlopen(f"{link}api/runs/1"))["run"]["protocol"] == "short"
    solver.open(f"{link}board")
    solver.shows("#hint", "plays no cards")
    solver.one("#results a").click()
    solver.shows("#sentence", "plays no cards")
    solver.shows("#verdict", "Accepted")
    assert not any(it.is_displayed() for it in solver.all("#controls, #trouble"))
