/* The runtime: the machine
 *
 * A block never returns a result. It ends by calling the next block, which `cc` turns into a jump.
 * C does not promise that, so each block pays in fuel, and when the fuel is gone the whole chain
 * returns to `launch`. That bounds the C stack. It also bounds what the chain can allocate, so one
 * test in each block stands for all tests of the stacks and the heap.
 *
 * The macros here are the language in which the compiler writes.
 */

/* The most words that a unit of fuel can take on a stack or the heap. */
enum { WORDS_PER_UNIT = 4 };

static Block *next_block;
static long next_cost;

static void suspend(Value *sp, Value *fp, long cost, Block *block) {
    values.top = sp, frames.top = fp, next_cost = cost, next_block = block;
}

#define GO(call) \
    do {         \
        call;    \
        return;  \
    } while (0)
#define PAY(block, cost) \
    if ((fuel -= cost) < 0) GO(suspend(sp, fp, cost, block))

#define BLOCK(n) static void block##n(Value *sp, Value *fp, long fuel)
#define DECLARE(n) UNUSED BLOCK(n)
#define COST(n, cost) PAY(block##n, cost)
#define JUMP(n) GO(block##n(sp, fp, fuel))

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

/* The frame stack. A block's address is kept as a number, so that the collector passes it by. */
#define SAVE(v) (*fp++ = v)
#define RESTORE() (*--fp)
#define LINK(n) SAVE(small((uintptr_t)block##n))
#define RETURN() GO(block_at(fp[-1])(sp, fp - 1, fuel))

WORD Block *block_at(Value link) { return (Block *)(uintptr_t)(link >> 1); }

/* Closures. Those made by top-level code have serial numbers from the compiler, 0 and up. */
static Value last_serial = 1;

WORD Value serial(void) { return last_serial -= 2; }

WORD Value closure(const Code *code, const Value *parts) {
    Value made = object(CLOSURE, small((uintptr_t)code), parts[0]);
    for (size_t i = 2; i < code->size; i++) *hp++ = parts[i - 1];
    return made;
}

/* A closure of block `n`, from its serial number and what it captures. */
#define CLOSE(n, ...) closure(&code##n, (Value[]){__VA_ARGS__})

/* Lets block `n` be a closure's code: entering it moves what it captured to the stack. */
#define CLOSURE_OF(n, captured, source)                        \
    static void enter##n(Value *sp, Value *fp, long fuel) {    \
        PAY(enter##n, captured + 1);                           \
        const Value *parts = words(TAKE(), CLOSURE);           \
        for (int i = 0; i < captured; i++) GIVE(parts[2 + i]); \
        JUMP(n);                                               \
    }                                                          \
    const Code code##n = {enter##n, 2 + captured, &source}

/* These two may allocate without limit, so they end the chain. */
#define READ_FORM() GO(read_block(sp, fp))
#define LIST_STACK() GO(stack_block(sp, fp))

RARE void read_block(Value *sp, Value *fp) {
    suspend(sp, fp - 1, 0, block_at(fp[-1]));
    push_answer();
}

RARE void stack_block(Value *sp, Value *fp) {
    suspend(sp, fp - 1, 0, block_at(fp[-1]));
    reserve(2 * depth(&values) + 1);
    Value list = NIL;
    for (const Value *at = values.base; at != values.top; at++) list = cons(list, *at);
    *values.top++ = list;
}

/* Calls a value that is no closure. Where `push` and `pop` are values, they never get here. */
static void perform(Value *sp, Value *fp, long fuel, Value v) {
    if (!is_primitive(v)) {
        GIVE(v);
        RETURN();
    }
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
    GIVE(v);
    code_of(v)->enter(sp, fp, fuel);
}

/* A closure that acts as `inner` and prints as `body`. */
static void enter_relabelled(Value *sp, Value *fp, long fuel) {
    Value inner = words(TAKE(), CLOSURE)[3];
    APPLY(inner);
}

WORD Value relabel(Value inner, Value body) {
    static const Code relabelled = {enter_relabelled, 4, NULL};
    return closure(&relabelled, (Value[]){serial(), body, inner});
}

static void halt(Value *sp, Value *fp, long fuel) { suspend(sp, fp, fuel, NULL); }

static int launch(Program compiled) {
    program = compiled;
#ifdef SIGPIPE
    signal(SIGPIPE, SIG_IGN);
#endif
    standard_input.file = stdin, standard_input.status = 2;
    append_ascii(&standard_input.name, "<stdin>");
    name_the_indexes();
    load_constants();
    put_on(&frames, small((uintptr_t)halt));
    for (next_block = program.start; next_block;) {
        long fuel = next_cost + BURST;
        reserve((size_t)fuel * WORDS_PER_UNIT);
        next_block(values.top, frames.top, fuel);
    }
    flush();
    return 0;
}

#define SLOTS(count) static Value slots[count]
#define TABLE(name, ...) static const int32_t name[] = {__VA_ARGS__}
#define MAIN(start, limit, files)                                                                 \
    int main(void) {                                                                              \
        size_t count = sizeof slots / sizeof *slots;                                              \
        return launch((Program){block##start, slots, count, constants, data, limit##ull, files}); \
    }

/* The program */
