"""A daemon is dialled by something that does not play along."""

import contextlib

from grpc import StatusCode

from daemons import IDLE, Verifier, assert_accepted
from peers import (
    GARBAGE,
    OVERSIZED,
    Peer,
    connect_with_tls,
    framed,
    honest_opening,
    wait_until_closed,
)
from puzzles import LONG, QUICK


def assert_unharmed(network, daemon):
    daemon.assert_serves(network["bystander"])
    daemon.assert_back_to_base()
    assert daemon.metric("runs_total", verdict="accepted") == 1


def test_500_silent_connections_are_closed_while_runs_go_on(network, kind):
    daemon = kind(network["server"], *IDLE)
    # The allocator keeps what one flood took, so only several can show a leak.
    for _ in range(4):
        after_handshake = [connect_with_tls(network, daemon) for _ in range(100)]
        unheard = [network["client"].connect(daemon.machine, daemon.port) for _ in range(500)]
        daemon.assert_serves(network["bystander"])
        for connection in after_handshake + unheard:
            with connection:
                wait_until_closed(connection)
    daemon.assert_back_to_base()


def test_garbage_and_oversized_messages_are_refused(network, kind):
    daemon = kind(network["server"])
    in_place_of_tls = network["client"].connect(daemon.machine, daemon.port)
    for connection in [in_place_of_tls, connect_with_tls(network, daemon)]:
        with contextlib.suppress(ConnectionError):
            connection.sendall(GARBAGE)
        wait_until_closed(connection)
    assert daemon.metric("refusals_total", reason="tls") == 1

    for message, status in [
        (framed(GARBAGE), StatusCode.INVALID_ARGUMENT),
        (OVERSIZED, StatusCode.RESOURCE_EXHAUSTED),
    ]:
        with Peer.call(network, daemon) as peer:
            peer.send(message)
            assert peer.status() == status
    assert daemon.metric("refusals_total", reason="request") == 2
    assert_unharmed(network, daemon)


def test_a_bad_message_after_a_good_opening_is_inconclusive(network, kind):
    daemon, opening = kind(network["server"]), honest_opening(network, kind, QUICK)
    for count, message in enumerate([framed(GARBAGE), OVERSIZED], 1):
        with Peer.call(network, daemon) as peer:
            peer.send(opening + message)
            daemon.wait_for_metric("runs_total", count, verdict="inconclusive")
    assert_unharmed(network, daemon)


def test_a_live_peer_that_never_writes_runs_out_of_time(network, kind):
    daemon = kind(network["server"], *IDLE)
    peer = Peer.call(network, daemon)
    assert peer.status() == StatusCode.DEADLINE_EXCEEDED
    daemon.assert_serves(network["bystander"])
    peer.listen_until(lambda: peer.is_closed)
    daemon.assert_back_to_base()


def test_a_live_peer_that_never_reads_loses_its_run_and_its_connection(network, kind):
    daemon, opening = kind(network["server"], *IDLE), honest_opening(network, kind, LONG)
    peer = Peer.call(network, daemon, window=0)
    peer.send(opening)
    honest = daemon.start_run(network["bystander"])
    peer.listen_until(lambda: peer.is_closed)
    assert_accepted(honest)
    daemon.wait_for_metric("runs_total", 1, verdict="inconclusive")
    daemon.assert_back_to_base()


def test_a_live_peer_that_never_reads_its_download_loses_its_connection(network):
    verifier = Verifier(network["server"], *IDLE)
    assert assert_accepted(verifier.start_run(network["client"]))["id"] == 1
    peer = Peer.call(network, verifier, "/twodecks.v1.Verifier/GetProof", window=100)
    peer.send(framed(b"\x08\x01"), is_last=True)  # GetProofRequest { id: 1 }
    peer.listen_until(lambda: peer.is_closed)
    assert peer.received
    assert "grpc-status" not in peer.headers
    verifier.assert_back_to_base()
