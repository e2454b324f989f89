"""Blocks laid side by side and marked, on which methods A and B make their cuts."""

from cards import encoding_faces, helping_faces, helping_set, p_faces, q_faces
from errors import require
from parts import require_permutation
from table import Pile, Place, Table, place, sort

Layer = list[list[Place]]


class Matrix:
    """Making one is the specification's `mark`. `blocks` are the blocks' numbers in the grid."""

    def __init__(self, table: Table, blocks: list[int], encoding: Layer) -> None:
        self._table = table
        self._blocks = blocks
        self._encoding = encoding
        self._height, self._width = len(encoding), len(encoding[0])
        self._p = place(p_faces(self._height))
        self._q = place(q_faces(self._width))
        span = self._width // len(blocks)
        self._size = self._height * span
        self._own = [list(range(i * span, (i + 1) * span)) for i in range(len(blocks))]

    def _rows(self, *layers: Layer) -> list[Pile]:
        return [
            [p, *(card for layer in layers for card in layer[r])] for r, p in enumerate(self._p)
        ]

    def _columns(self, *layers: Layer) -> list[Pile]:
        return [[q, *(row[c] for layer in layers for row in layer)] for c, q in enumerate(self._q)]

    def _deal_helping(self) -> Layer:
        spots = [(r, c) for columns in self._own for r in range(self._height) for c in columns]
        dealt = dict(zip(spots, self._table.deal(len(spots)), strict=True))
        return [[dealt[r, c] for c in range(self._width)] for r in range(self._height)]

    def _find_columns(self, shown: list[int]) -> list[list[int]]:
        found: list[list[int]] = [[] for _ in self._blocks]
        for column in range(self._width):
            sets = {helping_set(face) for face in shown[column :: self._width]}
            require(len(sets) == 1, "a column holds helping cards of several sets")
            found[sets.pop()].append(column)
        return found

    def cut(self, number: int, *, mixed: bool) -> None:
        """Shows that `number` lies in a different row in each block."""
        helping = self._deal_helping()
        self._table.shuffle(self._rows(self._encoding, helping))
        columns = self._columns(self._encoding, helping)
        if mixed:
            self._table.shuffle(columns)
        else:
            for own in self._own:
                self._table.shuffle([columns[column] for column in own])

        shown = self._table.reveal([card for row in helping for card in row])
        faces = helping_faces(len(self._blocks), self._size)
        require_permutation(shown, faces)
        found = self._find_columns(shown)
        require(mixed or found == self._own, "helping cards lie on another set's block")
        self._own = found

        chosen = [divmod(shown.index(first), self._width) for first in faces[:: self._size]]
        turned = self._table.reveal([self._encoding[r][c] for r, c in chosen])
        due = [encoding_faces(block, self._size)[number - 1] for block in self._blocks]
        require(turned == due, f"a chosen card is not its block's {number}")
        rows = {row for row, _ in chosen}
        require(len(rows) == len(chosen), f"the number {number} is twice in one line")

    def revert(self) -> None:
        rows, columns = self._rows(self._encoding), self._columns(self._encoding)
        self._table.shuffle(rows)
        self._table.shuffle(columns)
        shown = self._table.reveal(self._p + self._q)
        shown_p, shown_q = shown[: self._height], shown[self._height :]
        require_permutation(shown_p, p_faces(self._height))
        require_permutation(shown_q, q_faces(self._width))
        sort(rows, shown_p)
        sort(columns, shown_q)
