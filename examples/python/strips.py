"""`strips`: a Kakuro, with a strip of nine cards for each run. A card lies at its cell's digit."""

from itertools import combinations
from typing import NamedTuple

from board import Board, Line
from cards import plain_faces, suit_faces, tag_faces
from errors import require
from parts import arrange, sort_by
from table import Pile, Place, Table, place

DIGITS = plain_faces(9)


class Strip(NamedTuple):
    run: Line
    suit: int
    places: list[Place]


def _by_digit(row: Pile, chosen: tuple[int, ...]) -> Pile:
    """The row's first places go to the chosen digits. A tag stays last."""
    order = [*chosen, *(digit for digit in DIGITS if digit not in chosen)]
    return [row[order.index(digit)] for digit in DIGITS] + row[9:]


def _places(table: Table, length: int, sums: Line, suit: int) -> list[Place]:
    if not sums:
        return table.deal(9)
    sets = [chosen for chosen in combinations(DIGITS, length) if sum(chosen) in sums]
    first = table.deal(length) + place(suit_faces(suit)[length:])
    if len(sets) == 1:
        return _by_digit(first, sets[0])
    # The other rows are decoys, which hide the set that the first is spread over.
    cards, tags = first + table.deal(9 * (len(sets) - 1)), tag_faces(len(sets))
    rows = [[*cards[9 * q : 9 * q + 9], tag] for q, tag in enumerate(place(tags))]
    arrange(table, rows)
    rows = [_by_digit(row, chosen) for row, chosen in zip(rows, sets, strict=True)]
    sort_by(table, rows, 9, tags)
    return rows[0][:9]


def _columns(digits: list[Place], strips: list[Strip]) -> list[Pile]:
    return [[digit, *(strip.places[d] for strip in strips)] for d, digit in enumerate(digits)]


def kakuro(table: Table, board: Board) -> None:
    across: list[tuple[Line, Line]] = []
    down: dict[int, tuple[Line, Line]] = {}
    seen: set[int] = set()
    for run, sums in zip(board.runs(), board.lists, strict=True):
        # A run of one cell has no direction of its own, but the runs across come first.
        if run[0] in seen:
            down[run[0]] = run, sums
        else:
            across.append((run, sums))
        seen.update(run)

    strips: list[Strip] = []

    def make_strip(run: Line, sums: Line) -> Strip:
        suit = min(set(range(len(strips) + 1)) - {strip.suit for strip in strips})
        strips.append(Strip(run, suit, _places(table, len(run), sums, suit)))
        return strips[-1]

    for run, sums in across:
        if not strips:
            digits = place(DIGITS)
        own = make_strip(run, sums)
        for cell in run:
            if cell in down:
                make_strip(*down[cell])
        arrange(table, _columns(digits, strips))
        crossing = {cell: strip for strip in strips if strip is not own for cell in strip.run}
        due = [(i, cell, strip) for i, cell in enumerate(run) for strip in (own, crossing[cell])]
        shown = table.reveal([strip.places[i] for i, _, strip in due])
        faces = [suit_faces(strip.suit)[strip.run.index(cell)] for _, cell, strip in due]
        require(shown == faces, "a card is not its cell's")
        strips[:] = [strip for strip in strips if strip.run[-1] not in run]
        if strips:
            sort_by(table, _columns(digits, strips), 0, DIGITS)
