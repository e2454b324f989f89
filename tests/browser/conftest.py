"""Chromium, and the real binary for it to talk to."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest
from selenium.webdriver import Chrome, ChromeOptions, ChromeService

from page import Page, Twodecks


@pytest.fixture(scope="session")
def browser() -> Iterator[Chrome]:
    options = ChromeOptions()
    options.binary_location = installed("chromium")
    options.add_argument("--headless")
    options.add_argument("--disable-dev-shm-usage")
    options.add_argument("--disable-background-networking")
    options.add_argument("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
    if os.geteuid() == 0:
        # Chromium will not start as root otherwise, and CI containers run as root.
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    # With the driver named, Selenium downloads none.
    service = ChromeService(installed("chromedriver"), log_output=subprocess.DEVNULL)
    with Chrome(options, service) as chrome:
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


def installed(program: str) -> str:
    path = shutil.which(program)
    assert path, f"{program} is not installed; .ci/browser installs it"
    return path
