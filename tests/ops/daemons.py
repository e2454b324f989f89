"""The two daemons, the honest commands that go with each, and what they use up."""

import http.client
import json
import os
import re
import signal
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from prometheus_client.openmetrics.parser import text_string_to_metric_families

from network import Machine
from process import Process
from puzzles import QUICK
from waiting import TIMEOUT, wait_until

EXIT_STATUSES = {"accepted": 0, "rejected": 1, "inconclusive": 3}
METRICS_PORT = 9100
# Short enough to wait for, and long enough that no honest peer meets it on a loaded machine.
IDLE = ["--idle-timeout", "6"]
# What the allocator may keep for later: about twice what 600 connections take.
SPARE_MEMORY_KB = 16 << 10


def tls(party: str) -> list[str]:
    return ["--tls", f"certs/{party}"]


def verdict_of(command: Process) -> dict:
    status = command.wait()
    assert command.output, command
    verdict = json.loads(command.output)
    assert status == EXIT_STATUSES[verdict["verdict"]], command
    return verdict


def assert_accepted(command: Process) -> dict:
    verdict = verdict_of(command)
    assert verdict["verdict"] == "accepted", verdict
    return verdict


def assert_inconclusive(command: Process, reason: str) -> dict:
    verdict = verdict_of(command)
    assert verdict["verdict"] == "inconclusive", verdict
    assert re.search(reason, verdict["reason"]), verdict
    return verdict


def assert_fails(command: Process, status: int, words: str):
    assert command.wait() == status, command
    assert words in command.errors, command


def open_room(machine: Machine, *options) -> tuple[str, str]:
    """Returns the players' link and the host's."""
    room = machine.start("twodecks", "host", *options)
    wait_until(lambda: "A terminal joins" in room.output, lambda: room)
    return tuple(re.search(rf"{it} +(\S+)", room.output)[1] for it in ("Players", "Host"))


class Usage(NamedTuple):
    connections: float
    runs: float
    tasks: float
    threads: int
    files: int
    memory_kb: int


class Daemon:
    """It listens at `url` under mutual TLS, unless `credentials` say otherwise."""

    role: str
    port: int
    # Who dials it for a run, and with which method.
    caller: str
    method: str
    _inputs: tuple[str, ...]
    _caller_command: tuple[str, ...]

    def __init__(self, machine: Machine, *options: object, credentials: list | None = None):
        self.machine = machine
        credentials = tls(self.role) if credentials is None else credentials
        self.url = self.url_at(machine, "http" if "--insecure" in credentials else "https")
        self.process = machine.start(
            *["twodecks", "serve", self.role, "--puzzle", "puzzles.txt", *self._inputs],
            *["--listen", f"0.0.0.0:{self.port}", "--metrics", f"127.0.0.1:{METRICS_PORT}"],
            *["--log-format", "json", *credentials, *options],
        )
        wait_until(lambda: "metrics on" in self.process.output or not self.process.is_running)
        assert self.process.is_running, self.process
        self.base = self.usage()

    @classmethod
    def url_at(cls, machine: Machine, scheme: str = "https") -> str:
        return f"{scheme}://{machine.host}:{cls.port}"

    @classmethod
    def dial(cls, machine: Machine, url: str, *options: object) -> Process:
        """Starts the honest other side of a run with this kind of daemon."""
        puzzle = [] if "--index" in options else QUICK
        common = ["puzzles.txt", *puzzle, "--json", f"--{cls.role}", url]
        return machine.start("twodecks", *cls._caller_command, *common, *options)

    def start_run(self, machine: Machine, *options: object) -> Process:
        return self.dial(machine, self.url, *tls(self.caller), *options)

    def assert_healthy(self, machine: Machine):
        machine.run("twodecks", "health", self.url, *tls("operator"))

    def assert_serves(self, machine: Machine):
        self.assert_healthy(machine)
        assert_accepted(self.start_run(machine))

    def stop(self):
        self.process.signal(signal.SIGTERM)
        assert self.process.wait() == 0, self.process

    def kill(self):
        self.process.signal(signal.SIGKILL)
        self.process.wait()

    def log(self) -> list[dict]:
        return [json.loads(line) for line in self.process.errors.split("\n")[:-1]]

    def metric_families(self) -> list:
        with self.machine.entered():
            scraper = http.client.HTTPConnection("127.0.0.1", METRICS_PORT, timeout=TIMEOUT)
            scraper.request("GET", "/metrics", headers={"Connection": "close"})
        with scraper.getresponse() as page:
            return list(text_string_to_metric_families(page.read().decode()))

    def metric(self, name: str, **labels: str) -> float:
        return sum(
            sample.value
            for family in self.metric_families()
            for sample in family.samples
            if sample.name == f"twodecks_{name}" and labels.items() <= sample.labels.items()
        )

    def wait_for_metric(self, name: str, value: int, **labels: str):
        wait_until(lambda: self.metric(name, **labels) == value, lambda: (name, self.process))

    def usage(self) -> Usage:
        process = Path(f"/proc/{self.process.pid}")
        files = len(list((process / "fd").iterdir()))
        status = dict(line.split(":", 1) for line in (process / "status").read_text().splitlines())
        gauges = map(self.metric, ["connections_open", "runs_active", "tasks_alive"])
        return Usage(*gauges, int(status["Threads"]), files, int(status["RssAnon"].split()[0]))

    def assert_back_to_base(self):
        most = self.base._replace(
            # The first run starts the cryptography's pool, which keeps a thread for each core.
            threads=self.base.threads + len(os.sched_getaffinity(0)),
            memory_kb=self.base.memory_kb + SPARE_MEMORY_KB,
        )
        wait_until(
            lambda: all(now <= limit for now, limit in zip(self.usage(), most, strict=True)),
            lambda: f"{self.usage()} is more than {most}",
        )


class Prover(Daemon):
    role, port, caller, method = "prover", 7001, "verifier", "/twodecks.v1.Prover/Prove"
    _inputs = ("--solution", "solutions.txt")
    _caller_command = ("verify",)


class Verifier(Daemon):
    role, port, caller, method = "verifier", 7002, "prover", "/twodecks.v1.Verifier/Submit"
    _inputs = ()
    _caller_command = ("prove", "--solution", "solutions.txt")

    def command(self, machine: Machine, *words: object) -> Process:
        return machine.start("twodecks", *words, "--json", "--verifier", self.url, *tls("operator"))

    def verdicts(self) -> list[dict]:
        """The oldest first."""
        listing = self.command(self.machine, "verdicts")
        assert listing.wait() == 0, listing
        return [json.loads(line) for line in reversed(listing.output.splitlines())]


@contextmanager
def until_mid_run(prover: Machine):
    """Waits, after the block has started a run, until its proof is flowing from that machine."""
    before = prover.bytes_sent()
    yield
    wait_until(lambda: prover.bytes_sent() > before + 100_000)
