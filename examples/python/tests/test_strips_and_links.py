"""`strips` and `links`, played by the real prover."""

from pathlib import Path

import pytest

import link
from protocols import can_prove
from table import Table
from tampering import OPEN, with_field

ROOT = Path(__file__).parents[3]
FROZEN = ROOT / "tests/frozen/proof-3-cards"
SITE = "https://puzz.link/p?"
KAKURO, NUMBERLINK = (
    (ROOT / f"examples/puzzles/{kind}.txt").read_text().split()[-1]
    for kind in ("kakuro", "numberlink")
)
EXAMPLES = {"strips": KAKURO, "links": NUMBERLINK}
NO_FAST = 2, "error: this verifier cannot check fast for a numberlink; use `twodecks verify`"
SECOND_CHECK = "the argument fails its second check"
WRONG_POINTER = "a pointer is not to the cell that is due"

# The middle row has the right sum, but two columns do not.
WRONG_SUMS = (
    "pzprv3\nkakuro\n3\n3\n0 7 23 0\n8 . . 0,16\n21 . . .\n0 17,0 . .\n2 6 .\n5 7 9\n. 8 9\n"
)
# Three rows of two cells. The lines of an answer are the edges across, and then those down.
LADDER = SITE + "numlin/2/3/11j"
ON_LADDER = "pzprv3\nnumlin\n3\n2\n1 1\n. .\n. .\n"
STRAY_LOOP = ON_LADDER + "1\n1\n1\n0 0\n1 1\n"
NOT_FILLED = ON_LADDER + "1\n0\n0\n0 0\n0 0\n"
# Two rows of four cells, and paths that join a 1 to a 2.
CROSSED = SITE + "numlin/4/2/1h22h1"
WRONG_PAIRS = "pzprv3\nnumlin\n2\n4\n1 . . 2\n2 . . 1\n1 1 1\n1 1 1\n0 0 0 0\n"


@pytest.mark.parametrize(
    ("protocol", "kind", "moves"), [("strips", "kakuro", 40), ("links", "numberlink", 85)]
)
def test_an_example_is_accepted(
    twodecks, prove, check, cli, daemon, tmp_path, protocol, kind, moves
):
    puzzle, shown, options = EXAMPLES[protocol], tmp_path / "shown.json", ("--protocol", protocol)
    shown.write_text(twodecks("show", puzzle, "--json"))
    accepted = 0, f"accepted: 'anonymous' passed all {moves} moves of {protocol}, for a {kind}"
    assert check(prove(puzzle, None, *options), puzzle=shown) == accepted
    assert cli(puzzle, "--prover", daemon(puzzle), *options) == accepted


@pytest.mark.parametrize("protocol", EXAMPLES)
def test_a_frozen_proof_is_accepted(cli, protocol):
    status, output = cli(FROZEN / f"{protocol}.txt", "--proof", FROZEN / f"{protocol}.proof")
    assert status == 0, output


@pytest.mark.parametrize(
    ("protocol", "rest"),
    [
        ("strips", "kakuro/2/2/n400c"),  # Runs with no sum, across and down.
        ("strips", "kakuro/1/1/k55"),  # Runs of one cell.
        ("strips", "kakuro/9/1/s000000000Z"),  # A strip with no placed card.
        ("strips", "kakuro/2/3/l..l0034"),  # The table is cleared half way.
        ("links", "numlin/2/1/11"),  # Nothing is set aside.
        ("links", "arukone/3/2/.g.0g0"),  # The flag, and the labels ? and 0.
    ],
)
def test_an_unusual_board_is_accepted(prove, check, protocol, rest):
    status, output = check(prove(SITE + rest, None, "--protocol", protocol), puzzle=SITE + rest)
    assert status == 0, output


