"""The puzzles of the fault tests, and the options that choose a run of each."""

from pathlib import Path

BOX_SIDES = [2, 3, 5]

QUICK = ["--index", "1"]
# Its proof has 1.2 MB.
MEDIUM = ["--index", "2", "--protocol", "method-b-basic"]
# Its proof has 29 MB, more than all buffers hold, so a fault always meets it mid-run.
LONG = ["--index", "3", "--protocol", "method-b"]


def write_puzzles(folder: Path):
    for name, is_solved in [("puzzles.txt", False), ("solutions.txt", True)]:
        (folder / name).write_text("".join(_grid(side, is_solved) for side in BOX_SIDES))


def _grid(side: int, is_solved: bool) -> str:
    size = side * side

    def cell(row: int, column: int) -> str:
        number = (side * row + row // side + column) % size + 1
        return str(number) if is_solved or (row + column) % 3 == 0 else "."

    rows = [" ".join(cell(row, column) for column in range(size)) for row in range(size)]
    return "\n".join([str(size), *rows, ""])
