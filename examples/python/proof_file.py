"""A run read from a proof file."""

import struct
from typing import BinaryIO

import messages
from board import Board
from errors import BadInputError, RejectedError, need, require
from messages import Message
from protocols import can_prove, need_checkable
from puzzle import Puzzle
from run import Accepted, play

FORMATS = {b"twodecks proof\n" + struct.pack("<I", number): number for number in (1, 2, 3)}
HEADER, HEADER_WITH_CLUES, HEADER_WITH_BOARD = FORMATS


class RecordedProver:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._is_first = True

    def _read(self, count: int) -> bytes:
        data = self._file.read(count)
        if len(data) < count:
            raise BadInputError("the proof is cut short; get the whole file")
        return data

    def record(self, type_name: str) -> Message:
        frame = self._read(8)
        if self._is_first and 0xFF not in frame:
            raise BadInputError("the proof was copied as text; get it again as a binary file")
        self._is_first = False
        length, flipped = struct.unpack("<II", frame)
        require(length ^ flipped == 0xFFFFFFFF, "a record's length is damaged")
        require(length <= messages.MAX_BYTES, "a record is too long")
        data = self._read(length)
        message = messages.decode(type_name, data)
        # The library writes the canonical spelling, so any other fails to come back.
        message.DiscardUnknownFields()
        require(message.SerializeToString() == data, "a message is not spelled canonically")
        return message

    def request(self, index: int, kind: str) -> None:
        """The answers are all there already."""

    def receive(self) -> Message:
        return self.record("ProverMessage")


def _check_format(number: int, puzzle: Message) -> None:
    """The file's own puzzle counts here, so that a proof of another one is a rejection."""
    has_board = puzzle.HasField("board")
    require(number == 3 or not has_board, f"format {number} has no board")
    require(number > 1 or not puzzle.clues, "format 1 has no clues")
    need(number != 2 or bool(puzzle.clues), "a proof of format 2 must have clues")
    need(number != 3 or has_board, "a proof of format 3 must have a board")


def verify(
    file: BinaryIO, puzzle: Puzzle | Board, expected_protocol: str | None, expected_name: str | None
) -> Accepted:
    header = file.read(len(HEADER))
    if header not in FORMATS:
        raise BadInputError("the file is not a twodecks proof of format 1, 2 or 3")
    prover = RecordedProver(file)
    opening = prover.record("Open")
    _check_format(FORMATS[header], opening.puzzle)
    protocol, nonce = opening.protocol, opening.nonce
    expected = messages.opening(puzzle, protocol, nonce)
    require(opening.puzzle == expected.puzzle, "the proof is of another puzzle")
    require(opening.version == expected.version, f"the proof is of version {opening.version}")
    require(len(nonce) == messages.NONCE_BYTES, "the nonce is not 32 bytes")
    require(can_prove(protocol, puzzle), f"{protocol[:40]!r} is no protocol for this puzzle")
    require(expected_protocol in (None, protocol), f"the proof uses {protocol} instead")
    need_checkable(protocol, puzzle)
    accepted = play(prover, puzzle, protocol, nonce, expected_name)
    if file.read(1):
        rejection = RejectedError("the file goes on after Finished")
        rejection.move = accepted.moves
        raise rejection
    return accepted
