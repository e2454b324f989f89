"""Waiting for conditions, since a loaded machine keeps no schedule."""

import time
from collections.abc import Callable

# Far beyond every time-out that the tests set, and far below the daemons' default for a run.
TIMEOUT = 90


def wait_until(
    condition: Callable[[], object], describe: Callable[[], object] = str, timeout: int = TIMEOUT
):
    """Returns the condition's first true value."""
    deadline = time.monotonic() + timeout
    while not (value := condition()):
        assert time.monotonic() < deadline, f"waited {timeout} s in vain: {describe()}"
        time.sleep(0.1)
    return value
