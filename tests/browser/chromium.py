"""A headless Chromium with a profile of its own, which can reach only loopback."""

import os
import shutil
import subprocess

from selenium.webdriver import Chrome, ChromeOptions, ChromeService


def chromium(*, blocks_storage: bool = False) -> Chrome:
    options = ChromeOptions()
    options.binary_location = installed("chromium")
    options.add_argument("--headless")
    options.add_argument("--disable-dev-shm-usage")
    options.add_argument("--disable-background-networking")
    # A page from room.test is not a secure context, as one from a classroom's address is not.
    rules = "MAP room.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    options.add_argument(f"--host-resolver-rules={rules}")
    if os.geteuid() == 0:
        # Chromium will not start as root otherwise, and CI containers run as root.
        options.add_argument("--no-sandbox")
    if blocks_storage:
        settings = {"profile.default_content_setting_values.cookies": 2}
        options.add_experimental_option("prefs", settings)
    options.accept_insecure_certs = True
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    # With the driver named, Selenium downloads none.
    service = ChromeService(installed("chromedriver"), log_output=subprocess.DEVNULL)
    return Chrome(options, service)


def installed(program: str) -> str:
    path = shutil.which(program)
    assert path, f"{program} is not installed; .ci/browser installs it"
    return path
