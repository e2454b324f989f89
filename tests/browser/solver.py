"""The page with a grid, as someone who solves it drives it."""

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.remote.webelement import WebElement

from page import Page

PUZZLE = "..3........3...1"
SOLUTION = "1234341221434321"
PAPERS_PUZZLE = "..7..1.8..........59..2.6131.54.6.3.36..1...............6..54...5...237....374..1"
PAPERS_SOLUTION = (
    "627531984813649257594827613175496832369218745248753196736185429451962378982374561"
)


def patterned(side: int) -> tuple[str, str]:
    """A puzzle with boxes of that side and every third cell given, and its solution."""
    size = side * side
    rows = [
        [(r % side * side + r // side + c) % size + 1 for c in range(size)] for r in range(size)
    ]
    givens = [
        [n if (r + c) % 3 == 1 else 0 for c, n in enumerate(row)] for r, row in enumerate(rows)
    ]
    puzzle, solution = ("\n".join(" ".join(map(str, row)) for row in it) for it in (givens, rows))
    return puzzle, solution


class Solver(Page):
    def start_afresh(self, address: str) -> None:
        """Files share one storage, and a room may get the port of an earlier one."""
        self.open(address)
        self.browser.execute_script("localStorage.clear(); sessionStorage.clear()")
        self.reload()

    def uncover(self) -> None:
        self.one("#uncover").click()

    def cell(self, index: int) -> WebElement:
        return self.one(f'[data-cell="{index}"]')

    def label(self, index: int) -> str:
        return self.cell(index).accessible_name

    def labels(self) -> list[str]:
        script = "return [...document.querySelectorAll('[role=gridcell]')].map(it => it.ariaLabel)"
        return list(self.browser.execute_script(script))

    def numbers(self) -> str:
        return "".join(label.split(",")[0].replace("empty", ".") for label in self.labels())

    def chord(self, held: str, keys: str) -> None:
        ActionChains(self.browser).key_down(held).send_keys(keys).key_up(held).perform()

    def paste(self, text: str) -> None:
        """As Ctrl V does, wherever the focus is."""
        script = """
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", arguments[0]);
            const options = { clipboardData, bubbles: true, cancelable: true };
            document.activeElement.dispatchEvent(new ClipboardEvent("paste", options));
        """
        self.browser.execute_script(script, text)

    def name(self, name: str) -> None:
        self.one("#name").clear()
        self.one("#name").send_keys(name)

    def join(self, name: str, expected: str = "You are in the room") -> None:
        self.name(name)
        self.one("#join").click()
        self.shows("#outcome", expected)

    def prove(self, name: str, solution: str, expected: str = "✓") -> None:
        self.paste(solution)
        self.name(name)
        self.one("#prove").click()
        self.shows("#outcome", expected)

    def copy_proof(self) -> str:
        """Presses the button, and returns what a real Ctrl V then pastes."""
        self.shows("#copy", "Copy proof")
        self.one("#copy").click()
        self.shows("#copied", "Copied")
        self.one("#message").click()
        self.chord(Keys.CONTROL, "v")
        self.shows("#checked", "✓ Accepted")
        pasted = str(self.one("#message").get_property("value"))
        assert [pasted] == self.texts("#block")
        return pasted

    def picture(self) -> str:
        """The PNG, as a data address."""
        self.shows("#save-picture", "Save picture")
        return str(self.one("#save-picture").get_attribute("href"))
