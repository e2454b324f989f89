"""Certificates that are good, expired or wrong, and callers that have none."""

import pytest

from daemons import (
    Prover,
    Verifier,
    assert_accepted,
    assert_fails,
    assert_inconclusive,
    tls,
    verdict_of,
)
from openssl import ED25519, EXPIRED, P256, RSA, Authority
from puzzles import QUICK


@pytest.fixture
def authority(network):
    return Authority(network.folder / "ours")


def serve(network, kind, authority, certificate):
    trust = ["--client-ca", authority.certificate]
    return kind(network["server"], credentials=[*certificate, *trust])


def dial(network, daemon, authority, certificate):
    return daemon.dial(network["client"], daemon.url, "--ca", authority.certificate, *certificate)


def bad_server_certificates(network, authority, name):
    """Each with the reason that its caller gives."""
    return [
        (authority.issue(name, dates=EXPIRED), "expired"),
        (authority.issue(name, host="elsewhere.example"), "not valid for name"),
        (Authority(network.folder / "theirs").issue(name), "UnknownIssuer"),
    ]


@pytest.mark.parametrize("key", [RSA, P256, ED25519], ids=["rsa", "p256", "ed25519"])
def test_ordinary_pem_files_authenticate_a_prover(network, kind, authority, key):
    daemon = serve(network, kind, authority, authority.issue(kind.role, kind=key))
    run = dial(network, daemon, authority, authority.issue(kind.caller, kind=key))
    verdict = assert_accepted(run)
    assert (verdict["prover"], verdict["authenticated"]) == ("prover", True)


def test_a_daemon_refuses_a_caller_with_a_bad_certificate(network, kind, authority):
    daemon = serve(network, kind, authority, authority.issue(kind.role))
    strangers = [
        (authority.issue(kind.caller, dates=EXPIRED), "CertificateExpired"),
        (Authority(network.folder / "theirs").issue(kind.caller), "UnknownCA"),
        ([], "CertificateRequired"),
    ]
    # Under TLS 1.3 the refusal races with the first request, and must be told whichever wins.
    tries = strangers * 5
    for certificate, alert in tries:
        assert_inconclusive(dial(network, daemon, authority, certificate), alert)
    assert daemon.metric("refusals_total", reason="tls") == len(tries)
    in_clear_text = kind.dial(network["client"], kind.url_at(daemon.machine, "http"))
    assert_inconclusive(in_clear_text, "connection failed|cannot reach")
    assert daemon.metric("runs_total") == 0
    assert_accepted(dial(network, daemon, authority, authority.issue(kind.caller)))
    daemon.assert_back_to_base()


def test_a_command_refuses_a_daemon_with_a_bad_certificate(network, kind, authority):
    own = authority.issue(kind.caller)
    for certificate, reason in bad_server_certificates(network, authority, kind.role):
        daemon = serve(network, kind, authority, certificate)
        assert_inconclusive(dial(network, daemon, authority, own), reason)
        assert daemon.metric("runs_total") == 0
        daemon.stop()


def test_a_verifier_daemon_refuses_a_prover_with_a_bad_certificate(network, authority):
    options = ["--prover", f"prover={Prover.url_at(network['server'])}"]
    verifier = Verifier(network["client"], *options, "--ca", authority.certificate)
    for certificate, reason in bad_server_certificates(network, authority, "prover"):
        prover = Prover(network["server"], credentials=certificate)
        assert_inconclusive(verifier.command(network["client"], "run", "prover", *QUICK), reason)
        prover.stop()
    Prover(network["server"], credentials=authority.issue("prover"))
    assert_accepted(verifier.command(network["client"], "run", "prover", *QUICK))


def test_a_prover_cannot_take_another_name_or_start_runs(network):
    verifier = Verifier(network["server"], "--prover", f"prover={Prover.url_at(network['client'])}")
    verdict = verdict_of(verifier.start_run(network["client"], "--name", "another"))
    assert (verdict["verdict"], verdict["prover"]) == ("rejected", "prover")
    run = ["twodecks", "run", "prover", *QUICK, "--verifier", verifier.url, *tls("prover")]
    refused = network["client"].start(*run)
    assert_fails(refused, 3, "only an operator's certificate")
    assert len(verifier.verdicts()) == 1


def test_without_certificates_only_the_verifiers_own_machine_starts_runs(network):
    prover = Prover(network["client"], credentials=["--insecure"])
    options = ["--prover", f"anonymous={prover.url}"]
    verifier = Verifier(network["server"], *options, credentials=["--insecure"])
    run = ["twodecks", "run", "anonymous", *QUICK, "--json"]
    refused = network["bystander"].start(*run, "--verifier", verifier.url)
    assert_fails(refused, 3, "only from the verifier's machine")
    assert prover.metric("runs_total") == verifier.metric("runs_total") == 0
    assert not assert_accepted(network["server"].start(*run))["authenticated"]
