"""A page with a pencil puzzle, as someone who solves it by hand drives it."""

import re
import subprocess
from pathlib import Path

from page import BINARY, STUCK_SECONDS
from solver import Solver

KINDS = [
    "akari",
    "bridges",
    "cryptarithm",
    "hitori",
    "juosan",
    "kakuro",
    "kenken",
    "makaro",
    "masyu",
    "nonogram",
    "norinori",
    "numberlink",
    "nurikabe",
    "ripple-effect",
    "slitherlink",
    "star-battle",
    "suguru",
    "takuzu",
]
EXAMPLES = Path(__file__).parents[2] / "examples/puzzles/pencil.txt"
PUZZLES = dict(zip(KINDS, EXAMPLES.read_text().splitlines(), strict=True))

BLANKS = ("", "empty", "no line")

Point = tuple[float, float]

MIDDLES = """
return [...document.querySelectorAll(arguments[0])].map((it) => {
    const { x, y, width, height } = it.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
});
"""


def answer_of(puzzle: str) -> str:
    solve = [str(BINARY), "solve", "-"]
    return subprocess.check_output(solve, input=puzzle, text=True, timeout=STUCK_SECONDS)


class Pencil(Solver):
    def entered(self) -> list[str]:
        """What a screen reader says of each cell before its place."""
        return [re.split(",? ?(?:lit, |breaks a rule, )*row ", it)[0] for it in self.labels()]

    def holds(self, expected: dict[int, str]) -> None:
        """Waits until just those cells have anything in them."""

        def written() -> dict[int, str]:
            return {i: it for i, it in enumerate(self.entered()) if it not in BLANKS}

        self.until(lambda: written() == expected, f"{expected}, after {written()}")

    def middles(self, selector: str = "[role=gridcell]") -> list[Point]:
        return [(x, y) for x, y in self.browser.execute_script(MIDDLES, selector)]

    def draw(self, *strokes: list[Point], by: str = "mouse", is_right: bool = False) -> None:
        """Each stroke presses at its first point, and lets go at its last."""
        button = {"button": 2 if is_right else 0}
        steps: list[dict[str, object]] = []
        for stroke in strokes:
            first, *rest = (
                {"type": "pointerMove", "x": round(x), "y": round(y)} for x, y in stroke
            )
            steps += [first, {"type": "pointerDown", **button}]
            steps += [*rest, {"type": "pointerUp", **button}]
        pointer = {"type": "pointer", "id": by, "parameters": {"pointerType": by}, "actions": steps}
        self.browser.execute("actions", {"actions": [pointer]})

    def drag(self, *cells: int, by: str = "mouse", is_right: bool = False) -> None:
        middles = self.middles()
        self.draw([middles[cell] for cell in cells], by=by, is_right=is_right)

    def solve_by_hand(self, puzzle: str) -> None:
        """Learns the answer from a paste, erases it, and enters it again with the mouse alone."""
        self.paste(answer_of(puzzle))
        self.shows("#outcome", "Solved.")
        wanted = self.entered()
        self.reload()
        self.one("#forget").click()
        self.holds({})
        self.draw(*self.strokes_for(wanted))
        self.shows("#outcome", "Solved.")
        assert self.entered() == wanted

    def strokes_for(self, wanted: list[str]) -> list[list[Point]]:
        cells, way = self.middles(), self.one("body").get_attribute("data-input")
        if way == "numbers":
            keys = dict(zip(self.texts("#pad button"), self.middles("#pad button"), strict=True))
            pairs = [(cell, keys[it]) for cell, it in zip(cells, wanted, strict=True) if it]
            return [[point] for pair in pairs for point in pair]
        if way == "marks":
            taps = {"": 0, "empty": 0, "0": 2, "flat bar": 2}
            return [
                [at] for at, it in zip(cells, wanted, strict=True) for _ in range(taps.get(it, 1))
            ]
        columns = len(cells) // len(self.all("[role=row]"))
        islands = {i for i, label in enumerate(self.labels()) if "circle with" in label}
        strokes = []
        for first, words in enumerate(wanted):
            for side, back, step in ("right", "left", 1), ("down", "up", columns):
                # A bridge is drawn from island to island, and a line from turn to turn.
                if side in words and (back not in words or first in islands):
                    last = first + step
                    while side in wanted[last] and last not in islands:
                        last += step
                    strokes += [[cells[first], cells[last]]] * (1 + (f"2 lines {side}" in words))
        return strokes
