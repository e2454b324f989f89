"""One run, from Hello to Finished, wherever its messages come from."""

import re
from dataclasses import dataclass

from board import Board
from errors import RejectedError, require
from protocols import BOARD_PROTOCOLS, PROTOCOLS
from puzzle import Puzzle
from table import Prover, Table, expect
from transcript import Transcript

MAX_NAME_BYTES = 128
INVISIBLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\ufeff]"
)


@dataclass(frozen=True)
class Accepted:
    prover: str
    protocol: str
    moves: int


def is_name(name: str) -> bool:
    fits = 1 <= len(name.encode()) <= MAX_NAME_BYTES
    return fits and name == name.strip() and not INVISIBLE.search(name)


def play(
    prover: Prover, puzzle: Puzzle | Board, protocol: str, nonce: bytes, expected_name: str | None
) -> Accepted:
    name = expect(prover, "hello").name
    require(is_name(name), "the prover's name is not 1 to 128 bytes of visible text")
    require(expected_name in (None, name), f"the prover is {name!r}, not {expected_name!r}")
    table = Table(prover, Transcript(protocol, puzzle, nonce, name))
    try:
        if isinstance(puzzle, Board):
            BOARD_PROTOCOLS[protocol](table, puzzle)
        else:
            PROTOCOLS[protocol](table, puzzle)
        expect(prover, "finished")
    except RejectedError as rejection:
        rejection.move = table.move
        raise
    return Accepted(name, protocol, table.move)
