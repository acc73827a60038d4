/* The runtime: primitives and arithmetic
 *
 * The operations that are inlined into compiled code. Numbers wrap on overflow, so arithmetic is done
 * on unsigned integers.
 */

WORD Value car(Value v) {
    if (!is_pair(v)) expected("pair", v);
    return first(v);
}

WORD Value cdr(Value v) {
    if (!is_pair(v)) expected("pair", v);
    return rest(v);
}

WORD bool same_contents(Value a, Value b) {
    if (is_closure(a) != is_closure(b)) return false;
    return is_closure(a) ? words(a, CLOSURE)[1] == words(b, CLOSURE)[1]
                         : number_of(a) == number_of(b);
}

/* Closures and wide numbers, whose tags both end in the bits 10, can be equal at different addresses. */
WORD Value eq(Value a, Value b) {
    if (USUALLY((b & 3) != 2) || (a & 3) != 2) return truth(a == b);
    return truth(same_contents(a, b));
}

WORD Value same(Value a, Value b) { return truth(a == b); }

WORD Value tag(Value v) {
    if (is_pair(v)) return small(3);
    if ((v & 7) == INDEX) return small(v >= TOKEN ? 1 : v == NIL ? 0 : 5);
    return small(is_closure(v) ? 4 : 2);
}

WORD Value pick(Value flag, Value then, Value otherwise) { return flag == TRUE ? then : otherwise; }

/* `push` of anything but an atom. A number gives the pair `(lowest bit . other bits)`, and such a pair
 * gives the number. */
WORD Value bits(Value v) {
    if (is_number(v)) return cons(number((uint64_t)(number_of(v) >> 1)), truth(number_of(v) & 1));
    if (!is_pair(v) || (first(v) != NIL && first(v) != TRUE) || !is_number(rest(v)))
        expected("name", v);
    return number((uint64_t)number_of(rest(v)) << 1 | (first(v) == TRUE));
}

WORD bool is_young(Value v) {
    return v - (uintptr_t)nursery.base < (uintptr_t)nursery.end - (uintptr_t)nursery.base;
}

WORD Search *search_for(Value env, Value name) {
    return &searches[(env + (name << 20)) * 0x9e3779b97f4a7c15 >> (64 - SEARCH_BITS)];
}

/* The uncached search, for a name that is not an atom. Such a name may move, or be equal to a value at
 * another address. */
WORD Value find_equal(Value env, Value name) {
    for (; env != NIL; env = rest(env))
        if (eq(car(car(env)), name) == TRUE) return first(env);
    return NIL;
}

/* Searches an environment. The few newest bindings are in the nursery, and are searched one by one.
 * For the rest, the answer is most likely cached. If it is not, the walk goes on until it meets the name
 * or a cached search for the name, and caches the answer. */
WORD Value find_binding(Value env, Value name) {
    if (!is_atom(name)) return find_equal(env, name);
    for (; is_pair(env) && is_young(env); env = rest(env))
        if (car(first(env)) == name) return first(env);
    Value binding = NIL;
    for (Value link = env; link != NIL && binding == NIL; link = rest(link)) {
        const Search *earlier = search_for(link, name);
        if (USUALLY(earlier->env == link && earlier->name == name)) {
            if (USUALLY(link == env)) return earlier->binding;
            binding = earlier->binding;
            break;
        }
        if (car(car(link)) == name) binding = first(link);
    }
    *search_for(env, name) = (Search){env, name, binding};
    return binding;
}

WORD int64_t operand(Value v) {
    if (USUALLY(v & 1)) return (int64_t)v >> 1;
    if (!is_number(v)) expected("number", v);
    return number_of(v);
}

WORD int64_t divisor(int64_t n) {
    if (n == 0) stop("division by zero", 1);
    return n;
}

WORD int64_t shift_count(int64_t n) {
    if (n < 0) stop("a shift count cannot be negative", 1);
    return n;
}

/* The operands are `a` and `b`, and unsigned they are `x` and `y`. */
#define ARITHMETIC(name, result)                       \
    WORD Value name(Value left, Value right) {         \
        int64_t a = operand(left), b = operand(right); \
        uint64_t x = (uint64_t)a, y = (uint64_t)b;     \
        return (void)x, (void)y, result;               \
    }

ARITHMETIC(sum, number(x + y))
ARITHMETIC(difference, number(x - y))
ARITHMETIC(multiply, number(x * y))
ARITHMETIC(divide, number(divisor(b) == -1 ? 0 - x : (uint64_t)(a / b)))
ARITHMETIC(left_over, number(divisor(b) == -1 ? 0 : (uint64_t)(a % b)))
ARITHMETIC(less, truth(a < b))
ARITHMETIC(greater, truth(a > b))
ARITHMETIC(less_or_equal, truth(a <= b))
ARITHMETIC(greater_or_equal, truth(a >= b))
ARITHMETIC(nand, number(~(x & y)))
ARITHMETIC(bit_and, number(x & y))
ARITHMETIC(bit_or, number(x | y))
ARITHMETIC(bit_xor, number(x ^ y))
ARITHMETIC(shift_left, number(shift_count(b) > 63 ? 0 : x << y))
ARITHMETIC(shift_right, number((uint64_t)(a >> (shift_count(b) > 63 ? 63 : b))))

WORD Value bit_not(Value v) { return number(~(uint64_t)operand(v)); }

/* Where the C compiler can detect overflow, `add` and `subtract` work on tagged numbers directly. */
#ifdef __GNUC__
#define PACKED(name, builtin, otherwise)                                                       \
    WORD Value name(Value left, Value right) {                                                 \
        int64_t result;                                                                        \
        if (USUALLY(left & right & 1) && USUALLY(!builtin((int64_t)left, (int64_t)(right - 1), &result))) \
            return (Value)result;                                                              \
        return otherwise(left, right);                                                         \
    }
PACKED(add, __builtin_add_overflow, sum)
PACKED(subtract, __builtin_sub_overflow, difference)
#else
#define add sum
#define subtract difference
#endif
