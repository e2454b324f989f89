"""A board read from a puzz.link link. Unlike that site, it refuses a body of the wrong length."""

import re
from dataclasses import replace
from itertools import islice

from board import BLACK, BLANK, UNKNOWN, Board, Line
from errors import BadInputError, need

NAMES = {
    "kakuro": "kakuro",
    "nonogram": "nonogram",
    "numlin": "numberlink",
    "numberlink": "numberlink",
    "arukone": "numberlink",
    "slither": "slitherlink",
    "slitherlink": "slitherlink",
}
# The one flag that a name may have. It turns the optional rule on, or for `arukone` off.
FLAGS = {"slither": "f", "slitherlink": "f", "arukone": "e"}
MAX_SIDE, MAX_CELLS, MAX_NUMBER = 200, 10_000, 9_999
MAX_RUN = 9
SUMS = "0123456789abcdefghijABCDEFGHIJKLMNOPQRSTUVWXYZ"
SUM = "[-0-9a-jA-Z]"
# What a number's first character adds to it. The longer forms are all above MAX_NUMBER.
OFFSETS = {"=": 4096, "@": 8192, "%": 8192}
OTHER_KIND = (
    "is no kind that this verifier checks; give a Kakuro, Nonogram, Numberlink or Slitherlink"
)
TOO_LONG = "the link's body is too long for its size; copy the link again"


class Body:
    def __init__(self, text: str) -> None:
        self.rest = text

    def take(self, pattern: str) -> str:
        need(bool(self.rest), "the link's body is too short for its size; copy all of the link")
        if not (found := re.match(pattern, self.rest)):
            raise BadInputError(f"the link's body cannot be read from {self.rest[:10]!r} on")
        self.rest = self.rest[found.end() :]
        return found[0]


def _blanks(letter: str, first: str) -> list[int]:
    """The letter `first` stands for one, the next for two, and so on."""
    return [BLANK] * (ord(letter) - ord(first) + 1)


def _numbers(body: Body, count: int) -> list[int]:
    slots: list[int] = []
    while len(slots) < count:
        item = body.take("[0-9a-z.]|-[0-9a-f]{2}|[+=@%][0-9a-f]{3}")
        if item == ".":
            slots.append(UNKNOWN)
        elif item >= "g":
            slots += _blanks(item, "g")
        else:
            slots.append(int(item[1:] or item, 16) + OFFSETS.get(item[0], 0))
    need(len(slots) == count, TOO_LONG)
    return slots


def _kakuro(body: Body, rows: int, columns: int) -> Board:
    cells: list[int] = []
    # By the row and column of the black cell that shows them, which are -1 off the board.
    down: dict[tuple[int, int], str] = {}
    across: dict[tuple[int, int], str] = {}
    while len(cells) < rows * columns:
        item = body.take(f"[k-z.]|{SUM}{SUM}")
        if len(item) == 2:
            spot = divmod(len(cells), columns)
            down[spot], across[spot] = item[0], item[1]
        cells += _blanks(item, "k") if item >= "k" else [BLACK]
    need(len(cells) == rows * columns, TOO_LONG)
    down |= {(-1, c): body.take(SUM) for c in range(columns) if cells[c] == BLANK}
    across |= {(r, -1): body.take(SUM) for r in range(rows) if cells[r * columns] == BLANK}
    board = Board("kakuro", rows, columns, tuple(cells))
    need(BLANK in cells, "the Kakuro has no white cell")
    lists: list[Line] = []
    seen: set[int] = set()
    for run in board.runs():
        need(len(run) <= MAX_RUN, f"the Kakuro has a run of more than {MAX_RUN} cells")
        r, c = divmod(run[0], columns)
        # The runs across come first and cover each white cell once, so a cell's second goes down.
        written = down.pop((r - 1, c), "0") if run[0] in seen else across.pop((r, c - 1), "0")
        lists.append(() if written in "-0" else (SUMS.index(written),))
        least, most = sum(range(1, len(run) + 1)), sum(range(10 - len(run), 10))
        fits = all(least <= total <= most for total in lists[-1])
        need(fits, "the Kakuro has a sum that no different digits make in its run")
        seen.update(run)
    need({*down.values(), *across.values()} <= {"-", "0"}, "the Kakuro has a sum with no run")
    return replace(board, lists=tuple(lists))


