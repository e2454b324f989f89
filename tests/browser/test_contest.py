"""A whole contest, and a board that a class fills."""

import json
import subprocess
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import urlsplit

from chromium import chromium
from page import BINARY, Page, Twodecks, keep_picture
from solver import PAPERS_PUZZLE, PAPERS_SOLUTION, PUZZLE, SOLUTION, Solver

CUP = """
title = "Winter cup"
[[round]]
title = "One"
minutes = 30
puzzles = [{ file = "easy.txt", points = 20 }, { file = "paper.txt", points = 45 }]
[[round]]
title = "Final"
minutes = 10
puzzles = [{ file = "final.txt", points = 25 }]
"""
FINAL = ".2....1.2......1"
# The device's own clock is an hour ahead.
WRONG_CLOCK = "{ const now = Date.now; Date.now = () => now() + 3600000; }"


def test_a_whole_contest_outlasts_a_kill(solver: Solver, twodecks: Twodecks) -> None:
    files = {"cup.toml": CUP, "easy.txt": PUZZLE, "paper.txt": PAPERS_PUZZLE, "final.txt": FINAL}
    for name, text in files.items():
        (twodecks.folder / name).write_text(text)
    link, hosts_link = twodecks.host("--contest", "cup.toml")
    with chromium() as second, chromium() as third:
        ada, bo, host = solver, Solver(second), Solver(third)
        saving = {"behavior": "allow", "downloadPath": str(twodecks.folder)}
        third.execute_cdp_cmd("Browser.setDownloadBehavior", saving)
        second.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": WRONG_CLOCK})
        ada.resize(390, 844)
        for player, name in (ada, "Ada"), (bo, "Bo"):
            player.start_afresh(link)
            player.shows("#clock", "One · waits for the host")
            player.join(name)
            player.browser.execute_script("window.wasNotReloaded = true")
        assert not ada.one("#frame").is_displayed()
        keep_picture(ada, "waiting")

        host.resize(1000, 800)
        host.open(hosts_link)
        start_round(host, 1)
        for player in ada, bo:
            player.shows("#clock", "One · ends in 29:")
            player.until(player.one("#frame").is_displayed, "the grid")
            assert player.numbers() == PUZZLE
        ada.prove("Ada", SOLUTION)
        bo.prove("Bo", SOLUTION)

        twodecks.stop()
        bo.one("#choice option:nth-child(2)").click()
        bo.prove("Bo", PAPERS_SOLUTION, "does not answer")
        twodecks.host("--contest", "cup.toml", port=urlsplit(link).port or 0)
        bo.one("#prove").click()
        bo.shows("#outcome", "✓ Accepted")
        assert "ends in 30:00" not in bo.one("#clock").text
        host.one("#extend-1").click()
        bo.shows("#clock", "One · ends in 3")
        start_round(host, 2)
        ada.shows("#choice", "Final: Puzzle 3 (25 points)")
        assert ada.numbers() != FINAL, "a puzzle that still counts stays on the desk"
        ada.one("#choice option:nth-child(3)").click()
        ada.prove("Ada", SOLUTION)
        ada.until(lambda: len(ada.all("#receipts a")) == 2, "the receipts")
        keep_picture(ada, "solved")
        ada.one("#receipts a").click()
        assert all(it.browser.execute_script("return wasNotReloaded") for it in (ada, bo))

        host.one("#move-1").click()
        host.shows("#move-code", "-")
        keep_picture(host, "moving")
        bo.start_afresh(link)
        bo.one("#changing summary").click()
        bo.one("#move-code").send_keys(host.one("#move-code").text)
        bo.one("#move").click()
        bo.shows("#outcome", "You are in the room as Ada")
        bo.until(lambda: len(bo.all("#receipts a")) == 2, "the moved receipts")
        host.one("#moved").click()
        keep_picture(host, "host")
        host.one("#record").click()
        for saved in "record.jsonl", "receipt-4.json":
            host.until((twodecks.folder / saved).exists, saved)
        assert all("ERR_" in line for it in (ada, bo, host) for line in it.console())

    ada.resize(1280, 720)
    ada.open(f"{link}board")
    ada.until(lambda: ada.texts("#ranking strong") == ["65", "45"], "the points")
    ada.shows("#clock", "Final · ends in")
    keep_picture(ada, "board")
    recount = [str(BINARY), "recount", "record.jsonl", "--receipt", "receipt-4.json", "--json"]
    done = subprocess.run(recount, cwd=twodecks.folder, capture_output=True, check=True)
    ranking = [(it["name"], it["points"]) for it in json.loads(done.stdout)["ranking"]]
    assert ranking == [("Bo", 65), ("Ada", 45)]


