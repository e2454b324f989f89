"""A run loses one side, or the network, while its proof is flowing."""

import signal

import pytest

from daemons import (
    IDLE,
    Prover,
    Verifier,
    assert_accepted,
    assert_inconclusive,
    until_mid_run,
)
from puzzles import LONG, MEDIUM, QUICK

LOST = "connection failed|hung up"
SILENT = "silent for 6s"
# A side that wakes up may first notice its own time-out, the other's refusal or a closed socket.
GIVEN_UP = f"{LOST}|{SILENT}"


def run_until_midway(network, daemon, puzzle=LONG):
    """Starts a run from the client's machine, and returns its command mid-run."""
    with until_mid_run(daemon.machine if daemon.role == "prover" else network["client"]):
        return daemon.start_run(network["client"], *puzzle, *IDLE)


def assert_gives_up_and_goes_on(network, daemon):
    daemon.assert_serves(network["bystander"])
    daemon.wait_for_metric("runs_total", 1, verdict="inconclusive")
    assert daemon.metric("runs_total") == 2
    if daemon.role == "verifier":
        stored = {verdict["size"]: verdict["verdict"] for verdict in daemon.verdicts()}
        assert stored == {4: "accepted", 25: "inconclusive"}
    daemon.assert_back_to_base()


@pytest.mark.parametrize("fault", [signal.SIGKILL, signal.SIGSTOP], ids=lambda it: it.name)
def test_a_daemon_loses_its_caller(network, kind, fault):
    daemon = kind(network["server"], *IDLE)
    caller = run_until_midway(network, daemon)
    caller.signal(fault)
    assert_gives_up_and_goes_on(network, daemon)
    if fault == signal.SIGSTOP:
        caller.signal(signal.SIGCONT)
        assert_inconclusive(caller, GIVEN_UP)


def test_a_caller_loses_a_killed_daemon(network, kind):
    daemon = kind(network["server"])
    caller = run_until_midway(network, daemon)
    daemon.kill()
    assert_inconclusive(caller, LOST)
    kind(network["server"]).assert_serves(network["client"])


def test_a_caller_leaves_a_frozen_daemon(network, kind):
    daemon = kind(network["server"])
    caller = run_until_midway(network, daemon)
    daemon.process.signal(signal.SIGSTOP)
    assert_inconclusive(caller, SILENT)
    daemon.process.signal(signal.SIGCONT)
    assert_gives_up_and_goes_on(network, daemon)


def test_both_sides_of_a_partition_give_up(network, kind):
    daemon = kind(network["server"], *IDLE)
    caller = run_until_midway(network, daemon)
    network["client"].cut_off()
    assert_gives_up_and_goes_on(network, daemon)
    assert_inconclusive(caller, SILENT)
    network["client"].reconnect()
    daemon.assert_serves(network["client"])


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        pytest.param(Prover.kill, LOST, id="killed"),
        pytest.param(lambda it: it.process.signal(signal.SIGSTOP), SILENT, id="frozen"),
        pytest.param(lambda it: it.machine.cut_off(), SILENT, id="cut-off"),
    ],
)
def test_a_verifier_daemon_loses_the_prover_that_it_dialled(network, fault, reason):
    prover = Prover(network["client"])
    verifier = Verifier(network["server"], *IDLE, "--prover", f"prover={prover.url}")
    with until_mid_run(prover.machine):
        run = verifier.command(network["bystander"], "run", "prover", *LONG)
    fault(prover)
    assert_inconclusive(run, reason)
    assert_gives_up_and_goes_on(network, verifier)


def test_a_verifier_daemon_that_is_killed_keeps_what_it_reported(network):
    prover = Prover(network["client"])
    verifier = Verifier(network["server"], "--prover", f"prover={prover.url}")
    reported = assert_accepted(verifier.command(network["bystander"], "run", "prover", *QUICK))
    with until_mid_run(prover.machine):
        run = verifier.command(network["bystander"], "run", "prover", *LONG)
    verifier.kill()
    assert run.wait() == 3, run
    assert Verifier(network["server"]).verdicts() == [reported]
    prover.wait_for_metric("runs_total", 1, verdict="inconclusive")
    prover.assert_back_to_base()


def test_sigterm_lets_a_run_finish(network, kind):
    daemon = kind(network["server"], "--drain-timeout", 600)
    caller = run_until_midway(network, daemon, MEDIUM)
    daemon.stop()
    assert_accepted(caller)


def test_sigterm_ends_a_run_that_outlasts_the_drain(network, kind):
    daemon = kind(network["server"], "--drain-timeout", 0.5)
    caller = run_until_midway(network, daemon)
    daemon.stop()
    assert_inconclusive(caller, f"shutting down|cancelled|{LOST}")
