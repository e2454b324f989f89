import os
import re
import select
import subprocess
from pathlib import Path

import pytest

import verify
from puzzles import FOUR

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture(scope="session")
def binary():
    path = Path(os.environ.get("TWODECKS", ROOT / "target/debug/twodecks"))
    if not path.is_file():
        pytest.fail(f"{path} is missing; run `cargo build`, or set TWODECKS", pytrace=False)
    return path.resolve()


@pytest.fixture(scope="session")
def twodecks(binary):
    def run(*arguments, stdin=None):
        command = [binary, *arguments]
        done = subprocess.run(command, input=stdin, capture_output=True, text=True, timeout=30)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


@pytest.fixture(scope="session")
def prove(twodecks, tmp_path_factory):
    def run(puzzle, answer=None, *options):
        folder = tmp_path_factory.mktemp("pencil")
        solution, proof = folder / "solution", folder / "proof"
        solution.write_text(answer or twodecks("solve", puzzle))
        twodecks("prove", puzzle, "--solution", solution, "--out", proof, *options)
        return proof.read_bytes()

    return run


@pytest.fixture
def daemon(binary, twodecks, tmp_path):
    """Starts a real prover on loopback, and returns its address."""
    processes = []

    def start(puzzle, *options, box=(), grid=None):
        solution = tmp_path / f"solution-{len(processes)}"
        solution.write_text(grid or twodecks("solve", puzzle, *box))
        command = [binary, "serve", "prover", "--puzzle", puzzle, "--solution", solution]
        command += ["--listen", "127.0.0.1:0", *box, *options]
        process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
        processes.append(process)
        assert select.select([process.stdout], [], [], 20)[0], "the prover did not start"
        listening = re.search(r"listening on (\S+)", process.stdout.readline())
        assert listening, "the prover did not start"
        return listening[1]

    yield start
    for process in processes:
        process.kill()
        process.communicate()


@pytest.fixture
def cli(capsys):
    """Runs the command line, and returns its exit status and all that it printed."""

    def run(*arguments):
        try:
            status = verify.main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, "".join(capsys.readouterr()).rstrip("\n")

    return run


@pytest.fixture
def check(cli, tmp_path):
    """Runs the command line on these bytes as a proof file."""

    def run(proof, *options, puzzle=FOUR):
        (tmp_path / "proof").write_bytes(proof)
        return cli(puzzle, "--proof", tmp_path / "proof", *options)

    return run
