"""Clues, and the specification's order for them."""

from collections.abc import Iterable
from typing import NamedTuple

UNORDERED_CELLS = {"killer-cage", "short-region", "quadruple", "difference", "ratio", "xv"}


class Clue(NamedTuple):
    kind: str
    cells: tuple[int, ...] = ()
    values: tuple[int, ...] = ()


def canonical(clue: Clue) -> Clue:
    kind, cells, values = clue
    if kind in UNORDERED_CELLS:
        cells = tuple(sorted(cells))
    if kind == "quadruple":
        values = tuple(sorted(values))
    if kind == "pencil-marks":
        values = tuple(sorted(set(values)))
    return Clue(kind, cells, values)


def in_order(clues: Iterable[Clue]) -> list[Clue]:
    return sorted({canonical(clue) for clue in clues})
