"""Puzzles with clues, proven by the real prover."""

import json
from pathlib import Path

import pytest

from proof_file import HEADER, HEADER_WITH_CLUES
from puzzle_file import from_json
from puzzles import FOUR_SOLVED
from rules import lookups_of
from tampering import MATCHED, OPEN, add_to_scalar, with_field

EXAMPLES = Path(__file__).parents[2] / "puzzles"
THIRD_CHECK = "rejected at move 2: the argument fails its third check"

# FOUR_SOLVED solves it. Every kind that has extra cards is here, on givens and on empty cells.
EXTRA_CARDS = {
    "size": 4,
    "cells": [0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 1],
    "box": [2, 2],
    "clues": [
        {"kind": "x-sum", "cells": [15, 11, 7, 3], "values": [1]},
        {"kind": "skyscraper", "cells": [0, 1, 2, 3], "values": [3]},
        {"kind": "sandwich", "cells": [8, 9, 10, 11], "values": [2]},
        {"kind": "quadruple", "cells": [6, 5, 2, 1], "values": [1, 4, 1]},
        {"kind": "odd", "cells": [2]},
    ],
}
ACCEPTED = "accepted: 'anonymous' passed all 2 moves of fast, with clues: "
ALL_KINDS = "odd, quadruple, sandwich, skyscraper, x-sum"


@pytest.fixture
def saved(tmp_path):
    def save(**changes):
        path = tmp_path / "puzzle.json"
        path.write_text(json.dumps(EXTRA_CARDS | changes))
        return path

    return save


@pytest.fixture
def prove(twodecks, tmp_path):
    def run(puzzle, grid, *options):
        path = tmp_path / "made.proof"
        twodecks("prove", puzzle, "--solution", "-", "--out", path, *options, stdin=grid)
        return path.read_bytes()

    return run


@pytest.fixture
def proof(prove, saved):
    return prove(saved(), FOUR_SOLVED)


@pytest.mark.parametrize(
    ("name", "kind"), [("killer.json", "killer-cage"), ("thermometers.json", "thermometer")]
)
def test_an_example_is_accepted(twodecks, prove, check, cli, daemon, tmp_path, name, kind):
    example, shown = EXAMPLES / name, tmp_path / name
    shown.write_text(twodecks("show", example, "--json"))
    assert check(prove(example, twodecks("solve", example)), puzzle=shown) == (0, ACCEPTED + kind)
    assert cli(shown, "--prover", daemon(example)) == (0, ACCEPTED + kind)


def test_extra_cards_and_givens_are_accepted(check, cli, daemon, proof, saved):
    assert check(proof, puzzle=saved()) == (0, ACCEPTED + ALL_KINDS)
    assert cli(saved(), "--prover", daemon(saved(), grid=FOUR_SOLVED)) == (0, ACCEPTED + ALL_KINDS)


def test_the_order_and_repeats_of_clues_do_not_matter(check, proof, saved):
    assert check(proof, puzzle=saved(clues=EXTRA_CARDS["clues"][::-1] * 2))[0] == 0


def test_clues_that_need_no_lookup_are_accepted(check, prove, saved):
    puzzle = saved(clues=[{"kind": "short-region", "cells": [0, 1]}])
    assert check(prove(puzzle, FOUR_SOLVED), puzzle=puzzle) == (0, ACCEPTED + "short-region")


def test_a_file_without_clues_is_the_same_puzzle_as_its_line(check, prove, saved):
    proof = prove(saved(clues=[]), FOUR_SOLVED)
    assert proof.startswith(HEADER)
    assert check(proof)[0] == check(proof, puzzle=saved(clues=[]))[0] == 0


def test_a_sudoku_that_breaks_a_clue_is_rejected(check, prove, saved):
    puzzle = saved(clues=[{"kind": "thermometer", "cells": [0, 1]}])
    proof = prove(puzzle, FOUR_SOLVED, "--cheat", "wrong-grid")
    assert check(proof, puzzle=puzzle) == (1, THIRD_CHECK)


@pytest.mark.parametrize("which", ["first", "second", "third"])
def test_each_check_is_needed(check, proof, saved, which):
    # z_t, z_u and z_τ each appear in one check only, and in no challenge.
    after_z_tau = 3 + len(lookups_of(from_json(EXTRA_CARDS)).members())
    from_end = {"first": after_z_tau + 2, "second": 1, "third": after_z_tau + 1}[which]
    changed = with_field(proof, MATCHED, "argument", lambda old: add_to_scalar(old, from_end, 1))
    assert check(changed, puzzle=saved()) == (1, THIRD_CHECK.replace("third", which))


@pytest.mark.parametrize(
    ("index", "field", "change", "reason"),
    [
        (OPEN, "version", lambda _: 1, "of version 1"),
        (OPEN, "protocol", lambda _: "sasaki", "no protocol for this puzzle"),
        (MATCHED, "argument", lambda old: old[:-32], "bytes are not"),
        (MATCHED, "argument", lambda old: old + bytes(32), "bytes are not"),
    ],
)
def test_a_changed_field_is_rejected(check, proof, saved, index, field, change, reason):
    status, output = check(with_field(proof, index, field, change), puzzle=saved())
    assert status == 1
    assert reason in output


def test_the_format_must_suit_the_clues(check, proof, prove, saved):
    rejection = 1, "rejected before any move: format 1 has no clues"
    assert check(HEADER + proof.removeprefix(HEADER_WITH_CLUES), puzzle=saved()) == rejection
    refusal = 2, "error: a proof of format 2 must have clues"
    plain = prove(saved(clues=[]), FOUR_SOLVED)
    assert check(HEADER_WITH_CLUES + plain.removeprefix(HEADER)) == refusal


@pytest.mark.parametrize("kept", [-1, 0])
def test_fewer_clues_make_another_puzzle(check, proof, prove, saved, kept):
    rejection = 1, "rejected before any move: the proof is of another puzzle"
    fewer = saved(clues=EXTRA_CARDS["clues"][:kept])
    assert check(proof, puzzle=fewer) == rejection
    assert check(prove(fewer, FOUR_SOLVED), puzzle=saved()) == rejection


def test_only_fast_proves_clues(cli, daemon, saved):
    result = cli(saved(), "--prover", daemon(saved(), grid=FOUR_SOLVED), "--protocol", "sasaki")
    assert result == (2, "error: sasaki cannot prove this puzzle")
