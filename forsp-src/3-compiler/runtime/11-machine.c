/* The runtime: the machine
 *
 * A block never returns a result. It ends with a tail call of the next block, which `cc` usually turns
 * into a jump. C does not promise that, so each block pays in fuel, and when the fuel runs out the whole
 * chain of calls returns to the trampoline in `launch`. The fuel bounds the C stack. It also bounds what
 * the chain can allocate, so one test in each block replaces all overflow checks of the stacks and heap.
 *
 * The macros here are the language in which the compiler writes.
 */

/* The most words that a unit of fuel can take on a stack or the heap. */
enum { WORDS_PER_UNIT = 4 };

static Block *next_block;
static long next_cost;

static void suspend(Value *sp, Value *fp, long cost, Value a, Value b, Value c, Block *block) {
    values.top = sp, frames.top = fp, next_cost = cost, next_block = block;
    arguments[0] = a, arguments[1] = b, arguments[2] = c;
}

#define GO(call) \
    do {         \
        call;    \
        return;  \
    } while (0)

#define BLOCK(n) static void block##n(PARAMETERS)
#define DECLARE(n) UNUSED BLOCK(n)
#define COST(n, cost) \
    if (!USUALLY((fuel -= cost) >= 0)) GO(suspend(sp, fp, cost, a, b, c, block##n))

/* Takes a block's number and up to three arguments. The collector scans all three, so missing ones
 * are NIL. */
#define JUMP(...) JUMP_WITH(__VA_ARGS__, NIL, NIL, NIL, NIL)
#define JUMP_WITH(n, a, b, c, ...) GO(block##n(sp, fp, fuel, a, b, c))

#define NUMBER(n) small((uint64_t)(n))
#define SLOT(n) slots[n]
#define SET(slot, v) (slot = v)
#define IGNORE(v) (void)(v)

/* The program's stack. TAKE is for values that the compiler knows to be there. */
#define GIVE(v) (*sp++ = v)
#define TAKE() (*--sp)
#define DEMAND() (sp == values.base ? underflow() : (void)0, TAKE())
#define EXCHANGE(flag)                    \
    if (flag == TRUE) {                   \
        Value y = DEMAND(), x = DEMAND(); \
        GIVE(y), GIVE(x);                 \
    }

/* The frame stack. A block's address is tagged as a number, so that the collector skips it. */
#define SAVE(v) (*fp++ = v)
#define RESTORE() (*--fp)
#define LINK(n) SAVE(small((uintptr_t)block##n))
#define RETURN() GO(block_at(fp[-1])(sp, fp - 1, fuel, NIL, NIL, NIL))

WORD Block *block_at(Value link) { return (Block *)(uintptr_t)(link >> 1); }

/* Closures. Those made by top-level code get serial numbers from the compiler, 0 and up. All others
 * count down from -1. */
static Value last_serial = 1;

WORD Value serial(void) { return last_serial -= 2; }

WORD Value closure(const Code *code, const Value *parts) {
    Value made = object(CLOSURE, small((uintptr_t)code), parts[0]);
    for (size_t i = 2; i < code->size; i++) *hp++ = parts[i - 1];
    return made;
}

/* A closure of block `n`, from its serial number and what it captures. */
#define CLOSE(n, ...) closure(&code##n, (Value[]){__VA_ARGS__})

/* Describes the closures of block `n`. A call goes to the block `entry`, which gets the closure as its
 * first argument, and passes the captured values on to block `n`. */
#define CLOSURE_OF(n, entry, parts, source) const Code code##n = {block##entry, 2 + parts, &source}
#define PART(i) words(a, CLOSURE)[2 + i]

/* These three may allocate more than fuel accounts for, so they return to the trampoline. */
#define READ_FORM() GO(read_block(sp, fp))
#define LIST_STACK() GO(stack_block(sp, fp))
#define COPY() GO(copy_block(sp, fp))

RARE void read_block(Value *sp, Value *fp) {
    suspend(sp, fp - 1, 0, NIL, NIL, NIL, block_at(fp[-1]));
    push_answer();
}

RARE void stack_block(Value *sp, Value *fp) {
    suspend(sp, fp - 1, 0, NIL, NIL, NIL, block_at(fp[-1]));
    reserve(2 * depth(&values) + 1);
    Value list = NIL;
    for (const Value *at = values.base; at != values.top; at++) list = cons(list, *at);
    put_on(&values, list);
}

RARE size_t pairs_in(Value v) {
    size_t count = 0;
    for (; is_pair(v); v = rest(v)) count += 1 + pairs_in(first(v));
    return count;
}

RARE Value copy_of(Value v) {
    Value copy = v;
    for (Value *end = &copy; is_pair(v); v = rest(v), end = &words(*end, PAIR)[1])
        *end = cons(rest(v), copy_of(first(v)));
    return copy;
}

/* Replaces the top value by a deep copy, for the word `library`. On the seed, each call of that word
 * gives fresh pairs, and `eq` could tell the difference. */
RARE void copy_block(Value *sp, Value *fp) {
    suspend(sp, fp - 1, 0, NIL, NIL, NIL, block_at(fp[-1]));
    reserve(2 * pairs_in(values.top[-1]));
    values.top[-1] = copy_of(values.top[-1]);
}

/* Calls a value that is not a closure. `push` and `pop` get here only if a program on the fast path has
 * taken them out of the evaluator's builtins. */
static void perform(Value *sp, Value *fp, long fuel, Value v) {
    if (!is_primitive(v)) {
        GIVE(v);
        RETURN();
    }
    if (v == PUSH || v == POP) unresolved();
    if (v == READ) READ_FORM();
    Value b = DEMAND();
    if (v == EQ || v == CONS) {
        Value a = DEMAND();
        GIVE(v == EQ ? eq(a, b) : cons(a, b));
    } else if (v == CSWAP) {
        EXCHANGE(b)
    } else if (v == PRINT) {
        print(b);
    } else {
        GIVE(v == CAR ? car(b) : v == CDR ? cdr(b) : tag(b));
    }
    RETURN();
}

/* Calls any value. */
#define APPLY(v) GO(apply(sp, fp, fuel, v))

WORD void apply(Value *sp, Value *fp, long fuel, Value v) {
    if (!is_closure(v)) GO(perform(sp, fp, fuel, v));
    code_of(v)->enter(sp, fp, fuel, v, NIL, NIL);
}
