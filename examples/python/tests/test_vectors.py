"""Every value of docs/vectors.json, from both the prover's side and the verifier's."""

import contextlib
import hashlib
import json
from collections import Counter
from pathlib import Path

import pytest

import argument
import messages
from cards import commit, encoding_faces
from group import ORDER, base_point, encode_scalar, generator, invert
from protocols import PROTOCOLS
from puzzle_file import from_json
from rules import lookups_of
from table import ANSWERS, Table
from transcript import Transcript

VECTORS = json.loads((Path(__file__).parents[3] / "docs/vectors.json").read_bytes())
WITH_CLUES = VECTORS["with_clues"]


def scalar(text):
    return int.from_bytes(bytes.fromhex(text), "little")


def text(number):
    return encode_scalar(number).hex()


def joined(texts):
    return bytes.fromhex("".join(texts))


def kinds_in(case):
    return "+".join(clue["kind"] for clue in case["clues"])


class OutOfMovesError(Exception):
    pass


class PublishedProver:
    def __init__(self, moves):
        self.moves = moves

    def request(self, index, kind):
        if index > len(self.moves):
            raise OutOfMovesError
        self.move = self.moves[index - 1]
        assert (self.move["index"], self.move["kind"]) == (index, kind)

    def receive(self):
        kind, cards, fields = self.move["kind"], self.move["cards"], {}
        if kind in ("deal", "shuffle"):
            fields["commitments"] = joined(card["commitment"] for card in cards)
        if kind == "reveal":
            fields["faces"] = [card["face"] for card in cards]
            fields["blindings"] = joined(card["blinding"] for card in cards)
        if a := self.move.get("argument"):
            fields["argument"] = joined([a["W"], a["W0"], a["E0"], *a["z"], a["z_t"], a["z_tau"]])
            if c := a.get("counts"):
                fields["argument"] += joined([c["M"], c["M0"], *c["zeta"], c["z_u"]])
        return messages.new("ProverMessage", **{ANSWERS[kind]: fields})


def face_of(form, opened):
    return form.constant + sum(weight * opened[card][0] for card, weight in form.weights)


def blinding_of(form, opened):
    return sum(weight * opened[card][1] for card, weight in form.weights)


def prove(transcript, claim, openings, published):
    """The whole of an `argument` entry, from the prover's randomness alone."""
    randomness = {name: published[name] for name in ("t", "m", "m_t", "m_tau")}
    t, m_t, m_tau = (scalar(randomness[name]) for name in ("t", "m_t", "m_tau"))
    m = [scalar(mask) for mask in randomness["m"]]
    counts = published.get("counts", {"u": "", "n": [], "m_u": ""})
    u, n, m_u = scalar(counts["u"]), [scalar(mask) for mask in counts["n"]], scalar(counts["m_u"])
    opened = [openings[card] for card in claim.cards()]
    faces = [[face_of(form, opened) for form in pile] for pile in claim.forms()]
    blindings = [[blinding_of(form, opened) for form in pile] for pile in claim.forms()]
    looked_up = zip(claim.lookups.entries, faces[len(claim.piles) :], strict=True)
    times = Counter((lookup.set_number, (*found, 0, 0)[:3]) for lookup, found in looked_up)
    mu = [times[member] for member in claim.lookups.members()]
    big_m, m0 = argument.commit_to("L", mu, u), argument.commit_to("L", n, m_u)
    # A challenge depends only on what came before it, so later points may still be blank.
    drawn = argument.draw_challenges(transcript, claim, b"", b"", b"", big_m)
    powers = [pow(drawn.alpha, k, ORDER) for k in range(3 if mu else claim.depth)]
    a, r = (
        [sum(powers[k] * part for k, part in enumerate(pile)) for pile in piles]
        for piles in (faces, blindings)
    )
    w = [invert(drawn.x - a_i) for a_i in a]
    big_w = argument.commit_to("K", w, t)
    drawn = argument.draw_challenges(transcript, claim, big_w, b"", b"", big_m)
    tau = sum(drawn.rho ** (i + 1) * w[i] * r[i] for i in range(len(w)))
    w0, e0 = argument.commit_to("K", m, m_t), argument.combine_u(claim, drawn, m, n, m_tau)
    e = argument.draw_challenges(transcript, claim, big_w, w0, e0, big_m, m0).e
    if mu:
        randomness["counts"] = {name: counts[name] for name in ("u", "n", "m_u")} | {
            "mu": [text(mu_h) for mu_h in mu],
            "M": big_m.hex(),
            "M0": m0.hex(),
            "V": [text(weight) for weight in argument.member_weights(claim, drawn)],
            "zeta": [text(n_h + e * mu_h) for n_h, mu_h in zip(n, mu, strict=True)],
            "z_u": text(m_u + e * u),
        }
    return randomness | {
        "N": len(claim.piles),
        "d": claim.depth,
        "J": len(claim.equations),
        "piles": [card.hex() for card in claim.cards()],
        "alpha_powers": [text(power) for power in powers],
        "x": text(drawn.x),
        "w": [text(w_i) for w_i in w],
        "W": big_w.hex(),
        "rho": text(drawn.rho),
        "gamma": text(drawn.gamma),
        "lambda": [text(weight) for weight in argument.lambdas(claim, drawn.gamma)],
        "Y": text(argument.target(claim, drawn)),
        "tau": text(tau),
        "W0": w0.hex(),
        "E0": e0.hex(),
        "e": text(e),
        "z": [text(m_i + e * w_i) for m_i, w_i in zip(m, w, strict=True)],
        "z_t": text(m_t + e * t),
        "z_tau": text(m_tau + e * tau),
    }


