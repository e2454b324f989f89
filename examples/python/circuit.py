"""A match as the gates and rows of `short`. Short names are the specification's own."""

from collections.abc import Sequence
from dataclasses import dataclass

from argument import Claim, Equation
from group import ORDER, invert, powers
from lookups import Form, Lookups


@dataclass
class RowSum:
    """<c_w, w> + <c_b, b> + <c_s, s> = k. In `c_s`, the entries of c' and c'' take turns."""

    c_w: list[int]
    c_b: list[int]
    c_s: list[int]
    k: int = 0


def fold(alpha: int, parts: Sequence[int]) -> int:
    return sum(alpha**k * part for k, part in enumerate(parts)) % ORDER


class Circuit:
    def __init__(self, cards: int, holdings: list[Equation], lookups: Lookups) -> None:
        # No card is dealt, so the piles hold no points.
        self.claim = claim = Claim([[]] * (cards - lookups.extra_cards), 1, holdings, lookups)
        self._sets = [sorted(members) for members in lookups.set_numbers]
        self._cards = cards
        gated = sum(len(self._sets[each.set_number]) != 1 for each in lookups.entries)
        self.gates = len(claim.piles) + gated
        secrets = cards + sum(map(len, self._sets))
        self.rounds = (max(1, self.gates, (secrets + 1) // 2) - 1).bit_length()
        self.n: int = 2**self.rounds

    def sum_rows(self, alpha: int, x: int, z: int) -> RowSum:
        claim, lookups = self.claim, self.claim.lookups.entries
        total = RowSum([0] * self.n, [0] * self.n, [0] * 2 * self.n)
        row_count = claim.pile_count() + len(claim.equations) + len(self._sets)
        weights = iter(powers(z, row_count + 1)[1:])
        gates = iter(range(self.gates))
        gates_of_set: list[list[int]] = [[] for _ in self._sets]

        def add_row(forms: Sequence[Form], right: int, gate: int | None) -> None:
            weight = next(weights)
            total.k += weight * (right - fold(alpha, [form.constant for form in forms]))
            for k, form in enumerate(forms):
                for card, factor in form.weights:
                    total.c_s[card] += weight * alpha**k * factor
            if gate is not None:
                total.c_b[gate] = weight

        for card in range(len(claim.piles)):
            add_row([Form.of_card(card)], x, next(gates))
        for lookup in lookups:
            members = self._sets[lookup.set_number]
            if len(members) == 1:
                add_row(lookup.forms, fold(alpha, members[0]), None)
            else:
                gates_of_set[lookup.set_number].append(gate := next(gates))
                add_row(lookup.forms, x, gate)
        for holding in claim.equations:
            weight = next(weights)
            total.k += weight * sum(invert(x - face) for face in holding.total)
            for pile in holding.plus:
                total.c_w[pile] += weight
        first_count = self._cards
        for members, own_gates, weight in zip(self._sets, gates_of_set, weights, strict=True):
            for gate in own_gates:
                total.c_w[gate] = weight
            if len(members) != 1:
                for h, member in enumerate(members, first_count):
                    total.c_s[h] = -weight * invert(x - fold(alpha, member))
            first_count += len(members)
        return total
