"""The records of a proof, from the block of text that a message holds."""

import base64
import binascii
import hashlib
import re

import messages
from board import Board
from errors import RejectedError, need, require
from puzzle import Puzzle

MAX_BYTES = 32 * 1024 * 1024
BEGIN, END = "BEGINTWODECKSPROOF", "ENDTWODECKSPROOF"
# Python's \s also has U+001C to U+001F, which are no white space to Unicode.
DROPPED = re.compile(r"[^\S\x1c-\x1f]+|[>|`*\0\xad\u200b-\u200f\u2060\ufeff]+")
DIGEST_BYTES = 4
MIN_BLOCK_BYTES = 72
# The shortest varint has no 0 at its end. Three bytes are enough for the longest record.
LENGTH = re.compile(rb"[\x80-\xff]{1,2}[\x01-\x7f]|[\x00-\x7f]")


def digest(data: bytes) -> bytes:
    return hashlib.sha512(data).digest()[:DIGEST_BYTES]


def _block(message: bytes) -> str:
    need(len(message) <= MAX_BYTES, "the file is not a twodecks proof, or is over 32 MiB of text")
    text = DROPPED.sub("", message.decode(errors="replace"))
    blocks = {rest.partition(END)[0] for rest in text.split(BEGIN)[1:] if END in rest}
    blocks = {block for block in blocks if len(block.encode()) >= MIN_BLOCK_BYTES}
    need(bool(blocks), "the file is not a twodecks proof, and holds no whole block of one")
    need(len(blocks) == 1, "the text holds different proofs; give one at a time")
    return blocks.pop()


def _decode(block: str) -> bytes:
    spelled = block.encode()
    try:
        data = base64.b64decode(spelled + b"==")
    except binascii.Error as error:
        raise RejectedError("the block is not canonical Base64") from error
    # The library passes over stray characters and spare bits, which then fail to come back.
    require(base64.b64encode(data).rstrip(b"=") == spelled, "the block is not canonical Base64")
    body, checksum = data[:-DIGEST_BYTES], data[-DIGEST_BYTES:]
    require(digest(body) == checksum, "the block was changed")
    return body


def _split(body: bytes) -> list[bytes]:
    records, end = [], DIGEST_BYTES
    while end < len(body):
        if not (found := LENGTH.match(body, end)):
            raise RejectedError("a record's length is damaged")
        end = found.end() + sum((byte & 0x7F) << 7 * i for i, byte in enumerate(found[0]))
        records.append(body[found.end() : end])
    require(bool(records) and end == len(body), "the block does not hold whole records")
    return records


def read(message: bytes, puzzle: Puzzle | Board) -> tuple[int, list[bytes]]:
    """The version and the records of the proof file that the message's block stands for."""
    body = _decode(_block(message))
    first, *rest = _split(body)
    # A newer version may have fields that would look like a fault in the spelling.
    version = messages.decode("Open", first).version
    need(version <= 4, f"the proof is of the unknown version {version}")
    opening = messages.decode_canonical("Open", first)
    require(not opening.HasField("puzzle"), "the block has a puzzle of its own")
    opening.puzzle.CopyFrom(messages.opening(puzzle, "", b"").puzzle)
    is_ours = body.startswith(digest(opening.puzzle.SerializeToString()))
    require(is_ours, "the proof is of another puzzle")
    return version, [opening.SerializeToString(), *rest]
