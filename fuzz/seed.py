"""Starts the corpus of each fuzz target from the frozen proofs, the manual and the examples."""

import json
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
for protocol in ("strips", "links"):
    proofs[len(proofs)] = f"proof-3-cards/{protocol}.proof"
proofs[len(proofs)] = "proof-4/p.proof"
for choice, path in (proofs | {WITH_CLUES: "proof-2/fast.proof"}).items():
    proof = (FROZEN / path).read_bytes()
    opening, *answers = records(proof)
    save("proof_file", str(choice), proof)
    save("messages", str(choice), bytes([choice]) + b"".join(map(delimited, answers[:50])))
    save("messages", f"open-{choice}", b"\0" + delimited(OPEN_TAG + delimited(opening)))

save("proof_file", "text", (FROZEN / "proof-4/p-proof.txt").read_bytes())
save("proof_file", "board", (FROZEN / "proof-3/1.proof").read_bytes())
for number, line in enumerate((FROZEN / "proof-3/p.txt").read_bytes().splitlines()[1:], 1):
    opening = next(records((FROZEN / f"proof-3/{number}.proof").read_bytes()))
    save("messages", f"board-{number}", b"\0" + delimited(OPEN_TAG + delimited(opening)))
    save("puzzle_text", f"board-{number}", line)

for example in [FROZEN / "proof-2/p.txt", *(FUZZ.parent / "examples/puzzles").iterdir()]:
    save("puzzle_text", example.name, example.read_bytes())

manual = (FUZZ.parent / "docs/puzzles.md").read_text()
for number, example in enumerate(re.findall(r"^\| [^|]+ \| `([^`]+)` \|", manual, re.MULTILINE)):
    save("puzzle_text", str(number), example.replace("↵", "\n").encode())

rows = [[1, 0, 0, 4], [0, 4, 0, 0], [0, 0, 4, 0], [4, 0, 0, 1]]
cells = [{"value": n, "given": True} if n else {} for row in rows for n in row]
rules = [
    {"type": 1, "regions": [cell // 8 * 2 + cell % 4 // 2 for cell in range(16)]},
    {"type": 200, "clues": [{"edge": 1, "value": 1}], "negative": [1]},
    {"type": 303, "clues": [{"corner": 7, "digits": [2]}]},
    {"type": 406, "lines": [[1, 2, 3]], "groups": [4, 8, 18]},
    {"type": 408, "bulbsWithArrows": [{"bulbCells": [3], "arrows": [[3, 2]]}]},
    {"type": 500, "clues": [{"outerCell": 3, "diagonal": 1, "value": 5}]},
    {"type": 600, "cells": [6]},
]
save("puzzle_text", "sudokumaker", json.dumps({"cells": cells, "constraints": rules}).encode())
save("puzzle_text", "solo", b"4jxk:p,b_d_ca_____aa,abbba____________,3a7a7a3a3a7a7a3a")
save("puzzle_text", "killer", b"3x3:d:k:" + b"769:" * 2 + b"0:" * 79)


def sheet(frame: str, row: str, cell: str) -> bytes:
    return frame.format("".join(row.format("".join(map(cell.format, it))) for it in rows)).encode()


xlsx = "<worksheet><sheetData><row r='2'><c r='B2' t='str'><v>Title</v></c></row>{}</sheetData>"
save("workbook", "xlsx", sheet(xlsx + "</worksheet>", "<row>{}</row>", "<c><v>{}</v></c>"))
ods_row = "<table:table-row table:number-rows-repeated='1'>{}</table:table-row>"
ods_cell = (
    "<table:table-cell table:number-columns-repeated='1' office:value-type='string'>"
    "{}<text:s text:c='1'/></table:table-cell>"
)
save("workbook", "ods", sheet("<table:table table:name='a'>{}</table:table>", ods_row, ods_cell))
