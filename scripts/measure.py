"""Times whole processes. Needs GNU time, which reports a child's peak memory exactly."""

import resource
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
Command = Sequence[str | Path]


@dataclass
class Result:
    seconds: float
    megabytes: float


def lift_stack_limit() -> None:
    """The peers recurse on the C stack."""
    _, hard = resource.getrlimit(resource.RLIMIT_STACK)
    resource.setrlimit(resource.RLIMIT_STACK, (hard, hard))


def measure(commands: Sequence[Command], expected: str | None, runs: int, status: int = 0) -> list[Result | None]:
    """The best of `runs` for each command, taken in turns so that all meet the same noise.

    A command that does not end with `status`, or print what is `expected` if anything is, gets None.
    One that takes over ten seconds runs once.
    """
    results = [first_run(command, expected, status) for command in commands]
    for _ in range(runs - 1):
        for command, result in zip(commands, results):
            if result and result.seconds < 10:
                start = time.perf_counter()
                subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL if status else None,
                               check=status == 0)
                result.seconds = min(result.seconds, time.perf_counter() - start)
    return results


def first_run(command: Command, expected: str | None, status: int) -> Result | None:
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        run = subprocess.run(["time", "-f", "%M", "-o", peak.name, *command], capture_output=True,
                             check=False)
        seconds = time.perf_counter() - start
        if run.returncode != status or expected not in (None, run.stdout.decode(errors="replace")):
            return None
        return Result(seconds, int(peak.read().split()[-1]) / 1024)


def release_binary() -> Path:
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    return ROOT / "target/release/forsp"


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")
