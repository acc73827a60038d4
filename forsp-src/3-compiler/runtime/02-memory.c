/* The runtime: memory
 *
 * Two stacks that grow, and a heap in two parts. New objects go to the nursery. When it is full,
 * those still alive are copied to the old space, and when that is full, all that is alive is copied
 * to a new one (Cheney's method). Objects never change, so no old one can point to a young one.
 *
 * Objects move only in `reserve`, where every live value is on a stack or in a slot.
 */

typedef struct {
    Value *base, *top, *end;
} Stack;

/* The program's stack; and for each waiting call, its variables and the block to return to. */
static Stack values, frames;

static Stack nursery, old;

/* In bytes: what survived the last full collection, and what the runtime holds outside the heap. */
static uint64_t live, held;

/* The least sizes, in words; the nursery stays in the processor's cache. BURST is the fuel that
 * `10-machine.c` hands out at a time. With -DCRAMPED, a program collects as often as it can. */
#ifdef CRAMPED
enum { NURSERY = 0, OLD_SPACE = 0, BURST = 0 };
#else
enum { NURSERY = 1 << 15, OLD_SPACE = 1 << 19, BURST = 2048 };
#endif

RARE _Noreturn void out_of_memory(void) {
    static const char *const units[] = {"bytes", "KiB", "MiB", "GiB"};
    unsigned long long size = program.memory_limit;
    int unit = 0;
    while (size && size % 1024 == 0 && unit < 3) size /= 1024, unit++;
    fflush(stdout);
    fprintf(stderr, "error: the memory limit of %llu %s is used up (--max-memory)\n", size,
            units[unit]);
    exit(1);
}

static size_t depth(const Stack *stack) {
    return stack->base ? (size_t)(stack->top - stack->base) : 0;
}

/* The words left under the limit. A program that keeps over 15/16 of it would only collect. */
RARE uint64_t allowance(void) {
    uint64_t used = live + held + (depth(&values) + depth(&frames)) * sizeof(Value);
    if (used > program.memory_limit - program.memory_limit / 16) out_of_memory();
    return (program.memory_limit - used) / sizeof(Value);
}

static size_t at_most(size_t wanted, uint64_t most) {
    return wanted < most ? wanted : (size_t)most;
}

RARE void *resize(void *memory, size_t bytes) {
    memory = realloc(memory, bytes);
    if (!memory) out_of_memory();
    return memory;
}

RARE void grow(Stack *stack, size_t room) {
    size_t used = depth(stack), size = used + room + at_most(used + room, allowance());
    stack->base = resize(stack->base, size * sizeof(Value));
    stack->top = stack->base + used, stack->end = stack->base + size;
}

static void put_on(Stack *stack, Value v) {
    if (stack->top == stack->end) grow(stack, 16);
    *stack->top++ = v;
}

/* Points the values from `at` to `*end` at copies of their objects, which go to `hp`. Only objects
 * less than `span` bytes past the start of the nursery are moved. */
static void evacuate(Value *at, Value *const *end, uint64_t span) {
    for (; at != *end; at++) {
        int kind = *at & 7;
        if (kind & 1 || kind == INDEX || *at - (uintptr_t)nursery.base >= span) continue;
        Value *original = words(*at, kind);
        if (original[0] != MOVED) {
            size_t size = kind == CLOSURE ? code_of(*at)->size : 2;
            Value copy = object(kind, original[0], original[1]);
            for (size_t i = 2; i < size; i++) *hp++ = original[i];
            original[0] = MOVED, original[1] = copy;
        }
        *at = original[1];
    }
}

RARE void copy_survivors(uint64_t span) {
    Value *slots_end = program.slots + program.slot_count;
    hp = old.top;
    evacuate(program.slots, &slots_end, span);
    evacuate(values.base, &values.top, span);
    evacuate(frames.base, &frames.top, span);
    evacuate(old.top, &hp, span);
    old.top = hp;
}

RARE Stack new_space(size_t size) {
    Value *base = resize(NULL, size * sizeof(Value));
    return (Stack){base, base, base + size};
}

/* Each space gets room in proportion to what its collection has to look at. */
RARE void collect(size_t room) {
    size_t young = nursery.base ? (size_t)(hp - nursery.base) : 0;
    if (old.base && young <= (size_t)(old.end - old.top)) {
        copy_survivors(young * sizeof(Value));
    } else {
        Value *former = old.base;
        size_t used = depth(&old) + young;
        old = new_space(used + at_most(2 * used + OLD_SPACE, program.memory_limit / sizeof(Value)));
        copy_survivors(UINT64_MAX);
        free(former);
        live = depth(&old) * sizeof(Value);
        old.end = old.top + at_most(2 * depth(&old) + OLD_SPACE, allowance());
    }
    size_t roots = depth(&values) + depth(&frames) + program.slot_count;
    size_t size = NURSERY + room + at_most(roots, allowance());
    if (!nursery.base || size > (size_t)(nursery.end - nursery.base)) {
        free(nursery.base);
        nursery = new_space(size + size / 2);
    }
    hp = nursery.base, nursery.top = hp + size;
}

/* Makes room for so many words on each stack and on the heap. */
static void reserve(size_t room) {
    if (!values.base || (size_t)(values.end - values.top) < room) grow(&values, room);
    if (!frames.base || (size_t)(frames.end - frames.top) < room) grow(&frames, room);
    if (!nursery.base || (size_t)(nursery.top - hp) < room) collect(room);
}

/* Replaces the values from position `start` of the stack up by the list of them, the top last. */
RARE void gather(size_t start) {
    reserve(2 * (depth(&values) - start) + 1);
    Value list = NIL;
    while (depth(&values) > start) list = cons(list, *--values.top);
    *values.top++ = list;
}
