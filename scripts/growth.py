#!/usr/bin/env python3
"""Runs programs at a size and at ten times that size, and prints how time and memory grow."""

import argparse
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import Command, heading, measure, release_binary, row


def joined(phrase: Callable[[int], str]) -> Callable[[int], str]:
    return lambda size: "\n".join(map(phrase, range(size)))


def ending_in_done(program: Callable[[int], str]) -> Callable[[int], str]:
    return lambda size: program(size) + "\n'done write"


PROGRAMS: dict[str, Callable[[int], str]] = {
    "source length": joined(lambda _: "1 2 swap drop drop"),
    "atoms": joined(lambda n: f"'atom{n} drop"),
    "top-level definitions": joined(lambda n: f"(1 dup) $word{n} word0 drop drop"),
    "list length": lambda size: f"0 {size} range (1 +) map reverse length drop",
    "live heap": lambda size: f"'() {size} (0 5 range cons) times",
    "recursion depth": lambda size: f"{size} ($down $n ^n 0 eq 0 (^n 1 - down 1 +) ifelse) Y",
}


# Each ends by printing `done`.
GUESTS: dict[str, Callable[[int], str]] = {
    "lisp": lambda size: joined(lambda n: f"(define (f{n} x) (+ x {n})) (f{n} 1)")(size) + "(display 'done)",
    "om": lambda size: "drop drop swap copy {a b}\n" * size + "done",
    "table": lambda size: "1 2 + pop [1 dup] pop\n" * size + '"done" print',
}


# What is translated to C, and the smaller size.
TRANSLATED: dict[str, tuple[Callable[[int], str], int]] = {
    "translated definitions": (joined(lambda n: f"(1 dup) $word{n} word{n // 2} drop drop"), 2_000),
    "translated nested lists": (lambda size: "(" * size + ")" * size + " print", 200),
}


def documented(n: int) -> str:
    return f";; word{n} ( -- n )\n;; A number.\n;;   word{n}  =>  {n}\n({n}) $word{n}"


# What `check` finds a slip in, and the smaller size.
CHECKED: dict[str, tuple[Callable[[int], str], int]] = {
    "unbound names": (joined(lambda n: f"1 $word{n} wrod{n}"), 1_000),
    "unused bindings": (joined(lambda n: f"1 $word{n} (2 $word{n}) drop"), 2_000),
}


def compare(name: str, command: Command, program: Callable[[int], str], size: int, output: str | None = "done",
            status: int = 0, library: Callable[[int], str] | None = None) -> None:
    """Each program stands in a folder of its own, with `library.fp` if there is a library."""
    with tempfile.TemporaryDirectory() as scratch:
        paths = {each: Path(scratch, str(each), "program") for each in (size, 10 * size)}
        for each, path in paths.items():
            path.parent.mkdir()
            path.write_text(program(each))
            if library:
                path.with_name("library.fp").write_text(library(each))
        small, large = measure([[*command, path] for path in paths.values()], output, 3, status)
    if not small or not large:
        sys.exit(f"wrong output for {name}")
    cells = [f"{it.seconds:.2g} s, {it.megabytes:.0f} MB" for it in (small, large)]
    ratios = [large.seconds / small.seconds, large.megabytes / small.megabytes]
    row(name, f"{size:,}", *cells, *(f"{ratio:.1f}×" for ratio in ratios))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--forsp", type=Path, help="our binary (default: a fresh release build)")
    forsp = parser.parse_args().forsp or release_binary()
    heading("What grows", "Size", "At that size", "At ten times", "Time", "Memory")
    for name, program in PROGRAMS.items():
        compare(name, [forsp], ending_in_done(program), 100_000)
    for name, guest in GUESTS.items():
        compare(f"lines of {name}", [forsp, "--lang", name], guest, 2_000)
    for name, (program, size) in TRANSLATED.items():
        compare(name, [forsp, "build", "--emit-c", "-o", "/dev/null"], program, size, output="")
    compare("a text literal over a limit of 16 MB", [forsp, "--max-memory", "16M"],
            lambda size: f'#use text "{"a" * size}"', 7_000_000, output="", status=1)
    for name, phrase in ("definitions", lambda n: f"({n}) $word{n}"), ("documented definitions", documented):
        compare(f"{name} in a library", [forsp], lambda _: "#use library.fp 'done write", 5_000,
                library=joined(phrase))
    for name, (program, size) in CHECKED.items():
        compare(f"{name} for `check`", [forsp, "check"], program, size, output=None, status=1)
    compare("examples for `test`", [forsp, "test"], joined(documented), 200, output=None)


if __name__ == "__main__":
    main()
