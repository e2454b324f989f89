"""The protobuf messages, compiled from the repository's .proto file when first needed."""

import tempfile
from functools import cache
from pathlib import Path
from typing import Any

from google.protobuf import descriptor_pb2, message_factory
from google.protobuf.message import DecodeError
from grpc_tools import protoc

from board import Board
from errors import BadInputError, RejectedError, require
from puzzle import Puzzle
from transcript import version_of

# The classes exist only at run time, so a type checker cannot know their fields.
Message = Any

PROTO = Path(__file__).resolve().parent.parent.parent / "proto/twodecks/v1/twodecks.proto"
MAX_BYTES = 512 * 1024
PART_BYTES = 520_192
NONCE_BYTES = 32


@cache
def _classes() -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as folder:
        compiled = Path(folder) / "descriptors"
        if protoc.main(["protoc", f"-I{PROTO.parent}", f"-o{compiled}", PROTO.name]) != 0:
            raise BadInputError(f"cannot compile {PROTO}")
        descriptors = descriptor_pb2.FileDescriptorSet.FromString(compiled.read_bytes())
    return message_factory.GetMessages(descriptors.file)


def new(type_name: str, **fields: object) -> Message:
    return _classes()[f"twodecks.v1.{type_name}"](**fields)


def decode(type_name: str, data: bytes) -> Message:
    message = new(type_name)
    try:
        message.ParseFromString(data)
    except DecodeError as error:
        raise RejectedError(f"a message is no valid {type_name}") from error
    return message


def decode_canonical(type_name: str, data: bytes) -> Message:
    message = decode(type_name, data)
    # The library writes the canonical spelling, so any other fails to come back.
    message.DiscardUnknownFields()
    require(message.SerializeToString() == data, "a message is not spelled canonically")
    return message


def _fields(puzzle: Puzzle | Board) -> dict[str, object]:
    if isinstance(puzzle, Board):
        return {"board": vars(puzzle) | {"lists": [{"values": each} for each in puzzle.lists]}}
    return {
        "size": puzzle.size,
        "givens": puzzle.givens,
        "blocks": [{"cells": block} for block in puzzle.blocks],
        "extra_regions": [{"cells": region} for region in puzzle.extra_regions],
        "clues": [clue._asdict() for clue in puzzle.clues],
    }


def opening(puzzle: Puzzle | Board, protocol: str, nonce: bytes) -> Message:
    version, fields = version_of(protocol, puzzle), _fields(puzzle)
    return new("Open", version=version, puzzle=fields, protocol=protocol, nonce=nonce)
