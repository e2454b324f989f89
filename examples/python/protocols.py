"""The protocols, by name."""

from collections.abc import Callable
from itertools import permutations

import links
import methods
import piles
import strips
from argument import Equation
from board import Board
from cards import helping_faces, plain_faces
from circuit import Circuit
from errors import need
from kinds import KINDS, system_of
from lookups import Lookups
from parts import lay_out, show, unique
from puzzle import Puzzle
from rules import lookups_of
from table import Table

GRADWOHL_ROUNDS = 41
WAYS = list(permutations(range(3)))
# The largest multiple of six in a byte, so that every way is as likely.
UNBIASED_BELOW = 252
MAX_CELLS_WITH_CARDS = 2500
FOR_ANY_PUZZLE = "fast", "short"


def match_of(puzzle: Puzzle | Board) -> tuple[int, list[Equation], Lookups]:
    """What `fast` and `short` both prove: the number of cards, their sets and their lookups."""
    if isinstance(puzzle, Board):
        system = system_of(puzzle)
        return len(system.domains), system.holdings, system.lookups
    position = {cell: i for i, cell in enumerate(puzzle.empty_cells)}
    sets = [
        Equation([position[cell] for cell in puzzle.empty_in(region)], [], puzzle.missing(region))
        for region in puzzle.regions
    ]
    lookups = lookups_of(puzzle)
    return len(position) + lookups.extra_cards, sets, lookups


def fast(table: Table, puzzle: Puzzle | Board) -> None:
    cards, sets, lookups = match_of(puzzle)
    table.match(table.deal(cards), sets, lookups)


def short(table: Table, puzzle: Puzzle | Board) -> None:
    table.match_short(Circuit(*match_of(puzzle)))


def gradwohl(table: Table, puzzle: Puzzle) -> None:
    position = {cell: i for i, cell in enumerate(puzzle.empty_cells)}
    empty = len(position)
    deals = [table.deal(3 * empty) for _ in range(GRADWOHL_ROUNDS)]
    ways: list[tuple[int, ...]] = []
    while len(ways) < GRADWOHL_ROUNDS * empty:
        drawn = table.transcript.draw_bytes("table")
        ways += [WAYS[byte % len(WAYS)] for byte in drawn if byte < UNBIASED_BELOW]
    for index, cards in enumerate(deals):
        for kind, regions in enumerate((puzzle.rows, puzzle.columns, puzzle.blocks)):
            for region in regions:
                cells = [position[cell] for cell in puzzle.empty_in(region)]
                if cells:
                    packet = [cards[3 * i + ways[index * empty + i][kind]] for i in cells]
                    show(table, packet, puzzle.missing(region))


def sasaki(table: Table, puzzle: Puzzle) -> None:
    grid = lay_out(table, puzzle, lambda cell: puzzle.givens[cell])
    numbers = plain_faces(puzzle.size)
    for region in puzzle.rows + puzzle.columns + puzzle.extra_regions:
        unique(table, [grid[cell] for cell in region], numbers, helping_faces(1, puzzle.size))
    for block in puzzle.blocks:
        show(table, [grid[cell] for cell in block], numbers)


PROTOCOLS: dict[str, Callable[[Table, Puzzle], None]] = {
    "method-b": methods.method_b,
    "method-a": methods.method_a,
    "method-b-basic": methods.method_b_basic,
    "method-a-basic": methods.method_a_basic,
    "sasaki": sasaki,
    "fast": fast,
    "gradwohl": gradwohl,
    "piles": piles.banded,
    "piles-basic": piles.basic,
    "short": short,
}
BOARD_PROTOCOLS: dict[str, Callable[[Table, Board], None]] = {
    "fast": fast,
    "short": short,
    "strips": strips.kakuro,
    "links": links.numberlink,
}


def _can_prove_board(protocol: str, board: Board) -> bool:
    if len(board.cells) > MAX_CELLS_WITH_CARDS:
        return False
    if protocol == "links":
        return board.kind == "numberlink" and links.can_prove(board)
    return protocol == "strips" and board.kind == "kakuro"


def can_prove(protocol: str, puzzle: Puzzle | Board) -> bool:
    if protocol in FOR_ANY_PUZZLE:
        return True
    if isinstance(puzzle, Board):
        return _can_prove_board(protocol, puzzle)
    if protocol not in PROTOCOLS or puzzle.clues:
        return False
    if protocol.startswith("method-") or protocol == "piles":
        return puzzle.box() is not None
    return protocol != "gradwohl" or not puzzle.extra_regions


def need_checkable(protocol: str, puzzle: Puzzle | Board) -> None:
    """Such a run may be sound, so it must get no verdict."""
    if isinstance(puzzle, Board) and protocol in FOR_ANY_PUZZLE:
        problem = (
            f"this verifier cannot check {protocol} for a {puzzle.kind}; use `twodecks verify`"
        )
        need(puzzle.kind in KINDS, problem)
