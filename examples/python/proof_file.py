"""A run read from a proof file."""

import io
import re
import struct
from typing import BinaryIO

import messages
import proof_text
from board import Board
from errors import BadInputError, RejectedError, need, require
from messages import Message
from protocols import BOARD_PROTOCOLS, PROTOCOLS, can_prove, need_checkable
from puzzle import Puzzle
from run import Accepted, play

FORMATS = {b"twodecks proof\n" + struct.pack("<I", number): number for number in (1, 2, 3, 4)}
HEADER, HEADER_WITH_CLUES, HEADER_WITH_BOARD, HEADER_OF_SHORT = FORMATS
# Anything that starts otherwise is text.
FILE_START = re.compile(rb"twodecks proof\n[\x01-\x08]")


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
        return messages.decode_canonical(type_name, self._read(length))

    def request(self, index: int, kind: str) -> None:
        """The answers are all there already."""

    def receive(self) -> Message:
        return self.record("ProverMessage")


def framed(record: bytes) -> bytes:
    return struct.pack("<II", len(record), len(record) ^ 0xFFFFFFFF) + record


def _records(file: BinaryIO, puzzle: Puzzle | Board) -> tuple[int, BinaryIO]:
    """The format and the records, of a proof file or of a message with a proof as text."""
    header = file.read(len(HEADER))
    if FILE_START.match(header):
        need(header in FORMATS, "the file is not a twodecks proof of format 1 to 4")
        return FORMATS[header], file
    version, records = proof_text.read(header + file.read(proof_text.MAX_BYTES), puzzle)
    return version, io.BytesIO(b"".join(map(framed, records)))


def _check_format(number: int, opening: Message) -> None:
    """The file's own puzzle counts here, so that a proof of another one is a rejection."""
    if opening.protocol == "short":
        require(number == 4, f"format {number} has no proof of short")
        return
    need(number != 4, "a proof of format 4 must be of short")
    puzzle = opening.puzzle
    has_board = puzzle.HasField("board")
    require(number == 3 or not has_board, f"format {number} has no board")
    require(number > 1 or not puzzle.clues, "format 1 has no clues")
    need(number != 2 or bool(puzzle.clues), "a proof of format 2 must have clues")
    need(number != 3 or has_board, "a proof of format 3 must have a board")


def verify(
    file: BinaryIO, puzzle: Puzzle | Board, expected_protocol: str | None, expected_name: str | None
) -> Accepted:
    number, file = _records(file, puzzle)
    prover = RecordedProver(file)
    opening = prover.record("Open")
    _check_format(number, opening)
    protocol, nonce = opening.protocol, opening.nonce
    need(protocol in PROTOCOLS | BOARD_PROTOCOLS, f"the protocol {protocol[:40]!r} is not known")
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
