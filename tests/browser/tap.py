"""A proxy in front of a room, which records every request and can meddle with proofs."""

import http.client
import threading
from collections.abc import Callable
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

from page import STUCK_SECONDS


@dataclass
class Exchange:
    line: str
    headers: str
    body: bytes
    status: int


class Tap(ThreadingHTTPServer):
    def __init__(self, link: str) -> None:
        super().__init__(("127.0.0.1", 0), Relay)
        self.room = urlsplit(link)
        self.link = f"http://room.test:{self.server_port}{self.room.path}"
        self.exchanges: list[Exchange] = []
        self.change_proof: Callable[[bytes], bytes] = lambda proof: proof
        self.verdicts_to_lose = 0
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def lines(self) -> list[str]:
        return [exchange.line for exchange in self.exchanges]

    def server_close(self) -> None:
        self.shutdown()
        super().server_close()


class Relay(BaseHTTPRequestHandler):
    server: Tap

    def do_POST(self) -> None:
        tap, is_proof = self.server, self.path.endswith("/proof")
        body = self.rfile.read(int(self.headers.get("content-length", 0)))
        room = http.client.HTTPConnection(tap.room.netloc, timeout=STUCK_SECONDS)
        sent = tap.change_proof(body) if is_proof else body
        room.request(self.command, self.path, sent, dict(self.headers))
        reply = room.getresponse()
        answer = reply.read()
        room.close()
        line = f"{self.command} {self.path.replace(tap.room.path, '/')}"
        tap.exchanges.append(Exchange(line, str(self.headers), body, reply.status))
        if is_proof and tap.verdicts_to_lose > 0:
            tap.verdicts_to_lose -= 1
            return
        self.send_response_only(reply.status)
        for name, value in reply.getheaders():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(answer)

    def do_GET(self) -> None:
        self.do_POST()
