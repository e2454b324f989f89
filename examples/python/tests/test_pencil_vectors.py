"""The lines of docs/pencil-vectors.jsonl whose kinds are checked here."""

import hashlib
import json
from pathlib import Path

import pytest

import link
import messages
from argument import Claim
from kinds import KINDS, system_of
from transcript import Transcript

DOCS = Path(__file__).parents[3] / "docs"
RUN = json.loads((DOCS / "vectors.json").read_bytes())["runs"][0]
LINES = list(map(json.loads, (DOCS / "pencil-vectors.jsonl").read_text().splitlines()))
BOARDS = [line for line in LINES if line["board"]["kind"] in link.READERS]
VECTORS = [line for line in LINES if line["board"]["kind"] in KINDS]

each_vector = pytest.mark.parametrize("vector", VECTORS, ids=lambda line: line["board"]["kind"])


def test_every_kind_has_a_vector():
    assert {line["board"]["kind"] for line in VECTORS} == set(KINDS)


@pytest.mark.parametrize("vector", BOARDS, ids=lambda line: line["board"]["kind"])
def test_the_board_and_the_start_of_its_run(vector):
    board, nonce = link.parse(vector["puzzle"]), bytes.fromhex(RUN["nonce"])
    fields = vector["board"] | {"lists": [{"values": each} for each in vector["board"]["lists"]]}
    assert messages.opening(board, "fast", nonce).puzzle == messages.new("Puzzle", board=fields)
    assert Transcript("fast", board, nonce, RUN["prover"]).digest().hex() == vector["hash"]


@each_vector
def test_the_claim(vector):
    system = system_of(link.parse(vector["puzzle"]))
    parts = system.domains, system.holdings, system.lookups.entries, system.lookups.members()
    assert [len(part) for part in parts] == vector["shape"]
    transcript = Transcript.__new__(Transcript)  # One that has absorbed no run's start.
    transcript._hash = hashlib.sha512()
    piles = [[b""]] * system.lookups.cell_cards
    Claim(piles, 1, system.holdings, system.lookups).absorb_into(transcript)
    assert transcript.digest().hex() == vector["claim_hash"]


@each_vector
def test_the_published_cards_satisfy_the_system(vector):
    system, cards = system_of(link.parse(vector["puzzle"])), vector["cards"]
    assert all(face in domain for face, domain in zip(cards, system.domains, strict=True))
    for holding in system.holdings:
        assert sorted(cards[card] for card in holding.plus) == list(holding.total)
    members = set(system.lookups.members())
    for lookup in system.lookups.entries:
        faces = [f.constant + sum(w * cards[card] for card, w in f.weights) for f in lookup.forms]
        assert (lookup.set_number, (*faces, 0, 0)[:3]) in members
