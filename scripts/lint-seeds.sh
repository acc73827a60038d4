#!/usr/bin/env bash
# Checks the format, lints, types and size of the minimal seeds, and the scripts of the pages.
set -euo pipefail
cd "$(dirname "$0")/.."
seeds=forsp-src/0-seeds
tools=scripts/js
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# at_most LIMIT FILE counts the lines of code: those that are neither blank nor only a comment.
at_most() {
    local lines
    lines=$(grep -cvE '^\s*($|//|/\*\*|\* |\*/?$)' "$2")
    ((lines <= $1)) || { echo "$2 has $lines lines of code, and may have $1" >&2; exit 1; }
    echo "$2: $lines lines of code, of at most $1"
}

(cd $tools && npm ci --ignore-scripts --no-audit --no-fund --loglevel error)
PATH=$PWD/$tools/node_modules/.bin:$PATH

rustfmt --check $seeds/minimal.rs
clippy-driver -D warnings --emit metadata --out-dir "$scratch" $seeds/minimal.rs
at_most 300 $seeds/minimal.rs

prettier --config $tools/prettier.json --log-level warn --check $seeds/minimal.js host/study/book/scripts
eslint --config $tools/eslint.config.mjs --max-warnings 0 \
    $seeds/minimal.js host/study/pages/templates/trace.js host/study/book/scripts
tsc --project $tools
tsc --project $tools/tsconfig.kit.json
at_most 250 $seeds/minimal.js
