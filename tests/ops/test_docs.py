"""The deployment, API and browser pages say what happens. test_containers.py has the rest."""

import re
import shutil

import pytest

from daemons import Verifier, assert_accepted
from manual import sections, steps, table
from network import REPOSITORY
from waiting import wait_until

DEPLOYMENT, API = sections("deployment.md"), sections("api.md")
SESSIONS = {
    title: steps(section)
    for title, section in (DEPLOYMENT | API | sections("browsers.md")).items()
    if "```" in section and title != "Containers"
}


@pytest.mark.parametrize("title", SESSIONS)
def test_a_session_goes_as_shown(bare_network, title):
    assert SESSIONS[title], "its commands are not in a console block"
    shutil.copytree(REPOSITORY / "deploy/demo", bare_network.folder, dirs_exist_ok=True)
    shutil.copy(REPOSITORY / "deploy/nginx.conf", bare_network.folder)
    exports = ""
    for step in SESSIONS[title]:
        if step.command.startswith("export "):
            exports += f"{step.command}; "
        else:
            step.check(bare_network[step.machine or "own"].start, exports)


def test_the_readme_goes_as_shown(bare_network):
    for step in steps(sections("../README.md")["Use it"]):
        step.check(bare_network["own"].start)


def test_the_tutorial_goes_as_shown(bare_network):
    tutorial = steps("".join(sections("tutorial.md").values()))
    assert tutorial
    for step in tutorial:
        step.check(bare_network["own"].start)


def test_the_pencil_puzzles_go_as_shown(bare_network):
    shown = steps(sections("pencil-puzzles.md")["A first proof"])
    assert shown
    for step in shown:
        step.check(bare_network["own"].start)


def test_the_limits_have_the_stated_defaults(bare_network, kind):
    help_text = " ".join(bare_network["own"].run("twodecks", "serve", kind.role, "-h").split())
    serving = help_text.partition("Serving:")[2]
    defaults = re.findall(r"(--max-[\w-]+|--\w+-timeout) <.*?\[default: (\w+)\]", serving)
    stated = {option: cells[0] for option, cells in table(DEPLOYMENT["Limits"]).items()}
    assert stated
    assert stated == dict(defaults)


def test_the_tables_have_every_metric_and_json_field(network):
    verifier = Verifier(network["server"])
    verdict = assert_accepted(verifier.start_run(network["client"]))
    usual = table(sections("command-line.md")["JSON"])
    assert set(table(API["JSON"])) <= set(verdict) <= set(table(API["JSON"]) | usual)

    # An unused counter is not on the page.
    Verifier.dial(network["client"], verifier.url, "--ca", "certs/prover/ca.pem").wait()
    wait_until(lambda: verifier.metric("refusals_total"))
    stated = {
        name.removesuffix("_total") for name in table(DEPLOYMENT["Variables, logs and metrics"])
    }
    assert stated == {family.name for family in verifier.metric_families()}


def test_the_table_has_every_method():
    proto = (REPOSITORY / "proto/twodecks/v1/twodecks.proto").read_text()
    stated = [name.partition(".")[2] for name in table(API["Methods"])]
    assert stated == re.findall(r"^ +rpc (\w+)", proto, re.MULTILINE)
