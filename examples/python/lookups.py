"""Forms over the cards, and the lookups that put them in public sets."""

from collections import Counter
from dataclasses import dataclass, field

from errors import BadInputError
from sets import Member, Members
from transcript import Transcript

MAX_LOOKUPS = 3000
MAX_MEMBERS = 3000


@dataclass(frozen=True)
class Form:
    """A constant, plus cards with weights: in ascending order, and none with the weight 0."""

    constant: int = 0
    weights: tuple[tuple[int, int], ...] = ()

    @staticmethod
    def of_card(card: int) -> "Form":
        return Form(0, ((card, 1),))

    def __add__(self, other: "Form") -> "Form":
        return total(self, other)

    def __sub__(self, other: "Form") -> "Form":
        return self + -1 * other

    def __rmul__(self, factor: int) -> "Form":
        return Form(factor * self.constant, tuple((c, factor * w) for c, w in self.weights))


def total(*forms: Form) -> Form:
    weights: Counter[int] = Counter()
    for form in forms:
        weights.update(dict(form.weights))
    kept = sorted((card, weight) for card, weight in weights.items() if weight)
    return Form(sum(form.constant for form in forms), tuple(kept))


@dataclass(frozen=True)
class Lookup:
    set_number: int
    forms: tuple[Form, ...]


@dataclass
class Lookups:
    cell_cards: int = 0
    extra_cards: int = 0
    entries: list[Lookup] = field(default_factory=list)
    set_numbers: dict[Members, int] = field(default_factory=dict)
    is_limited: bool = True  # A board's size bounds its lookups instead.

    def extra_card(self) -> Form:
        """Cards are numbered as they are made, so make them in the order that lookups name them."""
        self.extra_cards += 1
        return Form.of_card(self.cell_cards + self.extra_cards - 1)

    def add(self, members: Members, *forms: Form) -> None:
        number = self.set_numbers.setdefault(members, len(self.set_numbers))
        self.entries.append(Lookup(number, forms))
        if self.is_limited and len(self.entries) > MAX_LOOKUPS:
            raise BadInputError(f"the clues need more than {MAX_LOOKUPS:,} lookups")
        if self.is_limited and sum(map(len, self.set_numbers)) > MAX_MEMBERS:
            raise BadInputError(f"the clues need more than {MAX_MEMBERS:,} set members")

    def members(self) -> list[tuple[int, Member]]:
        """The specification's q_1 to q_Q, each after its set's number."""
        return sorted((s, member) for members, s in self.set_numbers.items() for member in members)

    def absorb_into(self, fork: Transcript) -> None:
        fork.absorb_numbers("lookups", [self.extra_cards, len(self.entries), len(self.set_numbers)])
        for members in self.set_numbers:
            fork.absorb_signed("members", [part for member in sorted(members) for part in member])
        for lookup in self.entries:
            fork.absorb_numbers("lookup", [lookup.set_number, len(lookup.forms)])
            for form in lookup.forms:
                weights = (part for pair in form.weights for part in pair)
                fork.absorb_signed("form", [form.constant, *weights])
