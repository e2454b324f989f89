"""The faces of cards, and the commitments that hide them."""

from collections.abc import Iterable

from group import Point, base_point, combine, generator


def commit(face: int, blinding: int) -> Point:
    return combine([(face, generator("G")), (blinding, base_point())])


def _suit(code: int, count: int) -> list[int]:
    return [256 * code + index for index in range(1, count + 1)]


def plain_faces(count: int) -> list[int]:
    return _suit(0, count)


def encoding_faces(block: int, count: int) -> list[int]:
    return _suit(1 + block, count)


def helping_faces(sets: int, count: int) -> list[int]:
    """The first so many helping sets, one after another."""
    return [face for index in range(sets) for face in _suit(128 + index, count)]


def first_helping_faces(count: int) -> list[int]:
    """For any number of piles, from sets that are as large as can be."""
    return helping_faces(count // 255 + 1, 255)[:count]


def helping_set(face: int) -> int:
    return face // 256 - 128


def p_faces(count: int) -> list[int]:
    return _suit(254, count)


def q_faces(count: int) -> list[int]:
    return _suit(255, count)


def name_faces(cells: Iterable[int]) -> list[int]:
    return [256 * 64 + cell + 1 for cell in cells]


def pointer_faces(cells: Iterable[int]) -> list[int]:
    return [256 * 80 + cell + 1 for cell in cells]


def suit_faces(suit: int) -> list[int]:
    return [face + 16 * suit for face in _suit(96, 9)]


def tag_faces(count: int) -> list[int]:
    return _suit(112, count)
