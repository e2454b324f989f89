"""The multiset argument. Short names are the specification's own."""

from collections.abc import Sequence
from dataclasses import dataclass

from errors import require
from group import (
    ORDER,
    WIDTH,
    Point,
    base_point,
    combine,
    decode_points,
    decode_scalars,
    generator,
    invert,
)
from transcript import Transcript


@dataclass(frozen=True)
class Equation:
    """The piles in `plus`, less those in `minus`, are the faces `total`. Piles count from 0."""

    plus: Sequence[int]
    minus: Sequence[int]
    total: Sequence[int]


@dataclass(frozen=True)
class Claim:
    piles: list[list[Point]]
    depth: int
    equations: list[Equation]


@dataclass(frozen=True)
class Challenges:
    alpha: int
    x: int
    rho: int
    gamma: int
    e: int


def draw_challenges(run: Transcript, claim: Claim, w: Point, w0: Point, e0: Point) -> Challenges:
    fork = run.copy()
    fork.absorb("fork", b"multiset argument")
    fork.absorb_numbers("shape", [len(claim.piles), claim.depth, len(claim.equations)])
    for equation in claim.equations:
        fork.absorb_numbers("plus", equation.plus)
        fork.absorb_numbers("minus", equation.minus)
        fork.absorb_numbers("total", equation.total)
    fork.absorb("piles", b"".join(card for pile in claim.piles for card in pile))
    alpha, x = fork.draw("alpha"), fork.draw("x")
    fork.absorb("W", w)
    rho, gamma = fork.draw("rho"), fork.draw("gamma")
    fork.absorb("W0", w0)
    fork.absorb("E0", e0)
    return Challenges(alpha, x, rho, gamma, fork.draw("e"))


def lambdas(claim: Claim, gamma: int) -> list[int]:
    weights = [0] * len(claim.piles)
    for j, equation in enumerate(claim.equations, 1):
        for sign, piles in ((1, equation.plus), (-1, equation.minus)):
            for pile in piles:
                weights[pile] = (weights[pile] + sign * pow(gamma, j, ORDER)) % ORDER
    return weights


def target(claim: Claim, drawn: Challenges) -> int:
    """The specification's Y."""
    y = sum(pow(drawn.rho, i, ORDER) for i in range(1, len(claim.piles) + 1))
    for j, equation in enumerate(claim.equations, 1):
        y += pow(drawn.gamma, j, ORDER) * sum(invert(drawn.x - face) for face in equation.total)
    return y % ORDER


def combine_k(scalars: Sequence[int], blinding: int) -> Point:
    """Σ scalars_i·K_i + blinding·H."""
    terms = [(scalar, generator(f"K{i}")) for i, scalar in enumerate(scalars, 1)]
    return combine([*terms, (blinding, base_point())])


def combine_u(claim: Claim, drawn: Challenges, scalars: Sequence[int], blinding: int) -> Point:
    """Σ scalars_i·U_i + blinding·H, multiplied out so that each card is multiplied only once."""
    terms = [(blinding, base_point())]
    of_g = 0
    weighted = zip(scalars, lambdas(claim, drawn.gamma), claim.piles, strict=True)
    for i, (scalar, weight, pile) in enumerate(weighted, 1):
        rho_i = pow(drawn.rho, i, ORDER)
        of_g += scalar * (rho_i * drawn.x + weight)
        terms += [(-scalar * rho_i * pow(drawn.alpha, k, ORDER), c) for k, c in enumerate(pile)]
    return combine([*terms, (of_g, generator("G"))])


def check(run: Transcript, claim: Claim, argument: bytes) -> None:
    w, w0, e0 = decode_points(argument[: 3 * WIDTH], 3)
    *z, z_t, z_tau = decode_scalars(argument[3 * WIDTH :], len(claim.piles) + 2)
    drawn = draw_challenges(run, claim, w, w0, e0)
    expected = combine([(1, w0), (drawn.e, w)])
    require(combine_k(z, z_t) == expected, "the argument fails its first check")
    expected = combine([(1, e0), (drawn.e * target(claim, drawn), generator("G"))])
    require(combine_u(claim, drawn, z, z_tau) == expected, "the argument fails its second check")
