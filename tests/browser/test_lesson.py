"""The lesson in Chromium, against the real binary."""

import json
import re
from urllib.request import urlopen

import pytest
from selenium.webdriver import Keys

from page import Page, Twodecks

TERMS = ["completeness", "soundness", "zero knowledge", "commitment"]
SIDEWAYS = "const it = document.documentElement; return it.scrollWidth - it.clientWidth"
DOWNWARD = "const it = document.documentElement; return it.scrollHeight - it.clientHeight"
CUT_OFF = "const it = document.getElementById('teaching'); return it.scrollHeight - it.clientHeight"


def open_lesson(page: Page, twodecks: Twodecks, part: int) -> str:
    address = twodecks.serve("demo", "--web", "..3........3...1")[-1]
    page.open(f"{address}#lesson-{part}")
    return address


def press(page: Page, words: str) -> None:
    page.shows("#choices button", words)
    next(it for it in page.all("#choices button") if words in it.text).click()


def verdicts(address: str) -> list[tuple[str, str]]:
    """Of the lesson's runs, oldest first."""
    with urlopen(f"{address}api/runs") as answer:
        runs = json.load(answer)["runs"]
    return [(it["prover"], it["verdict"]) for it in runs if it["protocol"] == "piles-basic"][::-1]


def faces(page: Page, which: str = "") -> list[str]:
    return page.texts(f"#lesson-table .card{which} .index")


@pytest.mark.parametrize("size", [(1024, 768), (1280, 720), (360, 740)])
def test_the_lesson_is_offered_first_and_taken_by_keyboard_alone(
    page: Page, twodecks: Twodecks, size: tuple[int, int]
) -> None:
    page.resize(*size)
    address = twodecks.serve("demo", "--web", "..3........3...1")[-1]
    page.open(address)
    page.shows("#invitation", "zero-knowledge")
    page.press(Keys.TAB + Keys.ENTER)

    said: list[str] = []
    while not said or "three together" not in said[-1]:
        page.until(lambda: page.all("#choices button"), "something to do")
        said.append(page.one("#teaching").text)
        assert [page.browser.execute_script(it) for it in (SIDEWAYS, CUT_OFF)] == [0, 0], said[-1]
        assert size[0] < size[1] or page.browser.execute_script(DOWNWARD) == 0, said[-1]
        if page.all("#exhibit:not([hidden]) #own-grid"):
            page.press(Keys.ENTER + Keys.PAGE_DOWN)
        else:
            page.press(Keys.ENTER)
        assert len(said) < 40
    page.shows("#sentence", "claims to know")

    # Each term is named once, at the end of the part that has shown it.
    named = [[beat for beat, words in enumerate(said) if term in words] for term in TERMS]
    assert [len(beats) for beats in named] == [1] * 4
    assert sorted(named) == named
    for [beat], shown in zip(named, ["passed", "Caught!", "of 3", "rejected"], strict=True):
        assert shown in said[beat].partition("called")[0]
    assert not re.search(r"\b[a-z]\d\b|r\dc\d", " ".join(said))
    honest = ("honest", "accepted")
    cheats = [("wrong-grid", "rejected"), ("false-reveal", "rejected")]
    assert verdicts(address) == [honest, cheats[0], *[honest] * 4, cheats[1]]


def test_the_verifier_turns_each_card_of_the_row(page: Page, twodecks: Twodecks) -> None:
    open_lesson(page, twodecks, 1)
    for words in ["Lay out", "deal the rest", "Check row 1", "Shuffle", "Turn the helping"]:
        press(page, words)
    assert sorted(faces(page)) == ["2♠", "3♠", "4♠", "A♠"]
    press(page, "Sort")
    for place, row in enumerate([["10♠"], ["10♠", "J♠"], ["10♠", "J♠", "10♥"]]):
        page.shows("#choices", f"place {place + 1}")
        page.until(
            lambda: not page.browser.execute_script("return document.getAnimations()"), "rest"
        )
        page.one("#lesson-table .card:has(.ring)").click()
        assert sorted(faces(page)) == sorted(row)
    press(page, "place 4")
    page.shows("#teaching", "row 1 must be right")
    assert page.all("#lesson-table .label") == []


