"""Peers that speak TLS and HTTP/2 by hand, so that they can do it badly."""

import contextlib
import random
import socket
import ssl
import time
from pathlib import Path
from typing import Self

import grpc
from h2 import events
from h2.config import H2Configuration
from h2.connection import H2Connection
from h2.settings import SettingCodes
from hyperframe.frame import GoAwayFrame

from daemons import Daemon, tls
from network import Network
from waiting import TIMEOUT

GARBAGE = random.Random(1).randbytes(8000)
STREAM = 1
CONTENT_TYPE = ("content-type", "application/grpc")


def framed(message: bytes, declared_length: int | None = None) -> bytes:
    return b"\0" + (declared_length or len(message)).to_bytes(4, "big") + message


# ProverMessage { hello { name: "prover" } }
HELLO = framed(b"\x0a\x08\x0a\x06prover")
OVERSIZED = framed(GARBAGE, declared_length=(512 << 10) + 1)


def _context(side: int, folder: Path) -> ssl.SSLContext:
    context = ssl.SSLContext(side)
    context.load_cert_chain(folder / "cert.pem", folder / "key.pem")
    context.load_verify_locations(folder / "ca.pem")
    context.set_alpn_protocols(["h2"])
    return context


def connect_with_tls(network: Network, daemon: Daemon) -> ssl.SSLSocket:
    context = _context(ssl.PROTOCOL_TLS_CLIENT, network.folder / "certs" / daemon.caller)
    plain = network["client"].connect(daemon.machine, daemon.port)
    return network.keep(context.wrap_socket(plain, server_hostname=daemon.machine.host))


def accept_with_tls(network: Network, listener: socket.socket, party: str) -> ssl.SSLSocket:
    plain, _ = listener.accept()
    plain.settimeout(TIMEOUT)
    context = _context(ssl.PROTOCOL_TLS_SERVER, network.folder / "certs" / party)
    return network.keep(context.wrap_socket(plain, server_side=True))


def receive(connection: socket.socket) -> bytes:
    """Empty once the other side has closed, however rudely. A time-out still raises."""
    try:
        return connection.recv(1 << 16)
    except (ConnectionError, ssl.SSLEOFError):
        return b""


def wait_until_closed(connection: socket.socket):
    deadline = time.monotonic() + TIMEOUT
    while receive(connection):
        assert time.monotonic() < deadline, "the connection is still open"


class Peer:
    """One gRPC stream. It answers pings, so it is alive, but it never widens its window."""

    def __init__(self, connection: socket.socket, is_client: bool, window: int = 65535):
        self._socket = connection
        self._http2 = H2Connection(H2Configuration(is_client, header_encoding="ascii"))
        # h2 would fall silent at a GOAWAY, and a peer that answers no ping is easier to drop.
        self._http2._frame_dispatch_table[GoAwayFrame] = lambda _: ([], [])
        self._http2.initiate_connection()
        self._http2.update_settings({SettingCodes.INITIAL_WINDOW_SIZE: window})
        self.headers: dict[str, str] = {}
        self.received = b""
        self.is_closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_):
        self._socket.close()

    @classmethod
    def call(cls, network: Network, daemon: Daemon, method: str = "", **window: int) -> Self:
        peer = cls(connect_with_tls(network, daemon), True, **window)
        target = [(":authority", daemon.machine.host), (":path", method or daemon.method)]
        headers = [(":method", "POST"), (":scheme", "https"), *target, CONTENT_TYPE]
        peer._http2.send_headers(STREAM, [*headers, ("te", "trailers")])
        peer._flush()
        return peer

    @classmethod
    def answer(cls, connection: socket.socket) -> Self:
        peer = cls(connection, False)
        peer.listen_until(lambda: peer.received)
        peer._http2.send_headers(STREAM, [(":status", "200"), CONTENT_TYPE])
        peer._flush()
        return peer

    def send(self, data: bytes, is_last: bool = False):
        most = self._http2.max_outbound_frame_size
        for start in range(0, len(data), most):
            self._http2.send_data(STREAM, data[start : start + most])
        if is_last:
            self._http2.end_stream(STREAM)
        self._flush()

    def has_messages(self, count: int) -> bool:
        end = 0
        for _ in range(count):
            end += 5 + int.from_bytes(self.received[end + 1 : end + 5], "big")
        return end <= len(self.received)

    def status(self) -> grpc.StatusCode:
        self.listen_until(lambda: "grpc-status" in self.headers)
        number = int(self.headers["grpc-status"])
        return next(code for code in grpc.StatusCode if code.value[0] == number)

    def listen_until(self, condition):
        deadline = time.monotonic() + TIMEOUT
        while not condition():
            assert not self.is_closed, self.headers
            assert time.monotonic() < deadline, self.headers
            self._flush()
            data = receive(self._socket)
            self.is_closed = not data
            for event in self._http2.receive_data(data):
                if isinstance(event, events.DataReceived):
                    self.received += event.data
                self.headers.update(getattr(event, "headers", []))

    def _flush(self):
        # The next read finds the connection closed.
        with contextlib.suppress(ConnectionError, ssl.SSLEOFError):
            self._socket.sendall(self._http2.data_to_send())


def honest_opening(network: Network, kind: type[Daemon], puzzle: list[str]) -> bytes:
    """What a real caller sends before it needs a real answer, as heard by a mock daemon."""
    mock = network["bystander"]
    listener = mock.listen(kind.port)
    kind.dial(mock, kind.url_at(mock), *tls(kind.caller), *puzzle)
    with Peer.answer(accept_with_tls(network, listener, kind.role)) as peer:
        if kind.role == "prover":
            peer.send(HELLO)
        # A verifier sends Open and Requests, and a prover just its Offer.
        peer.listen_until(lambda: peer.has_messages(2 if kind.role == "prover" else 1))
    return peer.received
