"""A command that a test has started."""

import os
import secrets
import signal
import subprocess
from pathlib import Path

from waiting import TIMEOUT


class Process:
    """Its output goes to files in `folder`, so that it never blocks on a pipe."""

    def __init__(self, command: list, folder: Path, environment: dict[str, str]):
        self.command = list(map(str, command))
        name = secrets.token_hex(4)
        self._output, self._errors = folder / f"{name}.out", folder / f"{name}.err"
        with self._output.open("w") as output, self._errors.open("w") as errors:
            self._child = subprocess.Popen(
                self.command,
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=errors,
                start_new_session=True,
            )
        self.pid = self._child.pid

    @property
    def output(self) -> str:
        return self._output.read_text()

    @property
    def errors(self) -> str:
        return self._errors.read_text()

    @property
    def is_running(self) -> bool:
        return self._child.poll() is None

    def signal(self, number: signal.Signals):
        if self.is_running:
            os.killpg(self.pid, number)

    def wait(self) -> int:
        return self._child.wait(TIMEOUT)

    def end(self):
        """Kills it, and prints what pytest should show if the test has failed."""
        self.signal(signal.SIGKILL)
        self.wait()
        print(repr(self)[-3000:])

    def __repr__(self) -> str:
        return f"{' '.join(self.command)}\n{self.output}{self.errors}"