def _nonogram(body: Body, rows: int, columns: int) -> Board:
    lengths = [rows] * columns + [columns] * rows
    slots = _numbers(body, sum((length + 1) // 2 for length in lengths))
    need(UNKNOWN not in slots, "the Nonogram has a ? for a clue")
    lists, rest = [], iter(slots)
    for length in lengths:
        clues = [slot for slot in islice(rest, (length + 1) // 2) if slot != BLANK]
        fits = 0 not in clues and sum(clues) + len(clues) - 1 <= length
        need(fits, "the Nonogram has a 0, or clues that do not fit in their line")
        lists.append(tuple(reversed(clues)))
    # A link has the columns first, and a board the rows.
    in_order = (*lists[columns:], *lists[:columns])
    return Board("nonogram", rows, columns, (BLANK,) * (rows * columns), in_order)


def _numberlink(body: Body, rows: int, columns: int) -> Board:
    cells = _numbers(body, rows * columns)
    need(set(cells) != {BLANK}, "the Numberlink has no label")
    need(max(cells) <= MAX_NUMBER, f"the Numberlink has a label above {MAX_NUMBER:,}")
    return Board("numberlink", rows, columns, tuple(cells))


def _slitherlink(body: Body, rows: int, columns: int) -> Board:
    cells: list[int] = []
    while len(cells) < rows * columns:
        item = body.take("[0-9a-eg-z.]")
        if item == ".":
            cells.append(UNKNOWN)
        elif item >= "g":
            cells += _blanks(item, "g")
        else:
            blanks, number = divmod(int(item, 16), 5)
            cells += [number] + [BLANK] * blanks
    # Only here may the last blanks run past the last cell.
    return Board("slitherlink", rows, columns, tuple(cells[: rows * columns]))


READERS = {
    "kakuro": _kakuro,
    "nonogram": _nonogram,
    "numberlink": _numberlink,
    "slitherlink": _slitherlink,
}


def is_link(text: str) -> bool:
    return text.startswith(("http://", "https://"))


def parse(text: str) -> Board:
    need(len(text.split()) == 1, "give one link, and nothing else")
    if not (found := re.fullmatch(r"[^?]*\?(?:\w+=[^&/]*&)*(\w+?)(?:_edit|_play)?(/.*?)/?", text)):
        raise BadInputError("the link is not like https://puzz.link/p?KIND/COLUMNS/ROWS/BODY")
    name, rest = found.groups()
    need(name in NAMES, f"{name[:40]!r} {OTHER_KIND}")
    need(not rest.startswith("/v:"), "the link has v:, so it has rules that it does not state")
    if not (found := re.fullmatch(r"(?:/([a-z]+))?/([0-9]{1,9})/([0-9]{1,9})(?:/(.*))?", rest)):
        raise BadInputError("the link does not give its columns and rows")
    flags, columns, rows, body = found[1], int(found[2]), int(found[3]), Body(found[4] or "")
    need(flags in (None, FLAGS.get(name)), "the link has a flag whose rule is not known")
    fits = 0 < rows * columns <= MAX_CELLS and max(rows, columns) <= MAX_SIDE
    need(fits, f"a board has 1 to {MAX_SIDE} rows and columns, and at most {MAX_CELLS:,} cells")
    board = READERS[NAMES[name]](body, rows, columns)
    need(not body.rest, TOO_LONG)
    return replace(board, flag=bool(flags) != (name == "arukone"))
