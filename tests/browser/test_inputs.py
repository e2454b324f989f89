"""The three ways to enter a pencil puzzle's answer, by mouse, touch and keyboard."""

from selenium.webdriver import Keys

from page import Twodecks, keep_picture
from pencil import PUZZLES, Pencil, Point, answer_of

# A Nonogram with one shaded cell in each row and column.
LARGE = "width 30\nheight 30\n" + "".join(f"{it}\n" + "1\n" * 30 for it in ("rows", "columns"))


def touch(pencil: Pencil, kind: str, *points: Point) -> None:
    fingers = [{"x": x, "y": y, "id": i} for i, (x, y) in enumerate(points)]
    event = {"type": f"touch{kind}", "touchPoints": fingers}
    pencil.browser.execute_cdp_cmd("Input.dispatchTouchEvent", event)


def clues(pencil: Pencil, state: str) -> list[str]:
    return pencil.texts(f"#printed .{state}")


def test_marks_by_mouse(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page(PUZZLES["nonogram"]))
    pencil.drag(6, 11)
    row = dict.fromkeys(range(6, 12), "shaded")
    pencil.holds(row)
    pencil.until(lambda: clues(pencil, "met") == ["6"], "the row's clue to dim")
    # A drag changes only cells that are like its first.
    pencil.drag(0, 24, is_right=True)
    pencil.holds(row | dict.fromkeys([0, 12, 18, 24], "dot"))
    pencil.shows("#outcome", "does not match its clues")
    assert clues(pencil, "broken")
    pencil.one("#undo").click()
    pencil.drag(7, 8)
    pencil.holds({6: "shaded", 9: "shaded", 10: "shaded", 11: "shaded"})
    pencil.one("#undo").click()
    pencil.until(lambda: clues(pencil, "met") == ["6"], "the judgement")
    pencil.reload()
    pencil.holds(row)
    assert pencil.label(6) == "shaded, row 2, column 1, the row has 6, the column has 1 1"


def test_marks_by_touch_and_keys(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page(PUZZLES["norinori"]))
    for expected in {0: "shaded"}, {0: "dot"}, {}:
        pencil.drag(0, by="touch")
        pencil.holds(expected)
    pencil.one("#pencil").click()
    pencil.drag(0, 2, by="touch")
    dots = dict.fromkeys(range(3), "dot")
    pencil.holds(dots)
    pencil.one("#pencil").click()
    pencil.press(Keys.DOWN + Keys.SPACE)
    pencil.chord(Keys.SHIFT, Keys.RIGHT)
    pencil.holds(dots | {8: "shaded", 9: "shaded"})
    assert pencil.texts("#said")[0].startswith("shaded, ")
    pencil.press(Keys.DELETE)
    pencil.holds(dots | {8: "shaded"})
    pencil.chord(Keys.CONTROL, "zzz")
    pencil.holds(dots)


def test_bars_lie_the_way_that_they_are_dragged(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page(PUZZLES["juosan"]))
    pencil.drag(0, 1)
    pencil.drag(4, 9)
    pencil.holds({0: "flat bar", 1: "flat bar", 4: "upright bar", 9: "upright bar"})


def test_a_bulb_lights_its_lines(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page("https://puzz.link/p?akari/4/3/h.o"))

    def lit() -> list[int]:
        return [i for i, label in enumerate(pencil.labels()) if ", lit" in label]

    pencil.drag(0)
    pencil.until(lambda: lit() == [0, 1, 4, 8], "the light")
    assert len(pencil.all(".lit")) == 4
    # A screen reader's click has no pointer.
    pencil.browser.execute_async_script("setTimeout(arguments[0], 600)")
    pencil.browser.execute_script("arguments[0].click()", pencil.cell(8))
    pencil.shows("#outcome", "Two bulbs see each other")
    assert lit() == [0, 1, 4, 8, 9, 10, 11]
    assert [it.get_attribute("data-cell") for it in pencil.all("[aria-invalid=true]")] == ["0", "8"]


