"""The public sets of lookups, for a grid of `n` rows. Short names are the specification's own."""

from collections.abc import Callable, Iterable
from itertools import product

Member = tuple[int, int, int]
Members = frozenset[Member]


def _numbers(n: int) -> range:
    return range(1, n + 1)


def _differences(n: int) -> range:
    return range(1 - n, n)


def singles(values: Iterable[int]) -> Members:
    return frozenset((value, 0, 0) for value in values)


def number_pairs(n: int, holds: Callable[[int, int], bool]) -> Members:
    return frozenset((p, q, 0) for p, q in product(_numbers(n), repeat=2) if holds(p, q))


def difference_pairs(n: int, holds: Callable[[int, int], bool]) -> Members:
    return frozenset((e, f, 0) for e, f in product(_differences(n), repeat=2) if holds(e, f))


def rise(n: int, least: int) -> Members:
    return singles(range(least, n))


def gap(n: int, least: int, most: int) -> Members:
    return singles(e for e in _differences(n) if least <= abs(e) <= most)


def sides(n: int, sign: int) -> Members:
    return difference_pairs(n, lambda e, f: sign * e * f > 0 and abs(e - f) < n)


def zero(n: int) -> Members:
    return frozenset((e, int(e == 0), 0) for e in _differences(n))


def counted(n: int) -> Members:
    return frozenset((e, p, p if e >= 0 else 0) for e in _differences(n) for p in _numbers(n))


def skyline(n: int) -> Members:
    return frozenset((e, e, 1) if e > 0 else (e, 0, 0) for e in _differences(n))


def sandwich(n: int) -> Members:
    crusts = {(y, p, 0 if y else 1) for y in range(n) for p in (1, n)}
    others = {(y, p, p if y else 0) for y in range(n) for p in range(2, n)}
    return frozenset(crusts | others)
