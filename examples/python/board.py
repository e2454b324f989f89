"""A pencil puzzle's board, and the specification's words for its parts."""

from dataclasses import dataclass
from itertools import groupby

BLANK, UNKNOWN, BLACK = -1, -2, -3

Line = tuple[int, ...]
Edge = tuple[int, int]


def lines(rows: int, columns: int) -> list[Line]:
    across = [tuple(range(row * columns, (row + 1) * columns)) for row in range(rows)]
    return across + [tuple(range(column, rows * columns, columns)) for column in range(columns)]


def edges(rows: int, columns: int) -> list[Edge]:
    across = [(a, a + 1) for a in range(rows * columns) if (a + 1) % columns]
    return across + [(a, a + columns) for a in range((rows - 1) * columns)]


@dataclass(frozen=True)
class Board:
    """The fields of the message, less `rooms`, which no kind that is checked here has."""

    kind: str
    rows: int
    columns: int
    cells: tuple[int, ...]
    lists: tuple[tuple[int, ...], ...] = ()
    flag: bool = False

    version = 3

    def runs(self) -> list[Line]:
        return [
            tuple(run)
            for line in lines(self.rows, self.columns)
            for is_blank, run in groupby(line, lambda cell: self.cells[cell] == BLANK)
            if is_blank
        ]
