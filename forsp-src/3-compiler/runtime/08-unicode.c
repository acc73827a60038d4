/* The runtime: Unicode
 *
 * Unicode's tables are large, so a program that needs them is given just the rows for the characters
 * that it can meet. The rows come before its built-in input: the marker TABLES, the number of rows,
 * and then the rows, sorted by character.
 */

/* STATES is the most states that the grapheme automaton may have; Unicode's present rules need 13.
 * The host reads the number from this file, and refuses a program that needs more. */
enum { TABLES = -3, STATES = 16, MOST_CANONICAL = 4, MOST_COMPATIBLE = 18 };

typedef struct {
    int32_t character, combining_class;
    /* Graphemes are found by an automaton that starts in state 0. For each state, `steps` holds twice
     * the next state, plus 1 if the character begins a new grapheme. */
    int32_t steps[STATES];
    /* The character's two decompositions, padded with END. */
    int32_t canonical[MOST_CANONICAL], compatible[MOST_COMPATIBLE];
} Row;

static const volatile Row *rows;
static size_t row_count;

RARE void take_tables(void) {
    if (*program.data != TABLES) return;
    row_count = (size_t)program.data[1], rows = (const volatile Row *)(program.data + 2);
    program.data = (const volatile int32_t *)(rows + row_count);
}

static const volatile Row *row_of(uint32_t c) {
    for (size_t low = 0, high = row_count; low < high;) {
        size_t middle = (low + high) / 2;
        if (rows[middle].character == (int32_t)c) return &rows[middle];
        if (rows[middle].character < (int32_t)c) low = middle + 1;
        else high = middle;
    }
    stop("a compiled program has Unicode's tables only for the characters of its own text", 1);
}

/* Canonical ordering: sorts the combining marks from `start` to the end of `text` by combining class. */
RARE void order_marks(Text *text, size_t start) {
    static Text marks;
    marks.length = 0;
    for (size_t i = start; i < text->length; i++) append(&marks, text->chars[i]);
    for (int32_t wanted = 0, next; start < text->length; wanted = next) {
        next = INT32_MAX;
        for (size_t i = 0; i < marks.length; i++) {
            int32_t found = row_of(marks.chars[i])->combining_class;
            if (found == wanted) text->chars[start++] = marks.chars[i];
            else if (found > wanted && found < next) next = found;
        }
    }
}

RARE void decompose(Text whole, bool compatibility, Text *parts) {
    size_t marks = parts->length = 0, most = compatibility ? MOST_COMPATIBLE : MOST_CANONICAL;
    for (size_t i = 0; i < whole.length; i++) {
        const volatile Row *row = row_of(whole.chars[i]);
        const volatile int32_t *part = compatibility ? row->compatible : row->canonical;
        for (size_t j = 0; j < most && part[j] != END; j++) {
            bool is_base = row_of((uint32_t)part[j])->combining_class == 0;
            if (is_base) order_marks(parts, marks);
            append(parts, (uint32_t)part[j]);
            if (is_base) marks = parts->length;
        }
    }
    order_marks(parts, marks);
}

/* The number of characters in the first grapheme of a text that is not empty. */
RARE size_t grapheme_length(Text whole) {
    int32_t step = row_of(whole.chars[0])->steps[0];
    size_t size = 1;
    while (size < whole.length && !((step = row_of(whole.chars[size])->steps[step / 2]) & 1)) size++;
    return size;
}
