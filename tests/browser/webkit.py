"""WebKit, the engine of Safari, on a display of its own and with nothing stored."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from selenium.webdriver import WebKitGTK, WebKitGTKOptions, WebKitGTKService

from chromium import installed


@contextmanager
def webkit(home: Path, **variables: str) -> Iterator[WebKitGTK]:
    # It picks a free display, and prints its number once it is ready.
    xvfb = [installed("Xvfb"), "-displayfd", "1", "-nolisten", "tcp"]
    with subprocess.Popen(xvfb, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            own = {"DISPLAY": f":{server.stdout.readline().strip()}", "HOME": str(home)}
            driver = installed("WebKitWebDriver")
            environment = {"PATH": os.environ["PATH"]} | own | variables
            service = WebKitGTKService(driver, log_output=subprocess.DEVNULL, env=environment)
            with WebKitGTK(WebKitGTKOptions(), service) as browser:
                yield browser
        finally:
            server.terminate()
