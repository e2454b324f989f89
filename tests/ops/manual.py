"""The terminal sessions and tables in docs/, and whether a command does what its page shows."""

import re
from typing import NamedTuple

from daemons import EXIT_STATUSES
from network import REPOSITORY
from process import Process
from waiting import TIMEOUT, wait_until

PROMPT = re.compile(r"^(\w*)\$ ((?:.*\\\n)*.*)\n", re.MULTILINE)
KEEPS_RUNNING = re.compile(r"^twodecks (serve|host) |^nginx | up( room)?$")


class Step(NamedTuple):
    machine: str
    command: str
    # A `…` in it stands for anything, and nothing shown means that anything may be printed.
    shown: str

    def check(self, launch, preamble: str = "", timeout: int = TIMEOUT) -> Process:
        """`launch` starts a command on this step's machine. Returns once it has done as shown."""
        process = launch("bash", "-o", "pipefail", "-c", f"exec 2>&1; {preamble}{self.command}")
        if KEEPS_RUNNING.search(self.command):
            wait_until(
                lambda: self._is_in(process) or not process.is_running, lambda: process, timeout
            )
            assert process.is_running, process
        else:
            status = EXIT_STATUSES.get(self.shown.lstrip("…\n").partition(":")[0].lower(), 0)
            assert process.wait() == status, process
            assert self._is_in(process), (self.shown, process)
        return process

    def _is_in(self, process: Process) -> bool:
        pieces = self.shown.replace("\n…\n", "…").split("…")
        pattern = ".*".join(map(re.escape, pieces))
        return bool(re.search(f"^{pattern}", process.output, re.DOTALL | re.MULTILINE))


def sections(page: str) -> dict[str, str]:
    _, *parts = re.split(
        r"^## (.*)\n", (REPOSITORY / "docs" / page).read_text(), flags=re.MULTILINE
    )
    return dict(zip(parts[::2], parts[1::2], strict=True))


def steps(section: str) -> list[Step]:
    _, *parts = PROMPT.split("".join(re.findall(r"```console\n(.*?)```", section, re.DOTALL)))
    return [Step(*parts[start : start + 3]) for start in range(0, len(parts), 3)]


def table(section: str) -> dict[str, list[str]]:
    """The other cells of each row, by every `name` in its first cell."""
    rows = [line.strip("| ").split(" | ") for line in section.splitlines() if line[:3] == "| `"]
    return {name: row[1:] for row in rows for name in re.findall("`(.*?)`", row[0])}