def test_a_cheat_is_caught_where_its_own_grid_is_wrong(page: Page, twodecks: Twodecks) -> None:
    address = open_lesson(page, twodecks, 2)
    press(page, "Prove this grid")
    page.shows("#teaching", "That is the true solution")
    assert verdicts(address) == []

    page.all("#own-grid button")[0].click()
    assert "".join(page.texts("#own-grid button")[:8]) == "41422313"
    press(page, "Prove this grid")
    page.shows("#teaching", "Your row 1 has two 4s, so 10♠ and 10♥ lie in one pile")
    page.shows("#teaching", f"Place 3 shows {faces(page, '.offending')[0]}, where 10♥ was due")

    press(page, "Cheat another way")
    page.all("#own-grid button")[12].click()
    press(page, "Prove this grid")
    page.shows("#teaching", "Your row 3 has two 4s")
    assert verdicts(address) == [("wrong-grid", "rejected")] * 2


def test_only_chance_tells_a_real_run_from_the_simulators(page: Page, twodecks: Twodecks) -> None:
    open_lesson(page, twodecks, 3)
    seen = set()
    for guesses in (1, 2):
        page.shows("#choices", "Run A is real")
        helping, cells = (page.texts(f".record td:nth-child({column})") for column in (2, 3))
        assert len(cells) == 16
        assert cells[:8] == cells[8:]
        seen |= {tuple(helping[:8]), tuple(helping[8:])}
        assert page.texts(".record caption") == ["Run A", "Run B"]
        press(page, "Run A is real")
        is_right = page.texts(".record caption")[0] == "Run A: real"
        page.shows("#teaching", f"{'Right' if is_right else 'Wrong'}. That makes")
        page.shows("#teaching", f"of {guesses}")
        press(page, "two new runs")
    assert len(seen) == 4


def test_the_opened_card_is_one_that_the_verifier_was_sent(page: Page, twodecks: Twodecks) -> None:
    address = open_lesson(page, twodecks, 4)
    press(page, "Pile 3")
    [commitment] = page.texts("#teaching dd")
    assert faces(page) == []
    press(page, "Open the card")
    face, blinding = page.texts("#teaching dd")
    assert faces(page) == [face]
    with urlopen(f"{address}api/runs/2/proof") as answer:
        proof = answer.read()
    assert 0 < proof.index(bytes.fromhex(commitment)) < proof.index(bytes.fromhex(blinding))
    press(page, "lies")
    page.shows("#teaching", "rejected")
    assert len(faces(page, ".offending")) == 2


def test_a_part_that_is_left_stays_silent(page: Page, twodecks: Twodecks) -> None:
    open_lesson(page, twodecks, 2)
    page.shows("#choices", "Prove")
    page.all("#own-grid button")[12].click()
    press(page, "Prove this grid")
    page.shows("#teaching", "Your cards are dealt")
    page.one('#parts [href="#lesson-1"]').click()
    page.shows("#choices", "Lay out")
    # The cheat would have been caught after 4 seconds.
    page.browser.execute_async_script("setTimeout(arguments[0], 4500)")
    assert "A prover claims" in page.one("#teaching").text
    assert page.all("#lesson-table .card") == []


def test_a_daemons_page_has_no_lesson(page: Page, twodecks: Twodecks) -> None:
    anywhere = "127.0.0.1:0"
    puzzle = "..3........3...1"
    said = twodecks.serve(
        "serve", "verifier", "--puzzle", puzzle, "--listen", anywhere, "--web", anywhere
    )
    page.open(f"{said[-1]}#lesson-1")
    page.shows("#sentence", "Everyone can see this much")
    page.shows("#side", "zero-knowledge proof")
    assert not any(it.is_displayed() for it in page.all("#lesson, #invitation, #lesson-link"))
