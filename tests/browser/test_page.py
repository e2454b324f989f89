"""The page in Chromium, against the real binary."""

import pytest
from selenium.webdriver import Keys

from page import Page, Twodecks

PUZZLE = "..3........3...1"
SOLUTION = "1234341221434321"
HOSTILE = "<img src=x onerror=alert(1)>"


def open_demo(page: Page, twodecks: Twodecks, *arguments: str) -> None:
    page.open(twodecks.serve("demo", "--web", *arguments)[-1])
    page.shows("#sentence", "claims to know")


def serve_board(page: Page, twodecks: Twodecks, puzzles: str, *arguments: str) -> str:
    """Opens the page of a verifier of these puzzles, and returns the verifier's address."""
    (twodecks.folder / "p.txt").write_text(puzzles)
    (twodecks.folder / "s.txt").write_text(SOLUTION)
    anywhere = "127.0.0.1:0"
    options = "--puzzle", "p.txt", "--listen", anywhere, "--web", anywhere
    said = twodecks.serve("serve", "verifier", *options, *arguments)
    page.open(said[-1])
    page.shows("#live", "live")
    return said[0]


def test_an_honest_run_plays_by_itself_to_its_verdict(page: Page, twodecks: Twodecks) -> None:
    open_demo(page, twodecks, PUZZLE)
    assert not page.one("#verdict").is_displayed()
    page.choose("#speed", "64")
    page.one("#play").click()
    page.shows("#verdict", "Accepted")
    assert page.texts("#count-cards, #count-shuffles") == ["30", "32"]
    assert page.one("#play").accessible_name == "Play"


def test_the_papers_puzzle_is_stepped_through_with_two_decks(
    page: Page, twodecks: Twodecks
) -> None:
    open_demo(page, twodecks)
    page.press(Keys.RIGHT)
    page.shows("#sentence", "lays a face-down card")
    assert (len(page.all("#real .card")), page.all("#real .front")) == (53, [])

    page.one("#next-phase").click()
    page.shows("#phase", "Check blocks A, B and C")
    assert len(page.all("#real .card")) == 108
    page.press(Keys.RIGHT * 2)
    page.shows("#sentence", "turn out to be")
    assert sorted(page.texts("#real .label")) == [f"{b}{n}" for b in "abc" for n in range(1, 10)]
    assert page.texts("#real .joker") == ["JOKER"]

    page.press("c")
    page.shows("#inspector", "Opening: blinding")
    assert [len(fact) for fact in page.texts("#card-facts dd")][::2] == [64, 64]
    page.press(Keys.LEFT)
    page.shows("#card-name", "face-down")
    assert page.texts("#card-facts dt") == ["Commitment"]

    page.press(Keys.END)
    page.shows("#verdict", "Accepted")
    assert page.texts("#count-cards, #count-shuffles") == ["108", "322"]
    page.press(Keys.LEFT)
    page.shows("#sentence", "Under them are the 8s of blocks G and H")


def test_a_short_run_shows_its_verdict_and_no_replay(page: Page, twodecks: Twodecks) -> None:
    open_demo(page, twodecks, PUZZLE)
    page.choose("#protocol", "short")
    page.one("#start").click()
    page.shows("#sentence", "plays no cards")
    page.shows("#verdict", "Accepted")
    assert not any(it.is_displayed() for it in page.all("#controls, #trouble"))
    page.start("honest", "piles")
    assert page.one("#controls").is_displayed()


def test_a_cheat_is_caught_with_its_cards_marked(page: Page, twodecks: Twodecks) -> None:
    open_demo(page, twodecks, PUZZLE)
    for cheat, words, cards in [
        ("wrong-grid", "lie in the same row", 2),
        ("swap-card", "shuffle's argument fails", 16),
        ("false-reveal", "not the card that lay face-down", 2),
    ]:
        page.start(cheat)
        page.one("#end").click()
        page.shows("#verdict.rejected", words)
        assert len(page.all("#real .offending .cross")) == cards


def test_a_pasted_puzzle_is_proven_and_a_bad_one_explained(page: Page, twodecks: Twodecks) -> None:
    open_demo(page, twodecks, PUZZLE)
    page.choose("#puzzle", "pasted")
    page.one("#paste").send_keys("11..\n....\n....\n....")
    page.one("#start").click()
    page.shows("#refusal", "1 is given twice in row 1")
    assert ["400" in line for line in page.console()] == [True]

    page.one("#paste").clear()
    page.one("#paste").send_keys("1.....\n......\n..2...\n......\n....3.\n......")
    for protocol in ["sasaki", "fast", "gradwohl", "piles", "piles-basic"]:
        page.start("honest", protocol)
        assert page.texts("#real .given") == ["1", "2", "3"]
        page.one("#end").click()
        page.shows("#verdict", "Accepted")


def test_the_table_shows_real_faces_wherever_there_is_a_deck(
    page: Page, twodecks: Twodecks
) -> None:
    open_demo(page, twodecks, PUZZLE)
    page.one("#real-faces").click()
    for _ in range(3):
        page.one("#next-phase").click()
    page.press(Keys.RIGHT * 4)
    page.shows("#sentence", "5♠ and 5♥ point at")
    assert sorted(page.texts("#real .index")) == sorted(f"{n}{it}" for n in "5678" for it in "♠♥")
    assert page.all("#real .label") == []

    page.start("honest", "piles")
    page.press(Keys.RIGHT * 7)
    page.shows("#sentence", "cards of row 2 of every band")
    assert sorted(page.texts("#real .index")) == sorted(f"{n}{it}" for n in "QK" for it in "♠♥♦♣")
    assert [len(page.all(f"#real {it}")) for it in (".chip", ".noted-cell")] == [16, 8]
    page.one("#real-faces").click()
    page.shows("#real .index", "r2c1")

    page.start("honest", "sasaki")
    assert not page.one("#real-faces").is_displayed()


