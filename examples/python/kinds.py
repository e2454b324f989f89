"""The system of each kind of pencil puzzle. Short names are the specification's own."""

from board import BLACK, Board, edges, lines
from lookups import Form, total
from sets import singles
from system import BIT, System


def kakuro(system: System, board: Board) -> None:
    x = [Form(0) if cell == BLACK else system.slot(range(1, 10)) for cell in board.cells]
    for run, sums in zip(board.runs(), board.lists, strict=True):
        slots = [x[cell] for cell in run]
        system.differ(slots)
        if sums:
            system.lookups.add(singles(sums), total(*slots))


def nonogram(system: System, board: Board) -> None:
    x = [system.slot(BIT) for _ in board.cells]
    for line, clues in zip(lines(board.rows, board.columns), board.lists, strict=True):
        b = [int(bit) for bit in "0".join("1" * clue for clue in clues)]
        k = len(b)
        onward = {(i - 1, b_i, i) for i, b_i in enumerate(b, 1)}
        waiting = {(i, 0, i) for i in range(k + 1) if i in (0, k) or not b[i - 1]}
        system.walk([x[cell] for cell in line], frozenset(onward | waiting), k)


def slitherlink(system: System, board: Board) -> None:
    height, width = board.rows + 1, board.columns + 1
    x = {edge: system.slot(BIT) for edge in edges(height, width)}
    for cell, number in enumerate(board.cells):
        if number >= 0:
            top = cell + cell // board.columns  # Its corners on the left.
            bottom = top + width
            sides = (top, top + 1), (bottom, bottom + 1), (top, bottom), (top + 1, bottom + 1)
            system.lookups.add(singles([number]), total(*(x[side] for side in sides)))
    system.loop(height * width, x, may_be_absent=not board.flag)


KINDS = {"kakuro": kakuro, "nonogram": nonogram, "slitherlink": slitherlink}


def system_of(board: Board) -> System:
    system = System()
    KINDS[board.kind](system, board)
    system.finish()
    return system
