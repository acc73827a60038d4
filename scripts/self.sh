#!/usr/bin/env bash
# Bootstraps forsp-self, and holds it to `forsp`: on the corpus, running and compiling, and as a command.
# shellcheck disable=SC2016 # In single quotes, `$` is Forsp's or another shell's.
set -euo pipefail
cd "$(dirname "$0")/.."

cargo build --locked --quiet
project=$PWD scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export forsp=$project/target/debug/forsp self=$scratch/forsp-self

seed=()
[[ $(uname -sm) != 'Linux x86_64' ]] || seed=(native)
sh scripts/from-seed.sh "$scratch/out" "${seed[@]}"
cp "$scratch/out/forsp-self" "$self"
cd "$scratch"

# outcome FILE COMMAND… prints the command's output and status, on the input that the file's marks give.
outcome() {
    local status=0
    "${@:2}" < <(sed -n 's/^;< \{0,1\}//p' "$1") 2>/dev/null || status=$?
    echo "[$status]"
}

compiled() {
    local folder
    folder=$(mktemp -d -p .)
    "$self" --emit-c "$1" >"$folder/a.c" || return
    cc -O0 "$folder/a.c" -o "$folder/a" && "$folder/a" "${@:2}"
}

# agrees FILE ARG… fails unless all three ways give the same.
agrees() {
    local expected
    expected=$(outcome "$1" "$forsp" run --allow-files "$1" -- "${@:2}")
    [[ $(outcome "$1" "$self" "$@") == "$expected" ]] || { echo "Running $* differs." >&2; return 1; }
    [[ $(outcome "$1" compiled "$@") == "$expected" ]] || { echo "Compiling $* differs." >&2; return 1; }
}
export -f outcome compiled agrees

programs=$(find "$project/tests/corpus" "$project"/examples/{*.fp,stats/main.fp} -name '*.fp')
xargs -d '\n' -n 1 -P "$(nproc)" bash -c 'agrees "$0"' <<<"$programs"
echo "It runs and compiles the corpus and the examples as forsp does: $(wc -l <<<"$programs") programs."

mkdir -p 'my libs/in'
printf "'once print 1 \$one" >'my libs/in/one.fp'
printf '#use in/one.fp\n#use math\n;; two ( -- n )\n1 $helper (one one + abs) $two' >'my libs/two.fp'
printf '#use machine\n($step (dup state-code print step))' >show.fp
printf '#use loop.fp' >loop.fp
printf ';; gone ( -- )' >undefined.fp
printf '1 quote' >lone.fp
while read -r program; do
    printf '%b' "$program" >p.fp
    agrees p.fp
done <<'END'
#use "my libs/two.fp" #use "./my libs/in/../in/one.fp" two one + print env car print helper
#use lists #use text (read print "a" print read-line drop print) "b" c
#with show.fp #with catch 1 (2) drop
#with profile #use math -3 abs exit
#use machine base-env '() '(1 2 +) start step step step state-stack print ^raise
1 print\r\n(2
#use nothing 1 print
#use gone.fp 1 print
#use loop.fp 1 print
#use undefined.fp 1 print
#use lone.fp 1 print
#with undefined.fp 1 print
END
echo 'args print read-char print' >p.fp
agrees p.fp 'a b' λ
echo "Libraries, variations, arguments and slips agree too."

# says STATUS TEXT COMMAND… fails unless the command ends so, and its output or message holds the text.
says() {
    local found status=0
    found=$("${@:3}" 2>&1) || status=$?
    [[ $status == "$1" && $found == *"$2"* ]] || { echo "\`${*:3}\` ends with $status: $found" >&2; exit 1; }
}
printf '\n(1' >open.fp
says 0 'stay with `forsp`' "$self" --help
says 2 'stay with `forsp`' "$self" trace p.fp
says 2 'stay with `forsp`' "$self" "$project/examples/guests/coins.lisp"
says 2 'not understood' "$self" --emit-c
says 2 'no such file' "$self" gone.fp
says 2 'takes no arguments' "$self" show.fp extra
says 1 'open.fp:2:1: a list is never closed' "$self" open.fp
says 0 42 "$self" - <<<'6 7 * print'

entries=$'6 (7\n*) $f\n1 $f 5 car\n)\n#use gone.fp\n#use text\nf "a"\n3 exit'
answers=$'stack: 6\nforsp> error: expected a pair, found 5\nforsp> error: <entry>:1:1: `)` closes nothing'
says 3 "$answers" "$self" <<<"$entries"
says 3 'stack: 42 (97)' "$self" <<<"$entries"
says 3 'stack: 42 (97)' node "$project/forsp-src/0-seeds/minimal.js" out/self.fp <<<"$entries"
echo "Its command line and its prompt hold, the prompt on a seed too."