def test_generators():
    assert generator("G").hex() == VECTORS["G"]
    assert base_point().hex() == VECTORS["H"]
    assert [generator(f"K{i}").hex() for i in (1, 2, 3)] == VECTORS["K"]
    assert [generator(f"L{i}").hex() for i in (1, 2, 3)] == WITH_CLUES["L"]


@pytest.mark.parametrize("case", WITH_CLUES["kinds"], ids=kinds_in)
def test_the_lookups_of_a_kind(case):
    puzzle = from_json({"size": 6, "cells": [0] * 36, "box": [2, 3], "clues": case["clues"]})
    transcript = Transcript.__new__(Transcript)  # One that has absorbed no run's start.
    transcript._hash = hashlib.sha512()
    lookups_of(puzzle).absorb_into(transcript)
    assert transcript.digest().hex() == case["hash"]


@pytest.mark.parametrize(
    "run", [*VECTORS["runs"], WITH_CLUES["run"]], ids=lambda run: run["protocol"]
)
def test_run(run, monkeypatch):
    clues = run.get("clues", [])
    puzzle = from_json({"size": 4, "cells": run["givens"], "box": run["box"], "clues": clues})
    transcript = Transcript(run["protocol"], puzzle, bytes.fromhex(run["nonce"]), run["prover"])
    assert transcript.digest().hex() == run["hash"]
    assert transcript.copy().draw_bytes("table").hex() == run["table_challenge"]

    placed = [*range(1, 5), *range(256 * 128 + 1, 256 * 128 + 5)]
    placed += [face for block in range(4) for face in encoding_faces(block, 4)]
    openings = {commit(face, 0): (face, 0) for face in placed}
    for card in (card for move in run["moves"] for card in move["cards"]):
        opening = card["face"], scalar(card["blinding"])
        assert commit(*opening).hex() == card["commitment"]
        openings[commit(*opening)] = opening

    prover = PublishedProver(run["moves"])
    table = Table(prover, transcript)
    hashes, arguments = [], []
    check, next_move = argument.check, table._start

    def check_and_prove(transcript, claim, data):
        check(transcript, claim, data)
        arguments.append(prove(transcript, claim, openings, prover.move["argument"]))

    def note_hash(kind):
        hashes.append(transcript.digest().hex())
        next_move(kind)

    monkeypatch.setattr(argument, "check", check_and_prove)
    monkeypatch.setattr(table, "_start", note_hash)
    with contextlib.suppress(OutOfMovesError):
        PROTOCOLS[run["protocol"]](table, puzzle)
        hashes.append(transcript.digest().hex())
    assert hashes[1:] == [move["hash"] for move in run["moves"]]
    assert arguments == [move["argument"] for move in run["moves"] if "argument" in move]
