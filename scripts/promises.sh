#!/usr/bin/env bash
# Shows that what was written against the release still works: its programs, the examples of its
# words, and the folder that its `forsp extract` wrote.
set -euo pipefail
cd "$(dirname "$0")/.."
project=$PWD release=4efa057 second=5b87837

cargo build --locked --quiet
forsp=$PWD/target/debug/forsp
old=$(mktemp -d)
trap 'rm -rf "$old"' EXIT
export XDG_CACHE_HOME=$old/cache
git archive $release tests/corpus examples forsp-src | tar -x -C "$old"
cd "$old"

# The doc comments of the words that programs may use, with no code.
find forsp-src/1-prelude forsp-src/2-evaluator forsp-src/4-guests -name '*.fp' -print0 | sort -z | xargs -0 awk '
    !/^;; / { open = 0; next }
    !open { open = 1; wanted = !/ internal$/; print "" }
    wanted' >words.fp

echo "Its corpus and the examples of its words, on the seed and self-hosted:"
"$forsp" test tests/corpus words.fp
"$forsp" test tests/corpus words.fp --level 1

echo "Its corpus on its own sources:"
"$forsp" test tests/corpus --sources forsp-src
"$forsp" test tests/corpus --sources forsp-src --level 1

echo "Its example programs give the same with its sources and with today's:"
for program in examples/*.fp examples/guests/*; do
    cmp <("$forsp" "$program" <<<'a b' 2>&1) <("$forsp" --sources forsp-src "$program" <<<'a b' 2>&1)
done

echo "The second release's corpus and examples hold, also on its own sources:"
mkdir second
git -C "$project" archive $second tests/corpus examples forsp-src | tar -x -C second
"$forsp" test second/tests/corpus second/examples
"$forsp" test second/tests/corpus second/examples --sources second/forsp-src --level 1
"$forsp" --sources second/forsp-src --compile -e '#use math -42 abs print' | grep -x 42

echo "The folder of the release that could first link is still linked:"
for level in 0 1; do
    "$forsp" link --sources second/forsp-src --level $level -e 'help 6 7 * print' -o linked.fp
    cmp <(node second/forsp-src/0-seeds/minimal.js linked.fp) <("$forsp" --sources second/forsp-src -e 'help 6 7 * print')
done

echo "The first release's sources still reach their fixed point:"
CC="${CC:-cc} -O0" "$forsp" bootstrap --sources forsp-src
