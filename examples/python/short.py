"""The short argument, for a claim of no dealt cards. Short names are the specification's own."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from circuit import Circuit
from errors import require
from group import (
    IDENTITY,
    ORDER,
    WIDTH,
    Point,
    base_point,
    combine,
    decode_points,
    decode_scalars,
    generator,
    invert,
    powers,
)
from transcript import Transcript

T_POWERS = 1, 3, 4, 5, 6


@dataclass(frozen=True)
class Challenges:
    alpha: int
    x: int
    y: int
    z: int
    e: int
    u: int
    d: list[int]


def draw_challenges(run: Transcript, circuit: Circuit, argument: bytes) -> Challenges:
    def absorb(label: str, start: int, end: int) -> None:
        run.absorb(label, argument[WIDTH * start : WIDTH * end])

    circuit.claim.absorb_into(run)
    absorb("V", 0, 1)
    alpha, x = run.draw("alpha"), run.draw("x")
    absorb("A", 1, 2)
    absorb("S", 2, 3)
    y, z = run.draw("y"), run.draw("z")
    absorb("T", 3, 8)
    e = run.draw("e")
    absorb("opening", 8, 11)
    u = run.draw("u")
    d = []
    for j in range(circuit.rounds):
        absorb("round", 11 + 2 * j, 13 + 2 * j)
        d.append(run.draw("d"))
    has_zero = 0 in (x, y, z, e, u, *d) or (alpha == 0 and circuit.claim.lookups.entries)
    require(not has_zero, "a challenge is 0")
    return Challenges(alpha, x, y, z, e, u, d)


def times(a: Iterable[int], b: Iterable[int]) -> list[int]:
    return [a_i * b_i % ORDER for a_i, b_i in zip(a, b, strict=True)]


def inner(a: Iterable[int], b: Iterable[int]) -> int:
    return sum(times(a, b)) % ORDER


def _folding(d: Sequence[int]) -> list[int]:
    """The weight of each entry of K in the last K*. Those of L/Y are the same, backwards."""
    weights = [1]
    for d_j in d:
        halves = invert(d_j), d_j
        weights = [weight * half % ORDER for weight in weights for half in halves]
    return weights


def check(run: Transcript, circuit: Circuit, argument: bytes) -> None:
    due = WIDTH * (13 + 2 * circuit.rounds)
    require(len(argument) == due, f"the argument has {len(argument)} bytes, not {due}")
    v, a, s, *big_t = decode_points(argument[: 8 * WIDTH], 8)
    t, tau, beta = decode_scalars(argument[8 * WIDTH : 11 * WIDTH], 3)
    x_and_z = decode_points(argument[11 * WIDTH : -2 * WIDTH], 2 * circuit.rounds)
    l_last, r_last = decode_scalars(argument[-2 * WIDTH :], 2)
    drawn = draw_challenges(run, circuit, argument)
    e, g, h = drawn.e, generator("G"), base_point()
    rows = circuit.sum_rows(drawn.alpha, drawn.x, drawn.z)
    over_y = powers(invert(drawn.y), circuit.n)
    c_even, c_odd = rows.c_s[::2], rows.c_s[1::2]  # The specification's c' and c''.

    t_0 = inner(times(c_odd, over_y), c_even)
    t_2 = rows.k + inner(times(rows.c_b, over_y), rows.c_w) + sum(powers(drawn.y, circuit.gates))
    expected = [(t_0 + t_2 * e**2, g), *zip((e**j for j in T_POWERS), big_t, strict=True)]
    holds = combine([(t, g), (tau, h)]) == combine(expected)
    require(holds, "the argument fails its first check")

    # P, less the right side, so that each generator is multiplied once.
    terms: list[tuple[int, Point]] = [(e, a), (e**2, v), (e**3, s), (-beta, h)]
    terms.append(((t - l_last * r_last) * drawn.u, g))
    for d_j, x_j, z_j in zip(drawn.d, x_and_z[::2], x_and_z[1::2], strict=True):
        terms += [(d_j**2, x_j), (invert(d_j**2), z_j)]
    folding = _folding(drawn.d)
    for i in range(circuit.n):
        of_k = (c_odd[i] + e * rows.c_b[i]) * over_y[i] - l_last * folding[i]
        of_l = (c_even[i] + e * rows.c_w[i] - r_last * folding[-1 - i]) * over_y[i]
        terms += [(of_k, generator(f"K{i + 1}")), (of_l, generator(f"L{i + 1}"))]
    require(combine(terms) == IDENTITY, "the argument fails its second check")
