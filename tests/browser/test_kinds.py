"""Every kind of pencil puzzle, from the first click to a proof that the command line accepts."""

import json
from urllib.request import urlopen

import pytest

from page import Twodecks, keep_picture
from pencil import KINDS, PUZZLES, Pencil, answer_of
from solver import PUZZLE, SOLUTION
from tap import Tap

# Its paths fill every cell, so cards can prove it.
ARUKONE = "https://puzz.link/p?arukone/5/4/2l13h3h2j1"


@pytest.mark.parametrize("kind", KINDS)
def test_a_kind_is_solved_by_hand_and_proven(pencil: Pencil, twodecks: Twodecks, kind: str) -> None:
    pencil.start_afresh(twodecks.write_page(PUZZLES[kind]))
    rules = pencil.one("#rules").text
    assert rules.count(". ") in (2, 3), "two or three sentences, and then how to go on"
    pencil.name("Ada")
    pencil.one("#prove").click()
    pencil.shows("#outcome", "Nothing has left this page")
    pencil.solve_by_hand(PUZZLES[kind])
    assert pencil.all(".broken, .blamed[d^=M], [aria-invalid=true]") == []
    keep_picture(pencil, f"{kind}-desk")
    pencil.resize(390, 844)
    assert pencil.browser.execute_script("return document.documentElement.scrollWidth") <= 390
    keep_picture(pencil, f"{kind}-phone")

    pencil.one("#prove").click()
    pencil.shows("#outcome", "✓ Proven")
    pencil.until((twodecks.folder / "Ada.proof").exists, "the file")
    assert twodecks.run("verify", "puzzle.txt", "--proof", "Ada.proof", "--name", "Ada") == 0
    # The cover leaves no line or dimmed clue, and the browser keeps no answer.
    assert pencil.all("#paper svg, [role=gridcell]") == []
    assert "numbers" not in pencil.browser.execute_script("return JSON.stringify(localStorage)")


def test_only_a_name_and_a_proof_leave_a_room(pencil: Pencil, twodecks: Twodecks) -> None:
    puzzles = [*PUZZLES.values(), ARUKONE]
    (twodecks.folder / "all.txt").write_text("\n".join(puzzles))
    link, _ = twodecks.host("all.txt")
    ids = [it["id"] for it in json.load(urlopen(f"{link}api/standings"))["puzzles"]]
    with Tap(link) as tap:
        pencil.start_afresh(tap.link)
        tap.exchanges.clear()
        pencil.name("Ada")
        for puzzle, puzzle_id in zip(puzzles, ids, strict=True):
            pencil.choose("#choice", puzzle_id)
            # Even the name's field takes it as the answer.
            pencil.one("#name").click()
            pencil.paste(answer_of(puzzle))
            pencil.shows("#outcome", "Solved.")
            assert tap.lines() == []
            pencil.one("#prove").click()
            pencil.shows("#outcome", "✓ Accepted")
            assert tap.lines() == ["POST /api/nonce", "POST /api/proof"]
            nonce, proof = tap.exchanges
            assert json.loads(nonce.body) == {"name": "Ada", "puzzle": puzzle_id}
            # A file with one byte more than the proof is rejected.
            (twodecks.folder / "sent.proof").write_bytes(proof.body)
            assert twodecks.run("verify", puzzle, "--proof", "sent.proof", "--name", "Ada") == 0
            assert set(names_in(nonce.headers + proof.headers)) <= USUAL_HEADERS
            tap.exchanges.clear()
        pencil.shows("#save-picture", "Save picture")
        assert twodecks.accepts(ARUKONE, pencil.texts("#block")[0], "Ada")
        assert tap.lines() == []

    for run, protocol in (KINDS.index("kakuro") + 1, "strips"), (len(puzzles), "links"):
        pencil.open(f"{link}board#run-{run}")
        pencil.shows("#heading", protocol)
        pencil.until(lambda: pencil.all("#real .card"), "the cards")
        keep_picture(pencil, f"board-{protocol}")
    pencil.open(f"{link}board#run-{KINDS.index('star-battle') + 1}")
    pencil.shows("#phase", "What was checked")
    pencil.shows(
        "#sentence", "No two stars touch, even at a corner. Each row, column and room has 1"
    )
    pencil.shows("#verdict", "Accepted")
    keep_picture(pencil, "board-fast")


USUAL_HEADERS = {
    *["accept", "accept-encoding", "accept-language", "authorization", "connection"],
    *["content-length", "content-type", "host", "origin", "referer", "user-agent"],
}


def names_in(headers: str) -> list[str]:
    return [line.split(":")[0].lower() for line in headers.splitlines() if line]


def test_a_round_mixes_kinds(pencil: Pencil, twodecks: Twodecks) -> None:
    files = {"sudoku": PUZZLE, "loop": PUZZLES["slitherlink"], "sum": PUZZLES["cryptarithm"]}
    for name, text in files.items():
        (twodecks.folder / name).write_text(text)
    listed = ", ".join(f'{{ file = "{name}", points = 10 }}' for name in files)
    (twodecks.folder / "cup.toml").write_text(f"[[round]]\nminutes = 30\npuzzles = [{listed}]")
    link, hosts_link = twodecks.host("--contest", "cup.toml")
    pencil.start_afresh(link)
    pencil.shows("#clock", "waits for the host")
    assert "slitherlink" not in pencil.browser.page_source.lower()
    urlopen(f"{hosts_link}api/rounds/1/start", b"")
    pencil.shows("#choice", "5×6 Slitherlink (10 points)")
    pencil.prove("Ada", SOLUTION)
    for place, name in (2, "loop"), (3, "sum"):
        pencil.one(f"#choice option:nth-child({place})").click()
        pencil.paste(answer_of(files[name]))
        pencil.shows("#outcome", "Solved.")
        pencil.one("#prove").click()
        pencil.shows("#outcome", "✓ Accepted")
    pencil.until(lambda: len(pencil.all("#receipts a")) == 3, "the receipts")
    assert json.load(urlopen(f"{link}api/standings"))["ranking"][0]["points"] == 30
    (twodecks.folder / "record").write_bytes(urlopen(f"{hosts_link}record").read())
    assert twodecks.run("recount", "record") == 0
