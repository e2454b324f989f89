"""Whoever dials finds something there that does not play along."""

from daemons import IDLE, Prover, Verifier, assert_inconclusive, tls
from peers import GARBAGE, OVERSIZED, Peer, accept_with_tls, framed
from puzzles import QUICK

# The mock answers each dial in another way, so none may be a retry.
OPTIONS = [*IDLE, "--wait", 0]


def meet_every_misbehaviour(network, kind, dial) -> int:
    """`dial` starts a run with the mock daemon on the client's machine. Returns how many it did."""
    listener = network["client"].listen(kind.port)

    def secured():
        return accept_with_tls(network, listener, kind.role)

    def stay_alive_and_mute():
        peer = Peer.answer(secured())
        peer.listen_until(lambda: peer.is_closed)

    misbehaviours = [
        (lambda: network.keep(listener.accept()[0]).sendall(GARBAGE), "TLS"),
        (lambda: secured().sendall(GARBAGE), "connection failed|cannot reach"),
        (lambda: Peer.answer(secured()).send(framed(GARBAGE)), "connection failed"),
        (lambda: Peer.answer(secured()).send(OVERSIZED), "too much at once"),
        (lambda: network.keep(listener.accept()[0]), "no answer in 6s"),
        (stay_alive_and_mute, "silent for 6s"),
    ]
    for misbehave, reason in misbehaviours:
        command = dial()
        misbehave()
        assert_inconclusive(command, reason)
    return len(misbehaviours)


def test_a_command_gives_up(network, kind):
    url, options = kind.url_at(network["client"]), [*tls(kind.caller), *OPTIONS]
    meet_every_misbehaviour(network, kind, lambda: kind.dial(network["server"], url, *options))


def test_a_verifier_daemon_gives_up_and_goes_on(network):
    mock = Prover.url_at(network["client"])
    verifier = Verifier(network["server"], *OPTIONS, "--prover", f"prover={mock}")
    runs = meet_every_misbehaviour(
        network, Prover, lambda: verifier.command(network["bystander"], "run", "prover", *QUICK)
    )
    verifier.assert_serves(network["bystander"])
    assert [it["verdict"] for it in verifier.verdicts()] == ["inconclusive"] * runs + ["accepted"]
    verifier.assert_back_to_base()
