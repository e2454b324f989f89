"""A room on a network, with players on other machines."""

import re

import pytest

from daemons import Verifier, assert_accepted, assert_inconclusive, open_room
from puzzles import QUICK


def test_other_machines_need_the_link_and_keep_their_names_apart(network):
    server, client = network["server"], network["client"]
    link, _ = open_room(server, "puzzles.txt", *QUICK, "--listen", "0.0.0.0:7002", "--insecure")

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
    link, _ = open_room(server, "--listen", "0.0.0.0:7002", "--insecure")
    address = "10.78.0.1" if device == "docker0" else server.address
    assert re.match(r"http://(\S+):7002/", link)[1] == address
