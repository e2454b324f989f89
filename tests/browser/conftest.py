"""Chromium, and the real binary for it to talk to."""

from collections.abc import Iterator
from pathlib import Path

import pytest
from selenium.webdriver import Chrome

from chromium import chromium
from page import Page, Twodecks
from pencil import Pencil
from solver import Solver


@pytest.fixture(scope="session")
def browser() -> Iterator[Chrome]:
    with chromium() as chrome:
        yield chrome


@pytest.fixture
def twodecks(tmp_path: Path) -> Iterator[Twodecks]:
    binary = Twodecks(tmp_path)
    yield binary
    binary.stop()


@pytest.fixture
def page(browser: Chrome, twodecks: Twodecks) -> Iterator[Page]:
    """Every test ends with a clean console. The page is left before the daemons stop."""
    tab = Page(browser)
    tab.resize(1440, 900)
    tab.prefer()
    yield tab
    browser.get("about:blank")
    assert tab.console() == []


@pytest.fixture
def solver(page: Page, tmp_path: Path) -> Solver:
    """The same tab, on a page with a grid. What it saves goes to the test's folder."""
    saving = {"behavior": "allow", "downloadPath": str(tmp_path)}
    page.browser.execute_cdp_cmd("Browser.setDownloadBehavior", saving)
    return Solver(page.browser)


@pytest.fixture
def pencil(solver: Solver) -> Pencil:
    return Pencil(solver.browser)
