"""The steps that the card protocols share."""

from collections.abc import Callable, Sequence

from errors import require
from puzzle import Puzzle
from table import Place, Table, place, sort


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


def unique(table: Table, cards: list[Place], expected: list[int], extra: list[int]) -> None:
    """Like `show`, but the extra cards then lead every card back to its place."""
    bottom = place(extra)
    piles = [list(pile) for pile in zip(cards, bottom, strict=True)]
    table.shuffle(piles)
    require_permutation(table.reveal(cards), expected)
    table.shuffle(piles)
    shown = table.reveal(bottom)
    require_permutation(shown, extra)
    sort(piles, shown)
