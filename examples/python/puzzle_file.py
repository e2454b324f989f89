"""A puzzle read from a link or what `twodecks show --json` prints. Nothing is passed over."""

import json
from pathlib import Path
from typing import Any

import clue_shapes
import link
from board import Board
from clues import Clue
from errors import BadInputError, need
from puzzle import Puzzle, Region, boxes
from rules import lookups_of

RULE_FIELDS = {"box", "regions", "diagonals", "extra_regions", "clues"}
FIELDS = {"size", "cells", "ruleset", "unproven_rules"} | RULE_FIELDS
BOARD_FIELDS = {"kind", "rows", "columns", "puzzle"}
MIN_SIZE, MAX_SIZE = 4, 100
MAX_FILE_BYTES = 1024 * 1024
MAX_CLUES = 1000
MAX_CLUE_CELLS = 20_000
MAX_VALUE = 1_000_000


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """The library would keep only the last of a repeated field, and so drop a rule."""
    fields = dict(pairs)
    need(len(fields) == len(pairs), "the puzzle's file repeats a field")
    return fields


def _object(value: Any, what: str, known: set[str]) -> dict[str, Any]:
    need(isinstance(value, dict), f"{what} must be a JSON object")
    for name in value:
        need(name in known, f"{what} has the unknown field {name[:40]!r}")
    return dict(value)


def _array(value: Any, what: str) -> list[Any]:
    need(isinstance(value, list), f"{what} must be an array")
    return list(value)


def _numbers(value: Any, what: str, most: int) -> tuple[int, ...]:
    numbers = tuple(_array(value, what))
    # To isinstance, true and false are numbers too.
    fits = all(type(number) is int and 0 <= number <= most for number in numbers)
    need(fits, f"{what} must hold whole numbers from 0 to {most:,}")
    return numbers


def _blocks(fields: dict[str, Any], size: int) -> list[Region]:
    need(("box" in fields) != ("regions" in fields), "the puzzle needs either box or regions")
    if "box" in fields:
        box = _numbers(fields["box"], "box", size)
        fits = len(box) == 2 and box[0] * box[1] == size and min(box) >= 2
        need(fits, f"box must be the rows and columns of a box with {size} cells, both 2 or more")
        return boxes(*box)
    blocks: dict[int, list[int]] = {}
    for cell, number in enumerate(_numbers(fields["regions"], "regions", size)):
        blocks.setdefault(number, []).append(cell)
    fits = [len(block) for block in blocks.values()] == [size] * size
    need(fits, f"regions must make {size} blocks of {size} cells")
    return [tuple(block) for block in blocks.values()]


def _extra_regions(fields: dict[str, Any], size: int) -> list[Region]:
    regions = [
        _numbers(region, "an extra region", size * size - 1)
        for region in _array(fields.get("extra_regions", []), "extra_regions")
    ]
    fits = all(len(set(region)) == len(region) == size for region in regions)
    need(fits, f"an extra region must have {size} different cells")
    diagonals = fields.get("diagonals", False)
    need(isinstance(diagonals, bool), "diagonals must be true or false")
    if diagonals:
        regions.append(tuple(row * size + row for row in range(size)))
        regions.append(tuple(row * size + size - 1 - row for row in range(size)))
    fits = len(set(map(frozenset, regions))) <= 2 * size
    need(fits, f"the puzzle has more than {2 * size} extra regions")
    return regions


def _clue(value: Any, what: str, size: int) -> Clue:
    fields = _object(value, what, set(Clue._fields))
    need(isinstance(fields.get("kind"), str), f"{what} needs a kind, as text")
    cells = _numbers(fields.get("cells", []), f"the cells of {what}", size * size - 1)
    values = _numbers(fields.get("values", []), f"the values of {what}", MAX_VALUE)
    return Clue(fields["kind"], cells, values)


def _clues(fields: dict[str, Any], size: int) -> list[Clue]:
    listed = _array(fields.get("clues", []), "clues")
    need(len(listed) <= MAX_CLUES, f"the puzzle has more than {MAX_CLUES:,} clues")
    clues = [_clue(value, f"clue {number}", size) for number, value in enumerate(listed, 1)]
    fits = sum(len(clue.cells) for clue in clues) <= MAX_CLUE_CELLS
    need(fits, f"the clues have more than {MAX_CLUE_CELLS:,} cells in all")
    return clues


def from_json(value: Any) -> Puzzle:
    fields = _object(value, "the puzzle", FIELDS)
    size = fields.get("size", 0)
    fits = type(size) is int and MIN_SIZE <= size <= MAX_SIZE
    need(fits, f"size must be a whole number from {MIN_SIZE} to {MAX_SIZE}")
    givens = _numbers(fields.get("cells"), "cells", size)
    need(len(givens) == size * size, f"cells must hold {size * size} numbers")
    need(isinstance(fields.get("ruleset", ""), str), "ruleset must be text")
    clues = _clues(fields, size)
    puzzle = Puzzle(bytes(givens), _blocks(fields, size), _extra_regions(fields, size), clues)
    puzzle.has_unproven_rules = bool(fields.get("unproven_rules"))
    for number, clue in enumerate(clues, 1):
        clue_shapes.check(puzzle, clue, number)
    lookups_of(puzzle)  # Too many are bad input, which must show before a run starts.
    return puzzle


def _board(value: Any) -> Board:
    fields = _object(value, "the puzzle", BOARD_FIELDS)
    kind, text = fields["kind"], fields.get("puzzle")
    need(kind in link.NAMES.values(), f"{str(kind)[:40]!r} {link.OTHER_KIND}")
    need(isinstance(text, str), "puzzle must be a link, as text")
    board = link.parse(fields["puzzle"])
    stated = kind, fields.get("rows"), fields.get("columns")
    fits = stated == (board.kind, board.rows, board.columns)
    need(fits, "kind, rows and columns must be those of the link")
    return board


def read(path: Path) -> Puzzle | Board:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
        need(len(data) <= MAX_FILE_BYTES, f"{path} is larger than 1 MiB")
        if link.is_link(text := data.decode("utf-8-sig", "replace").strip()):
            return link.parse(text)
        value = json.loads(data, object_pairs_hook=_without_repeats)
    except OSError as error:
        raise BadInputError(f"cannot read {path}: {error.strerror}") from error
    except (ValueError, RecursionError) as error:
        advice = "give a link, or what `twodecks show PUZZLE --json` prints for one puzzle"
        raise BadInputError(f"{path} is not one JSON object; {advice}") from error
    return _board(value) if isinstance(value, dict) and "kind" in value else from_json(value)
