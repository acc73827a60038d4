#!/usr/bin/env bash
# Installs the last commit in both ways that users do, and tries each result away from the checkout.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export CARGO_TARGET_DIR=$project/target/install XDG_CACHE_HOME=$scratch/cache

# expect OUTPUT COMMAND…
expect() {
    local found
    found=$("${@:2}")
    [[ $found == "$1" ]] || { echo "\`${*:2}\` printed '$found', not '$1'" >&2; exit 1; }
}

try() {
    local forsp=$scratch/$1/bin/forsp
    echo '6 7 * print' >answer.fp
    expect 42 "$forsp" answer.fp
    expect 42 "$forsp" run --level 1 answer.fp
    "$forsp" build answer.fp -o "$1/answer"
    expect 42 "$1/answer"
    expect 42 "$forsp" run --lang lisp -e '(display (* 6 7))'
    expect 42 "$forsp" -e '#use math -42 abs print'
    expect 42 "$forsp" --with catch -e '(42 throw) (print) try'
    echo ';> 42' >>answer.fp
    expect '1 passed, 0 failed' "$forsp" test answer.fp
    "$forsp" check answer.fp
    expect 42 "$forsp" run --level 1 --compile answer.fp
    "$forsp" extract "$1/sources" >/dev/null
    expect 42 "$forsp" --sources "$1/sources" answer.fp
    local seed=$1/sources/0-seeds/minimal.js
    "$forsp" link answer.fp -o "$1/linked.fp"
    expect 42 node "$seed" "$1/linked.fp"
    "$forsp" diff --seed "node $seed" answer.fp >/dev/null
    "$forsp" book "$1/book" >/dev/null
    [[ -s $1/book/play.html ]]
    local command
    for command in 'trace answer.fp' words 'doc abs' 'source eval' 'completions bash' man; do
        # shellcheck disable=SC2086
        [[ $("$forsp" $command | wc -l) -gt 3 ]]
    done
    echo "The install $1 works."
}

cargo install --quiet --locked --git "file://$project" --root from-git forsp
try from-git

git clone --quiet "$project" clone
(cd clone && cargo package --quiet --locked --workspace --no-verify --target-dir ../packed)
mkdir forsp seed
tar -xzf packed/package/forsp-[0-9]*.crate -C forsp --strip-components 1
tar -xzf packed/package/forsp-seed-*.crate -C seed --strip-components 1

# The seed comes from its own package, as it would from a registry.
install_package() {
    cargo install --quiet --force --path forsp --root from-package \
        --config "patch.crates-io.forsp-seed.path='$scratch/seed'"
}
install_package
try from-package

printf ';; added ( -- n )\n;; One.\n1 $added\n' >forsp/forsp-src/1-prelude/99-added.fp
install_package
expect 1 from-package/bin/forsp -e 'added print'
printf '2 $added\n' >>forsp/forsp-src/1-prelude/99-added.fp
install_package
expect 2 from-package/bin/forsp -e 'added print'
echo "A new or changed Forsp source is built in."
