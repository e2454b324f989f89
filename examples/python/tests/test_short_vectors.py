"""Every value of docs/short-vectors.json, from both the prover's side and the verifier's."""

import json
from collections import Counter
from itertools import product
from pathlib import Path

import pytest

import short
from circuit import Circuit, fold
from group import base_point, combine, encode_scalar, generator, invert, powers
from protocols import match_of
from puzzle_file import from_json
from short import T_POWERS, inner, times
from test_vectors import VECTORS, face_of, joined, scalar, text
from transcript import Transcript

RUN = VECTORS["runs"][0]
SHORT = json.loads((Path(__file__).parents[3] / "docs/short-vectors.json").read_bytes())


def texts(numbers):
    return [text(number) for number in numbers]


def padded(numbers, count):
    return numbers + [0] * (count - len(numbers))


def mixed(weights, vectors):
    return [inner(weights, entries) for entries in zip(*vectors, strict=True)]


def halves(vector):
    return vector[: len(vector) // 2], vector[len(vector) // 2 :]


def folded(weights, points):
    return [combine(zip(weights, pair, strict=True)) for pair in zip(*halves(points), strict=True)]


def witness(claim, cards):
    """The secrets, and the forms' values in each gate."""
    opened, sets = [(card, 0) for card in cards], list(claim.lookups.set_numbers)
    found = [
        (lookup.set_number, (*(face_of(form, opened) for form in lookup.forms), 0, 0)[:3])
        for lookup in claim.lookups.entries
    ]
    counts = [Counter(found)[member] for member in claim.lookups.members()]
    piles = [[card] for card in cards[: len(claim.piles)]]
    return cards + counts, piles + [values for number, values in found if len(sets[number]) != 1]


def prove(run, circuit, cards, published):
    """The rest of a vector, from the cards and the prover's randomness alone."""
    n, g, h = circuit.n, generator("G"), base_point()
    big_k, big_l = ([generator(f"{letter}{i + 1}") for i in range(n)] for letter in "KL")
    r_v, r_a, r_s = (scalar(published[name]) for name in ("r_V", "r_A", "r_S"))
    m, tau = ([scalar(each) for each in published[name]] for name in ("m", "tau_j"))
    words = []

    def draw():
        # A challenge depends only on what came before it, so later words may still be missing.
        return short.draw_challenges(run.copy(), circuit, b"".join(words))

    def send(scalars, points):
        words.append(combine(zip(scalars, points, strict=True)))

    secrets, gates = witness(circuit.claim, cards)
    s = padded(secrets, 2 * n)
    send([*s[::2], *s[1::2], r_v], [*big_k, *big_l, h])
    alpha, x = draw().alpha, draw().x
    b = [x - fold(alpha, values) for values in gates]
    w, b = padded([invert(b_i) for b_i in b], n), padded(b, n)
    send([*w, *b, r_a], [*big_k, *big_l, h])
    send([*m[::2], *m[1::2], r_s], [*big_k, *big_l, h])

    y, rows = draw().y, circuit.sum_rows(alpha, x, draw().z)
    big_y, over_y = powers(y, n), powers(invert(y), n)
    l_1 = mixed([1, 1], [w, times(rows.c_b, over_y)])
    r_1 = mixed([1, 1], [times(big_y, b), rows.c_w])
    l_terms = times(rows.c_s[1::2], over_y), l_1, s[::2], m[::2]
    r_terms = rows.c_s[::2], r_1, times(big_y, s[1::2]), times(big_y, m[1::2])
    t = [0] * 7
    for i, j in product(range(4), repeat=2):
        t[i + j] += inner(l_terms[i], r_terms[j])
    for j, tau_j in zip(T_POWERS, tau, strict=True):
        send([t[j], tau_j], [g, h])

    e = powers(draw().e, 7)
    opening = inner(t, e), inner(tau, [e[j] for j in T_POWERS]), inner([r_a, r_v, r_s], e[1:4])
    words += map(encode_scalar, opening)
    left, right, u = mixed(e[:4], l_terms), mixed(e[:4], r_terms), draw().u
    big_l = [combine([pair]) for pair in zip(over_y, big_l, strict=True)]
    for j in range(circuit.rounds):
        ls, rs, big_ks, big_ls = map(halves, (left, right, big_k, big_l))
        for i, k in ((0, 1), (1, 0)):
            send([*ls[i], *rs[k], inner(ls[i], rs[k]) * u], [*big_ks[k], *big_ls[i], g])
        up = draw().d[j], invert(draw().d[j])
        left, right = mixed(up, ls), mixed(up[::-1], rs)
        big_k, big_l = folded(up[::-1], big_k), folded(up, big_l)
    words += map(encode_scalar, left + right)

    drawn = draw()
    return {name: text(getattr(drawn, name)) for name in "xyzeu"} | {
        "n": n,
        "gates": circuit.gates,
        "s": texts(secrets),
        "alpha_powers": texts(powers(alpha, 3 if circuit.claim.lookups.entries else 1)),
        "d": texts(drawn.d),
        **{name: texts(getattr(rows, name)) for name in ("c_w", "c_b", "c_s")},
        "k": text(rows.k),
        "argument": [word.hex() for word in words],
    }


@pytest.mark.parametrize("vector", SHORT, ids=lambda vector: vector["givens"])
def test_run(vector):
    cells = [int(cell) for cell in vector["givens"].replace(".", "0")]
    puzzle = from_json({"size": 4, "cells": cells, "box": [2, 2], "clues": vector["clues"]})
    run = Transcript("short", puzzle, bytes.fromhex(RUN["nonce"]), RUN["prover"])
    start = run.digest().hex()
    run.absorb_numbers("move", [1])
    run.absorb("kind", b"match")
    count, sets, lookups = match_of(puzzle)
    circuit = Circuit(count, sets, lookups)
    short.check(run.copy(), circuit, joined(vector["argument"]))

    given = {name: vector[name] for name in ("givens", "clues", "r_V", "r_A", "r_S", "m", "tau_j")}
    cards = [scalar(secret) for secret in vector["s"][:count]]
    assert given | {"hash": start} | prove(run, circuit, cards, vector) == vector
