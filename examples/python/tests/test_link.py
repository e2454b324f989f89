"""A pencil puzzle's link or JSON line, and mistakes in it."""

import json

import pytest

import link
import puzzle_file
from board import BLANK, UNKNOWN, Board

SITE = "https://puzz.link/p?"
SHOWN = {"kind": "slitherlink", "rows": 1, "columns": 2, "puzzle": SITE + "slither/2/1/g8"}
BOARD = Board("slitherlink", 1, 2, (BLANK, 3))


@pytest.mark.parametrize(
    "text",
    [
        SITE + "slither/2/1/g3",
        SITE + "slitherlink_edit/2/1/gd/",
        "http://pzv.jp/p.html?type=editor&slither/2/1/g3",
    ],
)
def test_spellings_of_one_board(text):
    assert link.parse(text) == BOARD


def test_long_clues_and_large_sums_are_read():
    assert link.parse(SITE + "nonogram/20/1/z1-11n").lists[0] == (17, 1)
    assert link.parse(SITE + "kakuro/4/1/-Am9-0").lists == ((20,), (9,), (), ())


@pytest.mark.parametrize(
    ("name", "flag"), [("numlin", False), ("arukone", True), ("arukone/e", False)]
)
def test_a_numberlink_is_read(name, flag):
    cells = 15, BLANK, BLANK, 16, 256, 4097, 9999, UNKNOWN
    board = link.parse(f"{SITE}{name}/4/2/fh-10+100=001@70f./")
    assert board == Board("numberlink", 2, 4, cells, flag=flag)


@pytest.mark.parametrize("content", [SHOWN["puzzle"], json.dumps(SHOWN)])
def test_a_file_holds_a_link_or_its_json(tmp_path, content):
    (tmp_path / "puzzle").write_text(content + "\r\n")
    assert puzzle_file.read(tmp_path / "puzzle") == BOARD


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("slither/v:/2/2/j", "has v:"),
        ("slither/v:knights/f/2/2/j", "has v:"),
        ("akari/2/2/j", "'akari' is no kind that this verifier checks"),
        ("slither/e/2/2/j", "flag whose rule is not known"),
        ("nonogram/f/2/2/j", "flag whose rule is not known"),
        ("", "is not like"),
        ("slither/2", "does not give its columns and rows"),
        ("slither/0/2/", "1 to 200 rows"),
        ("slither/201/1/", "1 to 200 rows"),
        ("slither/101/100/", "at most 10,000 cells"),
        (f"slither/2/2/j\n{SITE}slither/2/2/j", "give one link"),
        ("slither/2/2", "too short"),
        ("slither/2/2/i", "too short"),
        ("nonogram/2/2/i", "too short"),
        ("kakuro/2/2/n000", "too short"),
        ("slither/2/2/jg", "too long"),
        ("slither/2/2/j/1", "too long"),
        ("nonogram/2/2/j1", "too long"),
        ("nonogram/2/2/k", "too long"),
        ("kakuro/2/2/n00000", "too long"),
        ("kakuro/2/2/o0000", "too long"),
        ("slither/2/2/if", "cannot be read from 'f' on"),
        ("nonogram/2/2/.i", "has a ?"),
        ("nonogram/2/2/0i", "has a 0"),
        ("nonogram/3/3/21p", "do not fit"),
        ("kakuro/2/1/..", "no white cell"),
        ("kakuro/10/1/t" + "0" * 11, "more than 9 cells"),
        ("kakuro/2/2/m500000", "a sum with no run"),
        ("kakuro/2/1/l002", "no different digits"),
        ("kakuro/2/1/l00i", "no different digits"),
        ("kakuro/1/1/ka0", "no different digits"),
        ("numlin/e/2/1/11", "flag whose rule is not known"),
        ("arukone/f/2/1/11", "flag whose rule is not known"),
        ("numlin/2/1/1", "too short"),
        ("numlin/3/1/11h", "too long"),
        ("numlin/2/1/h", "has no label"),
        ("numlin/2/1/@710@710", "above 9,999"),
    ],
)
def test_a_bad_link_is_explained(check, rest, message):
    status, output = check(b"", puzzle=SITE + rest)
    assert status == 2
    assert message in output


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"kind": "takuzu", "puzzle": "2x2:e"}, "'takuzu' is no kind that this verifier checks"),
        ({"kind": "kakuro"}, "must be those of the link"),
        ({"rows": 2, "columns": 1}, "must be those of the link"),
        ({"puzzle": None}, "must be a link"),
        ({"rules": "two loops"}, "unknown field 'rules'"),
    ],
)
def test_a_bad_json_line_is_explained(check, tmp_path, change, message):
    (tmp_path / "puzzle").write_text(json.dumps(SHOWN | change))
    status, output = check(b"", puzzle=tmp_path / "puzzle")
    assert status == 2
    assert message in output


def test_a_link_takes_no_box(check):
    assert "a link has no boxes" in check(b"", "--box", "2x2", puzzle=SHOWN["puzzle"])[1]
