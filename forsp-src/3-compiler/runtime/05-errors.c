/* The runtime: errors
 *
 * An error has the same first line and exit status as on the seed. A message is put together with
 * `say`, `quote_value` and their like, and `stop` prints it and exits.
 */

RARE void say(const char *words) { append_ascii(&message, words); }

RARE void say_text(Text text) {
    for (size_t i = 0; i < text.length; i++) append(&message, text.chars[i]);
}

/* Adds at most `most` characters of a value to the message, however large the value is. */
RARE void say_value(Value v, size_t most) {
    message_end = message.length + most;
    write_value(v);
    if (message.length > message_end) message.chars[message_end] = 0x2026;
}

enum { BRIEF = 60 };

RARE void quote_value(Value v) { say("`"), say_value(v, BRIEF), say("`"); }

/* Escapes a character of a message, so that it can neither control a terminal nor reorder the line.
 * Returns the number of bytes, which is at most 8. */
RARE size_t spell_safely(uint32_t c, char *bytes) {
    if (c == '\n') return (size_t)sprintf(bytes, "\n       ");
    if (c == '\t' || c == '\r') return (size_t)sprintf(bytes, "\\%c", c == '\t' ? 't' : 'r');
    if (c < ' ' || (c > '~' && c < 0xa0)) return (size_t)sprintf(bytes, "\\u{%x}", (unsigned)c);
    if ((c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) return encode(0xfffd, bytes);
    return c == 0x200d ? 0 : encode(c, bytes);
}

/* The exit status for an error in the program. The request `status` changes it. */
static int failure = 1;

/* Appends `last` to the message, prints the message and exits. */
RARE _Noreturn void stop(const char *last, int status) {
    say(last);
    flush();
    complain("error: ");
    char bytes[16];
    for (size_t i = 0; i < message.length; i++)
        deliver(stderr, bytes, spell_safely(message.chars[i], bytes));
    complain("\n");
    if (status == 1 && !program.is_guest)
        complain(" |\n = note: to see where, run the program without --level and --compile\n");
    exit(status == 1 ? failure : status);
}

RARE _Noreturn void underflow(void) { stop("too few values on the stack", 1); }

RARE _Noreturn void lone_quote(void) { stop("`quote` has nothing after it", 1); }

RARE _Noreturn void unreached(void) { stop("`fail` or `raise` did not end the program", 1); }

RARE _Noreturn void unresolved(void) {
    stop("the evaluator cannot be compiled: it uses `env`, `push` or `pop` in a general way", 1);
}

RARE _Noreturn void unbound(Value name) {
    quote_value(name), say(" is not bound");
    if (!spelled(name, "env")) stop("", 1);
    stop(
        ": only the bare word works, with the prelude, since no closure sees its caller's bindings",
        1);
}

/* Ends a message that has said what was expected. */
RARE _Noreturn void found(Value v) {
    bool closure = view(&v);
    say(", found the ");
    if (closure) say("closure "), quote_value(v);
    else if (v == NIL) say("empty list");
    else if (is_number(v)) say("number "), say_value(v, BRIEF);
    else if (is_primitive(v)) say("primitive `"), say_text(spelling_of(v)), say("`");
    else say(is_pair(v) ? "list " : "atom "), quote_value(v);
    stop("", 1);
}

RARE _Noreturn void expected(const char *kind, Value v) { say("expected a "), say(kind), found(v); }

/* The prelude's `fail`. A list is printed without its outer brackets. */
RARE _Noreturn void fail(Value v) {
    say_value(v, 1000);
    if (!view(&v) && is_pair(v)) {
        message.length -= message.chars[message.length - 1] == ')' ? 2 : 1;
        memmove(message.chars, message.chars + 1, message.length * sizeof *message.chars);
    }
    stop("", 1);
}
