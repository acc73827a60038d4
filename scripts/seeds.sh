#!/usr/bin/env bash
# Shows that the fast seed and both minimal ones reach the same fixed point, and pass the corpus.
# shellcheck disable=SC2016 # In single quotes, `$` is Forsp's.
set -euo pipefail
cd "$(dirname "$0")/.."

cargo build --locked --quiet
forsp=$PWD/target/debug/forsp
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_CACHE_HOME=$scratch/cache

rustc -O forsp-src/0-seeds/minimal.rs -o "$scratch/minimal"
seeds=("$scratch/minimal" "node forsp-src/0-seeds/minimal.js")

CC="${CC:-cc} -O0" "$forsp" bootstrap | tee "$scratch/hashes"
for seed in "${seeds[@]}"; do
    echo "On $seed:"
    "$forsp" bootstrap --seed "$seed" | tee -a "$scratch/hashes"
done
hashes=$(grep -o 'sha256 .*' "$scratch/hashes" | uniq -c)
[[ $hashes =~ ^\ *3\ sha256\ [0-9a-f]+$ ]] || { echo "The hashes differ: $hashes" >&2; exit 1; }
echo "All three seeds reach one hash."

# from_seed PROGRAM… runs the script with only those programs, a shell and its basic tools on the PATH.
from_seed() {
    local bin program prompt
    bin=$(mktemp -d -p "$scratch")
    for program in sh cat date dirname mkdir uname chmod sha256sum "$@"; do
        ln -s "$(type -P "$program")" "$bin"
    done
    echo "From the checkout, with only ${*:+$* and }the basic tools:"
    PATH=$bin sh scripts/from-seed.sh "$scratch/out" | tee "$scratch/log"
    # With no cc, it ends in the command that gives the prompt.
    read -ra prompt < <(sed -n 's/.*run: //p' "$scratch/log")
    "${prompt[@]}" <<<'6 7 *' | grep 'stack: 42'
    grep -qx "${hashes##* }  compiler.c" "$scratch/out/sums"
}
from_seed rustc
from_seed node
if [[ $(uname -sm) == 'Linux x86_64' ]]; then from_seed; else echo "Skipped the native seed on this platform."; fi

"$forsp" diff --levels 0 --seed "${seeds[0]}" --seed "${seeds[1]}" --timeout 300 tests/corpus </dev/null |
    grep -v '^agree'

echo "The compiler that comes of it compiles a program on each path:"
cc "$scratch/out/compiler.c" -o "$scratch/compiler"
for program in '6 7 * print' '42 $a env car cdr print'; do
    (echo "() 100000000 ($program) ()"; cat forsp-src/3-compiler/runtime/*.c) | "$scratch/compiler" >"$scratch/answer.c"
    cc "$scratch/answer.c" -o "$scratch/answer"
    "$scratch/answer" | grep -x 42
done
