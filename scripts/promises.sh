#!/usr/bin/env bash
# Shows that what users made with each release still works: its programs, the examples of its words, the
# folder that it extracted, the files that it linked, its seed and its REPL's history. Each release is
# built from its commit, so that it can make those files and say what is right.
# The links and saved edits of a release's web pages are in test_running.py.
set -euo pipefail
shopt -s inherit_errexit
cd "$(dirname "$0")/.."

first=4efa057 second=5b87837
releases=("$first" "$second")
(($# == 0)) || releases=("$@")

cargo build --locked --quiet
project=$PWD forsp=$PWD/target/debug/forsp scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_CACHE_HOME=$scratch/cache CC="${CC:-cc} -O0"

fail() {
    echo "A promise to the users of $release is broken: $1" >&2
    exit 1
}

# since COMMIT succeeds if the release is that one or a later one.
since() {
    git -C "$project" merge-base --is-ancestor "$1" "$release"
}

# output COMMAND… runs a command on some input. It must succeed, and print something.
output() {
    local found
    found=$("$@" <<<'3 1 4 1 5') || fail "\`$*\` ended with status $?: $found"
    [[ $found ]] || fail "\`$*\` printed nothing"
    echo "$found"
}

# prints TEXT COMMAND… and shows TEXT COMMAND… ask for just that output, and for output that holds it.
prints() {
    local found
    found=$(output "${@:2}")
    [[ $found == "$1" ]] || fail "\`${*:2}\` printed '$found', not '$1'"
}
shows() {
    local found
    found=$(output "${@:2}")
    [[ $found == *"$1"* ]] || fail "\`${*:2}\` printed '$found', without '$1'"
}

# Unpacks the release in the current folder, and builds it as $old unless an earlier run has.
unpack_and_build() {
    # Cargo goes by dates, and must not take these files for those of the release that it built last.
    git -C "$project" archive "$release" | tar -x -m
    [[ ! -x $old ]] || return 0
    cargo build --locked --quiet --target-dir "$project/target/releases" --config profile.dev.opt-level=0
    mv "$project/target/releases/debug/forsp" "$old"
}

# Prints the doc comments of the words that programs may use, with no code.
public_comments() {
    awk '!/^;; / { open = 0; next }
         !open { open = 1; wanted = !/ internal$/; print "" }
         wanted' "$@"
}

check_corpus_and_words() {
    echo "Its corpus and the examples of its words, at levels 0 and 1, on today's sources and on its own:"
    local files level path
    mkdir words
    mapfile -t files < <(find sources/{1-prelude,2-evaluator,4-guests} -name '*.fp' | sort)
    public_comments "${files[@]}" >words/prelude.fp
    if since $second; then
        mapfile -t files < <(grep -l '^;; ' sources/2-libraries/*.fp)
        basename -s .fp "${files[@]}" | sed 's/^/#use /' >words/libraries.fp
        public_comments "${files[@]}" >>words/libraries.fp
    fi
    for level in 0 1; do
        # One at a time, since `test` fails only if it finds no test at all.
        for path in tests/corpus words/*.fp; do
            "$forsp" test --level $level "$path"
            "$forsp" test --level $level "$path" --sources sources
        done
    done
}

check_examples() {
    echo "Its example programs print what they did, also on its own sources, interpreted and compiled."
    local program right
    for program in "${programs[@]}"; do
        right=$(output "$old" "$program")
        prints "$right" "$forsp" "$program"
        prints "$right" "$forsp" --sources sources "$program"
        prints "$right" "$forsp" --sources sources --compile "$program"
    done
    for program in examples/factorial.fp examples/guests/counter.fp; do
        right=$(output "$old" "$program")
        prints "$right" "$forsp" --level 1 "$program"
        prints "$right" "$forsp" --level 1 --sources sources "$program"
    done
}

check_commands_on_its_folder() {
    echo "The other commands take its folder."
    local own=(--sources sources) level
    echo '6 7 * print' >answer.fp
    for level in 0 1; do
        shows '6 7' "$forsp" trace "${own[@]}" --level $level answer.fp
    done
    shows 'list fn -- list' "$forsp" words "${own[@]}"
    shows 'list fn -- list' "$forsp" doc "${own[@]}" map
    shows 'compute' "$forsp" source "${own[@]}" eval
    shows '1 agree, 0 differ' "$forsp" diff "${own[@]}" --timeout 120 --compiled answer.fp
    "$forsp" book "${own[@]}" book >/dev/null
    grep -q compute book/*-core.html || fail 'its book lacks the evaluator'
    "$forsp" build "${own[@]}" answer.fp -o answer
    prints 42 ./answer
    shows 'the two C files are the same' "$forsp" bootstrap "${own[@]}"
    since $second || return 0
    "$forsp" check "${own[@]}" examples/stats
    prints 42 "$forsp" "${own[@]}" --level 1 --compile answer.fp
    for level in 0 1; do
        "$forsp" link "${own[@]}" --level $level -e 'help 6 7 * print' -o linked.fp
        prints "$("$old" -e 'help 6 7 * print')" node sources/0-seeds/minimal.js linked.fp
    done
}

# on_each_seed TEXT ARG… links with the release, and asks each of today's seeds for that output.
on_each_seed() {
    local seed
    "$old" link "${@:2}" -o linked.fp
    for seed in "$scratch"/seeds/*; do
        prints "$1" "$seed" linked.fp
    done
}

check_linked_files() {
    echo "The files that it linked run on today's seeds."
    local program right fixed_point seed
    for program in examples/{factorial.fp,word-count.fp,stats/main.fp} examples/guests/*; do
        right=$(output "$old" "$program")
        on_each_seed "$right" "$program"
    done
    on_each_seed 42 --level 1 -e '6 7 * print'
    fixed_point=$("$old" bootstrap | grep -oE '[0-9a-f]{64}')
    "$old" link --compiler -o linked.fp
    for seed in "$scratch"/seeds/*; do
        "$seed" linked.fp </dev/null >compiler.c
        shows "$fixed_point" sha256sum compiler.c
    done
}

check_its_seed() {
    echo "Its minimal.js passes today's course."
    shows "$(awk '$2 == "compiler.c" { print $1 }' "$project/scripts/from-seed.sums")" \
        "$forsp" bootstrap --seed 'node sources/0-seeds/minimal.js'
}

# typed KEYS FORSP types at the REPL, on a terminal, and prints what the terminal got.
typed() {
    printf '%b:quit\r' "$1" | TERM=xterm NO_COLOR=1 XDG_STATE_HOME=$PWD/state timeout 120 script -qec "$2" /dev/null
}

check_history() {
    echo "Today's REPL recalls what was typed at its own."
    typed "'(a\\\\n\ré) 6 7 *\r" "$old" >/dev/null
    # Two presses of the up arrow go back past `:quit`.
    shows 'stack: (a\n é) 42' typed '\e[A\e[A\r' "$forsp"
}

build_todays_seeds() {
    local from=$project/forsp-src/0-seeds to=$scratch/seeds
    mkdir "$to"
    rustc -O "$from/minimal.rs" -o "$to/rust"
    printf '#!/usr/bin/env bash\nexec node %q "$@"\n' "$from/minimal.js" >"$to/javascript"
    if [[ $(uname -sm) == 'Linux x86_64' ]]; then
        printf '%b' "$(sed -E 's/#.*//; s/[[:xdigit:]]{2}/\\x&/g' "$from/native.hex" | tr -d ' \n')" >"$to/native"
    else
        echo "Skipped the native seed on this platform."
    fi
    chmod +x "$to"/*
}

build_todays_seeds
for release in "${releases[@]}"; do
    echo "Release $release"
    mkdir "$scratch/$release" && cd "$_"
    old=$project/target/releases/forsp-$release
    unpack_and_build
    "$old" extract sources >/dev/null
    programs=(examples/*.fp examples/guests/*)
    if since $second; then programs+=(examples/stats/main.fp); fi

    check_corpus_and_words
    check_examples
    check_commands_on_its_folder
    check_history
    if since $second; then
        check_linked_files
        check_its_seed
    fi
done
echo "Every promise is kept."
