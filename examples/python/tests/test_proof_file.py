"""Proof files from the real prover, whole and tampered with."""

import pytest

import messages
from group import ORDER
from proof_file import HEADER
from puzzles import FOUR, FOUR_SOLVED
from tampering import DEALT, FINISHED, HELLO, MATCHED, OPEN, add_to_scalar, with_field, with_record

REVEALED = 4  # In a proof with sasaki.


@pytest.fixture(scope="module")
def proofs(twodecks, tmp_path_factory):
    made = {}
    for protocol in ("fast", "sasaki"):
        path = tmp_path_factory.mktemp("proofs") / protocol
        options = "--solution", "-", "--protocol", protocol, "--out", path
        twodecks("prove", FOUR, *options, stdin=FOUR_SOLVED)
        made[protocol] = path.read_bytes()
    return made


def test_a_proof_is_accepted(check, proofs):
    assert check(proofs["fast"]) == (0, "accepted: 'anonymous' passed all 2 moves of fast")
    assert check(proofs["sasaki"]) == (0, "accepted: 'anonymous' passed all 41 moves of sasaki")


FIELD_CHANGES = {
    "version": (OPEN, "version", lambda _: 2, "of version 2"),
    "short nonce": (OPEN, "nonce", lambda old: old[1:], "nonce is not 32 bytes"),
    "other nonce": (OPEN, "nonce", lambda _: bytes(32), "move 2: the argument fails its first"),
    "other name": (HELLO, "name", lambda _: "Eve", "move 2: the argument fails its first"),
    "no name": (HELLO, "name", lambda _: "", "visible text"),
    "long name": (HELLO, "name", lambda _: "é" * 65, "visible text"),
    "padded name": (HELLO, "name", lambda _: "Eve\xa0", "visible text"),
    "hidden name": (HELLO, "name", lambda _: "E\u202eve", "visible text"),
    "extra card": (DEALT, "commitments", lambda old: old + old[:32], "move 1: 448 bytes are not"),
    "top bit": (
        DEALT,
        "commitments",
        lambda old: old[:-1] + bytes([old[-1] | 0x80]),
        "move 1: a point is not",
    ),
    "no point": (
        DEALT,
        "commitments",
        lambda old: b"\1" + bytes(31) + old[32:],
        "move 1: a point is not",
    ),
    # The identity is a valid card, so the deal passes.
    "identity": (
        DEALT,
        "commitments",
        lambda old: bytes(len(old)),
        "move 2: the argument fails its first",
    ),
    "z_t": (MATCHED, "argument", lambda old: add_to_scalar(old, 2, 1), "its first check"),
    "z_tau": (MATCHED, "argument", lambda old: add_to_scalar(old, 1, 1), "its second check"),
    "unreduced": (MATCHED, "argument", lambda old: add_to_scalar(old, 1, ORDER), "not below"),
}


@pytest.mark.parametrize("case", FIELD_CHANGES)
def test_a_changed_field_is_rejected(check, proofs, case):
    index, field, change, reason = FIELD_CHANGES[case]
    status, output = check(with_field(proofs["fast"], index, field, change))
    assert status == 1
    assert reason in output


def test_an_unknown_protocol_gets_no_verdict(check, proofs):
    proof = with_field(proofs["fast"], OPEN, "protocol", lambda _: "slow")
    assert check(proof) == (2, "error: the protocol 'slow' is not known")


def test_a_missing_face_is_rejected(check, proofs):
    proof = with_field(proofs["sasaki"], REVEALED, "faces", lambda old: old[1:])
    assert check(proof) == (1, "rejected at move 3: 3 faces are shown for 4 cards")


@pytest.mark.parametrize(
    ("index", "change", "reason"),
    [
        (HELLO, lambda old: old + b"\x78\x01", "not spelled canonically"),
        (HELLO, lambda old: old + old, "not spelled canonically"),
        (DEALT, lambda _: bytes(messages.MAX_BYTES + 1), "too long"),
        (FINISHED, lambda _: b"", "finished was due"),
    ],
)
def test_a_changed_record_is_rejected(check, proofs, index, change, reason):
    status, output = check(with_record(proofs["fast"], index, change))
    assert status == 1
    assert reason in output


def test_a_damaged_length_is_rejected(check, proofs):
    proof = bytearray(proofs["fast"])
    proof[len(HEADER) + 4] ^= 1
    assert check(proof) == (1, "rejected before any move: a record's length is damaged")


def test_bytes_after_the_end_are_rejected(check, proofs):
    result = check(proofs["fast"] + b"\0")
    assert result == (1, "rejected at move 2: the file goes on after Finished")


def test_another_puzzle_is_rejected(check, proofs):
    result = check(proofs["fast"], "--allow-full-grid", puzzle=FOUR_SOLVED)
    assert result == (1, "rejected before any move: the proof is of another puzzle")


def test_another_protocol_is_rejected(check, proofs):
    result = check(proofs["fast"], "--protocol", "sasaki")
    assert result == (1, "rejected before any move: the proof uses fast instead")


def test_half_a_proof_is_bad_input(check, proofs):
    assert check(proofs["fast"][:-10]) == (2, "error: the proof is cut short; get the whole file")


def test_a_proof_that_was_copied_as_text_is_bad_input(proofs, check):
    status, output = check(proofs["fast"].decode(errors="replace").encode())
    assert status == 2
    assert "copied as text" in output


def test_padding_in_a_name_is_shown(twodecks, check, tmp_path):
    options = "--solution", "-", "--protocol", "fast", "--out", tmp_path / "padded"
    twodecks("prove", FOUR, *options, "--name", "a    b", stdin=FOUR_SOLVED)
    assert r"'a\x20\x20\x20\x20b'" in check((tmp_path / "padded").read_bytes())[1]
