/* The runtime: the printer
 *
 * From values to characters, for standard output or, cut short, for an error message.
 */

/* Words an `errno` in lower case, to end a sentence. */
RARE const char *cause(int error) {
    static char lower[100];
    if (error == ENOENT) return "no such file or folder";
    if (error == EISDIR) return "it is a folder";
    snprintf(lower, sizeof lower, "%s", strerror(error));
    for (char *c = lower; *c; c++) *c = (char)tolower((unsigned char)*c);
    return lower;
}

#ifdef POSIX
/* After a failed read or write: if a non-blocking stream was only not ready, waits until it is and
 * returns true. O_NONBLOCK is shared with the parent process, so the runtime never clears it. */
RARE bool waited_for(int file, short event) {
    if (errno != EAGAIN && errno != EINTR) return false;
    poll(&(struct pollfd){.fd = file, .events = event}, 1, -1);
    return true;
}

RARE bool write_all(int file, const char *bytes, size_t size) {
    while (size) {
        ssize_t written = write(file, bytes, size);
        if (written >= 0) bytes += written, size -= (size_t)written;
        else if (!waited_for(file, POLLOUT)) return false;
    }
    return true;
}
#endif

/* Bypasses stdio's buffer, which loses its bytes when a write would block. */
RARE bool deliver(FILE *file, const char *bytes, size_t size) {
#ifdef POSIX
    return write_all(fileno(file), bytes, size);
#else
    return fwrite(bytes, 1, size, file) == size && !fflush(file);
#endif
}

RARE void complain(const char *words) { deliver(stderr, words, strlen(words)); }

/* Standard output is line-buffered on a terminal, and otherwise block-buffered. */
static char unsent[1 << 12];
static size_t unsent_count;
static bool goes_by_line = true;

/* A closed pipe ends the run quietly. Any other failure to write is an error. */
RARE void flush(void) {
    if (!deliver(stdout, unsent, unsent_count)) {
        if (errno == EPIPE) _Exit(0);
        const char *why = cause(errno);
        complain("error: cannot write the output: "), complain(why), complain("\n");
        _Exit(1);
    }
    unsent_count = 0;
}

/* Encodes a character in UTF-8, and returns the number of bytes. */
static size_t encode(uint32_t c, char *bytes) {
    size_t size = c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    for (size_t i = size - 1; i > 0; i--, c >>= 6) bytes[i] = (char)(0x80 | (c & 0x3f));
    bytes[0] = (char)(size == 1 ? c : (0xf00u >> size & 0xff) | c);
    return size;
}

static void put_char(uint32_t c) {
    unsent_count += encode(c, unsent + unsent_count);
    if (unsent_count > sizeof unsent - 4 || (c == '\n' && goes_by_line)) flush();
}

/* While an error message is being made, the printer writes to `message` instead of standard output,
 * and stops one character past `message_end`. */
static Text message;
static size_t message_end;

RARE void emit(Text text) {
    for (size_t i = 0; i < text.length; i++) {
        if (!message_end) put_char(text.chars[i]);
        if (message_end && message.length <= message_end) append(&message, text.chars[i]);
    }
}

RARE Text digits_of(Value v) {
    char digits[24];
    snprintf(digits, sizeof digits, "%lld", (long long)number_of(v));
    return ascii(digits);
}

/* The metacircular evaluator represents its closures and primitives as stand-ins, lists of the form
 * `(mark shown . rest)`, which print as the value that they stand for. */
static bool is_marked(Value v) {
    return is_pair(v) && is_pair(first(v)) && first(first(v)) == STAND_IN;
}

static bool is_stand_in(Value v) { return is_marked(v) && is_pair(rest(v)) && !is_marked(rest(v)); }

/* Replaces a stand-in in `*v` by what it shows. For a closure, returns true and leaves the body
 * in `*v`. */
RARE bool view(Value *v) {
    while (is_stand_in(*v)) {
        *v = first(rest(*v));
        if (*v == NIL || (is_pair(*v) && !is_stand_in(*v))) return true;
    }
    if (!is_closure(*v)) return false;
    *v = *code_of(*v)->source;
    return true;
}

/* The printer's own stack, so that deep lists need no C recursion. Each task is a value and a kind.
 * REST is the rest of a list whose `(` and first item are already written. */
static Stack tasks;
enum { WHOLE, REST, END_LIST, END_CLOSURE };

/* Writes `opening`, and schedules two tasks: first `inner`, and then `later` with the given kind. */
RARE void descend(const char *opening, Value inner, Value kind, Value later) {
    emit(ascii(opening));
    Value parts[] = {later, kind, inner, WHOLE};
    for (size_t i = 0; i < 4; i++) put_on(&tasks, parts[i]);
}

RARE void write_whole(Value v) {
    if (view(&v)) descend("CLOSURE<", v, END_CLOSURE, NIL);
    else if (is_pair(v)) descend("(", first(v), REST, rest(v));
    else if (is_primitive(v)) emit(ascii("PRIM<")), emit(spelling_of(v)), emit(ascii(">"));
    else emit(is_number(v) ? digits_of(v) : spelling_of(v));
}

RARE void write_rest(Value v) {
    if (v == NIL) emit(ascii(")"));
    else if (is_pair(v) && !is_stand_in(v)) descend(" ", first(v), REST, rest(v));
    else descend(" . ", v, END_LIST, NIL);
}

RARE void write_value(Value whole) {
    write_whole(whole);
    while (depth(&tasks) && message.length <= message_end) {
        Value kind = *--tasks.top, v = *--tasks.top;
        if (kind == WHOLE) write_whole(v);
        else if (kind == REST) write_rest(v);
        else emit(ascii(kind == END_LIST ? ")" : ">"));
    }
    tasks.top = tasks.base;
}
