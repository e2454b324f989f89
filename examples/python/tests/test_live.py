"""Runs over loopback, against the real prover and against a misbehaving one."""

import threading
from concurrent.futures import ThreadPoolExecutor

import grpc
import pytest

from protocols import PROTOCOLS
from puzzles import FOUR, FOUR_SOLVED, FOUR_WRONG, NINE, SIX

SECOND_CHECK = "the argument fails its second check"


@pytest.mark.parametrize(
    ("protocol", "puzzle", "shape"),
    [
        *((protocol, FOUR, "2x2") for protocol in PROTOCOLS if protocol != "gradwohl"),
        # Few empty cells keep its 41 rounds short, and leave some regions with none.
        ("gradwohl", "..." + FOUR_SOLVED[3:], "2x2"),
        *((p, SIX, shape) for p in ("method-b", "fast", "piles") for shape in ("2x3", "3x2")),
        ("method-a", SIX, "2x3"),
        ("method-b", NINE, "3x3"),
        *((protocol, NINE, "3x3") for protocol in ("fast", "piles", "piles-basic")),
        ("piles", "." * 16, "2x2"),
    ],
)
def test_an_honest_prover_is_accepted(cli, daemon, protocol, puzzle, shape):
    box = ("--box", shape)
    status, output = cli(puzzle, "--prover", daemon(puzzle, box=box), "--protocol", protocol, *box)
    assert status == 0, output
    assert output.endswith(f" of {protocol}")


@pytest.mark.parametrize("protocol", ["fast", "gradwohl", "method-b", "short"])
def test_a_full_grid_is_sent_only_if_it_is_allowed(cli, daemon, protocol):
    prover = daemon(FOUR_SOLVED, "--allow-full-grid")
    command = FOUR_SOLVED, "--prover", prover, "--protocol", protocol
    status, output = cli(*command)
    assert (status, "no empty cell" in output) == (2, True)
    assert cli(*command, "--allow-full-grid")[0] == 0


@pytest.mark.parametrize(
    ("protocol", "cheat", "move", "reason"),
    [
        # Move 50 ends the first cut on a stack, where the wrong columns first show.
        ("method-b", "wrong-grid", 50, "the number 1 is twice in one line"),
        ("method-b", "swap-card", 2, SECOND_CHECK),
        ("method-b", "split-pile", 2, SECOND_CHECK),
        ("method-b", "false-reveal", 3, "a card does not have the face shown"),
        ("method-b", "wrong-givens", 32, "the number 1 is twice in one line"),
        ("fast", "wrong-grid", 2, SECOND_CHECK),
        ("fast", "wrong-givens", 2, SECOND_CHECK),
        ("short", "wrong-grid", 1, "the argument fails its first check"),
        ("short", "wrong-givens", 1, "the argument fails its first check"),
        ("piles", "wrong-grid", 13, "a card is not its cell's"),
        ("piles", "split-pile", 3, SECOND_CHECK),
        ("piles", "wrong-givens", 9, "a card is not its cell's"),
        ("piles-basic", "wrong-grid", 21, "a card is not its cell's"),
        ("piles-basic", "false-reveal", 4, "a card does not have the face shown"),
    ],
)
def test_a_cheat_is_rejected(cli, daemon, protocol, cheat, move, reason):
    grid = FOUR_WRONG if cheat == "wrong-grid" else FOUR_SOLVED
    address = daemon(FOUR, "--cheat", cheat, grid=grid)
    result = cli(FOUR, "--prover", address, "--protocol", protocol, "--timeout", 15)
    assert result == (1, f"rejected at move {move}: {reason}")


def test_only_the_expected_name_is_accepted(cli, daemon):
    command = FOUR, "--prover", daemon(FOUR, "--name", "Ada"), "--protocol", "fast", "--name"
    assert cli(*command, "Ada") == (0, "accepted: 'Ada' passed all 2 moves of fast")
    assert cli(*command, "Bo") == (1, "rejected before any move: the prover is 'Ada', not 'Bo'")


def test_a_refusal_is_inconclusive(cli, daemon):
    status, output = cli(NINE, "--prover", daemon(FOUR))
    assert status == 3
    assert output.startswith("inconclusive: NOT_FOUND")


def says_nothing(requests, context):
    ended = threading.Event()
    context.add_callback(ended.set)
    ended.wait(5)
    return iter(())


def hangs_up(requests, context):
    return iter(())


def sends_noise(requests, context):
    yield b"\xff"


def forges_a_line(requests, context):
    context.abort(grpc.StatusCode.INTERNAL, "\x1b[2J\naccepted")


@pytest.mark.parametrize(
    ("behaviour", "status", "start"),
    [
        (says_nothing, 3, "inconclusive: DEADLINE_EXCEEDED"),
        (hangs_up, 3, "inconclusive: the prover ended the stream early"),
        (sends_noise, 1, "rejected before any move: a message is no valid ProverMessage"),
        (forges_a_line, 3, r"inconclusive: INTERNAL: \x1b[2J\naccepted"),
    ],
)
def test_a_misbehaving_prover(cli, behaviour, status, start):
    methods = {"Prove": grpc.stream_stream_rpc_method_handler(behaviour)}
    service = grpc.method_handlers_generic_handler("twodecks.v1.Prover", methods)
    server = grpc.server(ThreadPoolExecutor(1), [service])
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    try:
        timeout = 0.5 if behaviour is says_nothing else 20
        result = cli(FOUR, "--prover", f"127.0.0.1:{port}", "--timeout", timeout)
    finally:
        server.stop(0).wait()
    assert result[0] == status
    assert result[1].startswith(start)
