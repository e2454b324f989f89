"""Whatever OpenSSL commonly writes either works, or gets its cause and its way out."""

import re
import subprocess

import pytest

from daemons import Prover, Verifier, assert_accepted, assert_fails, assert_inconclusive
from manual import sections, table
from puzzles import QUICK
from waiting import wait_until

LEAF = "-addext basicConstraints=CA:FALSE -addext subjectAltName=DNS:server.example"
SELF_SIGNED = f"openssl req -x509 -key key.pem -out cert.pem -subj /CN=prover {LEAF}"
EC_KEY = "openssl ecparam -genkey -name prime256v1 -out key.pem"
USUAL = f"{EC_KEY}; {SELF_SIGNED}"
OWN = ["--cert", "cert.pem", "--key", "key.pem"]

# The ways to make a key, by the manual's name for its kind.
KEYS = {
    "RSA": [f"genrsa {form} -out key.pem 2048" for form in ["", "-traditional"]]
    + [f"genrsa -out key.pem {bits}" for bits in [3072, 4096]],
    "ECDSA": [f"ecparam -genkey -name {it} -out key.pem" for it in ["prime256v1", "secp384r1"]]
    + ["genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256 -out key.pem"],
    "Ed25519": ["genpkey -algorithm ed25519 -out key.pem"],
}
OTHER_KEYS = [
    *[f"genrsa -out key.pem {bits}" for bits in [1024, 2560, 4608]],
    "genrsa -3 -out key.pem 2048",
    "genpkey -algorithm RSA-PSS -out key.pem",
    *[f"ecparam -genkey -name {it} -out key.pem" for it in ["secp521r1", "secp256k1"]],
    "ecparam -genkey -name prime256v1 -param_enc explicit -out key.pem",
    "genpkey -algorithm ed448 -out key.pem",
    "dsaparam -genkey -out key.pem 1024",
]

# A root in ca.pem, an intermediate that it signed, and a request for a leaf.
AUTHORITIES = f"""
openssl req -x509 -newkey rsa:2048 -nodes -keyout ca.key -out ca.pem -subj /CN=root
openssl req -x509 -CA ca.pem -CAkey ca.key -newkey ec -pkeyopt ec_paramgen_curve:P-384 -nodes \\
    -keyout mid.key -out mid.pem -subj /CN=mid
{EC_KEY}
openssl req -new -key key.pem -out request.pem -subj /CN=prover {LEAF}
sign() {{ openssl x509 -req -in request.pem -out cert.pem -CA $1.pem -CAkey $1.key "${{@:2}}"; }}
"""
SIGNED = f"{AUTHORITIES} sign mid -copy_extensions copy; cp cert.pem leaf.pem"


def shell(network, script: str):
    subprocess.run(["bash", "-ec", script], cwd=network.folder, check=True, capture_output=True)


def assert_works_on_both_sides(network, authority: str):
    daemon = Prover(network["server"], credentials=[*OWN, "--client-ca", authority])
    run = daemon.dial(network["client"], daemon.url, *OWN, "--ca", authority)
    assert assert_accepted(run)["authenticated"]
    assert not run.errors
    daemon.stop()
    assert {line["level"] for line in daemon.log()} == {"INFO"}


def every_command(network, *options) -> list:
    prover, verifier = (kind.url_at(network["server"]) for kind in [Prover, Verifier])
    puzzle, solution = ["puzzles.txt", *QUICK], ["--solution", "solutions.txt"]
    commands = [
        ["verify", *puzzle, "--prover", prover],
        ["prove", *puzzle, *solution, "--verifier", verifier],
        *([*words, "--verifier", verifier] for words in [["puzzles"], ["verdicts"], ["run", "a"]]),
        ["health", prover],
    ]
    return [network["client"].start("twodecks", *command, *options) for command in commands]


def assert_cannot_be_loaded(network, words: str):
    serve = ["twodecks", "serve", "verifier", "--puzzle", "puzzles.txt", *OWN]
    for command in [network["server"].start(*serve), *every_command(network, *OWN)]:
        assert_fails(command, 2, words)


def test_exactly_the_keys_that_the_manual_lists_work(network):
    assert list(table(sections("deployment.md")["Your own certificates"])) == list(KEYS)
    for making in [making for kind in KEYS.values() for making in kind]:
        shell(network, f"openssl {making}; {SELF_SIGNED}")
        assert_works_on_both_sides(network, "cert.pem")
    for making in OTHER_KEYS:
        shell(network, f"openssl {making}; {SELF_SIGNED}")
        assert_cannot_be_loaded(network, "RSA of 2048, 3072 or 4096 bits")


@pytest.mark.parametrize(
    "saving",
    [
        "cat leaf.pem mid.pem > cert.pem",
        "cat ca.pem mid.pem leaf.pem > cert.pem",
        "cat key.pem mid.pem leaf.pem > cert.pem; cp cert.pem key.pem",
        "(openssl x509 -text -in leaf.pem; openssl x509 -text -in mid.pem) > cert.pem",
        "openssl pkcs12 -export -in leaf.pem -certfile mid.pem -inkey key.pem -passout pass:a | "
        "openssl pkcs12 -nodes -passin pass:a -out cert.pem; cp cert.pem key.pem",
        "openssl x509 -in leaf.pem -outform DER -out cert.pem; openssl x509 -in mid.pem -outform "
        "DER -out ca.pem; openssl pkey -in key.pem -outform DER -out der; mv der key.pem",
    ],
    ids=["chain", "backwards", "one-file", "with-text", "from-pkcs12", "der"],
)
def test_a_chain_works_however_it_is_saved(network, saving):
    shell(network, f"{SIGNED}; {saving}")
    assert_works_on_both_sides(network, "ca.pem")


