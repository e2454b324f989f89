"""deploy/nginx.conf as it is shipped, on machines that have the names in it."""

import shutil
import time

import pytest

from daemons import (
    Prover,
    Verifier,
    assert_accepted,
    assert_fails,
    assert_inconclusive,
    tls,
    until_mid_run,
)
from network import REPOSITORY
from puzzles import LONG, MEDIUM, QUICK
from waiting import wait_until

OPEN_TO_ANYONE = ["--ca", "certs/verifier/ca.pem"]


@pytest.fixture
def replicas(network):
    replicas = [Prover(network[name], "--drain-timeout", 0.5) for name in ["replica1", "replica2"]]
    start_nginx(network, "nginx.conf")
    return replicas


def start_nginx(network, settings: str):
    shutil.copy(REPOSITORY / "deploy/nginx.conf", network.folder)
    for replica in ["replica1", "replica2"]:
        # It looks their names up as it starts.
        network["balancer"].run("getent", "hosts", network[replica].host)
    nginx = network["balancer"].start("nginx", "-p", network.folder, "-c", settings)
    # It writes this file once it listens.
    wait_until((network.folder / "nginx.pid").exists, lambda: nginx)
    return nginx


def verify(network, *options):
    url = Prover.url_at(network["balancer"])
    return Prover.dial(network["client"], url, *tls("verifier"), *options)


def test_runs_are_spread_over_the_replicas(network, replicas):
    for _ in range(4):
        assert assert_accepted(verify(network))["authenticated"]
    wait_until(lambda: sum(it.metric("runs_total", verdict="accepted") for it in replicas) == 4)
    assert all(replica.metric("runs_total") > 0 for replica in replicas)


@pytest.mark.parametrize("end", [Prover.kill, Prover.stop], ids=["killed", "stopped"])
def test_a_replica_that_ends_mid_run_costs_only_its_own_run(network, replicas, end):
    with until_mid_run(network["balancer"]):
        doomed = verify(network, *LONG)
    spare, busy = sorted(replicas, key=lambda replica: replica.metric("runs_active"))
    with until_mid_run(spare.machine):
        beside = verify(network, *MEDIUM)
    end(busy)
    assert_inconclusive(doomed, "connection failed|hung up|shutting down")
    assert assert_accepted(beside)["bytes"] > 1 << 20
    for _ in range(3):
        assert_accepted(verify(network))
    spare.wait_for_metric("runs_total", 4, verdict="accepted")


def test_the_balancer_lends_its_certificate_to_no_stranger(network, replicas):
    stranger = Prover.dial(network["client"], Prover.url_at(network["balancer"]), *OPEN_TO_ANYONE)
    assert_inconclusive(stranger, "")
    assert all(replica.metric("runs_total") == 0 for replica in replicas)


def test_a_verifier_behind_it_takes_long_uploads_and_starts_no_runs(network, replicas):
    options = ["--puzzle", "puzzles.txt", "--prover", f"prover={replicas[0].url}"]
    network["balancer"].start("twodecks", "serve", "verifier", *options)
    network["balancer"].run("twodecks", "health", "127.0.0.1:7002", "--wait", 60)
    url = "https://balancer.example:7443"
    verdict = assert_accepted(Verifier.dial(network["client"], url, *OPEN_TO_ANYONE, *MEDIUM))
    assert verdict["proof_bytes"] > 1 << 20
    assert not verdict["authenticated"]

    run = ["twodecks", "run", "prover", *QUICK, "--verifier", url, *OPEN_TO_ANYONE]
    refused = network["client"].start(*run)
    assert_fails(refused, 3, "only from the verifier's machine")


def test_commands_wait_for_the_daemons_behind_it(network):
    nginx = start_nginx(network, "nginx.conf")
    verifier = "https://balancer.example:7443"
    assert_inconclusive(verify(network, "--wait", 0), "HTTP 502 Bad Gateway")
    in_clear_text = network["client"].start("twodecks", "health", verifier.replace("s:", ":"))
    assert_fails(in_clear_text, 3, "write https://")

    patiently = [*OPEN_TO_ANYONE, "--wait", 60]
    runs = [
        verify(network, "--wait", 60),
        Verifier.dial(network["client"], verifier, *patiently),
    ]
    listing = network["client"].start("twodecks", "puzzles", "--verifier", verifier, *patiently)
    for method in ["Prove", "Submit", "ListPuzzles"]:
        wait_until(lambda it=method: nginx.errors.count(f"/{it} HTTP") > 3, lambda: nginx)
    # Longer than `verify` bears with a prover that is silent.
    time.sleep(16)
    Prover(network["replica2"])
    network["balancer"].start("twodecks", "serve", "verifier", "--puzzle", "puzzles.txt")
    for run in runs:
        assert_accepted(run)
    assert listing.wait() == 0, listing


def test_the_pages_events_come_through_its_defaults(network):
    server = "server { listen 80; location / { proxy_pass http://127.0.0.1:8080; } }"
    settings = f"daemon off; pid nginx.pid; events {{}} http {{ access_log off; {server} }}"
    (network.folder / "plain.conf").write_text(settings)
    verifier = Verifier(network["balancer"], "--web", "127.0.0.1:8080")
    start_nginx(network, "plain.conf")
    events = network["client"].start("curl", "-sNi", "http://balancer.example/api/events")
    wait_until(lambda: "text/event-stream" in events.output, lambda: events)
    assert_accepted(verifier.start_run(network["client"]))
    wait_until(lambda: '"verdict":"accepted"' in events.output, lambda: events)
