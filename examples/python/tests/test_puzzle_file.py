"""A puzzle's JSON file, and mistakes in it."""

import json

import pytest

from puzzle_file import MAX_FILE_BYTES, from_json

EMPTY = {"size": 4, "cells": [0] * 16, "box": [2, 2]}
JIGSAW = {"size": 4, "cells": [0] * 16, "regions": [1, 1, 1, 2, 3, 1, 2, 2, 3, 3, 4, 2, 3, 4, 4, 4]}


def clue(kind, cells=(), values=()):
    return {"kind": kind, "cells": cells, "values": values}


def having(*clues):
    return EMPTY | {"clues": clues}


@pytest.fixture
def refusal(check, tmp_path):
    def run(content, *options):
        path = tmp_path / "puzzle.json"
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        status, output = check(b"", *options, puzzle=path)
        assert status == 2
        return output

    return run


def test_regions_are_read():
    puzzle = from_json(JIGSAW | {"diagonals": True, "extra_regions": [[10, 9, 6, 5]]})
    assert puzzle.blocks == [(0, 1, 2, 5), (3, 6, 7, 11), (4, 8, 9, 12), (10, 13, 14, 15)]
    assert puzzle.extra_regions == [(0, 5, 10, 15), (3, 6, 9, 12), (5, 6, 9, 10)]


BAD_FILES = [
    (b"", "not one JSON object"),
    (b"\xff{}", "not one JSON object"),
    (b"{}\n{}", "not one JSON object"),
    (b"[" * 100_000, "not one JSON object"),
    (b" " * (MAX_FILE_BYTES + 1), "larger than 1 MiB"),
    (b'{"clues": [], "clues": []}', "repeats a field"),
    ([], "must be a JSON object"),
    (EMPTY | {"cages": []}, "unknown field 'cages'"),
    (EMPTY | {"size": 101}, "size must be"),
    (EMPTY | {"cells": None}, "cells must be an array"),
    (EMPTY | {"cells": [0] * 15}, "must hold 16 numbers"),
    (EMPTY | {"cells": [True] + [0] * 15}, "whole numbers from 0 to 4"),
    (EMPTY | {"cells": [1] * 16}, "givens repeat"),
    (EMPTY | {"box": [2, 3]}, "a box with 4 cells"),
    (EMPTY | JIGSAW, "either box or regions"),
    (JIGSAW | {"regions": [0] * 16}, "4 blocks of 4 cells"),
    (EMPTY | {"diagonals": "no"}, "true or false"),
    (EMPTY | {"extra_regions": [[0, 0, 1, 2]]}, "4 different cells"),
    (EMPTY | {"extra_regions": [[0, 1, 2, last] for last in range(3, 12)]}, "more than 8 extra"),
    (EMPTY | {"ruleset": []}, "must be text"),
    (having("odd"), "clue 1 must be a JSON object"),
    (having({"cells": [0]}), "needs a kind"),
    (having(clue("fog")), "'fog' is no kind of clue"),
    (having(clue("odd", [0]) | {"negated": True}), "unknown field 'negated'"),
    (having(clue("odd", [16])), "from 0 to 15"),
    (having(clue("killer-cage", [0], [1_000_001])), "from 0 to 1,000,000"),
    (having(clue("negative-ratio"), clue("ratio", [0, 1], [3])), "ratios of 2"),
    (having(*[clue("odd", [0])] * 1001), "more than 1,000 clues"),
    (having(clue("double-arrow", [0] * 20_001)), "more than 20,000 cells"),
    (having(clue("thermometer", [0, 1] * 1501)), "more than 3,000 lookups"),
    (
        {
            "size": 49,
            "cells": [0] * 49**2,
            "box": [7, 7],
            "clues": [clue("x-sum", [*range(49)], [1])],
        },
        "more than 3,000 set members",
    ),
]


@pytest.mark.parametrize(("content", "message"), BAD_FILES, ids=[case[1] for case in BAD_FILES])
def test_a_bad_file_is_explained(refusal, content, message):
    assert message in refusal(content)


@pytest.mark.parametrize(
    "bad",
    [
        clue("anti-king", [0]),
        clue("odd", [0, 1]),
        clue("maximum", [0], [1]),
        clue("pencil-marks", [0], [5]),
        clue("killer-cage", [0, 0], [2]),
        clue("killer-cage", [0, 1], [3, 4]),
        clue("short-region", [0, 1, 2, 3, 4]),
        clue("quadruple", [3, 4, 7, 8], [1]),
        clue("quadruple", [0, 1, 4, 5], [1, 1, 2, 3, 4]),
        clue("clone", [0, 1, 2]),
        clue("column-indexer", [0, 4, 8, 12], [1]),
        clue("box-indexer", [0, 1, 4, 5], [0]),
        clue("difference", [3, 4], [1]),
        clue("ratio", [0, 1]),
        clue("xv", [0, 1], [6]),
        clue("little-killer", [0, 5, 10], [6]),
        clue("little-killer", [5, 10, 15], [6]),
        clue("sandwich", [0, 2, 1, 3], [0]),
        clue("thermometer", [0]),
        clue("whisper", [0, 1]),
        clue("arrow", [0, 1], [2]),
        clue("arrow", [1, 0, 2], [2]),
        clue("renban", [0, 1, 2, 3, 7]),
        clue("entropic-line", [0, 1, 5, 0]),
        clue("region-sum-line", [0, 1, 2], [1, 2]),
    ],
    ids=lambda bad: bad["kind"],
)
def test_a_malformed_clue_is_explained(refusal, bad):
    assert f"clue 2 ({bad['kind']}) needs " in refusal(having(clue("even", [9]), bad))


def test_a_file_takes_no_box(refusal):
    assert "a file gives its own blocks" in refusal(EMPTY, "--box", "2x2")


def test_a_folder_is_no_puzzle(check, tmp_path):
    assert check(b"", puzzle=tmp_path) == (2, f"error: cannot read {tmp_path}: Is a directory")


def test_a_verdict_says_that_ignored_rules_are_not_proven(twodecks, cli, tmp_path):
    puzzle, shown, proof = (tmp_path / name for name in ("puzzle", "shown.json", "proof"))
    puzzle.write_text("Killer\n" + "." * 16)
    shown.write_text(twodecks("show", puzzle, "--ignore-notes", "--json"))
    twodecks("prove", "." * 16, "--solution", "-", "--out", proof, stdin="1234341221434321")
    status, output = cli(shown, "--proof", proof)
    assert (status, "some rules are not proven" in output) == (0, True)
