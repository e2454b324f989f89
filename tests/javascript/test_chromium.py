"""The installed package in a page and in a worker, with no bundler."""

import subprocess
from collections.abc import Iterator

import pytest

from chromium import chromium
from page import Page

# The message is sent before the worker has loaded the package.
IN_A_WORKER = """
const source = `
    import { prove, readPuzzle, readSolution, verify } from "${location.origin}/twodecks.js";
    onmessage = ({ data }) => {
        const puzzle = readPuzzle(".23.........4..1");
        postMessage(verify(puzzle, prove(puzzle, readSolution(puzzle, data), { name: "ann" })));
    };`;
const file = new Blob([source], { type: "text/javascript" });
const worker = new Worker(URL.createObjectURL(file), { type: "module" });
worker.postMessage("1234 3412 2143 4321");
return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
"""


@pytest.fixture(scope="module")
def page() -> Iterator[Page]:
    command = ["env", "PORT=0", "node", "server.js", "puzzle.xlsx"]
    with (
        chromium() as browser,
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as site,
    ):
        try:
            assert site.stdout
            tab = Page(browser)
            tab.open(site.stdout.readline().split()[-1])
            yield tab
            assert tab.console() == []
        finally:
            site.kill()


def test_the_example_page_proves_to_its_site(page: Page) -> None:
    page.one("#player").send_keys("ann")
    page.one("#solution").send_keys("1234 3412 2143 4321")
    page.one("button").click()
    page.shows("#verdict", "Accepted: ann")


def test_a_worker_proves_and_verifies(page: Page) -> None:
    assert page.browser.execute_script(IN_A_WORKER) == {"name": "ann"}
