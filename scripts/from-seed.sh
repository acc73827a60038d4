#!/bin/sh
# From this checkout to the compiler's fixed point, with a seed and POSIX tools alone; and with cc, on
# to forsp-self.
usage='usage: sh scripts/from-seed.sh OUT [COMMAND...]
Writes only in the folder OUT. COMMAND is a seed, or the word native. Without one it takes the first
that it can have: minimal.rs with rustc, minimal.js with node, or native.hex.'
set -eu
export LC_ALL=C
case ${1--} in
-h | --help) echo "$usage" && exit ;;
-* | '') echo "$usage" >&2 && exit 2 ;;
esac
fail() { echo "error: $2" >&2 && exit "$1"; }
has() { command -v "$1" >/dev/null; }

top=$(CDPATH='' cd "$(dirname "$0")/.." && pwd)
seeds=$top/forsp-src/0-seeds sums=$top/scripts/from-seed.sums out=$1
shift
mkdir -p "$out" && : >"$out/sums" || fail 2 "cannot write in $out"
TMPDIR=$(CDPATH='' cd "$out" && pwd) && export TMPDIR

if has sha256sum; then sha256() { sha256sum; }
elif has shasum; then sha256() { shasum -a 256; }
else fail 2 "there is no sha256sum or shasum to check the results with"; fi

# Prints the sources at these paths within forsp-src, each under its own, as the linker takes them.
sources() (
    cd "$top/forsp-src"
    for pattern; do for path in $pattern; do
        if [ -d "$path" ]; then sources "$path/*"; fi
        case $path in *.fp | *.c) printf '\n==> %s <==\n' "$path" && cat "$path" ;; esac
    done; done
)

# link JOB PATHS COMMAND... runs the linker on the library and the sources at PATHS.
link() {
    job=$1 paths=$2 && shift 2
    { echo "$job" && sources 0-seeds/requests.fp 0-seeds/entries.fp 1-prelude 2-evaluator "$paths"; } |
        "$@" "$seeds/linker.fp"
}

# stage FILE WHAT COMMAND... makes OUT/FILE of what the command prints, and checks its sum.
differs=''
trap '[ -z "$differs" ] || fail 1 "$differs is the first file whose sum is not the one in scripts/from-seed.sums.
Either the seed is wrong or the sources have changed. If you changed them on purpose, record the new sums:
    cp \"$out/sums\" \"$sums\""' EXIT
stage() {
    file=$1 what=$2 start=$(date +%s) && shift 2
    printf '%-12s %-42s' "$file" "$what"
    "$@" </dev/null >"$out/$file" ||
        { status=$? && echo FAILED && fail 1 "making $file, ${who:-the seed} ended with status $status"; }
    [ -s "$out/$file" ] || { echo FAILED && fail 1 "the seed wrote nothing"; }
    sum=$(sha256 <"$out/$file") && sum=${sum%% *}
    echo "$sum  $file" >>"$out/sums"
    case $(cat "$sums") in *"$sum  $file"*) verdict=ok ;; *) verdict=DIFFERS differs=${differs:-$file} ;; esac
    printf '%3d s  %s  %s\n' $(($(date +%s) - start)) "$sum" $verdict
}

# Turns the listing's hex pairs into bytes, as stage0's hex0 does.
native() {
    [ "$(uname -sm)" = 'Linux x86_64' ] ||
        fail 2 "the native seed is for x86-64 Linux. Here minimal.rs would serve, with rustc, or minimal.js, with node"
    while read -r line; do for pair in ${line%%#*}; do
        printf "\\$((0x$pair >> 6))$((0x$pair >> 3 & 7))$((0x$pair & 7))"
    done; done <"$seeds/native.hex" >"$out/native"
    chmod +x "$out/native"
}

# rustc needs the system's linker, which it calls through cc.
if [ "$*" = native ]; then
    native; set -- "$out/native"
elif [ $# -gt 0 ]; then
    has "$1" || fail 2 "cannot start the seed \`$1\`: there is no such command"
elif has rustc && rustc -O -C linker="$(command -v cc || command -pv cc)" "$seeds/minimal.rs" -o "$out/minimal"; then
    set -- "$out/minimal"
elif has node; then
    set -- node "$seeds/minimal.js"
else
    native; set -- "$out/native"
fi
echo "The seed is: $*"

stage compiler.fp 'the linker links the compiler' link compiler '2-libraries/tables.fp 3-compiler' "$@"
stage compiler.c 'the compiler compiles itself' "$@" "$out/compiler.fp"
stage native.fp 'the linker links the assembler' link public 0-seeds/native "$@"
stage native.hex 'the assembler writes the native seed' "$@" "$out/native.fp"

# forsp-self is these sources in a row, and after them the text that it carries. The form of its
# order is in 3-compiler/14-main.fp.
self='5-self/0-* 2-libraries/evaluator.fp 2-libraries/guards.fp 2-libraries/machine.fp 2-libraries/tables.fp
    2-libraries/text.fp 2-libraries/reader.fp 5-self/[1-4]-* 3-compiler/0* 3-compiler/1[0-3]-* 5-self/5-*'
carried() { echo seed && sources 2-libraries 2-variations 3-compiler/runtime && echo '==> end <=='; }
link_self() { link internal "$self" "$@" && carried; }
compile_self() {
    cc "$out/compiler.c" -o "$out/compiler" && {
        echo '(internal trusted lends files carries) 1073741824 (' && sources "$self" | grep -Ev '^(==>|#use) '
        echo ') (-5 -4 -2)' && carried && cat "$top"/forsp-src/3-compiler/runtime/*.c
    } | "$out/compiler"
}
stage self.fp 'the linker links forsp-self' link_self "$@"
if has cc; then
    who='cc or the compiler' && stage self.c 'the compiler, built by cc, compiles that' compile_self
    echo "cc builds forsp-self, which takes up to a minute."
    cc -O2 "$out/self.c" -o "$out/forsp-self" || fail 1 "cc could not build $out/self.c"
    next="$out/forsp-self is a whole Forsp. Start it for a prompt, or with --help."
else
    next="There is no cc to build forsp-self with. For its prompt on the seed alone, run: $* $out/self.fp"
fi

[ -z "$differs" ] || exit 1
[ "$(sha256 <"$out/native.hex")" = "$(sha256 <"$seeds/native.hex")" ] ||
    fail 1 "forsp-src/0-seeds/native.hex is not the listing that its source gives"
echo "Every sum matches. $next"
