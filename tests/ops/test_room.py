"""A room on a network, with players on other machines."""

import re

import pytest

from daemons import Verifier, assert_accepted, assert_inconclusive
from puzzles import QUICK
from waiting import wait_until


def test_other_machines_need_the_link_and_keep_their_names_apart(network):
    server, client = network["server"], network["client"]
    host = ["twodecks", "host", "puzzles.txt", *QUICK, "--listen", "0.0.0.0:7002", "--insecure"]
    room = server.start(*host)
    wait_until(lambda: "A terminal joins" in room.output, lambda: room)
    link = re.search(r"Players +(\S+)", room.output)[1]

    assert "<!DOCTYPE html>" in client.run("curl", "--silent", "--compressed", link)
    assert_inconclusive(Verifier.dial(client, Verifier.url_at(server, "http")), "this is a room")
    assert_accepted(Verifier.dial(client, link, "--name", "Ada", "--player-key", "own.key"))
    for machine in client, network["neighbour"]:
        other = Verifier.dial(machine, link, "--name", "Ada", "--player-key", "other.key")
        assert_inconclusive(other, "is taken")


@pytest.mark.parametrize("device", ["docker0", "eth0"])
def test_the_links_have_the_default_routes_address_whatever_its_name(network, device):
    server = network["server"]
    for command in [
        "link add docker0 up type veth peer name other",
        "link set other up",
        "address add 10.78.0.1/24 dev docker0",
        f"route add default dev {device}",
    ]:
        server.run("ip", *command.split())
    room = server.start("twodecks", "host", "--listen", "0.0.0.0:7002", "--insecure")
    wait_until(lambda: "A terminal joins" in room.output, lambda: room)
    address = "10.78.0.1" if device == "docker0" else server.address
    assert re.search(r"Players +http://(\S+):7002/", room.output)[1] == address
