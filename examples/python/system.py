"""A board's cards, and the pieces that bind them. Short names are the specification's own."""

from collections.abc import Sequence
from itertools import combinations

from argument import Equation
from board import Edge
from lookups import Form, Lookups, total
from sets import Members, singles

BIT = range(2)


class System:
    def __init__(self) -> None:
        self.domains: list[range] = []
        self.holdings: list[Equation] = []
        self.lookups = Lookups(is_limited=False)
        self._slot_cards = 0

    def slot(self, domain: range) -> Form:
        """Cards are numbered as they are made, so make every slot's before any helper."""
        self._slot_cards += 1
        return self.helper(domain)

    def helper(self, domain: range) -> Form:
        self.domains.append(domain)
        return Form.of_card(len(self.domains) - 1)

    def differ(self, slots: Sequence[Form]) -> None:
        """Each is a card here. Only kinds with givens have constants among them."""
        cards = [slot.weights[0][0] for slot in slots]
        numbers = range(1, len(cards) + 1)
        if all(self.domains[card] == numbers for card in cards):
            self.holdings.append(Equation(cards, [], numbers))
            return
        values = [value for card in cards for value in self.domains[card]]
        s = max(values) - min(values)
        nonzero = singles(e for e in range(-s, s + 1) if e)
        for a, b in combinations(slots, 2):
            self.lookups.add(nonzero, a - b)

    def walk(self, forms: Sequence[Form], steps: Members, last: int) -> None:
        states = [Form(0), *(self.helper(range(last + 1)) for _ in forms[1:]), Form(last)]
        for i, form in enumerate(forms):
            self.lookups.add(steps, states[i], form, states[i + 1])

    def loop(self, d: int, edges: dict[Edge, Form], may_be_absent: bool) -> None:
        """The specification's `loop(lines)`, on `d` vertices."""
        flows = frozenset((g, h, 0) for g in BIT for h in range(2 * d + 1) if g or h == d)
        p, inflow = [Form()] * d, [Form()] * d
        for (a, b), g in edges.items():
            h = self.helper(range(2 * d + 1))
            self.lookups.add(flows, g, h)
            p[a] += g
            p[b] += g
            inflow[a] -= h - Form(d)
            inflow[b] += h - Form(d)
        takers = {(0, 2, 1), (0, 0, 0)} if may_be_absent else {(0, 2, 1)}
        vertices = frozenset(takers | {(1, 2, amount) for amount in range(-d, 1)})
        roots = [self.helper(BIT) for _ in range(d)]
        for forms in zip(roots, p, inflow, strict=True):
            self.lookups.add(vertices, *forms)
        self.lookups.add(singles([1]), total(*roots))

    def finish(self) -> None:
        """Keeps every card in its domain, and parts the piles from the extra cards."""
        confined = {card for holding in self.holdings for card in holding.plus}
        cards = {Form.of_card(card): card for card in range(len(self.domains))}
        # A set may have 20,000 members, too many to go through for each of its lookups.
        spans = [
            [(min(values), max(values)) for values in zip(*members, strict=True)]
            for members in self.lookups.set_numbers
        ]
        for lookup in self.lookups.entries:
            for form, (least, most) in zip(lookup.forms, spans[lookup.set_number], strict=False):
                card = cards.get(form)
                if card is not None and least in self.domains[card] and most in self.domains[card]:
                    confined.add(card)
        for form, card in cards.items():
            if card not in confined:
                self.lookups.add(singles(self.domains[card]), form)
        self.lookups.cell_cards = self._slot_cards if self.holdings else 0
        self.lookups.extra_cards = len(self.domains) - self.lookups.cell_cards
