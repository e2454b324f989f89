"""Pencil puzzles, proven by the real prover."""

from pathlib import Path
from unittest.mock import Mock

import pytest

import messages
from errors import RejectedError
from kinds import KINDS
from link import NAMES
from messages import PART_BYTES
from proof_file import HEADER, HEADER_WITH_BOARD, HEADER_WITH_CLUES
from puzzles import FOUR, FOUR_SOLVED
from table import Table
from tampering import DEALT, OPEN, with_field

ROOT = Path(__file__).parents[3]
FROZEN = ROOT / "tests/frozen/proof-3"
SITE = "https://puzz.link/p?"
ACCEPTED = "accepted: 'anonymous' passed all 2 moves of fast, for a "
THIRD_CHECK = 1, "rejected at move 2: the argument fails its third check"
ANOTHER_PUZZLE = 1, "rejected before any move: the proof is of another puzzle"

# Three cells in a row. The lines of an answer are the upright edges, the top and the bottom.
STRIP = SITE + "slither/3/1/i"
ONE_LOOP = "pzprv3\nslither\n1\n3\n. . .\n1 0 0 1\n1 1 1\n1 1 1\n"
TWO_LOOPS = "pzprv3\nslither\n1\n3\n. . .\n1 1 1 1\n1 0 1\n1 0 1\n"
# A 4 in the corner and 3,248 blanks. Its deal and its match each just need a part.
LARGE = SITE + "slither/57/57/4" + "z" * 162 + "n"


def find(path, kind):
    """The number and the link of the file's first puzzle of this kind."""
    lines = [line for line in path.read_text().splitlines() if not line.startswith("#")]
    kinds = [NAMES.get(line.removeprefix(SITE).partition("/")[0]) for line in lines]
    return kinds.index(kind) + 1, lines[kinds.index(kind)]


@pytest.fixture(scope="module")
def proof(prove):
    return prove(STRIP, ONE_LOOP)


@pytest.fixture(scope="module")
def large_answer():
    upright, flat = [["0"] * 58 for _ in range(57)], [["0"] * 57 for _ in range(58)]
    upright[0][0] = upright[0][1] = flat[0][0] = flat[1][0] = "1"
    clues = [["4"] + ["."] * 56] + [["."] * 57] * 56
    return "pzprv3\nslither\n57\n57\n" + "".join(" ".join(r) + "\n" for r in clues + upright + flat)


@pytest.fixture(scope="module")
def large_proof(prove, large_answer):
    return prove(LARGE, large_answer)


@pytest.mark.parametrize("kind", KINDS)
def test_an_example_is_accepted(twodecks, prove, check, cli, daemon, tmp_path, kind):
    _, puzzle = find(ROOT / "examples/puzzles/pencil.txt", kind)
    shown = tmp_path / "shown.json"
    shown.write_text(twodecks("show", puzzle, "--json"))
    assert check(prove(puzzle), puzzle=shown) == (0, ACCEPTED + kind)
    assert cli(puzzle, "--prover", daemon(puzzle)) == (0, ACCEPTED + kind)


@pytest.mark.parametrize(
    "rest",
    [
        "kakuro/9/1/s000000000Z",  # A holding.
        "kakuro/9/2/s.k.......030000000Z",  # A holding, and a pile that is in none.
        "kakuro/9/9/zzzzzk" + "0" * 18,  # Holdings, and no lookup.
        "kakuro/1/1/k00",  # No lookup but that of a domain.
        "nonogram/1/1/11",  # Walks with no helper.
        "slither/f/3/3/.jcg",
    ],
)
def test_an_unusual_board_is_accepted(prove, check, rest):
    assert check(prove(SITE + rest), puzzle=SITE + rest)[0] == 0


@pytest.mark.parametrize("kind", KINDS)
def test_a_frozen_proof_is_accepted(cli, kind):
    number, puzzle = find(FROZEN / "p.txt", kind)
    status, output = cli(puzzle, "--proof", FROZEN / f"{number}.proof")
    assert status == 0, output


