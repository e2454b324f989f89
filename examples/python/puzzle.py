"""A puzzle, with its regions in the specification's order."""

import math
import string
from collections.abc import Iterable

from clues import Clue, in_order
from errors import BadInputError

Region = tuple[int, ...]
Box = tuple[int, int]

SYMBOLS = string.digits + string.ascii_uppercase


def _in_order(regions: Iterable[Iterable[int]]) -> list[Region]:
    return sorted({tuple(sorted(region)) for region in regions})


def boxes(rows: int, columns: int) -> list[Region]:
    size = rows * columns
    return [
        tuple((top + r) * size + left + c for r in range(rows) for c in range(columns))
        for top in range(0, size, rows)
        for left in range(0, size, columns)
    ]


def _shapes(size: int) -> list[Box]:
    return [(rows, size // rows) for rows in range(2, size) if size % rows == 0]


class Puzzle:
    # Whether its file says that it may have other rules. That is no part of what is proven.
    has_unproven_rules = False

    def __init__(
        self,
        givens: bytes,
        blocks: Iterable[Iterable[int]],
        extra_regions: Iterable[Iterable[int]] = (),
        clues: Iterable[Clue] = (),
    ) -> None:
        self.size = size = math.isqrt(len(givens))
        self.givens = givens
        self.blocks = _in_order(blocks)
        self.extra_regions = _in_order(extra_regions)
        self.clues = in_order(clues)
        self.version = 2 if self.clues else 1
        self.rows = [tuple(range(row * size, (row + 1) * size)) for row in range(size)]
        self.columns = [tuple(range(column, size * size, size)) for column in range(size)]
        self.regions = self.rows + self.columns + self.extra_regions + self.blocks
        self.empty_cells = [cell for cell, given in enumerate(givens) if not given]
        for region in self.regions:
            if len(self.missing(region)) != len(self.empty_in(region)):
                raise BadInputError("the puzzle's givens repeat in a region, or are too large")

    def empty_in(self, region: Region) -> list[int]:
        return [cell for cell in region if not self.givens[cell]]

    def missing(self, region: Region) -> list[int]:
        """The numbers that a region's givens leave."""
        return sorted(set(range(1, self.size + 1)) - {self.givens[cell] for cell in region})

    def step(self, cell: int, down: int, right: int) -> int | None:
        """The cell so many rows down and columns right, if the grid has one there."""
        row, column = cell // self.size + down, cell % self.size + right
        is_inside = 0 <= row < self.size and 0 <= column < self.size
        return row * self.size + column if is_inside else None

    def neighbours(self, cell: int) -> list[int]:
        """The cells that share an edge with this one, in ascending order."""
        around = (self.step(cell, *step) for step in ((-1, 0), (0, -1), (0, 1), (1, 0)))
        return [other for other in around if other is not None]

    def box(self) -> Box | None:
        """The shape of a box, if the regions are just rows, columns and boxes."""
        if self.extra_regions:
            return None
        return next((shape for shape in _shapes(self.size) if boxes(*shape) == self.blocks), None)


def parse(line: str, box: Box | None = None) -> Puzzle:
    """Reads a grid row by row: . or 0 for an empty cell, 1 to 9, and A for 10 and so on."""
    for symbol in line:
        if symbol not in "." + string.digits + string.ascii_letters:
            raise BadInputError(f"{symbol!r} is not a cell; give the puzzle as one line")
    size = math.isqrt(len(line))
    shapes = _shapes(size)
    if size * size != len(line) or not shapes:
        raise BadInputError(f"{len(line)} cells make no grid with boxes; 16, 36 or 81 do")
    box = box or max(shape for shape in shapes if shape[0] <= shape[1])
    if box not in shapes:
        raise BadInputError(f"boxes of {box[0]}x{box[1]} do not fit a grid of {size} rows")
    givens = bytes(SYMBOLS.index(symbol) for symbol in line.upper().replace(".", "0"))
    return Puzzle(givens, boxes(*box))
