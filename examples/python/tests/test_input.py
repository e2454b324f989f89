"""Mistakes on the command line."""

import pytest

from puzzles import FOUR

PROOF = "--proof", __file__


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("", *PROOF), "0 cells make no grid"),
        ((FOUR + ".", *PROOF), "17 cells make no grid"),
        (("." * 25, *PROOF), "25 cells make no grid"),
        (("grids/a.txt", *PROOF), "'/' is not a cell"),
        (("11" + "." * 14, *PROOF), "givens repeat"),
        (("5" + "." * 15, *PROOF), "too large"),
        ((FOUR, *PROOF, "--box", "2x3"), "do not fit"),
        ((FOUR, *PROOF, "--box", "two"), "such as 2x3"),
        ((FOUR, *PROOF, "--timeout", "0"), "above 0"),
        ((FOUR, *PROOF), "not a twodecks proof"),
        ((FOUR, "--proof", __file__ + ".missing"), "cannot read"),
        ((FOUR, "--prover", "127.0.0.1:99999"), "a host and a port"),
    ],
)
def test_bad_input_is_explained(cli, arguments, message):
    status, output = cli(*arguments)
    assert status == 2
    assert message in output
