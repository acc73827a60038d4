/* The runtime: memory
 *
 * Two stacks that grow, and a heap with a generational copying collector (Cheney's algorithm). New
 * objects go to the nursery. When the nursery is full, its live objects are copied to the old space.
 * When the old space is full, all live objects are copied to a new old space. Objects never change, so
 * an old object cannot point to a young one, and no write barrier is needed.
 *
 * Objects move only during `reserve` and `reserve_all`. The roots are the two stacks, the slots and
 * `arguments`.
 */

typedef struct {
    Value *base, *top, *end;
} Stack;

/* `values` is the program's stack. `frames` holds, for each waiting call, its live variables and the
 * block to return to. */
static Stack values, frames;

static Stack nursery, old;

/* The arguments of the block that runs next. */
static Value arguments[3] = {NIL, NIL, NIL};

/* The bytes that the runtime holds outside the heap and those two stacks. */
static uint64_t held;

/* A cache for `find_binding`, keyed by address. It holds only environments in the old space, where
 * nothing moves between two full collections, and each full collection empties it. */
typedef struct {
    Value env, name, binding;
} Search;

enum { SEARCH_BITS = 11 };
static Search searches[1 << SEARCH_BITS];

/* The least sizes of the two spaces, in words; the nursery fits in the processor's cache. BURST is the
 * fuel that `launch` hands out at a time. With -DCRAMPED, a program collects as often as it can. */
#ifdef CRAMPED
enum { NURSERY = 0, OLD_SPACE = 0, BURST = 0 };
#else
enum { NURSERY = 1 << 15, OLD_SPACE = 1 << 19, BURST = 8192 };
#endif

/* More words than a burst of fuel reserves. Only a long text or list needs this many at once. */
enum { BURST_WORDS = 1 << 17 };

/* These two are defined with the printer, and allocate nothing. */
RARE void flush(void);
RARE void complain(const char *words);

RARE _Noreturn void out_of_memory(void) {
    static const char *const units[] = {"bytes", "KiB", "MiB", "GiB"};
    unsigned long long size = program.memory_limit;
    int unit = 0;
    while (size && size % 1024 == 0 && unit < 3) size /= 1024, unit++;
    char line[100];
    snprintf(line, sizeof line, "error: the memory limit of %llu %s is used up (--max-memory)\n", size,
             units[unit]);
    flush(), complain(line);
    exit(1);
}

static size_t depth(const Stack *stack) {
    return stack->base ? (size_t)(stack->top - stack->base) : 0;
}

/* The bytes in use outside the heap, which no collection can free. */
RARE uint64_t fixed_bytes(void) {
    uint64_t bytes = held + (depth(&values) + depth(&frames)) * sizeof(Value);
    if (bytes > program.memory_limit) out_of_memory();
    return bytes;
}

/* The words left under the limit, with any garbage in the old space counted as in use. */
RARE uint64_t allowance(void) {
    uint64_t left = (program.memory_limit - fixed_bytes()) / sizeof(Value);
    return left > depth(&old) ? left - depth(&old) : 0;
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
    size_t used = depth(stack), size = used + used / 32 + room + at_most(used + room, allowance());
    stack->base = resize(stack->base, size * sizeof(Value));
    stack->top = stack->base + used, stack->end = stack->base + size;
}

static void put_on(Stack *stack, Value v) {
    if (stack->top == stack->end) grow(stack, 16);
    *stack->top++ = v;
}

/* Copies to `hp` the objects that the values from `at` to `*end` point to, and updates those values.
 * Only objects less than `span` bytes past the start of the nursery are moved. */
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
    Value *slots_end = program.slots + program.slot_count, *arguments_end = arguments + 3;
    hp = old.top;
    evacuate(arguments, &arguments_end, span);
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

/* A program whose live data takes over 15/16 of its limit is ended, since it would do little but
 * collect. */
RARE void collect_fully(size_t young, size_t room) {
    Value *former = old.base;
    size_t used = depth(&old) + young, limit = at_most(SIZE_MAX, program.memory_limit / sizeof(Value));
    old = new_space(used + at_most(2 * used + OLD_SPACE, limit) + 1);
    copy_survivors(UINT64_MAX);
    free(former);
    memset(searches, 0, sizeof searches);
    if (allowance() < limit / 16 || (room > BURST_WORDS && allowance() < room)) out_of_memory();
    old.end = old.top + at_most(2 * depth(&old) + OLD_SPACE, allowance());
}

/* Each space is sized in proportion to what its collection must scan, which amortizes the cost. */
RARE void collect(size_t room) {
    size_t young = nursery.base ? (size_t)(hp - nursery.base) : 0;
    bool fits = old.base && young <= (size_t)(old.end - old.top);
    if (fits && allowance() > young + room) copy_survivors(young * sizeof(Value));
    else collect_fully(young, room);
    size_t roots = depth(&values) + depth(&frames) + program.slot_count;
    size_t size = NURSERY + room + at_most(roots, allowance() / 4);
    size_t capacity = nursery.base ? (size_t)(nursery.end - nursery.base) : 0;
    if (!nursery.base || size > capacity || size < capacity / 4) {
        free(nursery.base);
        nursery = new_space(size + size / 2 + 1);
    }
    hp = nursery.base, nursery.top = hp + size;
}

/* Makes room for `room` words on the heap. */
static void reserve(size_t room) {
    if (!nursery.base || (size_t)(nursery.top - hp) < room) collect(room);
}

/* Makes room for `room` words on the heap and on each stack. If growing a stack reaches the memory
 * limit, the heap is collected. */
static void reserve_all(size_t room) {
    bool grew = false;
    if (!values.base || (size_t)(values.end - values.top) < room) grow(&values, room), grew = true;
    if (!frames.base || (size_t)(frames.end - frames.top) < room) grow(&frames, room), grew = true;
    if (grew && !allowance()) collect(room);
    reserve(room);
}

/* Replaces the stack's values from position `start` up by one list, with the top value last. */
RARE void gather(size_t start) {
    reserve(2 * (depth(&values) - start) + 1);
    Value list = NIL;
    while (depth(&values) > start) list = cons(list, *--values.top);
    put_on(&values, list);
}
