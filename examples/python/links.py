"""`links`: a Numberlink, with a pile for each cell: its name, and a pointer to the next cell."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from board import BLANK, Board
from cards import name_faces, pointer_faces
from errors import require
from parts import arrange, sort_by
from table import Pile, Table, place


class Diagonal(NamedTuple):
    targets: list[int]
    beside: list[int]


def _ends(board: Board) -> dict[int, int]:
    """The last cell of each label, by its first. The keys ascend."""
    first: dict[int, int] = {}
    labelled = [(cell, label) for cell, label in enumerate(board.cells) if label != BLANK]
    return {first.setdefault(label, cell): cell for cell, label in labelled}


def _passes(board: Board, ends: dict[int, int]) -> list[list[Diagonal]]:
    """No cell is beside two diagonals of a pass, so one sort after it is enough."""
    spots = [divmod(cell, board.columns) for cell in range(len(board.cells))]
    last_cells = set(ends.values())
    passes: list[list[Diagonal]] = []
    for on in ([r + c for r, c in spots], [r - c + board.columns for r, c in spots]):
        halves: tuple[list[Diagonal], list[Diagonal]] = [], []
        for d in sorted(set(on)):
            targets = [cell for cell, e in enumerate(on) if e == d and cell not in ends]
            beside = [cell for cell, e in enumerate(on) if abs(e - d) == 1]
            if targets:
                beside = [cell for cell in beside if cell not in last_cells]
                halves[d % 4 // 2].append(Diagonal(targets, beside))
        passes += halves
    return passes


def can_prove(board: Board) -> bool:
    if any(count != 2 for label, count in Counter(board.cells).items() if label != BLANK):
        return False
    passes = _passes(board, _ends(board))
    return all(len(d.targets) <= len(d.beside) for diagonals in passes for d in diagonals)


def _find(table: Table, piles: list[Pile], cells: Iterable[int]) -> None:
    shown = table.reveal([pile[1] for pile in piles])
    require(shown == pointer_faces(cells), "a pointer is not to the cell that is due")


def numberlink(table: Table, board: Board) -> None:
    ends = _ends(board)
    blanks = [cell for cell, label in enumerate(board.cells) if label == BLANK]
    cells = sorted([*ends, *blanks])
    names = name_faces(cells)
    piles = [list(pile) for pile in zip(place(names), table.deal(len(cells)), strict=True)]
    pile_of = dict(zip(cells, piles, strict=True))

    # A cell that is beside both of a target's diagonals shares a side with it.
    for number, diagonals in enumerate(_passes(board, ends), 1):
        for targets, beside in diagonals:
            line = [pile_of[cell] for cell in beside]
            arrange(table, line)
            _find(table, line[: len(targets)], targets)
        if number < 4:
            sort_by(table, piles, 0, names)

    # Two piles join into one that skips a blank cell. What is set aside shows that they met there.
    aside: list[Pile] = []
    while len(piles) > len(ends):
        joins = (len(piles) - len(ends) + 1) // 2
        arrange(table, piles)
        pairs = [piles[2 * t : 2 * t + 2] for t in range(joins)]
        aside += [[b[0], a[1]] for a, b in pairs]
        piles = [[a[0], b[1]] for a, b in pairs] + piles[2 * joins :]
    if aside:
        sort_by(table, aside, 0, name_faces(blanks))
        _find(table, aside, blanks)
    sort_by(table, piles, 0, name_faces(ends))
    _find(table, piles, ends.values())