def test_a_file_that_cannot_be_loaded_gets_its_way_out_from_every_command(network):
    secret = "-aes256 -passout pass:secret -in key.pem"
    pkcs7 = "crl2pkcs7 -nocrl -certfile cert.pem"
    for converting, file, words in [
        (f"pkey {secret}", "key", "with a passphrase; save it without one: openssl pkey"),
        (f"ec {secret}", "key", "with a passphrase; save it without one: openssl pkey"),
        ("pkcs8 -topk8 -passout pass:secret -in key.pem -outform DER", "key", "pkey -inform DER"),
        ("pkey -pubout -in key.pem", "key", "but a public key"),
        ("ec -no_public -in key.pem", "key", "ECDSA on the named curve"),
        ("x509 -in cert.pem", "key", "swapped"),
        ("pkey -in key.pem", "cert", "swapped"),
        ("ec -in key.pem -param_out", "key", "but parameters"),
        ("req -new -key key.pem -subj /CN=a", "cert", "have the authority sign"),
        ("x509 -in cert.pem -trustout", "cert", "drop them: openssl x509"),
        (pkcs7, "cert", "openssl pkcs7 -print_certs"),
        (f"{pkcs7} -outform DER", "cert", "openssl pkcs7 -inform DER"),
        ("pkcs12 -export -in cert.pem -inkey key.pem -passout pass:", "cert", "openssl pkcs12"),
        ("x509 -in cert.pem | head -n 5", "cert", "copy it again"),
    ]:
        shell(network, f"{USUAL}; openssl {converting} > new; mv new {file}.pem")
        assert_cannot_be_loaded(network, words)
    # Only before 3.2 does OpenSSL write version 1 unasked.
    shell(network, f"{AUTHORITIES} sign ca; openssl x509 -in cert.pem -text > text")
    if "Version: 1" in (network.folder / "text").read_text():
        assert_cannot_be_loaded(network, "X.509 version 1; sign it again with an extension")


PLAIN = "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -subj /CN=prover"


@pytest.mark.parametrize(
    ("making", "at_start", "at_the_client"),
    [
        (f"{PLAIN} | tee ca.pem", "basicConstraints=CA:FALSE", "basicConstraints=CA:FALSE"),
        (f"{PLAIN} -addext basicConstraints=CA:FALSE | tee ca.pem", "no host", "subjectAltName"),
        (f"{PLAIN} {LEAF} -addext extendedKeyUsage=clientAuth | tee ca.pem", "serverAuth", "Usage"),
        (f"{SIGNED}; cat leaf.pem", "", "any intermediate certificate"),
        (f"{AUTHORITIES} sign ca -copy_extensions copy -sha1; cat cert.pem", "", "with SHA-256"),
        (f"{SIGNED}; sign mid -copy_extensions copy -sha512; cat cert.pem mid.pem", "", "SHA-256"),
    ],
    ids=["authority", "no-host", "client-only", "no-intermediate", "sha1", "ecdsa-sha512"],
)
def test_a_daemons_unfit_certificate_is_explained(network, making, at_start, at_the_client):
    shell(network, f"({making}) > new; mv new cert.pem")
    for daemon in [["prover", "--solution", "solutions.txt"], ["verifier"]]:
        port = Prover.port if daemon[0] == "prover" else Verifier.port
        options = ["--puzzle", "puzzles.txt", "--listen", f"0.0.0.0:{port}", *OWN]
        serving = network["server"].start("twodecks", "serve", *daemon, *options)
        wait_until(lambda it=serving: "listening" in it.output, lambda it=serving: it)
        assert at_start in serving.errors
    for command in every_command(network, "--ca", "ca.pem"):
        assert command.wait() == 3, command
        assert at_the_client in command.output + command.errors, command


def test_a_callers_unfit_certificate_is_explained_on_both_sides(network):
    shell(network, f"{PLAIN} -out cert.pem")
    daemon = Verifier(network["server"], "--client-ca", "cert.pem")
    run = daemon.dial(network["client"], daemon.url, *OWN, "--ca", "certs/verifier/ca.pem")
    assert_inconclusive(run, "basicConstraints=CA:FALSE")
    assert re.search("will refuse cert.pem: .*CA:FALSE", run.errors), run
    wait_until(lambda: "CA:FALSE" in daemon.process.errors, lambda: daemon.process)


def test_expired_certificates_and_their_authority_are_renewed(network):
    shell(
        network,
        """
        old() {
            openssl x509 -x509toreq -in $1/cert.pem -key $1/key.pem -copy_extensions copy |
                openssl x509 -req -copy_extensions copy -days -1 -out new "${@:2}"
            mv new $1/cert.pem
        }
        cd certs; for it in prover verifier; do old $it -CA ca/cert.pem -CAkey ca/key.pem; done
        old ca -key ca/key.pem; cp ca/cert.pem prover/ca.pem
        """,
    )
    daemon = Verifier(network["server"])
    assert "renew it, with `twodecks certs DIR --add`" in daemon.process.errors
    assert_inconclusive(daemon.start_run(network["client"]), "certs DIR --add")
    daemon.stop()

    said = network["server"].run("twodecks", "certs", "certs", "--add")
    assert re.findall("certs/(.*): renewed", said) == ["ca", "prover", "verifier"]
    Verifier(network["server"]).assert_serves(network["client"])
    shell(network, "openssl verify -x509_strict -CAfile certs/prover/ca.pem certs/[pv]*/cert.pem")
