"""Machines as network namespaces on a bridge of their own, with no route to anything else."""

import ctypes
import os
import secrets
import shutil
import socket
import subprocess
from contextlib import contextmanager
from pathlib import Path

from process import Process
from waiting import TIMEOUT

REPOSITORY = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("TWODECKS", REPOSITORY / "target/debug/twodecks")).resolve()
OWN_NAMESPACE = Path("/proc/thread-self/ns/net")

# .ci/ops sets it, to find whatever a killed pytest has left behind.
PREFIX = os.environ.get("OPS_PREFIX", "twodecks-test")


def ip(*words: str):
    subprocess.run(["ip", *words], check=True, timeout=TIMEOUT)


class Machine:
    def __init__(self, network: "Network", name: str, address: str):
        self._network = network
        self.namespace = f"{network.name}-{name}"
        self.host = f"{name}.example"
        self.address = address

    def start(self, *command: object) -> Process:
        """Runs a command here, with the binary under test on its PATH as `twodecks`."""
        folder = self._network.folder
        process = Process(
            ["ip", "netns", "exec", self.namespace, *command],
            folder,
            {"PATH": f"{folder}/bin:{os.environ['PATH']}"},
        )
        self._network.processes.append(process)
        return process

    def run(self, *command: object) -> str:
        process = self.start(*command)
        assert process.wait() == 0, process
        return process.output

    @contextmanager
    def entered(self):
        """Sockets that this thread makes meanwhile belong to this machine for good."""
        with OWN_NAMESPACE.open() as home, Path("/run/netns", self.namespace).open() as here:
            _enter(here)
            try:
                yield
            finally:
                _enter(home)

    def connect(self, other: "Machine", port: int) -> socket.socket:
        with self.entered():
            return self._network.keep(socket.create_connection((other.address, port), TIMEOUT))

    def listen(self, port: int) -> socket.socket:
        with self.entered():
            listener = socket.create_server((self.address, port))
        listener.settimeout(TIMEOUT)
        return self._network.keep(listener)

    def bytes_sent(self) -> int:
        with self.entered():
            devices = Path("/proc/thread-self/net/dev").read_text()
        return int(devices.partition("eth0:")[2].split()[8])

    def cut_off(self):
        """Drops whatever arrives from or at this machine, so that no sender hears of an error."""
        drop = "chain cut { type filter hook forward priority 0; "
        drop += f"ip saddr {self.address} drop; ip daddr {self.address} drop; }}"
        self._network.nft(f"table bridge partition {{ {drop}; }}")

    def reconnect(self):
        self._network.nft("delete table bridge partition")


class Network:
    """`network[NAME]` is a machine, made on first use, that the others know as NAME.example."""

    def __init__(self, folder: Path):
        self.folder = folder
        self.name = f"{PREFIX}-{secrets.token_hex(3)}"
        self.processes: list[Process] = []
        self._sockets: list[socket.socket] = []
        self._machines: dict[str, Machine] = {}
        (folder / "bin").mkdir()
        (folder / "bin/twodecks").symlink_to(BINARY)
        (folder / "hosts").write_text("127.0.0.1 localhost\n")
        ip("netns", "add", self.name)
        ip("-n", self.name, "link", "add", "switch", "up", "type", "bridge")

    def __getitem__(self, name: str) -> Machine:
        if name not in self._machines:
            self._add(name)
        return self._machines[name]

    def _add(self, name: str):
        machine = self._machines[name] = Machine(self, name, f"10.77.0.{len(self._machines) + 1}")
        inside, port = machine.namespace, f"port{len(self._machines)}"
        ip("netns", "add", inside)
        pair = ["type", "veth", "peer", "name", "eth0", "netns", inside]
        ip("-n", self.name, "link", "add", port, "up", "master", "switch", *pair)
        ip("-n", inside, "address", "add", f"{machine.address}/24", "dev", "eth0")
        for device in ["lo", "eth0"]:
            ip("-n", inside, "link", "set", device, "up")
        with (self.folder / "hosts").open("a") as hosts:
            print(machine.address, machine.host, file=hosts)
        # `ip netns exec` shows this in place of /etc/hosts.
        _settings(machine).mkdir(parents=True)
        (_settings(machine) / "hosts").symlink_to(self.folder / "hosts")

    def keep(self, connection: socket.socket):
        """Holds it open until the test ends, so that only the other side can have closed it."""
        self._sockets.append(connection)
        return connection

    def nft(self, rules: str):
        ip("netns", "exec", self.name, "nft", rules)

    def close(self):
        for connection in self._sockets:
            connection.close()
        for process in self.processes:
            process.end()
        for machine in self._machines.values():
            ip("netns", "delete", machine.namespace)
            shutil.rmtree(_settings(machine))
        ip("netns", "delete", self.name)


def _settings(machine: Machine) -> Path:
    return Path("/etc/netns", machine.namespace)


def _enter(namespace):
    # Python has os.setns only from 3.12.
    if ctypes.CDLL(None, use_errno=True).setns(namespace.fileno(), 0) != 0:
        raise OSError(ctypes.get_errno(), "cannot enter a network namespace")
