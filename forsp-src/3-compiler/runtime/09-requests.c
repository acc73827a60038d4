/* The runtime: requests
 *
 * What the prelude would ask of the host. A request is a printed list `(token name arguments...)`,
 * and the next `read` gives the answer.
 */

static enum { NO_ANSWER, AS_VALUE, AS_TEXT, AS_GRAPHEMES, AS_MARK } answer;
static Value answer_value; /* Never an object. */
static Text text;          /* A request's text, and then the answer's. */

static void answer_with(Value v) { answer = AS_VALUE, answer_value = v; }

static Value item(Value list, int index) {
    for (; index && is_pair(list); index--) list = rest(list);
    return is_pair(list) ? first(list) : NIL;
}

RARE void take_text(Value list) {
    Value at = list;
    for (text.length = 0; is_pair(at) && !is_stand_in(at); at = rest(at)) {
        Value c = first(at);
        if (!is_number(c) || !is_character(number_of(c))) expected("character", c);
        append(&text, (uint32_t)number_of(c));
    }
    if (at != NIL) expected("list of characters", list);
}

RARE void answer_text(Text whole) {
    answer = AS_TEXT, text.length = 0;
    for (size_t i = 0; i < whole.length; i++) append(&text, whole.chars[i]);
}

RARE void answer_decomposed(Value list, bool compatibility) {
    static Text parts;
    take_text(list);
    decompose(text, compatibility, &parts);
    answer_text(parts);
}

RARE void read_line(void) {
    int32_t c;
    for (text.length = 0; (c = peek_on()) != END && c != '\n' && c != '\r'; advance())
        append(&text, (uint32_t)c);
    if (c != END) advance();
    if (c == '\r' && peek_on() == '\n') advance();
    if (c == END && !text.length) answer_with(TRUE);
    else answer = AS_TEXT;
}

/* The name at `path`, which is left in `text` too. It is good until the next call. */
RARE const char *file_name(Value path) {
    static char *name;
    if (!program.allow_files) stop("a program needs --allow-files to use files", 1);
    take_text(path);
    char *end = name = resize(name, 4 * text.length + 1);
    for (size_t i = 0; i < text.length; i++) end += encode(text.chars[i], end);
    *end = 0, errno = EINVAL;
    return name + strlen(name) == end ? name : NULL;
}

RARE void read_file(Value path) {
    static Input in;
    static Text name;
    const char *bytes = file_name(path);
    Text spare = name;
    name = text, text = spare, text.length = 0;
    memset(&in, 0, offsetof(Input, bytes));
    in.name = name, in.status = 1;
    if (!bytes || !(in.file = fopen(bytes, "rb"))) unreadable(&in, cause(errno));
    for (int32_t c; (c = take_char(&in)) != END;) append(&text, (uint32_t)c);
    fclose(in.file);
    answer = AS_TEXT;
}

RARE bool put_text(Value contents, FILE *file) {
    bool written = file;
    for (char bytes[4]; written && contents != NIL; contents = rest(contents))
        written = fwrite(bytes, encode((uint32_t)number_of(first(contents)), bytes), 1, file);
    return written && !fclose(file);
}

/* A plain file is written under another name and then renamed, so that a failure loses nothing. */
RARE bool replace_file(Value contents, const char *name) {
#ifdef POSIX
    struct stat was;
    char *real = realpath(name, NULL);
    bool is_new = !real && lstat(name, &was);
    bool is_plain = real && !stat(real, &was) && S_ISREG(was.st_mode) && !access(real, W_OK);
    const char *target = real ? real : name;
    char *draft = resize(NULL, strlen(target) + 32);
    sprintf(draft, "%s.forsp-%ld", target, (long)getpid());
    bool is_stream = !strncmp(name, "/dev/", 5) || !strncmp(name, "/proc/", 6);
    FILE *file = (is_new || is_plain) && !is_stream ? fopen(draft, "wbx") : NULL;
    bool done = file && (is_new || !chmod(draft, was.st_mode & 07777)) && put_text(contents, file) &&
                !rename(draft, target);
    int error = errno;
    if (file && !done) remove(draft);
    free(real), free(draft), errno = error;
    if (file) return done;
#endif
    return put_text(contents, fopen(name, "wb"));
}

