"""A run against a prover daemon, over gRPC."""

import queue
import secrets
import threading
from typing import Any

import grpc

import messages
from board import Board
from errors import BadInputError, InconclusiveError, RejectedError
from messages import Message
from protocols import can_prove, need_checkable
from puzzle import Puzzle
from run import Accepted, play

CHANNEL_OPTIONS = [
    ("grpc.max_receive_message_length", messages.MAX_BYTES),
    ("grpc.enable_http_proxy", 0),
]
FAREWELL_SECONDS = 2


class LiveProver:
    def __init__(self, channel: grpc.Channel, timeout: float) -> None:
        self._outbox: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        # Raw bytes both ways, so that a malformed message is a rejection and no gRPC failure.
        prove: Any = channel.stream_stream("/twodecks.v1.Prover/Prove")
        self._call = prove(iter(self._outbox.get, None), timeout=timeout)

    def send(self, **body: object) -> None:
        self._outbox.put(messages.new("VerifierMessage", **body).SerializeToString())

    def request(self, index: int, kind: str) -> None:
        self.send(requests={"moves": [{"index": index, "kind": f"MOVE_KIND_{kind.upper()}"}]})

    def receive(self) -> Message:
        try:
            data = next(self._call)
        except StopIteration:
            raise InconclusiveError("the prover ended the stream early") from None
        except grpc.RpcError as error:
            status = f"{self._call.code().name}: {self._call.details()}"
            raise InconclusiveError(status) from error
        return messages.decode("ProverMessage", data)

    def close(self) -> None:
        """Lets the verdict arrive, since closing the channel would cancel it."""
        self._outbox.put(None)
        ended = threading.Event()
        if self._call.add_callback(ended.set):
            ended.wait(FAREWELL_SECONDS)


def verify(
    address: str, puzzle: Puzzle | Board, protocol: str, expected_name: str | None, timeout: float
) -> Accepted:
    if not can_prove(protocol, puzzle):
        raise BadInputError(f"{protocol} cannot prove this puzzle")
    need_checkable(protocol, puzzle)
    nonce = secrets.token_bytes(messages.NONCE_BYTES)
    opening = messages.opening(puzzle, protocol, nonce)
    with grpc.insecure_channel(f"dns:///{address}", CHANNEL_OPTIONS) as channel:
        prover = LiveProver(channel, timeout)
        try:
            prover.send(open=opening)
            accepted = play(prover, puzzle, protocol, nonce, expected_name)
            prover.send(verdict={"outcome": "OUTCOME_ACCEPTED"})
            return accepted
        except RejectedError as rejection:
            fault = {"move_index": rejection.move, "reason": str(rejection)}
            prover.send(verdict={"outcome": "OUTCOME_REJECTED", **fault})
            raise
        finally:
            prover.close()
