#!/usr/bin/env bash
# Installs the last commit in both ways that users do, and tries each result away from the checkout.
# shellcheck disable=SC2016 # In single quotes, `$` is Forsp's.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export CARGO_TARGET_DIR=$project/target/install

fail() {
    echo "$1" >&2
    exit 1
}

# expect OUTPUT COMMAND… and shows TEXT COMMAND… ask for just that output, and for output that holds it.
expect() {
    local found
    found=$("${@:2}")
    [[ $found == "$1" ]] || fail "\`${*:2}\` printed '$found', not '$1'"
}
shows() {
    local found
    found=$("${@:2}")
    [[ $found == *"$1"* ]] || fail "\`${*:2}\` printed '$found', without '$1'"
}

# Runs the install that is being tried, and notes which of its commands that was.
forsp() {
    echo "${1-}" >>tried
    bin/forsp "$@"
}

try_running() {
    expect 42 forsp answer.fp
    expect 42 forsp run --level 1 answer.fp
    expect 42 forsp run --lang lisp -e '(display (* 6 7))'
    expect 42 forsp -e '#use math -42 abs print'
    expect 42 forsp --with catch -e '(42 throw) (print) try'
    expect 42 forsp <answer.fp
    # With no program and on a terminal, it is the REPL.
    TERM=xterm NO_COLOR=1 shows 'stack: 42' timeout 300 script -qec bin/forsp /dev/null <<<$'6 7 *\n:quit'
    forsp extract sources >/dev/null
    expect 42 forsp --sources sources answer.fp
}

try_other_targets() {
    forsp build answer.fp -o answer
    expect 42 ./answer
    expect 42 forsp run --level 1 --compile answer.fp
    forsp link answer.fp -o linked.fp
    expect 42 node sources/0-seeds/minimal.js linked.fp
}

try_verifying() {
    local seed='node sources/0-seeds/minimal.js' sum
    expect '1 passed, 0 failed' forsp test answer.fp
    forsp check answer.fp
    shows '1 agree, 0 differ' forsp diff --timeout 300 --compiled --seed "$seed" answer.fp
    sum=$(git -C "$project" show HEAD:scripts/from-seed.sums | grep -oP '^\w+(?=  compiler\.c$)')
    shows "$sum" forsp bootstrap
    # scripts/seeds.sh takes whole seeds through the course. This one fails the first program.
    { forsp bootstrap --seed true || echo "[$?]"; } >course.log 2>&1
    shows 'Reading and printing' cat course.log
    expect '[1]' tail -n 1 course.log
}

try_studying() {
    shows '6 7' forsp trace answer.fp
    forsp trace answer.fp --html trace.html >/dev/null
    shows '<script' cat trace.html
    shows 'list fn -- list' forsp words
    shows 'without its sign' forsp doc abs
    shows compute forsp source eval
    forsp book book >/dev/null
    shows '<script' cat book/play.html
    shows '<h1' cat book/tutorial.html
    shows 'complete ' forsp completions bash
    shows '.TH' forsp man
    shows 'Usage: forsp link' forsp help link
}

# try ROOT tries every command of an install, in the folder that it was installed to.
try() (
    cd "$1"
    export XDG_CACHE_HOME=$PWD/cache XDG_STATE_HOME=$PWD/state CC="${CC:-cc} -O0"
    printf '6 7 * print\n;> 42\n' >answer.fp
    try_running
    try_other_targets
    try_verifying
    try_studying
    commands=$(forsp --help | sed -n '/^Commands:/,/^$/p' | grep -oP '^  \K[\w-]+')
    for command in $commands; do
        grep -qx -- "$command" tried || fail "\`forsp $command\` is not tried in scripts/check-install.sh"
    done
    echo "The install $1 works, with all $(wc -w <<<"$commands") commands."
)

cargo install --quiet --locked --git "file://$project" --root from-git forsp
try from-git

git clone --quiet "$project" clone
(cd clone && cargo package --quiet --locked --workspace --no-verify --target-dir ../packed)
mkdir forsp seed
tar -xzf packed/package/forsp-[0-9]*.crate -C forsp --strip-components 1
tar -xzf packed/package/forsp-seed-*.crate -C seed --strip-components 1

# The seed comes from its own package, as it would from a registry. The install above has tried
# the release profile, and a debug build is far quicker to make three times.
install_package() {
    cargo install --quiet --debug --force --path forsp --root from-package \
        --config "patch.crates-io.forsp-seed.path='$scratch/seed'"
}
install_package
mv forsp out-of-reach
try from-package
mv out-of-reach forsp

printf ';; added ( -- n )\n;; One.\n1 $added\n' >forsp/forsp-src/1-prelude/99-added.fp
install_package
expect 1 from-package/bin/forsp -e 'added print'
printf '2 $added\n' >>forsp/forsp-src/1-prelude/99-added.fp
install_package
expect 2 from-package/bin/forsp -e 'added print'
echo "A new or changed Forsp source is built in."
