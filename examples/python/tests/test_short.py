"""Proofs of short from the real prover, whole and tampered with."""

import pytest

from group import ORDER, base_point, combine, encode_scalar
from kinds import KINDS
from proof_file import HEADER_OF_SHORT, HEADER_WITH_BOARD
from puzzles import FOUR, FOUR_SOLVED, FOUR_WRONG, NINE
from tampering import OPEN, add_to_scalar, with_field
from test_pencil import ROOT, SITE, STRIP, TWO_LOOPS, find
from transcript import Transcript

FROZEN = ROOT / "tests/frozen/proof-4"
SHORT = "--protocol", "short"
MATCHED = 2
WORDS = 21  # For FOUR, whose n is 16.
SCALARS = 8, 9, 10, WORDS - 2, WORDS - 1
FIRST_CHECK = 1, "rejected at move 1: the argument fails its first check"
SECOND_CHECK = 1, "rejected at move 1: the argument fails its second check"


@pytest.fixture(scope="module")
def proof(prove):
    return prove(FOUR, FOUR_SOLVED, *SHORT)


@pytest.fixture
def shown(twodecks, tmp_path):
    def save(puzzle):
        (tmp_path / "shown.json").write_text(twodecks("show", puzzle, "--json"))
        return tmp_path / "shown.json"

    return save


@pytest.mark.parametrize("name", ["p", "clues", "slitherlink"])
def test_a_frozen_proof_is_accepted(cli, shown, name):
    puzzle = shown(FROZEN / f"{name}.txt")
    for file in (f"{name}.proof", f"{name}-proof.txt"):
        assert cli(puzzle, "--proof", FROZEN / file, "--name", "équipe 7", *SHORT)[0] == 0


def test_a_frozen_wrong_grid_is_rejected(cli, shown):
    assert cli(shown(FROZEN / "p.txt"), "--proof", FROZEN / "wrong-grid.proof") == FIRST_CHECK


@pytest.mark.parametrize(
    "puzzle",
    [
        NINE,
        *(ROOT / "examples/puzzles" / name for name in ("killer.json", "thermometers.json")),
        *(find(ROOT / "examples/puzzles/pencil.txt", kind)[1] for kind in KINDS),
        SITE + "kakuro/9/2/s.k.......030000000Z",  # A holding, and a pile that is in none.
        SITE + "nonogram/1/1/11",  # Walks with no helper.
    ],
    ids=lambda puzzle: str(puzzle).removeprefix(SITE).removeprefix(str(ROOT))[:30],
)
def test_an_honest_prover_is_accepted(prove, check, cli, daemon, shown, puzzle):
    ours = shown(puzzle)
    status, output = verdict = check(prove(puzzle, None, *SHORT), puzzle=ours)
    assert status == 0, output
    assert output.startswith("accepted: 'anonymous' passed the one move of short")
    assert check(prove(puzzle, None, "--text"), puzzle=ours) == verdict
    assert cli(ours, "--prover", daemon(puzzle), *SHORT) == verdict


@pytest.mark.parametrize(("puzzle", "answer"), [(FOUR, FOUR_WRONG), (STRIP, TWO_LOOPS)])
def test_a_wrong_answer_is_rejected(prove, check, puzzle, answer):
    proof = prove(puzzle, answer, *SHORT, "--cheat", "wrong-grid")
    assert check(proof, puzzle=puzzle) == FIRST_CHECK


def test_a_numberlink_gets_no_verdict(prove, check):
    _, puzzle = find(ROOT / "examples/puzzles/pencil.txt", "numberlink")
    status, output = check(prove(puzzle, None, *SHORT), puzzle=puzzle)
    assert (status, "cannot check short for a numberlink" in output) == (2, True)


@pytest.mark.parametrize("index", range(WORDS))
def test_a_changed_word_is_rejected(check, proof, index):
    def with_word(change):
        def rewrite(old):
            assert len(old) == 32 * WORDS
            start = 32 * index
            return old[:start] + change(old[start : start + 32]) + old[start + 32 :]

        return check(with_field(proof, MATCHED, "argument", rewrite))

    if index in SCALARS:
        other = with_word(lambda old: encode_scalar(int.from_bytes(old, "little") + 1))
        assert "not below" in with_word(lambda old: add_to_scalar(old, 1, ORDER))[1]
    else:
        other = with_word(lambda old: combine([(1, old), (1, base_point())]))
        assert "not a canonical" in with_word(lambda old: old[:-1] + bytes([old[-1] | 0x80]))[1]
    assert other == (FIRST_CHECK if index < 10 else SECOND_CHECK)


@pytest.mark.parametrize("length", [0, 32 * WORDS - 64, 32 * WORDS - 1, 32 * WORDS + 64])
def test_a_wrong_length_is_rejected(check, proof, length):
    changed = with_field(proof, MATCHED, "argument", lambda old: (2 * old)[:length])
    assert check(changed) == (1, f"rejected at move 1: the argument has {length} bytes, not 672")


@pytest.mark.parametrize("zero", ["alpha", *"xyzeud"])
def test_a_challenge_of_0_is_rejected(cli, monkeypatch, zero):
    draw = Transcript.draw
    monkeypatch.setattr(Transcript, "draw", lambda run, name: draw(run, name) * (name != zero))
    result = cli(FROZEN / "slitherlink.txt", "--proof", FROZEN / "slitherlink.proof")
    assert result == (1, "rejected at move 1: a challenge is 0")


def test_the_version_must_suit_the_protocol(check, proof):
    lowered = HEADER_WITH_BOARD + proof.removeprefix(HEADER_OF_SHORT)
    assert check(lowered) == (1, "rejected before any move: format 3 has no proof of short")
    older = with_field(proof, OPEN, "version", lambda _: 1)
    assert check(older) == (1, "rejected before any move: the proof is of version 1")
    other = with_field(proof, OPEN, "protocol", lambda _: "fast")
    assert check(other) == (2, "error: a proof of format 4 must be of short")
