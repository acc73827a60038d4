#!/usr/bin/env python3
"""Runs programs at a size and at ten times that size, and prints how time and memory grow."""

import argparse
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import Command, heading, measure, release_binary, row

SIZE = 100_000


def joined(phrase: Callable[[int], str]) -> Callable[[int], str]:
    return lambda size: "\n".join(map(phrase, range(size)))


PROGRAMS: dict[str, Callable[[int], str]] = {
    "source length": joined(lambda _: "1 2 swap drop drop"),
    "atoms": joined(lambda n: f"'atom{n} drop"),
    "top-level definitions": joined(lambda n: f"(1 dup) $word{n} word0 drop drop"),
    "list length": lambda size: f"0 {size} range (1 +) map reverse length drop",
    "live heap": lambda size: f"'() {size} (0 5 range cons) times",
    "recursion depth": lambda size: f"{size} ($down $n ^n 0 eq 0 (^n 1 - down 1 +) ifelse) Y",
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--forsp", type=Path, help="our binary (default: a fresh release build)")
    forsp = parser.parse_args().forsp or release_binary()
    heading("What grows", f"{SIZE:,}", f"{10 * SIZE:,}", "Time", "Memory")
    with tempfile.TemporaryDirectory() as scratch:
        for name, program in PROGRAMS.items():
            commands: list[Command] = []
            for size in (SIZE, 10 * SIZE):
                path = Path(scratch, f"{size}.fp")
                path.write_text(program(size) + "\n'done print")
                commands.append([forsp, path])
            small, large = measure(commands, "done\n", 5)
            if not small or not large:
                sys.exit(f"wrong output for {name}")
            cells = [f"{it.seconds:.3g} s, {it.megabytes:.0f} MB" for it in (small, large)]
            ratios = [large.seconds / small.seconds, large.megabytes / small.megabytes]
            row(name, *cells, *(f"{ratio:.1f}×" for ratio in ratios))


if __name__ == "__main__":
    main()
