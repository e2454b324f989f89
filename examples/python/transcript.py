"""The record of a run, from which every challenge is drawn."""

import copy
import hashlib
import struct
from collections.abc import Sequence

from board import Board
from group import ORDER
from puzzle import Puzzle


def version_of(protocol: str, puzzle: Puzzle | Board) -> int:
    return 4 if protocol == "short" else puzzle.version


class Transcript:
    def __init__(self, protocol: str, puzzle: Puzzle | Board, nonce: bytes, prover: str) -> None:
        self._hash = hashlib.sha512()
        self.absorb_numbers("twodecks version", [version_of(protocol, puzzle)])
        self.absorb("protocol", protocol.encode())
        if isinstance(puzzle, Board):
            self._absorb_board(puzzle)
        else:
            self._absorb_sudoku(puzzle)
        self.absorb("nonce", nonce)
        self.absorb("prover", prover.encode())

    def _absorb_sudoku(self, puzzle: Puzzle) -> None:
        self.absorb_numbers("size", [puzzle.size])
        self.absorb_numbers("regions", [cell for region in puzzle.regions for cell in region])
        self.absorb("givens", puzzle.givens)
        for clue in puzzle.clues:
            self.absorb("clue", clue.kind.encode())
            self.absorb_numbers("cells", clue.cells)
            self.absorb_numbers("values", clue.values)

    def _absorb_board(self, board: Board) -> None:
        self.absorb("kind", board.kind.encode())
        self.absorb_numbers("size", [board.rows, board.columns])
        self.absorb_signed("cells", board.cells)
        self.absorb_numbers("rooms", [])
        for numbers in board.lists:
            self.absorb_numbers("list", numbers)
        self.absorb_numbers("flag", [board.flag])

    def absorb(self, label: str, value: bytes) -> None:
        for part in (label.encode(), value):
            self._hash.update(struct.pack("<Q", len(part)) + part)

    def absorb_numbers(self, label: str, numbers: Sequence[int]) -> None:
        self.absorb(label, struct.pack(f"<{len(numbers)}I", *numbers))

    def absorb_signed(self, label: str, numbers: Sequence[int]) -> None:
        self.absorb(label, struct.pack(f"<{len(numbers)}i", *numbers))

    def digest(self) -> bytes:
        return self._hash.digest()

    def draw_bytes(self, name: str) -> bytes:
        self.absorb("challenge", name.encode())
        return self.digest()

    def draw(self, name: str) -> int:
        return int.from_bytes(self.draw_bytes(name), "little") % ORDER

    def copy(self) -> "Transcript":
        twin = copy.copy(self)
        twin._hash = self._hash.copy()
        return twin
