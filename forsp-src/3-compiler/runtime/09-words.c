/* The runtime: primitives and arithmetic
 *
 * The words that compiled code takes in one step. Numbers wrap, so they are worked on unsigned.
 */

WORD Value car(Value v) {
    if (!is_pair(v)) expected("pair", v);
    return first(v);
}

WORD Value cdr(Value v) {
    if (!is_pair(v)) expected("pair", v);
    return rest(v);
}

RARE bool same_contents(Value a, Value b) {
    if (is_closure(a) != is_closure(b)) return false;
    return is_closure(a) ? words(a, CLOSURE)[1] == words(b, CLOSURE)[1]
                         : number_of(a) == number_of(b);
}

/* Closures and wide numbers, whose kinds both end in 10, can be equal at different addresses. */
WORD Value eq(Value a, Value b) {
    return truth(a == b || ((b & 3) == 2 && (a & 3) == 2 && same_contents(a, b)));
}

WORD Value tag(Value v) {
    return small(is_number(v)    ? 2
                 : is_pair(v)    ? 3
                 : is_closure(v) ? 4
                 : is_atom(v)    ? 1
                 : v == NIL      ? 0
                                 : 5);
}

WORD Value pick(Value flag, Value then, Value otherwise) { return flag == TRUE ? then : otherwise; }

/* `push` of anything but an atom: a number names its bits, and they name the number. */
WORD Value bits(Value v) {
    if (is_number(v)) return cons(number((uint64_t)(number_of(v) >> 1)), truth(number_of(v) & 1));
    if (!is_pair(v) || (first(v) != NIL && first(v) != TRUE) || !is_number(rest(v)))
        expected("name", v);
    return number((uint64_t)number_of(rest(v)) << 1 | (first(v) == TRUE));
}

RARE int64_t wide_operand(Value v) {
    if (!is_number(v)) expected("number", v);
    return number_of(v);
}

WORD int64_t operand(Value v) { return v & 1 ? number_of(v) : wide_operand(v); }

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

ARITHMETIC(add, number(x + y))
ARITHMETIC(subtract, number(x - y))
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
