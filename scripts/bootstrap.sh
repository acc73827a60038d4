#!/usr/bin/env bash
# Climbs every stage to the compiler's fixed point, then runs the corpus on every engine.
set -euo pipefail
cd "$(dirname "$0")/.."

cargo build --locked --quiet
forsp=target/debug/forsp
cc=${CC:-cc}
XDG_CACHE_HOME=$(mktemp -d)
export XDG_CACHE_HOME
trap 'rm -rf "$XDG_CACHE_HOME"' EXIT

# Shows only what does not agree, and the summary.
compare() {
    "$forsp" diff --timeout 300 "$@" </dev/null | grep -v '^agree'
}

"$forsp" bootstrap

echo "The corpus and the examples on the seed, self-hosted and compiled:"
compare --levels 0,1 --compiled tests/corpus
# Some of these are too slow for level 1 on the seed. With no timeout given, `diff` soon compiles that level.
"$forsp" diff --compiled examples </dev/null | grep -v '^agree'

echo "The corpus on two evaluators, one running the other:"
mapfile -t quick < <(grep -rL --include='*.fp' '^;: up to level 1' tests/corpus)
compare --levels 0,2 "${quick[@]}"

echo "The corpus on a compiled evaluator, alone and running another:"
"$forsp" test --level 1 --compile tests/corpus | tail -n 1
"$forsp" test --level 2 --compile --timeout 300 tests/corpus | tail -n 1

echo "The corpus as strict C, under the sanitizers, collecting as often as it can:"
CC="$cc -O0 -std=c11 -pedantic -Wall -Wextra -Wshadow -Wconversion -Werror -DCRAMPED
    -fsanitize=address,undefined -fno-sanitize-recover=all" ASAN_OPTIONS=detect_leaks=0 \
    compare --levels 0 --compiled tests/corpus
