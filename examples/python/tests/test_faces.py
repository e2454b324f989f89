"""The checks on turned cards that none of the real prover's cheats reaches."""

from unittest.mock import Mock

import pytest

from cards import encoding_faces, helping_faces, p_faces, q_faces
from errors import RejectedError
from matrix import Matrix
from parts import show, unique
from piles import Piles
from puzzle import parse
from table import place

X1, X2, X3, X4, Y1, Y2, Y3, Y4 = helping_faces(2, 4)
HELPING = [X1, X2, Y2, Y3, X3, X4, Y1, Y4]
ONES = [encoding_faces(block, 4)[0] for block in (0, 1)]


def showing(*reveals):
    """A table whose moves all pass, and whose reveals show these faces."""
    return Mock(deal=lambda count: place([0] * count), reveal=Mock(side_effect=reveals))


def matrix(*reveals):
    return Matrix(showing(*reveals), [0, 1], [place([0] * 4), place([0] * 4)])


@pytest.mark.parametrize(
    ("helping", "turned", "reason"),
    [
        ([X1, X1, *HELPING[2:]], ONES, "not the ones that are due"),
        ([X1, Y2, X2, *HELPING[3:]], ONES, "several sets"),
        (HELPING[::-1], ONES, "another set's block"),
        (HELPING, ONES[::-1], "not its block's 1"),
    ],
)
def test_a_wrong_cut_is_rejected(helping, turned, reason):
    with pytest.raises(RejectedError, match=reason):
        matrix(helping, turned).cut(1, mixed=False)


@pytest.mark.parametrize("shown", [[1, 2, *q_faces(4)], [*p_faces(2), 1, 2, 3, 4]])
def test_wrong_marking_cards_are_rejected(shown):
    with pytest.raises(RejectedError, match="not the ones that are due"):
        matrix(shown).revert()


def test_wrong_bottom_cards_are_rejected():
    with pytest.raises(RejectedError, match="not the ones that are due"):
        unique(showing([2, 1], [X1, X3]), place([1, 2]), [1, 2], [X1, X2])


def test_a_repeated_number_is_rejected():
    with pytest.raises(RejectedError, match="not the ones that are due"):
        show(showing([1, 1]), place([1, 2]), [1, 2])


def test_a_missing_helping_card_of_the_piles_is_rejected():
    with pytest.raises(RejectedError, match="not the ones that are due"):
        Piles(showing([X1, X2, X3, X3]), parse("." * 16), 4, 4, []).arrange()
