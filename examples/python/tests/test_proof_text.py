"""Proofs as text, in messages as people send them and tampered with."""

import base64
import textwrap

import pytest

import proof_text
from proof_text import digest
from puzzles import FOUR, FOUR_SOLVED, NINE

ACCEPTED = 0, "accepted: 'anonymous' passed the one move of short"
BEGIN, END = "BEGIN TWODECKS PROOF", "END TWODECKS PROOF"
# After the puzzle's four bytes come the Open's length, the tag of its version, and the version.
LENGTH, VERSION = 4, 6


@pytest.fixture(scope="module")
def block(prove):
    return prove(FOUR, FOUR_SOLVED, "--text").decode()


def spelled(block):
    return "".join(block.splitlines()[1:-1])


def with_body(block, change):
    """The checksum is no defence, since anyone can make it again."""
    body = change(base64.b64decode(spelled(block) + "==")[:-4])
    return f"{BEGIN}\n{base64.b64encode(body + digest(body)).decode().rstrip('=')}\n{END}".encode()


def with_byte(index, value):
    return lambda body: body[:index] + bytes([value]) + body[index + 1 :]


def with_open_ending(more):
    def change(body):
        end = LENGTH + 1 + body[LENGTH]
        return with_byte(LENGTH, body[LENGTH] + len(more))(body[:end] + more + body[end:])

    return change


MESSAGES = {
    "prose": lambda block: f"Voilà:\n{block}Your turn.",
    "quoted": lambda block: textwrap.indent(block, "> > "),
    "fenced": lambda block: f"```text\n{block}```",
    "CRLF": lambda block: block.replace("\n", "\r\n"),
    "re-wrapped": lambda block: "\n".join(textwrap.wrap(block, 13)),
    "invisible": lambda block: block.replace("\n", "\xa0\xad\u200b\u2060\u2028"),
    "repeated": lambda block: block + textwrap.indent(block, "> "),
    "false start": lambda block: f"It starts with {BEGIN}, like so: {block}",
    "heading": lambda block: f"twodecks proof\n{block}",
}


@pytest.mark.parametrize("case", MESSAGES)
def test_a_block_is_found(check, block, case):
    assert check(MESSAGES[case](block).encode()) == ACCEPTED


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "latin-1"])
def test_a_block_is_found_in_any_encoding(check, block, encoding):
    assert check(MESSAGES["prose"](block).encode(encoding)) == ACCEPTED


def test_a_block_may_hold_another_protocol(prove, check):
    proof = prove(FOUR, FOUR_SOLVED, "--text", "--protocol", "fast")
    assert check(proof) == (0, "accepted: 'anonymous' passed all 2 moves of fast")


def test_two_blocks_are_bad_input(prove, check, block):
    both = block.encode() + prove(FOUR, FOUR_SOLVED, "--text")
    assert check(both) == (2, "error: the text holds different proofs; give one at a time")


def test_half_a_block_is_bad_input(check, block):
    status, output = check(block[:500].encode())
    assert (status, "no whole block" in output) == (2, True)


def test_too_much_text_is_bad_input(check, block, monkeypatch):
    monkeypatch.setattr(proof_text, "MAX_BYTES", len(block))
    assert check(block.encode()) == ACCEPTED
    assert check(block.encode() + b" ")[0] == 2


def test_a_changed_block_is_rejected(check, block):
    # This character spells a part of the checksum, so the proof itself is whole.
    text = spelled(block)
    changed = BEGIN + text[:-3] + ("B" if text[-3] == "A" else "A") + text[-2:] + END
    assert check(changed.encode()) == (1, "rejected before any move: the block was changed")


def test_another_spelling_is_rejected(check, block):
    text = spelled(block)
    assert len(text) % 4, "the last character must have spare bits"
    spare_bit = text[:-1] + chr(ord(text[-1]) + 1)
    for other in (spare_bit, text + "=", "!" + text, "é" + text, "\x1f" + text, "A" * 73):
        result = check(f"{BEGIN}{other}{END}".encode())
        assert result == (1, "rejected before any move: the block is not canonical Base64")


BODY_CHANGES = {
    "argument": (lambda body: body[:-10] + bytes([body[-10] ^ 1]) + body[-9:], 1, "second check"),
    "puzzle": (lambda body: bytes([body[0] ^ 1]) + body[1:], 1, "of another puzzle"),
    "long length": (lambda body: body[:-3] + b"\x82\0" + body[-2:], 1, "length is damaged"),
    "past the end": (lambda body: body[:-3] + b"\3" + body[-2:], 1, "whole records"),
    "no record": (lambda body: body[:LENGTH], 2, "no whole block"),
    "extra record": (lambda body: body + b"\0", 1, "goes on after Finished"),
    "repeated field": (with_open_ending(b"\x08\x04"), 1, "not spelled canonically"),
    "own puzzle": (
        lambda body: with_byte(LENGTH, body[LENGTH] + 2)(body[:7] + b"\x12\0" + body[7:]),
        1,
        "a puzzle of its own",
    ),
    "lower version": (with_byte(VERSION, 3), 1, "format 3 has no proof of short"),
    "higher version": (with_open_ending(b"\x08\x05\x78\x01"), 2, "unknown version 5"),
}


@pytest.mark.parametrize("case", BODY_CHANGES)
def test_a_changed_body_is_not_accepted(check, block, case):
    change, expected, reason = BODY_CHANGES[case]
    status, output = check(with_body(block, change))
    assert status == expected
    assert reason in output


def test_another_puzzle_is_rejected(check, block):
    result = check(block.encode(), puzzle=NINE)
    assert result == (1, "rejected before any move: the proof is of another puzzle")
