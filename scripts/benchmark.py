#!/usr/bin/env python3
"""Runs the programs in scripts/bench, checks their output, and prints time, memory and ratios."""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import (
    ROOT,
    Command,
    Result,
    heading,
    lift_stack_limit,
    measure,
    release_binary,
    row,
)

BENCH = ROOT / "scripts/bench"
PORTABLE = ["church", "lists", "fib", "queens", "sort", "multiply"]


def show(result: Result | None) -> str:
    return f"{result.seconds:.3g} s, {result.megabytes:.0f} MB" if result else "wrong"


def ours(result: Result | None, name: str) -> Result:
    return result or sys.exit(f"forsp gave the wrong output for {name}")


def expected(name: str) -> str:
    return (BENCH / f"{name}.out").read_text()


def engines(forsp: Path, peers: dict[str, Path], runs: int, scratch: Path) -> None:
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


def resized(name: str, old: str, new: str, scratch: Path) -> Path:
    """A copy of a benchmark with one change."""
    text, copy = (BENCH / name).read_text(), scratch / f"changed-{name}"
    assert old in text, name
    copy.write_text(text.replace(old, new, 1))
    return copy


def side_by_side(label: str, commands: dict[str, Command], output: str, runs: int) -> None:
    results = [ours(it, label) for it in measure(list(commands.values()), output, runs)]
    cells = [f"{name}: {show(result)}" for name, result in zip(commands, results)]
    row(label, "; ".join(cells), *([f"{results[0].seconds / results[1].seconds:.2f}"] if results[1:] else []))


def compiled(forsp: Path, options: argparse.Namespace, scratch: Path) -> None:
    """What is built already, against its yardstick."""
    heading("Run", "Results", "First ÷ second")
    runs, fib = options.runs, scratch / "fib35"
    subprocess.run([forsp, "build", resized("fib.fp", "27 fib", "35 fib", scratch), "-o", fib], check=True)
    if options.luajit:
        lua = resized("fib.lua", "fib(27)", "fib(35)", scratch)
        side_by_side("35 fib", {"compiled": [fib], "LuaJIT": [options.luajit, lua]}, "9227465\n", 3 * runs)
    subprocess.run([forsp, "run", "--compile", "--level", "1", "-e", ""], check=True)
    tower = resized("tower.fp", "15 fib", "22 fib", scratch)
    commands: dict[str, Command] = {"level 1, compiled": [forsp, "--level", "1", "--compile", tower]}
    commands |= {"rForsp": [options.rforsp, tower]} if options.rforsp else {}
    side_by_side("tower with 22 fib", commands, "17711\n", 3 * runs)
    level_3: Command = [forsp, "--level", "3", "--compile", BENCH / "factorial.fp"]
    side_by_side("factorial", {"level 3, compiled": level_3}, expected("factorial"), runs)
    for name in PORTABLE[:5]:
        program = resized(f"{name}.fp", "\n(", "\n(env $_", scratch)
        commands = {"compiled": [forsp, "--compile", program], "seed": [forsp, program]}
        side_by_side(f"{name} with `env`", commands, expected(name), runs)
    subprocess.run([forsp, "build", "-e", "1 print", "-o", scratch / "one"], check=True)
    commands = {"run --compile": [forsp, "--compile", "-e", "1 print"], "the executable": [scratch / "one"]}
    side_by_side("1 print", commands, "1\n", 20 * runs)


def varied(forsp: Path, runs: int, scratch: Path) -> None:
    """The machine and a user's guest, against their yardsticks."""
    heading("Run", "Results", "First ÷ second")
    tower, same = resized("tower.fp", "15 fib", "22 fib", scratch), scratch / "same.fp"
    same.write_text("()")
    commands: dict[str, Command] = {"--with ()": [forsp, "--with", same, tower]}
    side_by_side("tower with 22 fib", commands | {"level 1": [forsp, "--level", "1", tower]}, "17711\n", runs)
    commands = {"--with catch --compile": [forsp, "--with", "catch", "--compile", tower], "seed": [forsp, tower]}
    subprocess.run([forsp, "--with", "catch", "--compile", "-e", ""], check=True)
    side_by_side("tower with 22 fib", commands, "17711\n", 3 * runs)
    # Four loops within each other count to 50 each, and the program prints an A.
    loops = "+" * 50 + "[>" + "+" * 50 + "[>" + "+" * 50 + "[>" + "+" * 50 + "[-]<-]<-]<-]" + "+" * 65 + "."
    guest, plain = BENCH / "brainfuck.fp", scratch / "plain.fp"
    plain.write_text(f"'({' '.join(str(ord(c)) for c in loops)})\n{guest.read_text()}")
    commands = {"as a guest": [forsp, "--compile", "--lang", guest, "-e", loops], "plain": [forsp, "--compile", plain]}
    for command in commands.values():
        subprocess.run(command, check=True, capture_output=True)
    side_by_side("Brainfuck, compiled", commands, "A", 3 * runs)


def interpreted(forsp: Path, options: argparse.Namespace) -> None:
    """The seed's runs, against an earlier release if one is given."""
    heading("Run", "Results", "Now ÷ earlier")
    rows: list[tuple[str, Command, str, int]] = [
        ("start-up", ["-e", "1 print"], "1\n", 50),
        ("tower at level 1", ["--level", "1", BENCH / "tower.fp"], expected("tower"), 8),
        ("factorial at level 2", ["--level", "2", BENCH / "factorial.fp"], expected("factorial"), 1),
        ("multiples", [BENCH / "multiples.fp"], expected("multiples"), 1),
        ("primes", [BENCH / "primes.fp"], expected("primes"), 1),
        ("(fib 24) in the Lisp guest", [BENCH / "fib.lisp"], "46368\n", 1),
    ]
    for label, arguments, output, weight in rows:
        commands: dict[str, Command] = {"now": [forsp, *arguments]}
        commands |= {"earlier": [options.earlier, *arguments]} if options.earlier else {}
        side_by_side(label, commands, output, weight * options.runs)
    side_by_side("tally", {"now": [forsp, BENCH / "tally.fp"]}, expected("tally"), options.runs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--forsp", type=Path, help="our binary (default: a fresh release build)")
    parser.add_argument("--original", type=Path, help="the binary of github.com/xorvoid/forsp")
    parser.add_argument("--rforsp", type=Path, help="the binary of github.com/oreodave/forsp")
    parser.add_argument("--luajit", type=Path, help="LuaJIT")
    parser.add_argument("--earlier", type=Path, help="the binary of an earlier release of ours")
    parser.add_argument("--runs", type=int, default=5, help="take the best of so many")
    options = parser.parse_args()
    forsp = options.forsp or release_binary()
    peers = {"Original": options.original, "rForsp": options.rforsp}
    lift_stack_limit()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["XDG_CACHE_HOME"] = scratch
        given = {name: path for name, path in peers.items() if path}
        engines(forsp, given, options.runs, Path(scratch))
        compiled(forsp, options, Path(scratch))
        varied(forsp, options.runs, Path(scratch))
        interpreted(forsp, options)


if __name__ == "__main__":
    main()
