"""The tests of twodecks in operation. They need root, and `.ci/ops` runs them."""

import pytest

from daemons import Prover, Verifier
from network import Network
from puzzles import write_puzzles


@pytest.fixture
def bare_network(tmp_path):
    network = Network(tmp_path)
    yield network
    network.close()


@pytest.fixture
def network(bare_network):
    """Its folder has the puzzles, and certificates that are good on every machine."""
    write_puzzles(bare_network.folder)
    names = ["server", "client", "bystander", "balancer", "replica1", "replica2"]
    hosts = [f"{name}.example" for name in names]
    bare_network["server"].run("twodecks", "certs", "certs", "--host", *hosts)
    return bare_network


@pytest.fixture(params=[Prover, Verifier], ids=lambda kind: kind.role)
def kind(request):
    """Each kind of daemon in turn."""
    return request.param
