"""The page in one file, opened from `file://`."""

import json

import pytest

from page import Twodecks
from solver import PUZZLE, SOLUTION, Solver

PROTOCOLS = ["piles", "fast", "short", "method-b", "sasaki", "gradwohl"]


@pytest.mark.parametrize("protocol", PROTOCOLS)
def test_proof_files_go_both_ways(solver: Solver, twodecks: Twodecks, protocol: str) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE, "--protocol", protocol))
    solver.prove("équipe 7", SOLUTION)
    solver.until((twodecks.folder / "équipe-7.proof").exists, "the file")
    assert protocol.encode() in (twodecks.folder / "équipe-7.proof").read_bytes()
    assert (
        twodecks.run("verify", "puzzle.txt", "--proof", "équipe-7.proof", "--name", "équipe 7") == 0
    )

    write_proof(twodecks, "theirs.proof", PUZZLE, "--protocol", protocol, "--name", "<b>Bo</b>")
    solver.one("#files").send_keys(str(twodecks.folder / "theirs.proof"))
    solver.shows("#checked", "✓ Accepted. Someone who gave the name <b>Bo</b> knows a solution")


def test_no_other_file_is_accepted(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    honest = write_proof(twodecks, "honest", PUZZLE, "--name", "Ada")
    files = [
        (honest[:-100] + bytes([honest[-100] ^ 1]) + honest[-99:], "✕ Rejected"),
        (honest.replace(b"Ada", b"Eve"), "✕ Rejected"),
        (write_proof(twodecks, "cheat", PUZZLE, "--cheat", "swap-card"), "✕ Rejected"),
        (write_proof(twodecks, "other", "1" + PUZZLE[1:]), "another puzzle"),
        (honest[:-100], "cut short"),
        (b"", "not a proof file"),
        (honest, "✓ Accepted"),
    ]
    drop = """
        const dataTransfer = new DataTransfer();
        for (const bytes of arguments[0]) {
            dataTransfer.items.add(new File([Uint8Array.from(bytes)], "a"));
        }
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    """
    solver.browser.execute_script(drop, [list(file) for file, _ in files])
    solver.shows("#checked", "✓ Accepted")
    verdicts = solver.texts("#checked .notice")
    for (_, words), verdict in zip(files, verdicts, strict=True):
        assert words in verdict


def test_a_wrong_grid_makes_no_file(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(PUZZLE))
    solver.prove("Ada", "2" + SOLUTION[1:], "The 2 in row 1, column 1 clashes")
    solver.prove("A\u202eda", SOLUTION, "no control or invisible characters")
    assert list(twodecks.folder.glob("*.proof")) == []


def test_the_policy_forbids_the_network_and_other_scripts(
    solver: Solver, twodecks: Twodecks
) -> None:
    room, _ = twodecks.host()
    solver.start_afresh(twodecks.write_page(PUZZLE))
    attempts = """
        const [address, done] = arguments;
        const forbidden = [];
        addEventListener("securitypolicyviolation", (event) => {
            if (forbidden.push(event.effectiveDirective) === 3) done(forbidden.sort());
        });
        fetch(address, { mode: "no-cors" }).catch(() => {});
        new Image().src = address;
        document.body.appendChild(document.createElement("script")).text = "1";
    """
    forbidden = solver.browser.execute_async_script(attempts, room)
    assert forbidden == ["connect-src", "img-src", "script-src-elem"]
    assert all("Content Security Policy" in line for line in solver.console())


def test_a_title_stays_text(solver: Solver, twodecks: Twodecks) -> None:
    title = "</script><!--<script>{{module}}/*script*/ \u2028<img src=x>"
    solver.start_afresh(twodecks.write_page(json.dumps({"title": title, "puzzle": PUZZLE})))
    assert solver.texts("#title")[0].startswith("</script><!--<script>{{module}}/*script*/")
    solver.prove("Ada", SOLUTION)


def write_proof(twodecks: Twodecks, file: str, puzzle: str, *arguments: str) -> bytes:
    (twodecks.folder / "solution.txt").write_text(SOLUTION)
    assert (
        twodecks.run("prove", puzzle, "--solution", "solution.txt", "--out", file, *arguments) == 0
    )
    return (twodecks.folder / file).read_bytes()