def test_a_round_that_starts_by_the_clock_replaces_one_that_is_over(
    solver: Solver, twodecks: Twodecks
) -> None:
    rounds = []
    for file, puzzle, seconds in ("easy.txt", PUZZLE, -600), ("final.txt", FINAL, 5):
        (twodecks.folder / file).write_text(puzzle)
        start = (datetime.now(UTC) + timedelta(seconds=seconds)).isoformat()
        puzzles = f'[{{ file = "{file}", points = 1 }}]'
        rounds.append(f"[[round]]\nstart = {start}\nminutes = 5\npuzzles = {puzzles}\n")
    (twodecks.folder / "cup.toml").write_text("".join(rounds))
    solver.start_afresh(twodecks.host("--contest", "cup.toml")[0])
    solver.shows("#clock", "Round 2 · ends in 4:")
    solver.until(lambda: solver.numbers() == FINAL, "the new round's puzzle")
    solver.one("#choice option:nth-child(1)").click()
    solver.prove("Ada", SOLUTION, "round is over")
    assert all("403" in line for line in solver.console())


def test_thirty_players_by_ten_puzzles_fit_and_only_changes_are_redrawn(
    page: Page, twodecks: Twodecks
) -> None:
    puzzles = ["." * i + SOLUTION[i] + "." * (15 - i) for i in range(10)]
    (twodecks.folder / "all.txt").write_text("\n".join(puzzles))
    (twodecks.folder / "solved.txt").write_text("\n".join([SOLUTION] * 10))
    listed = (f'{{ file = "all.txt", index = {i}, points = {5 * i} }}' for i in range(1, 11))
    cup = f"[[round]]\nstart = 2020-01-01T00:00:00Z\nminutes = 1\npuzzles = [{', '.join(listed)}]"
    (twodecks.folder / "cup.toml").write_text(cup)
    link, hosts_link = twodecks.host("--contest", "cup.toml", "--protocol", "fast")
    page.open(hosts_link)
    page.shows("#rounds", "is over")
    page.one("#extend-1").click()
    page.shows("#rounds", "ends in")
    prove = ["prove", "all.txt", "--solution", "solved.txt", "--verifier", link, "--name"]
    assert all(twodecks.run(*prove, f"Alexandra M. {i}", "--all") == 0 for i in range(29))
    assert twodecks.run(*prove, "Last", "--index", "1") == 0

    page.open(f"{link}board")
    page.shows("#count", "291 proofs")
    fits = "return standings.scrollHeight <= standings.clientHeight"
    for width, height in (1920, 1080), (1024, 768), (1280, 720):
        page.resize(width, height)
        page.until(lambda: page.browser.execute_script(fits), "the whole ranking")
        keep_picture(page, f"class-{width}")
    assert len(page.all("#ranking li")) == 30
    assert min(name.rect["height"] for name in page.all("#ranking bdi")) >= 16

    watch = """
        window.changes = [];
        new MutationObserver((all) => changes.push(...all.flatMap((it) => [...it.addedNodes])))
            .observe(document.getElementById("results"), { childList: true, subtree: true });
    """
    page.browser.execute_script(watch)
    assert twodecks.run(*prove, "Last", "--index", "2") == 0
    page.shows("#count", "292 proofs")
    redrawn = "return changes.map((it) => it.querySelector('bdi').textContent)"
    assert page.browser.execute_script(redrawn) == ["Last"]
    page.all("#ranking .chips a")[3].click()
    page.shows("#heading", "Puzzle 4")
    keep_picture(page, "class-replay")


def test_in_a_replay_nothing_covers_a_sum_or_a_counter(page: Page, twodecks: Twodecks) -> None:
    killer = str(Path(__file__).parents[2] / "examples/puzzles/killer.json")
    link, _ = twodecks.host(killer)
    solution = subprocess.run([str(BINARY), "solve", killer], capture_output=True, check=True)
    (twodecks.folder / "solved.txt").write_bytes(solution.stdout)
    assert twodecks.run("prove", killer, "--solution", "solved.txt", "--verifier", link) == 0
    are_apart = """
        const [above, below] = [...arguments].map((selector) =>
            [...document.querySelectorAll(selector)].map((it) => it.getBoundingClientRect()));
        const meet = (a, b) =>
            a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        return above.length && below.length && !above.some((a) => below.some((b) => meet(a, b)));
    """
    page.prefer(reduced_motion="reduce")
    page.open(f"{link}board#run-1")
    page.shows("#heading", "fast")
    page.one("#end").click()
    page.shows("#verdict", "Accepted")
    for width, height in (1280, 720), (375, 600), (390, 844):
        page.resize(width, height)
        page.browser.execute_script("scrollTo(0, 0)")
        keep_picture(page, f"replay-{width}")
        assert page.browser.execute_script(are_apart, "#real .card", "#real rect.gap")
        assert page.browser.execute_script(are_apart, "#controls", "#counters, #story")


def start_round(host: Page, number: int) -> None:
    host.until(lambda: host.all(f"#start-{number}"), "the button")
    host.one(f"#start-{number}").click()
    host.browser.switch_to.alert.accept()
