"""Methods A and B, each basic and optimised."""

import math
from itertools import combinations
from typing import NamedTuple

from cards import encoding_faces, helping_faces, p_faces, q_faces
from matrix import Layer, Matrix
from parts import lay_out, unique
from puzzle import Puzzle
from table import Place, Table


class Strip(NamedTuple):
    """A band or a stack, or a pair of blocks from one."""

    is_stack: bool
    blocks: list[int]


class Grid:
    def __init__(self, table: Table, puzzle: Puzzle) -> None:
        box = puzzle.box()
        assert box is not None, "can_prove lets only grids with boxes come here"
        self._table = table
        self._puzzle = puzzle
        self._cards: list[Place] = []
        self.size = size = puzzle.size
        self.box = rows, _ = box
        bands = [Strip(False, list(range(first, first + rows))) for first in range(0, size, rows)]
        stacks = [Strip(True, list(range(first, size, rows))) for first in range(rows)]
        self.strips = bands + stacks
        self.pairs = [
            Strip(strip.is_stack, list(pair))
            for strip in self.strips
            for pair in combinations(strip.blocks, 2)
        ]

    def start(self, extra: list[int]) -> None:
        size, blocks, givens = self.size, self._puzzle.blocks, self._puzzle.givens
        faces = {cell: encoding_faces(b, size) for b, block in enumerate(blocks) for cell in block}
        self._cards = lay_out(self._table, self._puzzle, lambda cell: faces[cell][givens[cell] - 1])
        rounds = math.ceil(size / (len(extra) // size))
        at_once = math.ceil(size / rounds)
        for first in range(0, size, at_once):
            group = range(size)[first : first + at_once]
            cards = [self._cards[cell] for block in group for cell in blocks[block]]
            expected = [face for block in group for face in encoding_faces(block, size)]
            unique(self._table, cards, expected, extra[: len(cards)])

    def _block(self, block: int, *, transposed: bool) -> Layer:
        cards = [self._cards[cell] for cell in self._puzzle.blocks[block]]
        _, columns = self.box
        if transposed:
            return [cards[column::columns] for column in range(columns)]
        return [cards[first : first + columns] for first in range(0, self.size, columns)]

    def _mark(self, strip: Strip) -> Matrix:
        blocks = [self._block(block, transposed=strip.is_stack) for block in strip.blocks]
        rows = [[card for part in parts for card in part] for parts in zip(*blocks, strict=True)]
        return Matrix(self._table, strip.blocks, rows)

    def basic(self, strip: Strip) -> None:
        for number in range(1, self.size + 1):
            matrix = self._mark(strip)
            matrix.cut(number, mixed=False)
            matrix.revert()

    def optimised(self, strip: Strip, *, revert: bool) -> None:
        matrix = self._mark(strip)
        for number in range(1, self.size):
            matrix.cut(number, mixed=True)
        if revert:
            matrix.revert()


def last_pairs(pairs: list[Strip]) -> list[Strip]:
    """Pairs with no block in common, which need no reverting if they are played last."""
    taken: list[Strip] = []
    for pair in sorted(pairs, key=lambda pair: (not pair.is_stack, pair.blocks[0])):
        if all(set(pair.blocks).isdisjoint(other.blocks) for other in taken):
            taken.append(pair)
    return taken


def method_a_basic(table: Table, puzzle: Puzzle) -> None:
    grid = Grid(table, puzzle)
    grid.start(helping_faces(1, grid.size))
    for strip in grid.strips:
        grid.basic(strip)


def method_b_basic(table: Table, puzzle: Puzzle) -> None:
    grid = Grid(table, puzzle)
    grid.start(helping_faces(1, grid.size))
    for pair in grid.pairs:
        grid.basic(pair)


def method_a(table: Table, puzzle: Puzzle) -> None:
    grid = Grid(table, puzzle)
    grid.start(helping_faces(max(grid.box), grid.size))
    for strip in grid.strips:
        grid.optimised(strip, revert=not strip.is_stack)


def method_b(table: Table, puzzle: Puzzle) -> None:
    grid = Grid(table, puzzle)
    grid.start(helping_faces(2, grid.size) + p_faces(min(grid.box)) + q_faces(2 * max(grid.box)))
    last = last_pairs(grid.pairs)
    for pair in grid.pairs:
        if pair not in last:
            grid.optimised(pair, revert=True)
    for pair in last:
        grid.optimised(pair, revert=False)
