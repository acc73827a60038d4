/* The runtime: values
 *
 * Every compiled program begins with the files of this folder, in order. They are C11.
 *
 * A value is 64 bits, and its lowest bits are a tag:
 *
 *     ..1   a number of 63 bits
 *     000   a pair            points to   car  cdr
 *     010   a closure         points to   code  serial  captured values...
 *     110   a wider number    points to   high half  low half
 *     100   an index: nil, a primitive or an atom
 *
 * Every word of an object is itself a value, so the collector needs no layout tables. A closure may
 * be built more than once, so `eq` compares its serial number, not its address.
 */

#if defined __unix__ || defined __APPLE__
#define POSIX
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

#include <ctype.h>
#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A program need not use every function here. RARE marks a function as cold, so that `cc` spends
 * little time on it. */
#ifdef __GNUC__
#define UNUSED __attribute__((unused))
#define RARE static __attribute__((unused, noinline, cold))
#define USUALLY(holds) __builtin_expect(!!(holds), 1)
#else
#define UNUSED
#define RARE static
#define USUALLY(holds) (holds)
#endif

/* A block that calls a C function has to save its registers, so a WORD is always inlined. */
#if defined __GNUC__ && defined __OPTIMIZE__
#define WORD static inline __attribute__((unused, always_inline))
#else
#define WORD UNUSED static inline
#endif

typedef uint64_t Value;

enum { PAIR = 0, CLOSURE = 2, INDEX = 4, WIDE = 6 };

#define INDEXED(index) ((Value)(index) << 3 | INDEX)

enum {
    NIL = INDEXED(0),
    MOVED = INDEXED(1), /* Marks an object that the collector has copied. */
    EQ = INDEXED(2), CAR = INDEXED(3), CDR = INDEXED(4), CSWAP = INDEXED(5), CONS = INDEXED(6),
    TAG = INDEXED(7), PUSH = INDEXED(8), POP = INDEXED(9), READ = INDEXED(10), PRINT = INDEXED(11),
    TOKEN = INDEXED(12), /* The first atom. The reader can produce neither TOKEN nor STAND_IN. */
    STAND_IN = INDEXED(13),
    TRUE = INDEXED(14)
};

/* A block is compiled code that runs up to its next call. It gets the tops of the two stacks, the
 * fuel that is left, and up to three arguments. */
#define PARAMETERS Value *sp, Value *fp, long fuel, UNUSED Value a, UNUSED Value b, UNUSED Value c
typedef void Block(PARAMETERS);

/* What the closures from one place in the program have in common. */
typedef struct {
    Block *enter;
    size_t size;         /* Of such a closure, in words. */
    const Value *source; /* The body to print. */
} Code;

/* The compiled program, as `MAIN` describes it. */
typedef struct {
    Block *start;
    Value *slots; /* Its constants and top-level bindings. */
    size_t slot_count;
    const int32_t *constants;
    /* Its built-in input, as characters. The number -2 separates one input file from the next, and
     * -1 ends the last. */
    const volatile int32_t *data;
    uint64_t memory_limit;
    bool allow_files;
    bool is_guest;    /* A guest's errors have no position, even on the seed. */
    char **arguments; /* The command-line arguments, ended by a null. */
} Program;

static Program program;

WORD bool is_pair(Value v) { return (v & 7) == PAIR; }
WORD bool is_closure(Value v) { return (v & 7) == CLOSURE; }
WORD bool is_number(Value v) { return v & 1 || (v & 7) == WIDE; }
WORD bool is_atom(Value v) { return (v & 7) == INDEX && v >= TOKEN; }
WORD bool is_primitive(Value v) { return (v & 7) == INDEX && v >= EQ && v <= PRINT; }

WORD Value truth(bool holds) { return holds ? TRUE : NIL; }
WORD Value small(uint64_t bits) { return bits << 1 | 1; }
WORD Value *words(Value v, int kind) { return (Value *)(uintptr_t)(v - (Value)kind); }
WORD Value first(Value pair) { return words(pair, PAIR)[0]; }
WORD Value rest(Value pair) { return words(pair, PAIR)[1]; }
WORD const Code *code_of(Value v) { return (const Code *)(uintptr_t)(words(v, CLOSURE)[0] >> 1); }

WORD int64_t number_of(Value v) {
    return v & 1 ? (int64_t)v >> 1
                 : (int64_t)(words(v, WIDE)[0] >> 1 << 32 | words(v, WIDE)[1] >> 1);
}

/* The free end of the heap. Code that allocates must first call `reserve`, or pay in fuel. */
static Value *hp;

WORD Value object(int kind, Value a, Value b) {
    Value *at = hp;
    at[0] = a, at[1] = b, hp = at + 2;
    return (uintptr_t)at + (Value)kind;
}

WORD Value cons(Value tail, Value head) { return object(PAIR, head, tail); }

WORD Value number(uint64_t bits) {
    if (USUALLY((int64_t)(bits ^ bits << 1) >= 0)) return small(bits);
    return object(WIDE, small(bits >> 32), small(bits & 0xffffffff));
}
