"""The real Dockerfile and docker-compose.yml. RUST_IMAGE and CARGO_PROFILE reach the build."""

import io
import json
import os
import re
import secrets
import shlex
import socket
import subprocess
import tarfile
import urllib.request

import pytest

from manual import sections, steps
from network import BINARY, PREFIX, REPOSITORY
from process import Process
from waiting import TIMEOUT, wait_until

BUILD_TIMEOUT = 1200
DAEMONS = ["prover", "cheat", "verifier"]


def docker(*words: str) -> bytes:
    return subprocess.check_output(["docker", *words])


class Project:
    """The compose file under a name, an image and a port of its own."""

    def __init__(self, folder):
        self._folder, self._processes = folder, []
        self.name = f"{PREFIX}-{secrets.token_hex(3)}"
        free = [socket.create_server(("127.0.0.1", 0)) for _ in range(2)]
        self.web_port, self.room_port = (it.getsockname()[1] for it in free)
        for it in free:
            it.close()
        has_plugin = subprocess.getstatusoutput("docker compose version")[0] == 0
        self.tool = os.environ.get("COMPOSE", "docker compose" if has_plugin else "docker-compose")
        self._environment = os.environ | {
            "COMPOSE_FILE": str(REPOSITORY / "docker-compose.yml"),
            "COMPOSE_PROJECT_NAME": self.name,
            "COMPOSE_HTTP_TIMEOUT": "300",
            "IMAGE": self.name,
            "WEB_PORT": str(self.web_port),
            "ROOM_PORT": str(self.room_port),
        }

    def launch(self, *command: str) -> Process:
        command = [word.replace("docker compose", self.tool) for word in command]
        self._processes.append(Process(command, self._folder, self._environment))
        return self._processes[-1]

    def compose(self, *words: str) -> str:
        command = [*shlex.split(self.tool), *words]
        options = {"env": self._environment, "timeout": TIMEOUT, "text": True}
        return subprocess.check_output(command, stdin=subprocess.DEVNULL, **options)

    def inspect(self, service: str) -> dict:
        return json.loads(docker("inspect", self.compose("ps", "-q", service).strip()))[0]

    def web(self, path: str) -> str:
        return self.get(f"http://127.0.0.1:{self.web_port}{path}")

    def get(self, url: str) -> str:
        without_proxy = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with without_proxy.open(url, timeout=TIMEOUT) as page:
            return page.read().decode()

    def close(self):
        for process in self._processes:
            process.end()
        self.compose(
            "--profile", "commands", "--profile", "room", "down", "--volumes", "--rmi", "all"
        )


@pytest.fixture
def project(tmp_path):
    project = Project(tmp_path)
    yield project
    project.close()


def files_in(archive: bytes) -> dict[str, bytes]:
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        return {it.name: tar.extractfile(it).read() for it in tar if it.isfile()}


def assert_secrets_are_kept_apart(containers: dict[str, dict]):
    solution = (REPOSITORY / "deploy/demo/solution.txt").read_bytes()
    keys = set()
    for service, container in containers.items():
        # This is the container's own view, with its volumes.
        files = files_in(docker("cp", f"{container['Id']}:/", "-"))
        del files[next(name for name in files if name.endswith("bin/twodecks"))]
        assert b"curve25519-dalek" in next(files[it] for it in files if it.endswith("NOTICES"))
        assert (solution in files.values()) == (service == "prover"), service
        [key] = [content for content in files.values() if b"PRIVATE KEY" in content]
        keys.add(key)
    assert len(keys) == len(containers)


def test_the_demo_goes_as_the_manual_shows_and_then_again(project):
    up, ask, down, room, own_room = steps(sections("deployment.md")["Containers"])
    up.check(project.launch, timeout=BUILD_TIMEOUT)
    ask.check(project.launch)

    def health():
        return {project.inspect(service)["State"]["Health"]["Status"] for service in DAEMONS}

    wait_until(lambda: health() == {"healthy"}, health)
    containers = {service: project.inspect(service) for service in DAEMONS}
    assert {it["Config"]["User"] for it in containers.values()} == {"65532:65532"}
    assert_secrets_are_kept_apart(containers)
    published = containers["verifier"]["HostConfig"]["PortBindings"]
    assert published == {"8080/tcp": [{"HostIp": "127.0.0.1", "HostPort": str(project.web_port)}]}
    assert "<!doctype html>" in project.web("/").lower()
    shown = [(it["prover"], it["verdict"]) for it in json.loads(project.web("/api/runs"))["runs"]]
    assert shown == [("cheat", "rejected"), ("prover", "accepted")]

    project.compose("stop")
    stopped = json.loads(docker("inspect", *(it["Id"] for it in containers.values())))
    assert {it["State"]["ExitCode"] for it in stopped} == {0}
    down.check(project.launch)

    up.check(project.launch)
    listing = project.compose("run", "--rm", "-T", "operator", "verdicts", "--json").splitlines()
    found = [(it["prover"], it["verdict"], it["authenticated"]) for it in map(json.loads, listing)]
    assert found == [("cheat", "rejected", True), ("prover", "accepted", True)] * 2

    # In the same test, so that the image is built once.
    link = re.search(r"Players +(\S+)", room.check(project.launch).output)[1]
    demo = REPOSITORY / "deploy/demo"
    prove = ["prove", demo / "puzzle.txt", "--solution", demo / "solution.txt", "--verifier", link]
    subprocess.run([BINARY, *prove], check=True, timeout=TIMEOUT)
    published = project.inspect("room")["HostConfig"]["PortBindings"]
    assert published == {"7002/tcp": [{"HostIp": "127.0.0.1", "HostPort": str(project.room_port)}]}
    assert len(json.loads(project.get(f"{link}api/standings"))["results"]) == 1

    project.compose("--profile", "room", "down")
    # Another address of loopback stands in for the one on a classroom's network.
    shown, own = "192.168.1.20", "127.0.0.2"
    own_room = own_room._replace(
        command=own_room.command.replace(shown, own), shown=own_room.shown.replace(shown, own)
    )
    link = re.search(r"Players +(\S+)", own_room.check(project.launch).output)[1]
    [puzzle] = json.loads(project.get(f"{link}api/standings"))["puzzles"]
    assert puzzle["title"] == "A small killer"
