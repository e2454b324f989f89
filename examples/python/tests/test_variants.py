"""Published puzzles, which are not in the repository."""

import json
import os
from pathlib import Path

import pytest

FOLDER = os.environ.get("VARIANT_PUZZLES")


def covering_every_rule(entries):
    missing = {rule for entry in entries for rule in entry["rules"]}
    while missing:
        best = max(entries, key=lambda entry: len(missing.intersection(entry["rules"])))
        missing.difference_update(best["rules"])
        yield best


@pytest.mark.skipif(not FOLDER, reason="VARIANT_PUZZLES names no folder")
def test_every_rule_of_f_puzzles_is_accepted(twodecks, cli, tmp_path):
    lines = Path(FOLDER, "f-puzzles.jsonl").read_bytes().splitlines()
    link, shown, proof = (tmp_path / name for name in ("link", "shown.json", "proof"))
    for entry in covering_every_rule([json.loads(line) for line in lines]):
        link.write_text(entry["link"])
        shown.write_text(twodecks("show", link, "--json"))
        options = "--solution", "-", "--protocol", "fast", "--out", proof
        twodecks("prove", link, *options, stdin=entry["solution"])
        status, output = cli(shown, "--proof", proof)
        assert status == 0, f"{entry['rules']}: {output}"
