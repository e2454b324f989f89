"""Check that a twodecks prover, or a proof file, solves your copy of a puzzle."""

import argparse
import os
import re
import sys
from pathlib import Path

import link
import live
import proof_file
import puzzle_file
from board import Board
from errors import BadInputError, InconclusiveError, RejectedError, need
from protocols import BOARD_PROTOCOLS, PROTOCOLS, can_prove
from puzzle import Box, Puzzle, parse
from run import Accepted

ACCEPTED, REJECTED, BAD_INPUT, INCONCLUSIVE = range(4)
MAX_SECONDS = 86400
DEFAULTS = "method-b", "links", "fast"


def _box(text: str) -> Box:
    if not (found := re.fullmatch(r"([0-9]{1,3})x([0-9]{1,3})", text)):
        raise argparse.ArgumentTypeError("give rows and columns, such as 2x3")
    return int(found[1]), int(found[2])


def _address(text: str) -> str:
    found = re.fullmatch(r"(?:[\w.-]+|\[[0-9a-fA-F:.]+\]):([0-9]{1,5})", text, re.ASCII)
    if not found or not 0 < int(found[1]) < 65536:
        raise argparse.ArgumentTypeError("give a host and a port, such as 127.0.0.1:7001")
    return text


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", text) or not 0 < float(text) <= MAX_SECONDS:
        raise argparse.ArgumentTypeError(f"give a number above 0, and at most {MAX_SECONDS}")
    return float(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="Exit status: 0 accepted, 1 rejected, 2 bad input, 3 inconclusive.",
    )
    add = parser.add_argument
    add(
        "puzzle",
        metavar="PUZZLE",
        help="a Sudoku on one line, with . or 0 for an empty cell; a puzz.link link of a Kakuro, "
        "Nonogram, Numberlink or Slitherlink; or a file of a link or of what "
        "`twodecks show --json` prints",
    )
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("--prover", metavar="HOST:PORT", type=_address, help="a prover daemon")
    source.add_argument("--proof", metavar="FILE", type=Path, help="a proof file, or text")
    add(
        "--protocol",
        choices=PROTOCOLS | BOARD_PROTOCOLS,
        help="default: the file's, or the first of method-b, links and fast that can",
    )
    add("--box", metavar="RxC", type=_box, help="default: as square as can be, and wide")
    add("--name", metavar="EXPECTED", help="reject a prover of any other name")
    add("--allow-full-grid", action="store_true", help="take a PUZZLE that has no empty cell")
    add("--timeout", metavar="SECONDS", type=_seconds, default=300, help="for a run; default: 300")
    return parser


def _puzzle(argument: str, box: Box | None) -> Puzzle | Board:
    """A link or a grid comes first, so that no file can stand in for one."""
    if link.is_link(argument):
        need(box is None, "--box is for a one-line grid; a link has no boxes")
        return link.parse(argument)
    try:
        return parse(argument, box)
    except BadInputError as error:
        if not os.path.exists(argument):  # noqa: PTH110 - Path.exists raises on a long grid.
            raise BadInputError(f"PUZZLE is no file, and as a grid: {error}") from error
    if box:
        raise BadInputError("--box is for a one-line grid; a file gives its own blocks")
    return puzzle_file.read(Path(argument))


def _verify(options: argparse.Namespace, puzzle: Puzzle | Board) -> Accepted:
    if isinstance(puzzle, Puzzle) and all(puzzle.givens) and not options.allow_full_grid:
        raise BadInputError(
            "PUZZLE has no empty cell, so it looks like a solution; give the puzzle, or add "
            "--allow-full-grid"
        )
    if options.prover:
        protocol = options.protocol or next(p for p in DEFAULTS if can_prove(p, puzzle))
        return live.verify(options.prover, puzzle, protocol, options.name, options.timeout)
    try:
        with options.proof.open("rb") as file:
            return proof_file.verify(file, puzzle, options.protocol, options.name)
    except OSError as error:
        raise BadInputError(f"cannot read {options.proof}: {error.strerror}") from error


def _escaped(text: str) -> str:
    """A line may quote the peer, who must not control the terminal or forge another line."""
    return text.encode("unicode_escape").decode("ascii").replace("  ", r"\x20\x20")


def _about(puzzle: Puzzle | Board) -> str:
    if isinstance(puzzle, Board):
        return f", for a {puzzle.kind}"
    kinds = ", ".join(sorted({clue.kind for clue in puzzle.clues}))
    about = f", with clues: {kinds}" if kinds else ""
    return about + ("; some rules are not proven" if puzzle.has_unproven_rules else "")


def main(arguments: list[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    try:
        puzzle = _puzzle(options.puzzle, options.box)
        run = _verify(options, puzzle)
    except BadInputError as error:
        print(_escaped(f"error: {error}"), file=sys.stderr)
        return BAD_INPUT
    except RejectedError as error:
        when = f"at move {error.move}" if error.move else "before any move"
        print(_escaped(f"rejected {when}: {error}"))
        return REJECTED
    except (InconclusiveError, KeyboardInterrupt) as error:
        print(_escaped(f"inconclusive: {str(error) or 'interrupted'}"))
        return INCONCLUSIVE
    moves = "the one move" if run.moves == 1 else f"all {run.moves} moves"
    verdict = f"accepted: {run.prover!r} passed {moves} of {run.protocol}"
    print(_escaped(verdict + _about(puzzle)))
    return ACCEPTED


if __name__ == "__main__":
    sys.exit(main())
