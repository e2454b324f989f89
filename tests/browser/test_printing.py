"""A plan, as Chromium prints it."""

import base64
import re
import subprocess

import pytest

from page import BINARY, Page, Twodecks

FIGURE_1 = "..7..1.8..........59..2.6131.54.6.3.36..1...............6..54...5...237....374..1"
INCHES = {"letter": (8.5, 11), "A4": (8.27, 11.69)}


def output(*arguments: str, given: str = "") -> str:
    command = [str(BINARY), *arguments]
    return subprocess.run(command, input=given, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize(("protocol", "most"), [("piles", 4), ("piles-basic", 4), ("method-b", 6)])
def test_a_plan_fits_its_pages_and_the_secret_is_on_the_back_of_none(
    page: Page, twodecks: Twodecks, protocol: str, most: int
) -> None:
    def pages(width: float, height: float, *more: str) -> int:
        plan = ["plan", FIGURE_1, "--protocol", protocol, "--html", *more]
        file = twodecks.folder / "plan.html"
        file.write_text(output(*plan, given=output("solve", FIGURE_1)), encoding="utf-8")
        page.open(file.as_uri())
        paper = {"paperWidth": width, "paperHeight": height}
        pdf = base64.b64decode(page.browser.execute_cdp_cmd("Page.printToPDF", paper)["data"])
        return len(re.findall(rb"/Type /Page\b", pdf))

    for width, height in INCHES.values():
        checklist = pages(width, height)
        assert 1 <= checklist <= most
        assert pages(width, height, "--solution", "-") == checklist + 2