def test_lines_by_mouse_touch_and_keys(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page("https://puzz.link/p?slither/3/2/c3i"))
    pencil.drag(0, 2, 6, by="touch")
    path = {0: "line right", 1: "line left, line right", 2: "line down, line left", 6: "line up"}
    pencil.holds(path)
    pencil.drag(1, 5)
    pencil.shows("#outcome", "A line branches or crosses at row 1, column 2")
    pencil.drag(5, 1)
    pencil.holds(path)
    pencil.drag(8, 9, is_right=True)
    pencil.holds(path | {8: "cross right", 9: "cross left"})
    pencil.one("#clear").click()

    (left, top), (right, _) = pencil.middles()[:2]
    for mark in "line", "cross":
        pencil.draw([((left + right) / 2, top)], by="touch")
        pencil.holds({0: f"{mark} right", 1: f"{mark} left"})
    pencil.one("#clear").click()
    pencil.drag(0)
    pencil.chord(Keys.SHIFT, Keys.RIGHT)
    pencil.one('[aria-label="Draw down"]').click()
    pencil.until(lambda: clues(pencil, "met") == ["2"], "the clue to dim")
    pencil.reload()
    pencil.holds({0: "line right", 1: "line down, line left", 5: "line up"})
    assert pencil.label(0) == "line right, row 1, column 1, clue 2 below right"
    pencil.drag(5, 4, 0)
    pencil.drag(3, 7)
    pencil.shows("#outcome", "is not met")


def test_a_bridge_is_single_then_double_then_gone(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page("https://puzz.link/p?hashi/3/1/2g2"))
    for mark in "line", "2 lines":
        pencil.drag(0, 1)
        pencil.holds({0: f"{mark} right", 1: f"{mark} left, {mark} right", 2: f"{mark} left"})
    pencil.shows("#outcome", "Solved.")
    pencil.drag(2, 0)
    pencil.holds({})


def test_numbers_by_keys_and_touch(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page("SEND + MORE = MONEY"))
    pencil.drag(7, by="touch")
    pencil.chord(Keys.SHIFT, "07")
    marks = "empty, pencil marks 0 7"
    pencil.holds({7: marks, 11: marks})
    pencil.draw(pencil.middles("#pad button")[:1], by="touch")
    pencil.holds({7: "0", 11: "0"})
    pencil.press(Keys.LEFT + "0")
    pencil.shows("#outcome", "Two letters have the same digit")
    pencil.reload()
    pencil.holds(dict.fromkeys([6, 7, 10, 11], "0"))
    pencil.name("9567 + 1085 = 10652")
    pencil.one("#grid [tabindex='0']").click()
    pencil.paste("9567 + 1085 = 10652")
    pencil.shows("#outcome", "Solved.")
    pencil.one("#prove").click()
    pencil.shows("#outcome", "a name is public")


def test_two_digits_join_only_where_their_number_fits(pencil: Pencil, twodecks: Twodecks) -> None:
    # Its rooms have 14, 3 and 4 cells.
    borders = "0 0 0 0 0 0/" * 2 + "0 0 1 0 0 0/0 0 0 0 0 0 0/1 1 1 1 1 1 1/"
    pencil.start_afresh(twodecks.write_page(f"pzprv3/suguru/3/7/{borders}{'. . . . . . ./' * 3}"))
    for cell in 0, 14:
        pencil.drag(cell)
        pencil.press("12")
    pencil.holds({0: "12", 14: "2"})


def test_a_saved_file_is_dropped_or_pasted(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page(PUZZLES["masyu"]))
    answer = answer_of(PUZZLES["masyu"])
    pencil.one("#name").click()
    for text, words in [
        (answer_of(PUZZLES["akari"]), "of another puzzle"),
        (answer[:-20], "damaged or cut short"),
    ]:
        pencil.paste(text)
        pencil.shows("#outcome", words)
    pencil.paste("Ada")
    pencil.until(lambda: pencil.one("#name").get_property("value") == "Ada", "only the name")
    pencil.holds({})
    drop = """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], "mashu.txt"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    """
    pencil.browser.execute_script(drop, "\ufeff" + answer.replace("\n", "\r\n"))
    pencil.shows("#outcome", "Solved.")
    assert pencil.texts("#checked") == [""]