def test_more_piles_than_a_helping_set_has_cards(prove, check):
    """Each of 15 rows is a path of 19 cells, which makes 270 piles."""
    labels = range(1, 16)
    puzzle = SITE + "numlin/19/15/" + "".join(f"{n:x}w{n:x}" for n in labels)
    answer = "pzprv3\nnumlin\n15\n19\n" + "".join(f"{n} {'. ' * 17}{n}\n" for n in labels)
    answer += ("1 " * 18 + "\n") * 15 + ("0 " * 19 + "\n") * 14
    status, output = check(prove(puzzle, answer, "--protocol", "links"), puzzle=puzzle)
    assert status == 0, output


@pytest.mark.parametrize(
    ("protocol", "puzzle", "cheat", "answer", "move", "reason"),
    [
        ("strips", KAKURO, "wrong-grid", WRONG_SUMS, 33, "a card is not its cell's"),
        ("strips", KAKURO, "false-reveal", None, 5, "a card does not have the face shown"),
        ("strips", KAKURO, "swap-card", None, 4, SECOND_CHECK),
        ("links", LADDER, "wrong-grid", STRAY_LOOP, 5, WRONG_POINTER),
        ("links", LADDER, "wrong-grid", NOT_FILLED, 5, WRONG_POINTER),
        ("links", CROSSED, "wrong-grid", WRONG_PAIRS, 5, WRONG_POINTER),
        ("links", NUMBERLINK, "false-reveal", None, 4, "a card does not have the face shown"),
        ("links", NUMBERLINK, "swap-card", None, 3, SECOND_CHECK),
    ],
)
def test_a_cheat_is_rejected(
    prove, check, cli, daemon, protocol, puzzle, cheat, answer, move, reason
):
    rejected = 1, f"rejected at move {move}: {reason}"
    proof = prove(puzzle, answer, "--protocol", protocol, "--cheat", cheat)
    assert check(proof, puzzle=puzzle) == rejected
    address = daemon(puzzle, "--cheat", cheat, grid=answer)
    assert cli(puzzle, "--prover", address, "--protocol", protocol) == rejected


@pytest.mark.parametrize("move", [82, 85], ids=["the piles set aside", "the ends"])
def test_the_last_pointers_are_checked(cli, monkeypatch, move):
    """The wrong answers above are all caught on a diagonal, before these checks."""
    reveal = Table.reveal

    def reversed_once(table, places):
        faces = reveal(table, places)
        return faces[::-1] if table.move == move else faces

    monkeypatch.setattr(Table, "reveal", reversed_once)
    result = cli(FROZEN / "links.txt", "--proof", FROZEN / "links.proof")
    assert result == (1, f"rejected at move {move}: {WRONG_POINTER}")


def test_fast_for_a_numberlink_gets_no_verdict(prove, check, cli, daemon):
    assert check(prove(NUMBERLINK, None, "--protocol", "fast"), puzzle=NUMBERLINK) == NO_FAST
    command = NUMBERLINK, "--prover", daemon(NUMBERLINK)
    assert cli(*command, "--protocol", "fast") == NO_FAST
    assert cli(*command)[1].endswith("moves of links, for a numberlink")


def test_a_proof_must_name_the_protocol_of_its_kind(check):
    proof = with_field((FROZEN / "links.proof").read_bytes(), OPEN, "protocol", lambda _: "strips")
    result = check(proof, puzzle=FROZEN / "links.txt")
    assert result == (1, "rejected before any move: 'strips' is no protocol for this puzzle")


@pytest.mark.parametrize(
    ("protocol", "rest"),
    [
        ("links", "kakuro/1/1/k55"),
        ("links", "numlin/2/2/1111"),  # A label in four cells.
        ("links", "numlin/3/1/11g"),  # Only an end is beside the last cell.
        ("strips", "kakuro/51/50/k" + "." * 2549 + "55"),
    ],
    ids=lambda value: value[:16],
)
def test_a_board_is_refused(protocol, rest):
    assert not can_prove(protocol, link.parse(SITE + rest))
