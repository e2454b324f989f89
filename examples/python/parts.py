"""The steps that the card protocols share."""

from collections.abc import Callable, Sequence

from cards import first_helping_faces
from errors import require
from puzzle import Puzzle
from table import Pile, Place, Table, place, sort


def require_permutation(shown: Sequence[int], expected: Sequence[int]) -> None:
    require(sorted(shown) == sorted(expected), "the cards shown are not the ones that are due")


def lay_out(table: Table, puzzle: Puzzle, face_of_given: Callable[[int], int]) -> list[Place]:
    """Puts a card on every cell. `face_of_given` takes the cell."""
    dealt = iter(table.deal(len(puzzle.empty_cells)))
    return [
        place([face_of_given(cell)])[0] if given else next(dealt)
        for cell, given in enumerate(puzzle.givens)
    ]


def show(table: Table, cards: list[Place], expected: list[int]) -> None:
    table.shuffle([[card] for card in cards])
    require_permutation(table.reveal(cards), expected)


def sort_by(table: Table, piles: list[Pile], depth: int, expected: list[int]) -> None:
    table.shuffle(piles)
    shown = table.reveal([pile[depth] for pile in piles])
    require_permutation(shown, expected)
    sort(piles, shown)


def arrange(table: Table, piles: list[Pile], helping: list[int] | None = None) -> None:
    """Lets the prover put the piles in an order that stays secret."""
    topped = [[*pile, top] for pile, top in zip(piles, table.deal(len(piles)), strict=True)]
    sort_by(table, topped, len(piles[0]), helping or first_helping_faces(len(piles)))


def unique(table: Table, cards: list[Place], expected: list[int], extra: list[int]) -> None:
    """Like `show`, but the extra cards then lead every card back to its place."""
    bottom = place(extra)
    piles = [list(pile) for pile in zip(cards, bottom, strict=True)]
    table.shuffle(piles)
    require_permutation(table.reveal(cards), expected)
    sort_by(table, piles, 1, extra)
