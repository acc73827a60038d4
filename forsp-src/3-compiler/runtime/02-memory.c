/* The runtime: memory
 *
 * Two stacks that grow, and a heap that is collected by copying what is alive to a second one
 * (Cheney's method). Objects move only in `reserve`, where every live value is on a stack or in a
 * slot.
 */

typedef struct {
    Value *base, *top, *end;
} Stack;

/* The program's stack; and for each waiting call, its variables and the block to return to. */
static Stack values, frames;

/* The heap in use, whose `top` is where the next collection is due, and the other one. */
static Stack heap, spare;

/* In bytes: what survived the last collection, and what the runtime holds outside the heap. */
static uint64_t live, held;

/* The fewest words between collections: few enough to stay in the processor's cache. */
enum { NURSERY = 1 << 15 };

RARE _Noreturn void out_of_memory(void) {
    static const char *const units[] = {"bytes", "KiB", "MiB", "GiB"};
    unsigned long long size = program.memory_limit;
    int unit = 0;
    while (size && size % 1024 == 0 && unit < 3) size /= 1024, unit++;
    fflush(stdout);
    fprintf(stderr, "error: the memory limit of %llu %s is used up (--max-memory)\n", size, units[unit]);
    exit(1);
}

static size_t depth(const Stack *stack) { return stack->base ? (size_t)(stack->top - stack->base) : 0; }

/* The words left under the limit. A program that keeps over 15/16 of it would only collect. */
RARE uint64_t allowance(void) {
    uint64_t used = live + held + (depth(&values) + depth(&frames)) * sizeof(Value);
    if (used > program.memory_limit - program.memory_limit / 16) out_of_memory();
    return (program.memory_limit - used) / sizeof(Value);
}

static size_t at_most(size_t wanted, uint64_t most) { return wanted < most ? wanted : (size_t)most; }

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

/* Copies the objects that the values from `at` to `*end` point to, and points them at the copies. */
static void evacuate(Value *at, Value *const *end) {
    for (; at != *end; at++) {
        int kind = *at & 7;
        if (kind & 1 || kind == INDEX) continue;
        Value *old = words(*at, kind);
        if (old[0] != MOVED) {
            size_t size = kind == CLOSURE ? code_of(*at)->size : 2;
            Value copy = object(kind, old[0], old[1]);
            for (size_t i = 2; i < size; i++) *hp++ = old[i];
            old[0] = MOVED, old[1] = copy;
        }
        *at = old[1];
    }
}

/* Leaves room for twice what was looked at, so that collecting takes a fixed share of the time. */
RARE void collect(size_t room) {
    size_t roots = depth(&values) + depth(&frames) + program.slot_count;
    size_t used = heap.base ? (size_t)(hp - heap.base) : 0;
    uint64_t limit = program.memory_limit / sizeof(Value);
    size_t size = at_most(3 * used + roots, limit > used ? limit : used) + room + NURSERY;
    if (!spare.base || (size_t)(spare.end - spare.base) < size) {
        free(spare.base);
        spare.base = resize(NULL, size * sizeof(Value));
        spare.end = spare.base + size;
    }
    Stack old = heap;
    heap = spare, spare = old, hp = heap.base;
    Value *slots_end = program.slots + program.slot_count;
    evacuate(program.slots, &slots_end);
    evacuate(values.base, &values.top);
    evacuate(frames.base, &frames.top);
    evacuate(heap.base, &hp);
    size_t kept = (size_t)(hp - heap.base);
    live = kept * sizeof(Value);
    heap.top = hp + at_most(2 * kept + roots, allowance()) + room + NURSERY;
}

/* Makes room for so many words on each stack and on the heap. */
static void reserve(size_t room) {
    if (!values.base || (size_t)(values.end - values.top) < room) grow(&values, room);
    if (!frames.base || (size_t)(frames.end - frames.top) < room) grow(&frames, room);
    if (!heap.base || (size_t)(heap.top - hp) < room) collect(room);
}

/* Replaces the values from position `start` of the stack up by the list of them, the top last. */
RARE void gather(size_t start) {
    reserve(2 * (depth(&values) - start) + 1);
    Value list = NIL;
    while (depth(&values) > start) list = cons(list, *--values.top);
    *values.top++ = list;
}