def test_a_large_board_zooms_and_pans_on_a_phone(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.resize(390, 844)
    pencil.start_afresh(twodecks.write_page(LARGE))
    before = pencil.middles()
    (x, y), side = before[15 * 30 + 15], before[1][0] - before[0][0]
    touch(pencil, "Start", (x - 20, y))
    touch(pencil, "Start", (x - 20, y), (x + 20, y))
    touch(pencil, "Move", (x - 60, y), (x + 60, y))
    touch(pencil, "Move", (x - 100, y - 30), (x + 20, y - 30))
    touch(pencil, "End")
    pencil.until(lambda: abs(pencil.middles()[465][0] - (x - 40)) < 3, "the spot to follow")
    after = pencil.middles()
    assert abs(after[1][0] - after[0][0] - 3 * side) < 1
    assert abs(after[465][1] - (y - 30)) < 3
    # The first finger's mark is taken back, and leaves nothing to undo.
    pencil.holds({})
    assert not pencil.one("#undo").is_enabled()
    pencil.drag(465, by="touch")
    pencil.holds({465: "shaded"})
    pencil.shows("#said", "the row has 1")
    keep_picture(pencil, "zoomed")
    pencil.one("#zoom").click()
    assert pencil.middles()[465] == before[465]


def test_a_proof_shows_its_progress(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page(LARGE))
    pencil.paste(answer_of(LARGE))
    pencil.shows("#outcome", "Solved.")
    watch = """
        window.shares = [];
        new MutationObserver((changes) => shares.push(...changes.map((it) => it.target.value)))
            .observe(document.body, { subtree: true, attributeFilter: ["value"] });
    """
    pencil.browser.execute_script(watch)
    pencil.name("Ada")
    pencil.one("#prove").click()
    pencil.shows("#outcome", "✓ Proven")
    assert pencil.browser.execute_script("return shares") == [0.5, 1]


def test_a_grid_cannot_change_while_it_is_proven(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page(PUZZLES["nonogram"]))
    pencil.paste("\ufeff" + answer_of(PUZZLES["nonogram"]))
    pencil.shows("#outcome", "Solved.")
    wanted, (x, y) = pencil.entered(), pencil.middles()[0]
    pencil.name("Ada")
    press_when_proving = """
        const [clientX, clientY] = arguments;
        const press = new PointerEvent("pointerdown", { clientX, clientY, bubbles: true });
        new MutationObserver((_, observer) => {
            observer.disconnect();
            document.getElementById("paper").dispatchEvent(press);
            document.getElementById("clear").click();
        }).observe(document.getElementById("prove"), { attributes: true });
    """
    pencil.browser.execute_script(press_when_proving, x, y)
    pencil.one("#prove").click()
    pencil.shows("#outcome", "✓ Proven")
    pencil.browser.execute_script("dispatchEvent(new PointerEvent('pointermove', { clientX: 9 }))")
    pencil.reload()
    pencil.uncover()
    assert pencil.entered() == wanted


def test_a_white_pearl_is_met_once_the_line_turns(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page(PUZZLES["masyu"]))
    # The black pearl shows when the drag has been judged.
    pencil.drag(8, 10)
    pencil.drag(19, 7, 8)
    pencil.until(lambda: len(clues(pencil, "met")) > 0, "the black pearl")
    assert "met" not in pencil.label(9)
    pencil.drag(10, 4)
    pencil.until(lambda: "met" in pencil.label(9), "the white pearl")


def test_a_drag_puts_one_star(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page(PUZZLES["star-battle"]))
    pencil.drag(1, 2)
    pencil.drag(0, 2, is_right=True)
    pencil.holds({0: "dot", 1: "star", 2: "dot"})


def test_links_asks_for_paths_that_fill_the_board(pencil: Pencil, twodecks: Twodecks) -> None:
    page = twodecks.write_page("https://puzz.link/p?numlin/2/2/11h", "--protocol", "links")
    pencil.start_afresh(page)
    pencil.paste("pzprv3/numlin/2/2/1 1/. ./1/0/0 0")
    pencil.holds({0: "line right", 1: "line left"})
    pencil.one("#prove").click()
    pencil.shows("#outcome", "Nothing has left")
    pencil.one("#clear").click()
    pencil.drag(0, 2, 3, 1)
    pencil.shows("#outcome", "Solved.")


def test_no_answer_stays_in_the_box_or_in_another_tab(pencil: Pencil, twodecks: Twodecks) -> None:
    page, browser = twodecks.write_page(PUZZLES["nonogram"]), pencil.browser
    pencil.start_afresh(page)
    first = browser.current_window_handle
    pencil.drag(6, 11)
    pencil.until(lambda: clues(pencil, "met"), "the judgement")
    browser.switch_to.new_window()
    pencil.open(page)
    pencil.one("#message").send_keys("010010 111111 011110 001100 100001".replace(" ", "\n"))
    pencil.shows("#outcome", "Solved.")
    pencil.until(lambda: pencil.one("#message").get_property("value") == "", "an empty box")
    browser.close()
    browser.switch_to.window(first)
    pencil.holds({})
    assert not pencil.one("#undo").is_enabled()


def test_a_full_board_that_is_wrong_outlasts_its_tab(pencil: Pencil, twodecks: Twodecks) -> None:
    pencil.start_afresh(twodecks.write_page(PUZZLES["juosan"]))
    for first in range(0, 20, 5):
        pencil.drag(first, first + 4)
    is_kept = "return /numbers[^n]*marks/.test(JSON.stringify(localStorage))"
    pencil.until(lambda: pencil.browser.execute_script(is_kept), "a grid with no null in it")
    pencil.reload()
    assert pencil.entered() == ["flat bar"] * 20