def test_a_variants_regions_are_drawn(page: Page, twodecks: Twodecks) -> None:
    open_demo(page, twodecks, "1" + "." * 15, "--diagonals")
    assert [
        len(it.find_elements("tag name", "rect")) for it in page.all("#real .extra-region")
    ] == [4, 4]


def test_the_simulator_shows_the_same_cards_in_another_order(
    page: Page, twodecks: Twodecks
) -> None:
    open_demo(page, twodecks)
    page.one("#compare").click()
    page.press(Keys.RIGHT * 5)
    page.shows("#sentence", "turn out to be")
    real, simulated = page.texts("#real .label"), page.texts("#simulated .label")
    assert sorted(real) == sorted(simulated)
    assert real != simulated


def test_many_tabs_all_load_and_all_stay_live(page: Page, twodecks: Twodecks) -> None:
    verifier = serve_board(page, twodecks, PUZZLE)
    browser, address = page.browser, page.browser.current_url
    first = browser.current_window_handle
    try:
        # A browser has six connections to a host.
        for _ in range(7):
            browser.switch_to.new_window("window")
            page.open(address)
            page.shows("#puzzles", "4×4, 3 given")
        prove = ["prove", PUZZLE, "--solution", "s.txt", "--verifier", verifier, "--name"]
        for names in [["a"], ["b", "a"]]:
            assert twodecks.run(*prove, names[0]) == 0
            for window in browser.window_handles:
                browser.switch_to.window(window)
                page.until(lambda: page.texts("#runs .name") == names, f"{names}")  # noqa: B023
                page.shows("#live", "● live")
    finally:
        for window in set(browser.window_handles) - {first}:
            browser.switch_to.window(window)
            browser.close()
        browser.switch_to.window(first)


def test_a_board_updates_live_and_names_stay_text(page: Page, twodecks: Twodecks) -> None:
    verifier = serve_board(page, twodecks, PUZZLE)
    page.shows("#puzzles", "4×4, 3 given")

    prove = ["prove", PUZZLE, "--solution", "s.txt", "--verifier", verifier]
    assert twodecks.run(*prove, "--name", HOSTILE) == 0
    page.shows("#sentence", "claims to know")
    assert twodecks.run(*prove, "--name", "second", "--cheat", "swap-card") == 1
    page.shows("#runs", "Rejected")
    assert page.texts("#runs .name") == ["second", HOSTILE]
    assert page.texts("#heading bdi") == ["Puzzle 1", "method-b", HOSTILE]
    assert page.all("img") == page.all("h1 img")
    assert not page.one("#starter").is_displayed()


def test_a_title_stays_text(page: Page, twodecks: Twodecks) -> None:
    (twodecks.folder / HOSTILE).write_text(PUZZLE)
    open_demo(page, twodecks, HOSTILE)
    for place in ["#heading", "#puzzles", "#puzzle"]:
        page.shows(place, HOSTILE)
    assert page.all("img") == page.all("h1 img")


@pytest.mark.parametrize(("wish", "moves"), [("no-preference", True), ("reduce", False)])
def test_cards_move_only_if_motion_is_welcome(
    page: Page, twodecks: Twodecks, wish: str, moves: bool
) -> None:
    page.prefer(reduced_motion=wish)
    open_demo(page, twodecks, PUZZLE)
    # Stopped animations stay countable, however slow the machine is.
    page.browser.execute_cdp_cmd("Animation.setPlaybackRate", {"playbackRate": 0})
    page.press(Keys.RIGHT)
    page.shows("#sentence", "lays a face-down card")
    animations = page.browser.execute_script("return document.getAnimations().length")
    page.browser.execute_cdp_cmd("Animation.setPlaybackRate", {"playbackRate": 1})
    assert (animations > 0) == moves


def test_a_phone_needs_no_sideways_scrolling(page: Page, twodecks: Twodecks) -> None:
    page.resize(360, 740)
    open_demo(page, twodecks, PUZZLE)
    page.one("#end").click()
    page.shows("#verdict", "Accepted")
    overflow = "const it = document.documentElement; return it.scrollWidth - it.clientWidth"
    assert page.browser.execute_script(overflow) == 0


def test_a_name_is_boxed_apart_from_what_vouches_for_it(page: Page, twodecks: Twodecks) -> None:
    verifier, name = serve_board(page, twodecks, PUZZLE), "certified alice · ✓ Accepted" * 3
    prove = ["prove", "p.txt", "--solution", "s.txt", "--verifier", verifier, "--name", name]
    assert twodecks.run(*prove, "--cheat", "swap-card") == 1
    page.shows("#sentence", "claims to know")
    assert page.texts("#runs .quiet")[0] == "unauthenticated"
    assert page.texts("#heading")[0].endswith(f"unauthenticated {name}")
    for place in ["#runs", "#heading"]:
        for theirs in page.all(f"{place} .name, {place} .title"):
            assert theirs.value_of_css_property("border-left-style") == "solid"
        assert page.texts(f"{place} .name, {place} .title").count(name) == 1


def test_a_full_grid_stays_off_the_page_and_its_verdict_claims_no_secrecy(
    page: Page, twodecks: Twodecks
) -> None:
    verifier = serve_board(page, twodecks, SOLUTION, "--allow-full-grid")
    assert twodecks.run("prove", "s.txt", "--verifier", verifier, "--allow-full-grid") == 0
    page.open("about:blank")
    twodecks.stop()
    serve_board(page, twodecks, "4...............")
    page.one("#runs a").click()
    page.shows("#verdict", "nothing was kept secret")
    page.shows("#sentence", "not shown")
    assert page.all("#real .given") == []
