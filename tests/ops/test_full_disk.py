"""The verifier's data folder is a small file system that really runs out."""

import json
import subprocess

import pytest

from daemons import Verifier, assert_accepted, assert_fails, assert_inconclusive, open_room


@pytest.fixture
def disk(network):
    folder = network.folder / "disk"
    folder.mkdir()
    subprocess.run(["mount", "-t", "tmpfs", "-o", "size=600k", "tmpfs", folder], check=True)
    yield folder
    subprocess.run(["umount", "--lazy", folder], check=True)


def fill(disk):
    with pytest.raises(OSError, match="No space left"):
        (disk / "filler").write_bytes(bytes(1 << 20))


def test_a_verdict_that_cannot_be_stored_is_inconclusive_until_there_is_room(network, disk):
    verifier = Verifier(network["server"], "--data", disk)
    before = assert_accepted(verifier.start_run(network["client"]))
    fill(disk)
    assert "id" not in assert_inconclusive(verifier.start_run(network["client"]), "disk is full")
    assert any(it["level"] == "ERROR" and "disk is full" in it["message"] for it in verifier.log())
    assert verifier.verdicts() == [before]
    verifier.assert_healthy(network["client"])

    (disk / "filler").unlink()
    after = assert_accepted(verifier.start_run(network["client"]))
    verifier.assert_back_to_base()
    verifier.kill()
    assert Verifier(network["server"], "--data", disk).verdicts() == [before, after]


def test_a_proof_that_does_not_fit_costs_no_verdict(network, disk):
    verifier = Verifier(network["server"], "--data", disk)
    verdict = assert_accepted(verifier.start_run(network["client"], "--index", 2))
    assert verdict["bytes"] > 600 << 10
    assert verdict["proof_bytes"] == 0
    assert verifier.verdicts() == [verdict]


def test_a_room_tells_its_host_of_each_name_and_proof_that_it_had_no_space_for(network, disk):
    server = network["server"]
    link, hosts_link = open_room(server, "puzzles.txt", "--data", disk)

    def prove(name, *options):
        return Verifier.dial(server, link, "--name", name, "--player-key", "own.key", *options)

    assert_accepted(prove("Ada"))
    fill(disk)
    # A new name, a verdict, and a proof that is too large to wait in memory.
    assert_inconclusive(prove("Bo"), "disk is full")
    assert_inconclusive(prove("Ada"), "disk is full")
    assert_inconclusive(prove("Ada", "--index", 3), "no space")
    hosting = json.loads(server.run("curl", "--silent", f"{hosts_link}api/hosting"))
    assert hosting["refused_for_space"] == 3

    (disk / "filler").unlink()
    assert_accepted(prove("Bo"))


def test_a_verifier_that_starts_on_a_full_disk_says_so(network, disk):
    fill(disk)
    serve = ["twodecks", "serve", "verifier", "--puzzle", "puzzles.txt", "--data", disk]
    assert_fails(network["server"].start(*serve), 2, "disk is full")


def test_a_verifier_that_starts_again_on_a_full_disk_says_so(network, disk):
    verifier = Verifier(network["server"], "--data", disk)
    verifier.kill()
    (disk / "verdicts.sqlite-shm").unlink()
    test_a_verifier_that_starts_on_a_full_disk_says_so(network, disk)
