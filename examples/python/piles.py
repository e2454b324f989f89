"""`piles` and `piles-basic`: a card for each cell, and a pile for each number."""

from collections.abc import Iterable
from typing import NamedTuple

from cards import encoding_faces, helping_faces
from errors import require
from parts import arrange
from puzzle import Puzzle
from table import Table, place


class Due(NamedTuple):
    """Where a cell's card must lie."""

    cell: int
    place: int
    depth: int


class Piles:
    def __init__(
        self, table: Table, puzzle: Puzzle, count: int, depth: int, known: Iterable[Due]
    ) -> None:
        self._table = table
        self._size = puzzle.size
        self._faces = {
            cell: face
            for number, block in enumerate(puzzle.blocks)
            for cell, face in zip(block, encoding_faces(number, puzzle.size), strict=True)
        }
        placed = {(due.place, due.depth): place([self._faces[due.cell]])[0] for due in known}
        dealt = iter(table.deal(count * depth - len(placed)))
        self._piles = [
            [placed.get((i, d)) or next(dealt) for d in range(depth)] for i in range(count)
        ]

    def arrange(self) -> None:
        helping = helping_faces(len(self._piles) // self._size, self._size)
        arrange(self._table, self._piles, helping)

    def find(self, cells: list[Due]) -> None:
        shown = self._table.reveal([self._piles[due.place][due.depth] for due in cells])
        require(shown == [self._faces[due.cell] for due in cells], "a card is not its cell's")

    def regroup(self) -> None:
        size, stacks = self._size, len(self._piles[0])
        self._piles = [
            [pile[stack] for pile in self._piles[number::size]]
            for stack in range(stacks)
            for number in range(size)
        ]


def basic(table: Table, puzzle: Puzzle) -> None:
    size = puzzle.size
    block = {cell: number for number, cells in enumerate(puzzle.blocks) for cell in cells}
    givens = [Due(cell, j - 1, block[cell]) for cell, j in enumerate(puzzle.givens) if j]
    piles = Piles(table, puzzle, size, size, givens)
    for region in puzzle.rows + puzzle.columns + puzzle.extra_regions:
        piles.arrange()
        piles.find([Due(cell, i, block[cell]) for i, cell in enumerate(region)])


def banded(table: Table, puzzle: Puzzle) -> None:
    box, n = puzzle.box(), puzzle.size
    assert box is not None, "can_prove lets only grids with boxes come here"
    rows, columns = box
    bands, stacks = n // rows, n // columns

    def in_rows(k: int) -> list[Due]:
        places = [(band, c) for band in range(bands) for c in range(n)]
        return [Due((band * rows + k) * n + c, band * n + c, c // columns) for band, c in places]

    def in_columns(k: int) -> list[Due]:
        places = [(stack, r) for stack in range(stacks) for r in range(n)]
        return [Due(r * n + stack * columns + k, stack * n + r, r // rows) for stack, r in places]

    piles = Piles(table, puzzle, bands * n, stacks, in_rows(0))
    for k in range(1, rows):
        piles.arrange()
        piles.find(in_rows(k))
    piles.arrange()
    givens = [(cell, *divmod(cell, n), j) for cell, j in enumerate(puzzle.givens) if j]
    piles.find([Due(cell, r // rows * n + j - 1, c // columns) for cell, r, c, j in givens])
    piles.regroup()
    for k in range(columns):
        piles.arrange()
        piles.find(in_columns(k))
