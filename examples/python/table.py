"""The four moves, each taken from the prover and checked."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import argument
import short
from argument import Claim, Equation
from cards import commit
from circuit import Circuit
from errors import require
from group import WIDTH, Point, decode_points, decode_scalars
from lookups import Lookups
from messages import PART_BYTES, Message
from transcript import Transcript

ANSWERS = {"deal": "dealt", "shuffle": "shuffled", "reveal": "revealed", "match": "matched"}


class Prover(Protocol):
    """A live prover, or a file of what one said."""

    def request(self, index: int, kind: str) -> None: ...

    def receive(self) -> Message: ...


def expect(prover: Prover, body: str) -> Message:
    message = prover.receive()
    sent = message.WhichOneof("body")
    require(sent == body, f"{body} was due, but the prover sent {sent or 'an empty message'}")
    return getattr(message, body)


@dataclass(eq=False)
class Place:
    """A place on the table. Shuffles and sorts change which card lies in it."""

    card: Point


Pile = list[Place]


def place(faces: Sequence[int]) -> list[Place]:
    return [Place(commit(face, 0)) for face in faces]


def _cards(piles: Sequence[Pile]) -> list[list[Point]]:
    return [[spot.card for spot in pile] for pile in piles]


def _refill(piles: Sequence[Pile], cards: Sequence[Sequence[Point]]) -> None:
    for pile, replacements in zip(piles, cards, strict=True):
        for spot, card in zip(pile, replacements, strict=True):
            spot.card = card


def sort(piles: Sequence[Pile], shown: Sequence[int]) -> None:
    _refill(piles, [cards for _, cards in sorted(zip(shown, _cards(piles), strict=True))])


class Table:
    def __init__(self, prover: Prover, transcript: Transcript) -> None:
        self._prover = prover
        self.transcript = transcript
        self.move = 0

    def _start(self, kind: str) -> None:
        self.move += 1
        self.transcript.absorb_numbers("move", [self.move])
        self.transcript.absorb("kind", kind.encode())
        self._prover.request(self.move, kind)

    def _next(self, kind: str) -> Message:
        self._start(kind)
        return expect(self._prover, ANSWERS[kind])

    def _next_joined(self, kind: str, field: str, size: int) -> bytes:
        """The size that is due fixes the number of parts, so no prover can send them for ever."""
        self._start(kind)
        pieces = []
        for _ in range((size - 1) // PART_BYTES):
            pieces.append(expect(self._prover, "part").data)
            require(len(pieces[-1]) == PART_BYTES, f"a part is not {PART_BYTES:,} bytes")
        return b"".join([*pieces, getattr(expect(self._prover, ANSWERS[kind]), field)])

    def deal(self, count: int) -> list[Place]:
        commitments = self._next_joined("deal", "commitments", WIDTH * count)
        self.transcript.absorb("commitments", commitments)
        return [Place(card) for card in decode_points(commitments, count)]

    def shuffle(self, piles: Sequence[Pile]) -> None:
        shuffled = self._next("shuffle")
        self.transcript.absorb("commitments", shuffled.commitments)
        count, depth = len(piles), len(piles[0])
        cards = decode_points(shuffled.commitments, count * depth)
        new_piles = [cards[start : start + depth] for start in range(0, len(cards), depth)]
        same_piles = Equation(plus=range(count), minus=range(count, 2 * count), total=[])
        claim = Claim(_cards(piles) + new_piles, depth, [same_piles])
        argument.check(self.transcript, claim, shuffled.argument)
        _refill(piles, new_piles)

    def reveal(self, places: Sequence[Place]) -> list[int]:
        revealed = self._next("reveal")
        faces = list(revealed.faces)
        self.transcript.absorb_numbers("faces", faces)
        self.transcript.absorb("blindings", revealed.blindings)
        require(len(faces) == len(places), f"{len(faces)} faces are shown for {len(places)} cards")
        blindings = decode_scalars(revealed.blindings, len(places))
        for spot, face, blinding in zip(places, faces, blindings, strict=True):
            require(commit(face, blinding) == spot.card, "a card does not have the face shown")
        return faces

    def match(self, places: Sequence[Place], sets: list[Equation], lookups: Lookups) -> None:
        """The lookups' extra cards are the last of `places`."""
        cards, count = [spot.card for spot in places], len(places) - lookups.extra_cards
        claim = Claim([[card] for card in cards[:count]], 1, sets, lookups, cards[count:])
        joined = self._next_joined("match", "argument", claim.argument_bytes())
        argument.check(self.transcript, claim, joined)

    def match_short(self, circuit: Circuit) -> None:
        short.check(self.transcript, circuit, self._next("match").argument)
