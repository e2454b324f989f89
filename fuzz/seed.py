"""Starts the corpus of each fuzz target from the frozen proofs, the manual and the examples."""

import re
from collections.abc import Iterator
from pathlib import Path

FUZZ = Path(__file__).parent
FROZEN = FUZZ.parent / "tests/frozen"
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
WITH_CLUES = 128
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


proofs = {choice: f"proof-1/{protocol}.proof" for choice, protocol in enumerate(PROTOCOLS)}
for choice, path in (proofs | {WITH_CLUES: "proof-2/fast.proof"}).items():
    proof = (FROZEN / path).read_bytes()
    opening, *answers = records(proof)
    save("proof_file", str(choice), proof)
    save("messages", str(choice), bytes([choice]) + b"".join(map(delimited, answers[:50])))
    save("messages", f"open-{choice}", b"\0" + delimited(OPEN_TAG + delimited(opening)))

for example in [FROZEN / "proof-2/p.txt", *(FUZZ.parent / "examples/puzzles").iterdir()]:
    save("puzzle_text", example.name, example.read_bytes())

manual = (FUZZ.parent / "docs/puzzles.md").read_text()
for number, example in enumerate(re.findall(r"^\| [^|]+ \| `([^`]+)` \|", manual, re.MULTILINE)):
    save("puzzle_text", str(number), example.replace("↵", "\n").encode())
