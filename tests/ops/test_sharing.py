"""Under mutual TLS a caller is a certificate. `cargo test` has the rest of sharing a daemon."""

from daemons import Verifier, assert_accepted, tls
from peers import Peer, honest_opening
from puzzles import QUICK


def stall(network, daemon, runs: int) -> list[Peer]:
    opening = honest_opening(network, type(daemon), QUICK)
    peers = [Peer.call(network, daemon) for _ in range(runs)]
    for peer in peers:
        peer.send(opening)
    daemon.wait_for_metric("runs_active", runs)
    return peers


def test_a_caller_is_its_certificate_and_not_its_address(network):
    verifier = Verifier(network["server"], "--max-runs", 4)
    _stalled = stall(network, verifier, 4)
    assert_accepted(verifier.dial(network["client"], verifier.url, *tls("operator")))
    verifier.wait_for_metric("runs_total", 2)
    assert_accepted(verifier.start_run(network["bystander"]))
    query = "SELECT DISTINCT caller FROM verdicts ORDER BY caller"
    callers = network["server"].run("sqlite3", "twodecks-data/verdicts.sqlite", query)
    assert callers == "certificate operator\ncertificate prover\n"


def test_strangers_displace_nobody_who_has_a_certificate(network, kind):
    daemon = kind(network["server"], "--max-connections", 4)
    _stalled = stall(network, daemon, 3)
    for _ in range(100):
        network["bystander"].connect(daemon.machine, daemon.port)
    daemon.wait_for_metric("refusals_total", 100 - 64)
    assert daemon.metric("runs_active") == 3
    assert_accepted(daemon.start_run(network["client"]))
