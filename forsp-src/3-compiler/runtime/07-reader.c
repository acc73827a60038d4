/* The runtime: the reader
 *
 * From characters to values, by the seed's grammar. The items of unfinished lists wait on the stack,
 * where the collector sees them.
 */

static bool is_blank(int32_t c) {
    return (c >= 9 && c <= 13) || c == ' ' || c == 0x85 || c == 0xa0 || c == 0x1680 ||
           (c >= 0x2000 && c <= 0x200b) || c == 0x2028 || c == 0x2029 || c == 0x202f ||
           c == 0x205f || c == 0x3000 || c == 0xfeff;
}

static bool ends_word(int32_t c) {
    return c == END || is_blank(c) || (c < 0x80 && strchr("()'^$;", c));
}

RARE void skip_blanks(void) {
    bool in_comment = false;
    for (int32_t c; (c = peek()) != END && (in_comment || c == ';' || is_blank(c)); advance())
        in_comment = c == ';' || (in_comment && c != '\n' && c != '\r');
}

/* A message shows at most this many characters of a word, its sigil included. */
enum { SHOWN = 48 };

RARE _Noreturn void too_large(Text digits, size_t most) {
    say_text((Text){digits.chars, at_most(digits.length, most), 0});
    if (digits.length > most) append(&message, 0x2026);
    stop(" does not fit in 64 bits", 1);
}

/* Pushes the number or atom that `word` spells. */
RARE void push_word(Text word, bool has_sigil) {
    bool negative = word.chars[0] == '-', fits = true;
    size_t start = negative || word.chars[0] == '+', i = start;
    uint64_t size = 0, most = (uint64_t)INT64_MAX + negative;
    for (; i < word.length && word.chars[i] >= '0' && word.chars[i] <= '9'; i++) {
        uint32_t digit = word.chars[i] - '0';
        fits = fits && size <= (most - digit) / 10;
        size = size * 10 + digit;
    }
    bool numeric = i == word.length && i > start;
    if (numeric && !fits) too_large(word, SHOWN - has_sigil);
    reserve(2);
    put_on(&values, numeric ? number(negative ? 0 - size : size) : intern(word));
}

/* `^x` reads as the three forms `quote x push`, and `$x` as `quote x pop`. The last two forms wait in
 * slots 1 and 0, and `owed` counts those still to be read. */
static size_t owed;
static Text word;

RARE void scan_word(void) {
    for (word.length = 0; !ends_word(peek()); advance()) append(&word, (uint32_t)peek());
}

/* Pushes the next form that is not a list. */
RARE void read_word(void) {
    int32_t c = owed ? 0 : peek();
    if (owed) {
        put_on(&values, program.slots[--owed]);
    } else if (!ends_word(c)) {
        scan_word(), push_word(word, false);
    } else {
        advance();
        if (c != '\'') {
            scan_word();
            if (!word.length) say(c == '^' ? "`^`" : "`$`"), stop(" has no name after it", 1);
            push_word(word, true);
            program.slots[owed++] = intern(ascii(c == '^' ? "push" : "pop"));
            program.slots[owed++] = *--values.top;
        }
        push_word(ascii("quote"), false);
    }
}

/* The frame stack remembers where on the stack each open list begins. */
RARE void open_list(void) { put_on(&frames, small(depth(&values))); }
RARE void close_list(void) { gather((size_t)number_of(*--frames.top)); }

/* In the built-in input, this marker reads as the list of the program's command-line arguments. */
enum { ARGUMENTS = -4 };

RARE void push_arguments(void) {
    open_list();
    for (char **argument = program.arguments; *argument; argument++) {
        word.length = 0;
        for (size_t at = 0, count = strlen(*argument); at < count;) {
            int32_t c = from_utf_8((const unsigned char *)*argument, count, &at);
            if (c < 0) stop("an argument is not valid UTF-8", 2);
            append(&word, (uint32_t)c);
        }
        push_text(word);
    }
    close_list();
}

/* Pushes the next form of the input. */
RARE void read_form(void) {
    for (bool moved = !owed; moved; moved = next_input()) {
        if (program.data && *program.data == ARGUMENTS) {
            program.data++, push_arguments();
            return;
        }
        skip_blanks();
    }
    size_t outside = depth(&frames);
    do {
        if (!owed) skip_blanks();
        int32_t c = owed ? 0 : peek();
        bool open = depth(&frames) > outside;
        if (c == END) stop(open ? "a list is never closed" : "nothing is left to read", 1);
        if (c == ')' && !open) stop("`)` closes nothing", 1);
        if (c == '(') advance(), open_list();
        else if (c == ')') advance(), close_list();
        else read_word();
    } while (depth(&frames) > outside);
}

/* The compiler lists each constant as its slot and then its parts, and ends with an END:
 *
 *     atom     ATOM, characters..., END
 *     number   DIGITS, characters..., END      or, from 0 to 2^31 - 1, the number itself
 *     list     OPEN, items..., END             or SHARED and the slot of an earlier constant
 */
enum { ATOM = -2, DIGITS = -3, OPEN = -4, SHARED = -5 };

RARE const int32_t *push_constant(const int32_t *at) {
    do {
        int32_t part = *at++;
        if (part == ATOM || part == DIGITS) {
            for (word.length = 0; *at++ != END;) append(&word, (uint32_t)at[-1]);
        }
        if (part == ATOM) put_on(&values, intern(word));
        else if (part == DIGITS) push_word(word, false);
        else if (part == SHARED) put_on(&values, program.slots[*at++]);
        else if (part == OPEN) open_list();
        else if (part == END) close_list();
        else put_on(&values, small((uint64_t)part));
    } while (depth(&frames));
    return at;
}

RARE void load_constants(void) {
    for (size_t i = 0; i < program.slot_count; i++) program.slots[i] = NIL;
    for (const int32_t *at = program.constants; *at != END;) {
        Value *slot = &program.slots[*at];
        at = push_constant(at + 1);
        *slot = *--values.top;
    }
}
