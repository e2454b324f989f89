"""The page and the binary, as a test drives them."""

import os
import subprocess
from collections.abc import Callable
from pathlib import Path

from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webdriver import WebDriver
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait

BINARY = Path(os.environ.get("TWODECKS", Path(__file__).parents[2] / "target/debug/twodecks"))

# Far longer than anything here takes.
STUCK_SECONDS = 60


class Twodecks:
    """Runs the binary in a folder of its own."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.daemons: list[subprocess.Popen[str]] = []

    def run(self, *arguments: str) -> int:
        command = [str(BINARY), *arguments]
        variables = os.environ | {"TWODECKS_PLAYER_KEY": "player.key"}
        return subprocess.run(
            command, cwd=self.folder, env=variables, timeout=STUCK_SECONDS, check=False
        ).returncode

    def serve(self, *arguments: str, until: str = "page on ") -> list[str]:
        """Returns the last word of each line, up to the one with the page's address."""
        command = [str(BINARY), *arguments]
        daemon = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, text=True)
        self.daemons.append(daemon)
        words = []
        for line in daemon.stdout or []:
            words += line.split()[-1:]
            if line.startswith(until):
                return words
        raise AssertionError("the daemon ended before it served a page")

    def host(self, *arguments: str, port: int = 0) -> tuple[str, str]:
        """Opens a room, and returns the players' link and the host's."""
        words = self.serve("host", *arguments, "--listen", f"127.0.0.1:{port}", until="Host ")
        return words[-3], words[-1]

    def write_page(self, puzzle: str, *arguments: str) -> str:
        """Returns the address of the file."""
        (self.folder / "puzzle.txt").write_text(puzzle)
        assert self.run("page", "puzzle.txt", "--out", "page.html", *arguments) == 0
        return (self.folder / "page.html").as_uri()

    def accepts(self, puzzle: str, message: str, name: str) -> bool:
        (self.folder / "message.txt").write_text(message)
        return self.run("verify", puzzle, "--proof", "message.txt", "--name", name) == 0

    def stop(self) -> None:
        for daemon in self.daemons:
            daemon.kill()
            daemon.communicate()
        self.daemons.clear()


class Page:
    def __init__(self, browser: WebDriver) -> None:
        self.browser = browser

    def open(self, address: str) -> None:
        self.browser.get(address)
        self.wait_for_load()

    def reload(self) -> None:
        self.browser.refresh()
        self.wait_for_load()

    def wait_for_load(self) -> None:
        """WebKit's driver may return before the page's script has run."""
        script = "return document.readyState === 'complete'"
        self.until(lambda: self.browser.execute_script(script), "the page to load")

    def resize(self, width: int, height: int) -> None:
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)

    def prefer(self, **features: str) -> None:
        """Such as `reduced_motion="reduce"`."""
        wishes = [
            {"name": f"prefers-{k.replace('_', '-')}", "value": v} for k, v in features.items()
        ]
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": wishes})

    def all(self, selector: str) -> list[WebElement]:
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def one(self, selector: str) -> WebElement:
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector: str) -> list[str]:
        script = "return [...document.querySelectorAll(arguments[0])].map(it => it.textContent)"
        return list(self.browser.execute_script(script, selector))

    def until(self, condition: Callable[[], object], what: str) -> None:
        wait = WebDriverWait(self.browser, STUCK_SECONDS, 0.03, [StaleElementReferenceException])
        wait.until(lambda _: condition(), f"waited in vain for {what}")

    def shows(self, selector: str, words: str) -> None:
        """Waits until some visible text holds the words, in any case."""
        self.until(
            lambda: any(words.lower() in it.text.lower() for it in self.all(selector)),
            f"{words!r} in {selector}",
        )

    def press(self, keys: str) -> None:
        ActionChains(self.browser).send_keys(keys).perform()

    def choose(self, selector: str, value: str) -> None:
        self.until(lambda: self.all(f'{selector} [value="{value}"]'), f"the choice of {value}")
        Select(self.one(selector)).select_by_value(value)

    def start(self, prover: str, protocol: str = "") -> None:
        """Starts a run with the form, and waits until it is on the table."""
        self.choose("#prover", prover)
        self.choose("#protocol", protocol)
        before = self.one("#download").get_attribute("href")
        self.one("#start").click()
        self.until(lambda: self.one("#download").get_attribute("href") != before, "the new run")
        self.shows("#sentence", "claims to know")

    def console(self) -> list[str]:
        """The warnings and errors since the last call."""
        entries = self.browser.execute("getLog", {"type": "browser"})["value"]
        return [entry["message"] for entry in entries if entry["level"] in ("WARNING", "SEVERE")]


def keep_picture(page: Page, name: str) -> None:
    """For a person to look at, if SCREENSHOTS names a folder."""
    if folder := os.environ.get("SCREENSHOTS"):
        page.browser.save_screenshot(Path(folder) / f"{name}.png")
