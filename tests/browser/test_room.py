"""A room, with its players, its board and its host."""

import base64
import json
import subprocess
from contextlib import ExitStack
from urllib.parse import urlsplit
from urllib.request import urlopen

from chromium import chromium, installed
from page import Twodecks
from solver import PAPERS_PUZZLE, PAPERS_SOLUTION, PUZZLE, SOLUTION, Solver
from tap import Tap

MARKUP = "<img src=x onerror=alert(1)>"


def test_three_players_prove_at_once_and_only_proofs_leave(
    solver: Solver, twodecks: Twodecks
) -> None:
    link, _ = twodecks.host()
    names = ["Ada", "数独", MARKUP]
    solver.open(f"{link}board")
    solver.shows("#count", "0 players")
    with ExitStack() as stack:
        players = [Solver(stack.enter_context(chromium())) for _ in names]
        taps = [stack.enter_context(Tap(link)) for _ in names]
        for player, tap, name in zip(players, taps, names, strict=True):
            player.open(tap.link)
            assert player.browser.execute_script("return isSecureContext") is False
            player.prove(name, "." + PAPERS_SOLUTION[1:], "1 cell is still empty")
            player.prove(name, "1" + PAPERS_SOLUTION[1:], "clashes")
            assert tap.lines() == ["GET /"]
            player.paste(PAPERS_SOLUTION)
        for player in players:
            player.browser.execute_script("document.getElementById('prove').click()")
        for player in players:
            player.shows("#outcome", "✓ Accepted")
            # An attempt on any other address would be here, as a breach of the policy.
            assert player.console() == []
        puzzle = json.load(urlopen(f"{link}api/standings"))["puzzles"][0]["id"]
        for tap, name in zip(taps, names, strict=True):
            assert tap.lines() == ["GET /", "POST /api/nonce", "POST /api/proof"]
            _, nonce, proof = tap.exchanges
            assert json.loads(nonce.body) == {"name": name, "puzzle": puzzle}
            # A file with one byte more than the proof is rejected.
            (twodecks.folder / "sent.proof").write_bytes(proof.body)
            (twodecks.folder / "puzzle.txt").write_text(PAPERS_PUZZLE)
            assert twodecks.run("verify", "puzzle.txt", "--proof", "sent.proof") == 0
            sent = b"".join(it.headers.encode() + it.body for it in tap.exchanges)
            assert not any(row in sent for row in spellings_of_rows(PAPERS_SOLUTION))
            assert b"cookie" not in sent.lower()
        players[0].join(names[1], "is taken")
        players[0].join("ADA", "is taken")

    solver.shows("#count", "3 players · 3 proofs accepted")
    assert sorted(solver.texts("#results a bdi")) == sorted(names)
    assert solver.all("#results img") == []
    solver.all("#results a")[1].click()
    solver.shows("#heading", solver.texts("#results a bdi")[1])
    solver.shows("#heading", "piles")
    solver.until(lambda: solver.one("#position").get_property("value") != "0", "the replay")
    solver.one("#end").click()
    solver.shows("#verdict", "Accepted")
    solver.one("#back-to-board").click()
    solver.until(solver.one("#qr-code").is_displayed, "the code")


def test_the_boards_code_is_the_players_link(solver: Solver, twodecks: Twodecks) -> None:
    link, _ = twodecks.host()
    solver.open(f"{link}board")
    solver.shows("#link", link)
    picture = twodecks.folder / "board.png"
    picture.write_bytes(solver.browser.get_screenshot_as_png())
    scan = [installed("zbarimg"), "--quiet", "--raw", "--nodbus", str(picture)]
    assert subprocess.run(scan, capture_output=True, text=True, check=True).stdout == f"{link}\n"


def test_a_whole_class_fits_on_the_board(solver: Solver, twodecks: Twodecks) -> None:
    link, _ = twodecks.host(PUZZLE)
    (twodecks.folder / "solution.txt").write_text(SOLUTION)
    prove = ["prove", PUZZLE, "--solution", "solution.txt", "--verifier", link, "--name"]
    assert all(twodecks.run(*prove, f"team {number}") == 0 for number in range(40))
    solver.resize(1280, 720)
    solver.open(f"{link}board")
    solver.shows("#count", "40 proofs")
    assert max(row.rect["y"] + row.rect["height"] for row in solver.all("#results a")) <= 720


def test_a_tampered_proof_is_rejected(solver: Solver, twodecks: Twodecks) -> None:
    link, _ = twodecks.host(PUZZLE)
    with Tap(link) as tap:
        tap.change_proof = lambda it: it[:-100] + bytes([it[-100] ^ 1]) + it[-99:]
        solver.start_afresh(tap.link)
        solver.prove("Eve", SOLUTION, "✕ Rejected")
    assert json.load(urlopen(f"{link}api/standings"))["results"] == []


def test_a_lost_verdict_is_asked_for_again_and_counts_once(
    solver: Solver, twodecks: Twodecks
) -> None:
    link, _ = twodecks.host(PUZZLE)
    with Tap(link) as tap:
        tap.verdicts_to_lose = 1
        solver.start_afresh(tap.link)
        solver.prove("Ada", SOLUTION)
        proofs = [it.body for it in tap.exchanges if it.line == "POST /api/proof"]
    assert len(set(proofs)) == 2
    assert [it["run"] for it in json.load(urlopen(f"{link}api/standings"))["results"]] == [1]
    # On a connection that it opened ahead, Chromium resends the proof, whose nonce is then used.
    assert all("ERR_EMPTY_RESPONSE" in line or "410 (Gone)" in line for line in solver.console())


