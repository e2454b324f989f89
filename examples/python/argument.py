"""The multiset argument, with any lookups. Short names are the specification's own."""

from collections.abc import Sequence
from dataclasses import dataclass, field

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
from lookups import Form, Lookups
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
    lookups: Lookups = field(default_factory=Lookups)
    extra_cards: Sequence[Point] = ()

    def cards(self) -> list[Point]:
        return [*(card for pile in self.piles for card in pile), *self.extra_cards]

    def forms(self) -> list[Sequence[Form]]:
        """Every pile as forms over `cards`, and then each lookup as one more pile."""
        starts = range(0, len(self.piles) * self.depth, self.depth)
        piles = [[Form.of_card(start + k) for k in range(self.depth)] for start in starts]
        return [*piles, *(lookup.forms for lookup in self.lookups.entries)]

    def pile_count(self) -> int:
        """The specification's N + P."""
        return len(self.piles) + len(self.lookups.entries)

    def argument_bytes(self) -> int:
        counts = len(self.lookups.members()) + 3 if self.lookups.entries else 0
        return WIDTH * (self.pile_count() + 5 + counts)

    def absorb_into(self, fork: Transcript) -> None:
        """All but the cards."""
        fork.absorb_numbers("shape", [len(self.piles), self.depth, len(self.equations)])
        for equation in self.equations:
            fork.absorb_numbers("plus", equation.plus)
            fork.absorb_numbers("minus", equation.minus)
            fork.absorb_numbers("total", equation.total)
        if self.lookups.entries:
            self.lookups.absorb_into(fork)


@dataclass(frozen=True)
class Challenges:
    alpha: int
    x: int
    rho: int
    gamma: int
    e: int


def draw_challenges(
    run: Transcript, claim: Claim, w: Point, w0: Point, e0: Point, m: Point = b"", m0: Point = b""
) -> Challenges:
    """`m` and `m0` count only if there are lookups."""
    fork = run.copy()
    fork.absorb("fork", b"multiset argument")
    claim.absorb_into(fork)
    fork.absorb("piles", b"".join(claim.cards()))
    if claim.lookups.entries:
        fork.absorb("M", m)
    alpha, x = fork.draw("alpha"), fork.draw("x")
    fork.absorb("W", w)
    rho, gamma = fork.draw("rho"), fork.draw("gamma")
    fork.absorb("W0", w0)
    if claim.lookups.entries:
        fork.absorb("M0", m0)
    fork.absorb("E0", e0)
    return Challenges(alpha, x, rho, gamma, fork.draw("e"))


def _set_weight(claim: Claim, gamma: int, set_number: int) -> int:
    return pow(gamma, len(claim.equations) + 1 + set_number, ORDER)


def lambdas(claim: Claim, gamma: int) -> list[int]:
    weights = [0] * len(claim.piles)
    for j, equation in enumerate(claim.equations, 1):
        for sign, piles in ((1, equation.plus), (-1, equation.minus)):
            for pile in piles:
                weights[pile] = (weights[pile] + sign * pow(gamma, j, ORDER)) % ORDER
    return weights + [_set_weight(claim, gamma, each.set_number) for each in claim.lookups.entries]


def member_weights(claim: Claim, drawn: Challenges) -> list[int]:
    """Each of the specification's V_h, as a multiple of G."""
    weights = []
    for set_number, member in claim.lookups.members():
        folded = sum(drawn.alpha**k * part for k, part in enumerate(member))
        weights.append(-_set_weight(claim, drawn.gamma, set_number) * invert(drawn.x - folded))
    return weights


def target(claim: Claim, drawn: Challenges) -> int:
    """The specification's Y."""
    y = sum(pow(drawn.rho, i, ORDER) for i in range(1, claim.pile_count() + 1))
    for j, equation in enumerate(claim.equations, 1):
        y += pow(drawn.gamma, j, ORDER) * sum(invert(drawn.x - face) for face in equation.total)
    return y % ORDER


def commit_to(letter: str, scalars: Sequence[int], blinding: int) -> Point:
    """Σ scalars_i·K_i + blinding·H for the letter K, and likewise for L."""
    terms = [(scalar, generator(f"{letter}{i}")) for i, scalar in enumerate(scalars, 1)]
    return combine([*terms, (blinding, base_point())])


def combine_u(
    claim: Claim, drawn: Challenges, z: Sequence[int], zeta: Sequence[int], blinding: int
) -> Point:
    """Σ z_i·U_i + Σ zeta_h·V_h + blinding·H, expanded so that each card is multiplied once."""
    cards = claim.cards()
    of_cards = [0] * len(cards)
    of_g = sum(zeta_h * v_h for zeta_h, v_h in zip(zeta, member_weights(claim, drawn), strict=True))
    weighted = zip(z, lambdas(claim, drawn.gamma), claim.forms(), strict=True)
    for i, (z_i, lambda_i, forms) in enumerate(weighted, 1):
        rho_i = pow(drawn.rho, i, ORDER)
        of_g += z_i * (rho_i * drawn.x + lambda_i)
        for k, form in enumerate(forms):
            of_form = -z_i * rho_i * pow(drawn.alpha, k, ORDER)
            of_g += of_form * form.constant
            for card, weight in form.weights:
                of_cards[card] += of_form * weight
    terms = zip(of_cards, cards, strict=True)
    return combine([*terms, (of_g, generator("G")), (blinding, base_point())])


def _decode(data: bytes, points: int, scalars: int) -> tuple[list[Point], list[int]]:
    cut = points * WIDTH
    return decode_points(data[:cut], points), decode_scalars(data[cut:], scalars)


def check(run: Transcript, claim: Claim, argument: bytes) -> None:
    has_lookups = bool(claim.lookups.entries)
    end = WIDTH * (claim.pile_count() + 5) if has_lookups else len(argument)
    (w, w0, e0), (*z, z_t, z_tau) = _decode(argument[:end], 3, claim.pile_count() + 2)
    m, m0, zeta, z_u = b"", b"", list[int](), 0
    if has_lookups:
        (m, m0), (*zeta, z_u) = _decode(argument[end:], 2, len(claim.lookups.members()) + 1)
    drawn = draw_challenges(run, claim, w, w0, e0, m, m0)
    expected = combine([(1, w0), (drawn.e, w)])
    require(commit_to("K", z, z_t) == expected, "the argument fails its first check")
    if has_lookups:
        expected = combine([(1, m0), (drawn.e, m)])
        require(commit_to("L", zeta, z_u) == expected, "the argument fails its second check")
    expected = combine([(1, e0), (drawn.e * target(claim, drawn), generator("G"))])
    last = "third" if has_lookups else "second"
    holds = combine_u(claim, drawn, z, zeta, z_tau) == expected
    require(holds, f"the argument fails its {last} check")
