"""The lookups that each kind of clue adds. Short names are the specification's own."""

from collections.abc import Iterable
from itertools import combinations, groupby, pairwise

import sets
from clues import Clue
from lookups import Form, Lookups, total
from puzzle import Puzzle

Pair = tuple[int, int]

KNIGHT_STEPS = [(1, -2), (1, 2), (2, -1), (2, 1)]
KING_STEPS = [(1, -1), (1, 1)]
EDGE_STEPS = [(0, 1), (1, 0)]


class Rules:
    def __init__(self, puzzle: Puzzle) -> None:
        self.puzzle = puzzle
        self.lookups = Lookups(len(puzzle.empty_cells))
        self.grid = [Form(given) for given in puzzle.givens]
        for card, cell in enumerate(puzzle.empty_cells):
            self.grid[cell] = Form.of_card(card)
        self.regions_of: list[set[int]] = [set() for _ in self.grid]
        for number, region in enumerate(puzzle.regions):
            for cell in region:
                self.regions_of[cell].add(number)

    def equal(self, a: Form, b: Form) -> None:
        self.lookups.add(sets.singles([0]), a - b)

    def differ(self, pairs: Iterable[Pair]) -> None:
        n = self.puzzle.size
        for a, b in pairs:
            if self.regions_of[a].isdisjoint(self.regions_of[b]):
                self.lookups.add(sets.gap(n, 1, n), self.grid[a] - self.grid[b])

    def pairs_at(self, steps: list[Pair]) -> list[Pair]:
        pairs = ((a, self.puzzle.step(a, *step)) for a in range(len(self.grid)) for step in steps)
        return [(a, b) for a, b in pairs if b is not None]

    def cells_of(self, *kinds: str) -> set[tuple[int, ...]]:
        return {clue.cells for clue in self.puzzle.clues if clue.kind in kinds}

    def edges_bare_of(self, *kinds: str) -> list[tuple[Form, Form]]:
        marked = self.cells_of(*kinds)
        bare = (edge for edge in self.pairs_at(EDGE_STEPS) if edge not in marked)
        return [(self.grid[a], self.grid[b]) for a, b in bare]

    def add(self, clue: Clue) -> None:
        """The clue must have passed `clue_shapes.check`."""
        kind, cells, values = clue
        look_up, extra_card = self.lookups.add, self.lookups.extra_card
        n, k = self.puzzle.size, len(cells)
        c = [self.grid[cell] for cell in cells]
        v = values[0] if values else 0
        mirrored = list(zip(c[: k // 2], reversed(c), strict=False))
        match kind:
            case "anti-knight":
                self.differ(self.pairs_at(KNIGHT_STEPS))
            case "anti-king":
                self.differ(self.pairs_at(KING_STEPS))
            case "nonconsecutive":
                for a, b in self.edges_bare_of("difference", "ratio"):
                    look_up(sets.gap(n, 0, 0) | sets.gap(n, 2, n), a - b)
            case "negative-ratio":
                for a, b in self.edges_bare_of("difference", "ratio"):
                    look_up(sets.number_pairs(n, lambda p, q: p != 2 * q and q != 2 * p), a, b)
            case "negative-xv":
                for a, b in self.edges_bare_of("xv"):
                    look_up(sets.singles(set(range(2, 2 * n + 1)) - {5, 10}), a + b)
            case "odd" | "even":
                look_up(sets.singles(range(1 if kind == "odd" else 2, n + 1, 2)), c[0])
            case "pencil-marks":
                look_up(sets.singles(values), c[0])
            case "maximum" | "minimum":
                sign, alike = 1 if kind == "maximum" else -1, self.cells_of(kind)
                for cell in self.puzzle.neighbours(cells[0]):
                    if (cell,) not in alike:
                        look_up(sets.rise(n, 1), sign * (c[0] - self.grid[cell]))
            case "killer-cage" | "short-region":
                self.differ(combinations(cells, 2))
                if values:
                    self.equal(total(*c), Form(v))
            case "quadruple":
                for t in sorted(set(values)):
                    y = [extra_card() for _ in c]
                    for c_i, y_i in zip(c, y, strict=True):
                        look_up(sets.zero(n), c_i - Form(t), y_i)
                    look_up(sets.singles(range(values.count(t), 5)), total(*y))
            case "clone":
                for a, b in zip(c[: k // 2], c[k // 2 :], strict=True):
                    self.equal(a, b)
            case "column-indexer" | "row-indexer" | "box-indexer":
                members = sets.difference_pairs(n, lambda e, f: e != 0 or f == 0)
                for i, c_i in enumerate(c, 1):
                    look_up(members, c[v - 1] - Form(i), c_i - Form(v))
            case "difference":
                look_up(sets.gap(n, v, v), c[0] - c[1])
            case "ratio":
                look_up(sets.number_pairs(n, lambda p, q: p == v * q or q == v * p), *c)
            case "xv" | "little-killer":
                self.equal(total(*c), Form(v))
            case "sandwich":
                y = [Form(0), *(extra_card() for _ in c[1:])]
                for c_i, (before, y_i) in zip(c[:-1], pairwise(y), strict=True):
                    look_up(sets.sandwich(n), before, c_i, y_i)
                self.equal(total(*y), Form(v + 1))
            case "x-sum":
                y = [extra_card() for _ in c[1:]]
                for i, (c_i, y_i) in enumerate(zip(c[1:], y, strict=True), 2):
                    look_up(sets.counted(n), c[0] - Form(i), c_i, y_i)
                self.equal(total(c[0], *y), Form(v))
            case "skyscraper":
                tallest, seen = c[0], Form(1)
                for i, c_i in enumerate(c[1:], 2):
                    m_i = extra_card() if i < n else Form(n)
                    y_i = extra_card()
                    look_up(sets.skyline(n), c_i - tallest, m_i - tallest, y_i)
                    tallest, seen = m_i, seen + y_i
                self.equal(seen, Form(v))
            case "thermometer" | "slow-thermometer":
                for a, b in pairwise(c):
                    look_up(sets.rise(n, 1 if kind == "thermometer" else 0), b - a)
            case "whisper":
                for a, b in pairwise(c):
                    look_up(sets.gap(n, v, n), b - a)
            case "arrow":
                bulb = (10 ** (v - i) * c_i for i, c_i in enumerate(c[:v], 1))
                self.equal(total(*c[v:]), total(*bulb))
            case "palindrome":
                for a, b in mirrored:
                    self.equal(a, b)
            case "between-line" | "lockout-line":
                if kind == "lockout-line":
                    look_up(sets.gap(n, n // 2, n), c[0] - c[-1])
                sign = 1 if kind == "lockout-line" else -1
                for c_i in c[1:-1]:
                    look_up(sets.sides(n, sign), c_i - c[0], c_i - c[-1])
            case "renban" | "nabner":
                different = [self.grid[cell] for cell in sorted(set(cells))]
                least, most = (1, len(different) - 1) if kind == "renban" else (2, n)
                for a, b in combinations(different, 2):
                    look_up(sets.gap(n, least, most), a - b)
            case "entropic-line" | "modular-line":
                third = (n + 1) // 3
                classes = [
                    p % 3 if kind == "modular-line" else (p > third) + (p > n - third)
                    for p in range(n + 1)
                ]
                members = sets.number_pairs(n, lambda p, q: classes[p] != classes[q])
                for i, a in enumerate(c):
                    for b in c[i + 1 : i + 3]:
                        look_up(members, a, b)
            case "region-sum-line":
                stretches = groupby(range(k), lambda i: values[i])
                sums = [total(*(c[i] for i in run)) for value, run in stretches if value]
                for a, b in pairwise(sums):
                    self.equal(b, a)
            case "double-arrow":
                self.equal(total(*c[1:-1]), c[0] + c[-1])
            case "zipper-line":
                middle = [c[k // 2]] if k % 2 else []
                for a, b in pairwise([*middle, *(total(*pair) for pair in mirrored)]):
                    self.equal(b, a)
            case _:
                raise ValueError(f"{kind} has no lookups, and would go unproven")


def lookups_of(puzzle: Puzzle) -> Lookups:
    rules = Rules(puzzle)
    for clue in puzzle.clues:
        rules.add(clue)
    return rules.lookups
