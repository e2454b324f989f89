"""Health, reflection, metrics and logs, as read by clients that we did not write."""

import json
import signal
import sys
from pathlib import Path

from daemons import Prover, Verifier, assert_accepted, verdict_of
from waiting import wait_until

GRPCIO_CLIENT = Path(__file__).with_name("grpcio_client.py")
METHODS = {
    "prover": ["Prove"],
    "verifier": ["ListPuzzles", "Submit", "StartRun", "ListVerdicts", "GetVerdict", "GetProof"],
}


def test_grpcio_reads_health_and_reflection_over_mutual_tls(network, kind):
    daemon = kind(network["server"])
    target = daemon.url.removeprefix("https://")
    client = network["client"].start(sys.executable, "-u", GRPCIO_CLIENT, target, "certs/operator")
    wait_until(lambda: "SERVING\n" in client.output or not client.is_running)
    daemon.process.signal(signal.SIGTERM)
    assert (daemon.process.wait(), client.wait()) == (0, 0), client

    found, *watched = client.output.splitlines()
    service = daemon.method.split("/")[1]
    assert json.loads(found) == {
        "methods": {service: METHODS[kind.role], "grpc.health.v1.Health": ["Check", "Watch"]},
        "health": {"": "SERVING", service: "SERVING", "unknown": "NOT_FOUND"},
    }
    assert watched == ["SERVING", "NOT_SERVING"]


def test_metrics_count_each_verdict(network):
    verifier = Verifier(network["server"])
    assert_accepted(verifier.start_run(network["client"], "--protocol", "sasaki"))
    cheat = verifier.start_run(network["client"], "--protocol", "method-a", "--cheat", "swap-card")
    assert verdict_of(cheat)["verdict"] == "rejected"
    assert verifier.metric("runs_total", protocol="sasaki", verdict="accepted") == 1
    assert verifier.metric("runs_total", protocol="method-a", verdict="rejected") == 1
    assert verifier.metric("runs_total") == verifier.metric("run_seconds_count") == 2


def test_both_daemons_log_a_run_under_one_id(network):
    prover = Prover(network["client"])
    verifier = Verifier(network["server"], "--prover", f"prover={prover.url}")
    verdict = assert_accepted(verifier.command(network["server"], "run", "prover", "--index", 1))
    for daemon in [prover, verifier]:
        daemon.stop()
        assert [line["span"]["id"] for line in daemon.log() if "span" in line] == [
            verdict["run_id"]
        ]