def test_a_room_that_is_killed_loses_no_grid_and_no_name(
    solver: Solver, twodecks: Twodecks
) -> None:
    link, _ = twodecks.host(PUZZLE)
    solver.start_afresh(link)
    solver.join("Ada")
    twodecks.stop()
    solver.prove("Ada", SOLUTION, "does not answer")
    assert twodecks.host(PUZZLE, port=urlsplit(link).port or 0)[0] == link
    solver.reload()
    solver.one("#prove").click()
    solver.shows("#outcome", "✓ Accepted. Ada")
    assert all("ERR_CONNECTION" in line for line in solver.console())


def test_each_puzzle_keeps_its_own_grid_and_protocol(solver: Solver, twodecks: Twodecks) -> None:
    jigsaw = {"puzzle": "1" + "." * 15, "regions": "AAABCABBCCDBCDDD", "title": "Jigsaw"}
    (twodecks.folder / "jigsaw.json").write_text(json.dumps(jigsaw))
    link, _ = twodecks.host(PUZZLE, "jigsaw.json")
    solver.start_afresh(link)
    solver.prove("Ada", SOLUTION)
    solver.one("#choice option:nth-child(2)").click()
    assert solver.numbers() == "1" + "." * 15
    solver.prove("Ada", SOLUTION)
    solver.reload()
    assert solver.texts("#choice option") == ["✓ 1. Puzzle 1", "✓ 2. Jigsaw"]
    solver.one("#choice option:nth-child(1)").click()
    solver.uncover()
    assert (solver.numbers(), solver.label(2)[:8]) == (SOLUTION, "3, given")
    runs = [json.load(urlopen(f"{link}api/runs/{run}"))["run"] for run in (1, 2)]
    assert [run["protocol"] for run in runs] == ["piles", "fast"]


def test_a_solution_never_leaves_as_a_name(solver: Solver, twodecks: Twodecks) -> None:
    link, _ = twodecks.host(PUZZLE)
    with Tap(link) as tap:
        solver.open(tap.link)
        solver.join(SOLUTION, "That is a grid")
        assert tap.lines() == ["GET /"]


def test_the_host_removes_closes_and_exports(solver: Solver, twodecks: Twodecks) -> None:
    link, hosts_link = twodecks.host(PUZZLE)
    solver.start_afresh(link)
    for name in "=1+1", MARKUP:
        solver.prove(name, SOLUTION, name)

    solver.open(hosts_link)
    solver.shows("#players", MARKUP)
    solver.one("#remove-1").click()
    solver.shows("#removed", "=1+1")
    solver.one("#restore-1").click()
    solver.shows("#players", "=1+1")
    solver.one("#remove-2").click()
    solver.shows("#removed", MARKUP)
    solver.shows("#count", "It has 1 player.")
    solver.one("#close").click()
    solver.shows("#count", "closed")
    solver.one("#export").click()
    solver.until((twodecks.folder / "results.csv").exists, "the table")
    rows = (twodecks.folder / "results.csv").read_text("utf-8-sig").splitlines()
    assert [row.split(",")[0] for row in rows] == ['"name"', '"\'=1+1"']

    solver.open(link)
    solver.prove("=1+1", SOLUTION, "room is closed")
    solver.open(hosts_link)
    solver.shows("#reopen", "Reopen")
    solver.one("#reopen").click()
    solver.shows("#count", "is open")
    solver.open(link)
    solver.prove(MARKUP, SOLUTION, "removed")
    assert all("403" in line for line in solver.console())


def test_the_pages_are_served_with_tls(solver: Solver, twodecks: Twodecks) -> None:
    assert twodecks.run("certs", "certs", "--host", "127.0.0.1") == 0
    link, _ = twodecks.host(PUZZLE, "--tls", "certs/verifier")
    assert link.startswith("https://127.0.0.1:")
    solver.start_afresh(link)
    solver.prove("Ada", SOLUTION)
    assert all("certificate" in line.lower() for line in solver.console())


def spellings_of_rows(solution: str) -> list[bytes]:
    rows = [solution[i : i + 9] for i in range(0, len(solution), 9)]
    plain = [it for row in rows for it in (row.encode(), bytes(map(int, row)))]
    listed = [",".join(row).encode() for row in rows]
    return plain + listed + [base64.b64encode(it) for it in plain]


def test_with_storage_blocked_a_reload_keeps_ones_name(twodecks: Twodecks) -> None:
    link, _ = twodecks.host(PUZZLE)
    with chromium(blocks_storage=True) as browser:
        solver = Solver(browser)
        solver.open(link)
        solver.prove("Ada", SOLUTION)
        solver.shows("#forgetful", "will not keep your grid")
        solver.reload()
        assert solver.one("#name").get_property("value") == "Ada"
        assert SOLUTION[:4] not in solver.numbers()
        solver.prove("Ada", SOLUTION)


def test_a_name_with_a_direction_mark_is_taken(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.host(PUZZLE)[0])
    solver.prove("\u200f שרה\u200e 7 \u200f", SOLUTION)
    solver.open(f"{solver.browser.current_url}board")
    solver.until(lambda: solver.texts("#results a bdi") == ["שרה 7"], "the name")
