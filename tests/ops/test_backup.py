"""Another program works on the verifier's database while runs go on."""

import sqlite3
import threading
from contextlib import closing

from daemons import Verifier, assert_accepted
from manual import sections, steps
from waiting import wait_until

# Many times what can be copied between two of the verdicts.
PADDING_MB = 300


def test_the_manuals_backup_ends_while_verdicts_keep_coming(network):
    Verifier(network["server"]).stop()
    with closing(sqlite3.connect(network.folder / "twodecks-data/verdicts.sqlite")) as database:
        database.execute("CREATE TABLE padding (data BLOB)")
        database.executemany("INSERT INTO padding VALUES (zeroblob(?))", [[1 << 20]] * PADDING_MB)
        database.commit()
    verifier, reported, is_over = Verifier(network["server"]), [], threading.Event()

    client = network["client"]

    def keep_proving():
        while not is_over.is_set():
            run = verifier.start_run(client, "--protocol", "fast")
            reported.append(assert_accepted(run))

    provers = [threading.Thread(target=keep_proving) for _ in range(3)]
    [backup] = [it for it in steps(sections("deployment.md")["Backups"]) if "mkdir" in it.command]
    try:
        for prover in provers:
            prover.start()
        wait_until(lambda: len(reported) >= 5)
        before = list(reported)
        backup.check(network["server"].start)
        assert len(reported) > len(before), "there was no load"
        assert all(prover.is_alive() for prover in provers)
    finally:
        is_over.set()
        for prover in provers:
            prover.join()
    assert all(verdict["proof_bytes"] for verdict in reported)
    verifier.stop()

    restored = Verifier(network["server"], "--data", "backup")
    copied = restored.verdicts()
    assert all(verdict in copied for verdict in before)
    saving = restored.command(client, "verdicts", copied[-1]["id"], "--save", "a.proof")
    assert saving.wait() == 0, saving
    client.run("twodecks", "verify", "puzzles.txt", "--index", 1, "--proof", "a.proof")
