"""Starts the corpus of each fuzz target from the frozen proofs and the manual's puzzles."""

import re
from collections.abc import Iterator
from pathlib import Path

FUZZ = Path(__file__).parent
PROTOCOLS = [
    "method-b",
    "method-a",
    "method-b-basic",
    "method-a-basic",
    "sasaki",
    "fast",
    "gradwohl",
    "piles",
    "piles-basic",
]
HEADING_BYTES = 19
OPEN_TAG = b"\x0a"


def records(proof: bytes) -> Iterator[bytes]:
    at = HEADING_BYTES
    while at < len(proof):
        length = int.from_bytes(proof[at : at + 4], "little")
        yield proof[at + 8 : at + 8 + length]
        at += 8 + length


def delimited(message: bytes) -> bytes:
    """Every frozen message is short enough for a length of two bytes."""
    return bytes([len(message) & 0x7F | 0x80, len(message) >> 7]) + message


def save(target: str, name: str, seed: bytes) -> None:
    folder = FUZZ / "corpus" / target
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_bytes(seed)


for choice, protocol in enumerate(PROTOCOLS):
    proof = (FUZZ.parent / "tests/frozen/proof-1" / f"{protocol}.proof").read_bytes()
    opening, *answers = records(proof)
    save("proof_file", protocol, proof)
    save("messages", protocol, bytes([choice]) + b"".join(map(delimited, answers[:50])))
    save("messages", "open", b"\0" + delimited(OPEN_TAG + delimited(opening)))

manual = (FUZZ.parent / "docs/puzzles.md").read_text()
for number, example in enumerate(re.findall(r"^\| [^|]+ \| `([^`]+)` \|", manual, re.MULTILINE)):
    save("puzzle_text", str(number), example.replace("↵", "\n").encode())
