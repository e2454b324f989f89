"""The cells and values that each kind of clue must have."""

from clues import Clue, canonical
from errors import BadInputError
from puzzle import Puzzle

DIAGONAL_STEPS = [(1, 1), (1, -1), (-1, 1), (-1, -1)]
MAX_BULB = 4


def _is_whole_diagonal(puzzle: Puzzle, cells: tuple[int, ...]) -> bool:
    return bool(cells) and any(
        [puzzle.step(cell, down, right) for cell in cells] == [*cells[1:], None]
        and puzzle.step(cells[0], -down, -right) is None
        for down, right in DIAGONAL_STEPS
    )


def _shape(puzzle: Puzzle, clue: Clue) -> tuple[bool, str]:
    """Whether the clue has what its kind needs, and what that is."""
    kind, cells, values = clue
    n, k = puzzle.size, len(cells)
    v = values[0] if len(values) == 1 else None
    are_numbers = bool(values) and all(1 <= value <= n for value in values)
    are_different = 1 <= len(set(cells)) == k <= n
    is_line = k >= 2
    is_open_line = is_line and cells[0] != cells[-1]
    is_edge = k == 2 and cells[1] in puzzle.neighbours(cells[0])
    match kind:
        case "anti-knight" | "anti-king" | "nonconsecutive" | "negative-xv":
            return not cells and not values, "no cells and no values"
        case "negative-ratio":
            all_double = all(c.values == (2,) for c in puzzle.clues if c.kind == "ratio")
            return not cells and not values and all_double, "no cells, no values and ratios of 2"
        case "odd" | "even" | "maximum" | "minimum":
            return k == 1 and not values, "one cell and no values"
        case "pencil-marks":
            return k == 1 and are_numbers, f"one cell, and some numbers from 1 to {n}"
        case "killer-cage":
            fits = are_different and len(values) <= 1
            return fits, f"1 to {n} different cells, and a sum or none"
        case "short-region":
            return are_different and not values, f"1 to {n} different cells, and no values"
        case "quadruple":
            is_square = k == 4 and cells == tuple(
                puzzle.step(cells[0], down, right) for down in (0, 1) for right in (0, 1)
            )
            fits = is_square and are_numbers and len(values) <= 4
            return fits, f"a 2x2 square, and one to four numbers from 1 to {n}"
        case "clone":
            return k > 0 and k % 2 == 0 and not values, "an even number of cells, and no values"
        case "column-indexer" | "row-indexer" | "box-indexer":
            name, regions = {
                "column-indexer": ("row", puzzle.rows),
                "row-indexer": ("column", puzzle.columns),
                "box-indexer": ("region", puzzle.regions),
            }[kind]
            fits = cells in regions and v is not None and are_numbers
            return fits, f"a {name} in ascending order, and one number from 1 to {n}"
        case "difference" | "ratio":
            return is_edge and v is not None, "two cells that share an edge, and one value"
        case "xv":
            return is_edge and v in (5, 10), "two cells that share an edge, and the value 5 or 10"
        case "little-killer":
            fits = _is_whole_diagonal(puzzle, cells) and v is not None
            return fits, "a diagonal from edge to edge, and one value"
        case "sandwich" | "x-sum" | "skyscraper":
            is_whole = min(cells, cells[::-1]) in puzzle.rows + puzzle.columns
            return is_whole and v is not None, "a whole row or column in order, and one value"
        case "whisper":
            return is_line and v is not None, "two cells or more, and one value"
        case "arrow":
            most = MAX_BULB if n <= 9 else 1
            bulb = list(cells[:v])
            fits = v is not None and 1 <= v <= most and v < k and bulb == sorted(set(bulb))
            return fits, f"an ascending bulb, a shaft, and the bulb's length of at most {most}"
        case "renban" | "nabner":
            fits = is_line and len(set(cells)) <= n and not values
            return fits, f"two cells or more, at most {n} different ones, and no values"
        case "entropic-line" | "modular-line":
            return is_open_line and not values, "a line whose ends differ, and no values"
        case "region-sum-line":
            fits = is_open_line and len(values) == k
            return fits, "a line whose ends differ, and a value for each cell"
        case (
            "thermometer"
            | "slow-thermometer"
            | "palindrome"
            | "between-line"
            | "lockout-line"
            | "double-arrow"
            | "zipper-line"
        ):
            return is_line and not values, "two cells or more, and no values"
    raise BadInputError(f"{kind[:40]!r} is no kind of clue")


def check(puzzle: Puzzle, clue: Clue, number: int) -> None:
    fits, needs = _shape(puzzle, canonical(clue))
    if not fits:
        raise BadInputError(f"clue {number} ({clue.kind}) needs {needs}")
