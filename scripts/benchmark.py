#!/usr/bin/env python3
"""Runs the programs in scripts/bench, checks their output, and prints time, memory and ratios."""

import argparse
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import ROOT, Command, Result, heading, lift_stack_limit, measure, release_binary, row

BENCH = ROOT / "scripts/bench"
PORTABLE = ["church", "lists", "fib", "queens", "sort", "multiply"]


def show(result: Result | None) -> str:
    return f"{result.seconds:.3g} s, {result.megabytes:.0f} MB" if result else "wrong"


def ours(result: Result | None, name: str) -> Result:
    return result or sys.exit(f"forsp gave the wrong output for {name}")


def expected(name: str) -> str:
    return (BENCH / f"{name}.out").read_text()


def engines(forsp: Path, peers: dict[str, Path], lua: Path | None, runs: int, scratch: Path) -> None:
    heading("Program", "Seed", "Compiled", *peers, *(f"{peer} ÷ seed" for peer in peers),
            *(["Fastest peer ÷ compiled"] if peers else []))
    gains = []
    for name in [*PORTABLE, "primes"]:
        program, executable = BENCH / f"{name}.fp", scratch / name
        subprocess.run([forsp, "build", program, "-o", executable], check=True)
        commands: list[Command] = [[forsp, program], [executable]]
        commands += [[peer, program] for peer in peers.values() if name in PORTABLE]
        first, second, *theirs = measure(commands, expected(name), runs)
        seed, compiled = ours(first, name), ours(second, f"{name}, compiled")
        cells = [show(result) for result in theirs]
        cells += [f"{result.seconds / seed.seconds:.3g}" if result else "" for result in theirs]
        if any(theirs):
            gains.append(min(result.seconds for result in theirs if result) / compiled.seconds)
            cells.append(f"{gains[-1]:.0f}")
        row(name, show(seed), show(compiled), *cells)
    if gains:
        print(f"\nFastest peer ÷ compiled, geometric mean: {statistics.geometric_mean(gains):.0f}")
    if lua:
        fib, theirs_in_lua = measure([[scratch / "fib"], [lua, BENCH / "fib.lua"]], expected("fib"), runs)
        print(f"fib compiled: {show(fib)}; in Lua: {show(theirs_in_lua)}")


def others(forsp: Path, peer: Path | None, evaluator: Path | None, runs: int, scratch: Path) -> None:
    heading("Run", "Result")
    row("start-up", show(ours(measure([[forsp, "run", "-e", "1 print"]], "1\n", 50 * runs)[0], "1")))
    for name, level in [("tower", 1), ("tower-prelude", 1), ("factorial", 2), ("factorial", 3)]:
        command: Command = [forsp, "run", "--level", str(level), BENCH / f"{name}.fp"]
        row(f"{name} at level {level}", show(ours(measure([command], expected(name), runs)[0], name)))
    if peer and evaluator:
        # That file ends with a sample program for the evaluator to read. Ours goes in front of it.
        text = evaluator.read_text()
        cut = text.rindex("\n(")
        (scratch / "tower.fp").write_text(text[:cut] + "\n" + (BENCH / "tower.fp").read_text())
        result = measure([[peer, scratch / "tower.fp"]], expected("tower"), runs)[0]
        row("tower on the original's self-interpreter, on rForsp", show(result))
    lisp: Command = [forsp, BENCH / "fib.lisp"]
    row("(fib 24) in the Lisp guest", show(ours(measure([lisp], "46368\n", runs)[0], "Lisp")))
    build: Command = [forsp, "build", BENCH / "fib.fp", "-o", scratch / "fib"]
    row("building fib", show(ours(measure([build], "", runs)[0], "build")))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--forsp", type=Path, help="our binary (default: a fresh release build)")
    parser.add_argument("--original", type=Path, help="the binary of github.com/xorvoid/forsp")
    parser.add_argument("--self-interpreter", type=Path, help="its examples/forsp.fp")
    parser.add_argument("--rforsp", type=Path, help="the binary of github.com/oreodave/forsp")
    parser.add_argument("--lua", type=Path, help="a Lua interpreter")
    parser.add_argument("--runs", type=int, default=5, help="take the best of so many")
    options = parser.parse_args()
    forsp = options.forsp or release_binary()
    peers = {"Original": options.original, "rForsp": options.rforsp}
    lift_stack_limit()
    with tempfile.TemporaryDirectory() as scratch:
        given = {name: path for name, path in peers.items() if path}
        engines(forsp, given, options.lua, options.runs, Path(scratch))
        others(forsp, options.rforsp, options.self_interpreter, options.runs, Path(scratch))


if __name__ == "__main__":
    main()
