"""A Kakuro and a Numberlink on the page, in Chromium."""

from pathlib import Path

from selenium.webdriver import Keys

from page import Page, Twodecks

EXAMPLES = Path(__file__).parents[2] / "examples/puzzles"

# The hue of each label that has a colour, by its words, and that of each outline on the board.
HUES = """
const hue = (it) => it.style.getPropertyValue("--hue");
const ties = [...document.querySelectorAll("#real .tie:not(.plain)")];
const marks = [...document.querySelectorAll("#real .cell-mark")];
return [ties.map((it) => [it.textContent, hue(it)]), marks.map(hue)];
"""


def open_example(page: Page, twodecks: Twodecks, name: str) -> None:
    page.open(twodecks.serve("demo", str(EXAMPLES / f"{name}.txt"), "--web")[-1])
    page.shows("#sentence", "claims to know")


def step(page: Page) -> None:
    before = page.one("#sentence").text
    page.press(Keys.RIGHT)
    page.until(lambda: page.one("#sentence").text != before, "the next step")


def step_to(page: Page, words: str) -> None:
    while words not in page.one("#sentence").text:
        step(page)


def test_each_strip_is_tied_to_its_run(page: Page, twodecks: Twodecks) -> None:
    open_example(page, twodecks, "kakuro")
    step_to(page, "turns up in one column")
    ties, marks = page.browser.execute_script(HUES)
    assert [words for words, _ in ties] == ["r1c1 → 8", "r1c1 ↓ 7", "r1c2 ↓ 23"]
    assert [hue for _, hue in ties] == marks
    assert len(set(marks)) == len(ties)
    assert sorted(page.texts("#real .index")) == ["r1c1", "r1c1", "r1c2", "r1c2"]
    page.one("#real-faces").click()
    page.shows("#real .index", "A♣")
    page.press(Keys.END)
    page.shows("#verdict", "Accepted")
    assert page.texts("#count-cards, #count-shuffles") == ["60", "11"]


def test_each_pile_is_tied_to_its_cell(page: Page, twodecks: Twodecks) -> None:
    open_example(page, twodecks, "numberlink")
    step_to(page, "are lined up")
    assert page.texts("#real .tie") == ["r1c1", "r1c3", "r2c2", "r3c1"]
    step_to(page, "point to this diagonal")
    assert page.texts("#real .tie") == page.texts("#real .index") == ["→r1c2", "→r2c1"]
    page.one("#compare").click()
    page.press(Keys.END)
    page.shows("#verdict", "Accepted")
    page.shows("#simulated .index", "→r3c5")
    assert page.texts("#count-cards, #count-shuffles") == ["51", "24"]


def test_a_cheat_is_caught_and_fast_has_no_cards(page: Page, twodecks: Twodecks) -> None:
    open_example(page, twodecks, "kakuro")
    page.start("wrong-grid")
    page.one("#end").click()
    page.shows("#verdict.rejected", "no one digit fits both runs through row 1, column 1")
    assert page.all("#real .offending .cross")

    page.choose("#prover", "honest")
    page.choose("#protocol", "fast")
    page.one("#start").click()
    page.shows("#sentence", "one argument covers every rule")
    assert len(page.all("#real image")) == 1