RARE void write_file(Value contents, Value path, bool appends) {
    if (program.allow_files) take_text(contents), flush();
    const char *name = file_name(path);
    if (name && (appends ? put_text(contents, fopen(name, "ab")) : replace_file(contents, name))) return;
    const char *why = cause(errno);
    say("cannot write `"), say_text(text), say("`: "), stop(why, 1);
}

/* One of the seed's own errors. */
RARE _Noreturn void raise_error(Value kind, Value detail, Value culprit) {
    if (spelled(kind, "underflow")) underflow();
    if (spelled(kind, "lone-quote")) lone_quote();
    if (spelled(kind, "unbound")) unbound(detail);
    say("expected a "), say_value(detail, BRIEF), found(culprit);
}

RARE void read_char(void) {
    answer_with(peek_on() == END ? NIL : small((uint64_t)peek()));
    if (peek() != END) advance();
}

RARE Value checked(Value v, bool fits, const char *kind) {
    if (!fits) expected(kind, v);
    return v;
}

RARE _Noreturn void leave(Value status) {
    bool fits = is_number(status) && number_of(status) >= 0 && number_of(status) <= 255;
    checked(status, fits, "status from 0 to 255");
    flush();
    exit((int)number_of(status));
}

/* These two, and `status`, are the requests of `forsp-self`. It has read its own text by then. */
RARE void unread(Value list) {
    take_text(list);
    int32_t *chars = resize(NULL, (text.length + 1) * sizeof *chars);
    for (size_t i = 0; i < text.length; i++) chars[i] = (int32_t)text.chars[i];
    chars[text.length] = END, program.data = chars;
}

RARE bool is_readable(Value path) {
    const char *name = file_name(path);
    FILE *file = name ? fopen(name, "rb") : NULL;
    bool readable = file && (getc(file) != EOF || !ferror(file));
    if (file) fclose(file);
    return readable;
}

RARE void serve(Value request) {
    Value name = item(request, 0), a = item(request, 1), b = item(request, 2);
    answer = NO_ANSWER;
    if (spelled(name, "write")) write_value(a);
    else if (spelled(name, "write-text")) take_text(a), emit(text);
    else if (spelled(name, "read-char")) read_char();
    else if (spelled(name, "read-line")) read_line();
    else if (spelled(name, "spelling")) answer_text(spelling_of(checked(a, is_atom(a), "name")));
    else if (spelled(name, "digits")) answer_text(digits_of(checked(a, is_number(a), "number")));
    else if (spelled(name, "intern")) take_text(a), answer_with(intern(text));
    else if (spelled(name, "nfd")) answer_decomposed(a, false);
    else if (spelled(name, "nfkd")) answer_decomposed(a, true);
    else if (spelled(name, "graphemes")) take_text(a), answer = AS_GRAPHEMES;
    else if (spelled(name, "read-file")) read_file(a);
    else if (spelled(name, "write-file")) write_file(a, b, false);
    else if (spelled(name, "append-file")) write_file(a, b, true);
    else if (spelled(name, "new-mark")) answer = AS_MARK;
    else if (spelled(name, "fail")) fail(a);
    else if (spelled(name, "raise")) raise_error(a, b, item(request, 3));
    else if (spelled(name, "exit")) leave(a);
    else if (spelled(name, "unread")) unread(a);
    else if (spelled(name, "readable")) answer_with(truth(is_readable(a)));
    else if (spelled(name, "status")) failure = (int)number_of(a);
    else expected("request", request);
}

RARE void print(Value v) {
    if (is_pair(v) && first(v) == TOKEN) serve(rest(v));
    else write_value(v), emit(ascii("\n"));
}

RARE void push_graphemes(void) {
    size_t start = depth(&values);
    for (size_t i = 0, size; i < text.length; i += size) {
        size = grapheme_length((Text){text.chars + i, text.length - i, 0});
        push_text((Text){text.chars + i, size, 0});
    }
    gather(start);
}

/* The primitive `read`. */
RARE void push_answer(void) {
    if (answer == NO_ANSWER) read_form();
    else if (answer == AS_TEXT) push_text(text);
    else if (answer == AS_GRAPHEMES) push_graphemes();
    else reserve(2), put_on(&values, answer == AS_MARK ? cons(NIL, STAND_IN) : answer_value);
    answer = NO_ANSWER;
}
