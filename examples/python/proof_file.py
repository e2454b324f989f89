"""A run read from a proof file."""

import struct
from typing import BinaryIO

import messages
from errors import BadInputError, RejectedError, require
from messages import Message
from protocols import can_prove
from puzzle import Puzzle
from run import Accepted, play

HEADER, HEADER_WITH_CLUES = (b"twodecks proof\n" + struct.pack("<I", number) for number in (1, 2))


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


def verify(
    file: BinaryIO, puzzle: Puzzle, expected_protocol: str | None, expected_name: str | None
) -> Accepted:
    header = file.read(len(HEADER))
    if header not in (HEADER, HEADER_WITH_CLUES):
        raise BadInputError("the file is not a twodecks proof of format 1 or 2")
    prover = RecordedProver(file)
    opening = prover.record("Open")
    if header == HEADER_WITH_CLUES and not opening.puzzle.clues:
        raise BadInputError("a proof of format 2 must have clues")
    require(header == HEADER_WITH_CLUES or not opening.puzzle.clues, "format 1 has no clues")
    protocol, nonce = opening.protocol, opening.nonce
    expected = messages.opening(puzzle, protocol, nonce)
    require(opening.puzzle == expected.puzzle, "the proof is of another puzzle")
    require(opening.version == expected.version, f"the proof is of version {opening.version}")
    require(len(nonce) == messages.NONCE_BYTES, "the nonce is not 32 bytes")
    require(can_prove(protocol, puzzle), f"{protocol[:40]!r} is no protocol for this puzzle")
    require(expected_protocol in (None, protocol), f"the proof uses {protocol} instead")
    accepted = play(prover, puzzle, protocol, nonce, expected_name)
    if file.read(1):
        rejection = RejectedError("the file goes on after Finished")
        rejection.move = accepted.moves
        raise rejection
    return accepted