def test_two_loops_are_rejected(prove, proof, check, cli, daemon):
    cheat = "--cheat", "wrong-grid"
    assert check(proof, puzzle=STRIP)[0] == 0
    assert check(prove(STRIP, TWO_LOOPS, *cheat), puzzle=STRIP) == THIRD_CHECK
    assert cli(STRIP, "--prover", daemon(STRIP, *cheat, grid=TWO_LOOPS)) == THIRD_CHECK


@pytest.mark.parametrize(
    "other",
    ["slither/3/1/3h", "slither/3/1/.h", "slither/f/3/1/i", "slither/1/3/i", "nonogram/3/1/k"],
)
def test_a_proof_of_another_puzzle_is_rejected(check, proof, other):
    assert check(proof, puzzle=SITE + other) == ANOTHER_PUZZLE


def test_a_sudoku_is_another_puzzle(check, proof, prove):
    assert check(proof, puzzle=FOUR) == ANOTHER_PUZZLE
    assert check(prove(FOUR, FOUR_SOLVED), puzzle=STRIP) == ANOTHER_PUZZLE


def test_the_format_must_suit_the_board(check, proof, prove):
    for number, header in ((1, HEADER), (2, HEADER_WITH_CLUES)):
        result = check(header + proof.removeprefix(HEADER_WITH_BOARD), puzzle=STRIP)
        assert result == (1, f"rejected before any move: format {number} has no board")
    raised = HEADER_WITH_BOARD + prove(FOUR, FOUR_SOLVED).removeprefix(HEADER)
    assert check(raised) == (2, "error: a proof of format 3 must have a board")


def test_a_protocol_for_sudoku_proves_no_board(check, proof):
    result = check(with_field(proof, OPEN, "protocol", lambda _: "piles"), puzzle=STRIP)
    assert result == (1, "rejected before any move: 'piles' is no protocol for this puzzle")


def test_answers_in_parts_are_accepted(check, large_proof):
    assert len(large_proof) > 2 * PART_BYTES
    assert check(large_proof, puzzle=LARGE) == (0, ACCEPTED + "slitherlink")


def test_answers_in_parts_are_accepted_live(cli, daemon, large_answer):
    result = cli(LARGE, "--prover", daemon(LARGE, grid=large_answer))
    assert result == (0, ACCEPTED + "slitherlink")


def test_the_same_argument_cut_elsewhere_is_rejected(check, large_proof):
    part, matched, moved = DEALT + 2, DEALT + 3, []

    def shorten(data):
        moved.append(data[-32:])
        return data[:-32]

    proof = with_field(large_proof, part, "data", shorten)
    proof = with_field(proof, matched, "argument", lambda old: moved[0] + old)
    assert check(proof, puzzle=LARGE) == (1, "rejected at move 2: a part is not 520,192 bytes")


def deal_in(*sizes):
    """Deals as many cards as these pieces hold. Zeros are a valid card."""
    bodies = [{"part": {"data": bytes(size)}} for size in sizes[:-1]]
    bodies.append({"dealt": {"commitments": bytes(sizes[-1])}})
    prover = Mock(receive=Mock(side_effect=[messages.new("ProverMessage", **b) for b in bodies]))
    return Table(prover, Mock()).deal(sum(sizes) // 32)


@pytest.mark.parametrize("sizes", [[PART_BYTES], [PART_BYTES, 32], [PART_BYTES, PART_BYTES, 32]])
def test_the_right_cut_is_taken(sizes):
    assert len(deal_in(*sizes)) == sum(sizes) // 32


@pytest.mark.parametrize(
    ("sizes", "reason"),
    [
        ([PART_BYTES + 32], "part was due"),
        ([PART_BYTES, 0], "dealt was due"),
        ([32, 32], "dealt was due"),
        ([PART_BYTES + 32, 32], "a part is not"),
    ],
)
def test_any_other_cut_is_rejected(sizes, reason):
    with pytest.raises(RejectedError, match=reason):
        deal_in(*sizes)
