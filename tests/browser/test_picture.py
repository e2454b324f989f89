"""The picture to share, which shows a puzzle and a name, and no answer."""

import json

from selenium.webdriver import Keys

from page import Twodecks
from solver import SOLUTION, Solver

# Both this and SOLUTION solve every puzzle here.
SECOND_SOLUTION = "1243341221344321"
CELLS = "1" + "." * 15


def pixels_of_grid(solver: Solver) -> str:
    """The picture, without the title above the grid and the words below it."""
    script = """
        const [source, done] = arguments;
        const image = Object.assign(new Image(), { src: source });
        image.decode().then(() => {
            const canvas = document.createElement("canvas");
            Object.assign(canvas, { width: 1080, height: 1020 });
            canvas.getContext("2d").drawImage(image, 0, -110);
            done(canvas.toDataURL());
        });
    """
    return str(solver.browser.execute_async_script(script, solver.picture()))


def test_it_is_the_same_for_any_solution_marks_or_theme(solver: Solver, twodecks: Twodecks) -> None:
    solver.start_afresh(twodecks.write_page(CELLS))
    solver.prove("Ada", SOLUTION)
    first = solver.picture()
    solver.one("#save-picture").click()
    solver.until((twodecks.folder / "Ada.png").exists, "the file")
    assert (twodecks.folder / "Ada.png").read_bytes().startswith(b"\x89PNG")

    solver.prefer(color_scheme="dark")
    solver.start_afresh(solver.browser.current_url)
    solver.paste(SECOND_SOLUTION[:-1] + ".")
    solver.cell(15).click()
    solver.chord(Keys.SHIFT, "23")
    assert "pencil marks 2 3" in solver.label(15)
    solver.press("1")
    solver.one("#name").send_keys("Ada")
    solver.one("#prove").click()
    assert solver.picture() == first


def test_it_has_the_givens_the_regions_and_the_clues(solver: Solver, twodecks: Twodecks) -> None:
    puzzles = [
        {"cells": CELLS},
        {"cells": "12" + CELLS[2:]},
        {"cells": CELLS, "regions": "AAABCABBCCDBCDDD"},
        {"cells": CELLS, "clues": [{"kind": "killer-cage", "cells": [0, 1], "values": [3]}]},
        {"cells": CELLS, "clues": [{"kind": "thermometer", "cells": [0, 1], "values": []}]},
    ]
    grids = set()
    for puzzle in puzzles:
        solver.start_afresh(twodecks.write_page(json.dumps(puzzle)))
        solver.prove("Ada", SOLUTION)
        grids.add(pixels_of_grid(solver))
    assert len(grids) == len(puzzles)


def test_no_name_or_title_reaches_the_grid(solver: Solver, twodecks: Twodecks) -> None:
    texts = ["Ada", "</text><rect width='9' height='9'/>&", "שרה " * 12 + "7", "W" * 128]
    texts.append("x" + "\u0308" * 60)
    pictures, grids = set(), set()
    for text in texts:
        puzzle = json.dumps({"cells": CELLS, "title": text[:60]})
        solver.start_afresh(twodecks.write_page(puzzle))
        solver.prove(text, SOLUTION)
        pictures.add(solver.picture())
        grids.add(pixels_of_grid(solver))
    assert (len(pictures), len(grids)) == (len(texts), 1)
