/* The runtime: requests
 *
 * A compiled program has no host, so the runtime answers the prelude's requests. A request is a
 * printed list `(token name arguments...)`, and the next `read` gives the answer.
 */

static enum { NO_ANSWER, AS_VALUE, AS_TEXT, AS_GRAPHEMES, AS_MARK } answer;
static Value answer_value; /* Never a heap object, so it is not a root. */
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

/* The text `path` as a C string, valid until the next call, or null if the text holds a zero. The
 * characters are left in `text` too. */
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

/* The bytes of the file that is being written. */
static char *output;
static size_t output_size;

RARE bool put_output(FILE *file) {
    return file && deliver(file, output, output_size) && !fclose(file);
}

#ifdef POSIX
enum { LONGEST_PATH = 4096, MOST_LINKS = 40 };

/* Replaces the last component of `path` by `name`, or the whole path if `name` is absolute. */
RARE char *beside(const char *path, const char *name) {
    const char *slash = *name == '/' ? NULL : strrchr(path, '/');
    size_t kept = slash ? (size_t)(slash + 1 - path) : 0;
    char *joined = resize(NULL, kept + strlen(name) + 1);
    memcpy(joined, path, kept), strcpy(joined + kept, name);
    return joined;
}

/* Follows symbolic links from `name`. Returns null if they lead to the system's name for an open
 * file, such as `/dev/stdout`. */
RARE char *behind_links(const char *name) {
    char *path = beside("", name), target[LONGEST_PATH];
    for (int links = 0; links < MOST_LINKS; links++) {
        char *folder = beside(path, "."), *real = realpath(folder, NULL);
        bool is_open = real && (!strncmp(real, "/proc/", 6) || !strcmp(real, "/dev/fd"));
        free(folder), free(real);
        if (is_open) break;
        ssize_t size = readlink(path, target, sizeof target - 1);
        if (size < 0) return path;
        target[size] = 0;
        char *next = beside(path, target);
        free(path), path = next;
    }
    free(path);
    return NULL;
}

/* Overwrites a file in place. The end is written first, so that a full disk shows before any old
 * contents are lost. */
RARE bool overwrite(int file, off_t old_size) {
    size_t head = (off_t)output_size > old_size ? (size_t)old_size : output_size - (output_size > 0);
    if (lseek(file, (off_t)head, SEEK_SET) < 0) return false;
    if (write_all(file, output + head, output_size - head) && !fsync(file))
        return !lseek(file, 0, SEEK_SET) && write_all(file, output, head) &&
               !ftruncate(file, (off_t)output_size) && !fsync(file);
    int error = errno;
    if (!ftruncate(file, old_size)) errno = error;
    return false;
}

/* Creates a draft, which is a temporary file with an unused name, in the folder of `path`. */
RARE int open_draft(const char *path, mode_t mode, char **name) {
    for (unsigned count = 0;; count++) {
        char last[48];
        snprintf(last, sizeof last, ".forsp-%ld-%u", (long)getpid(), count);
        int draft = open(*name = beside(path, last), O_WRONLY | O_CREAT | O_EXCL, mode);
        if (draft >= 0 || errno != EEXIST) return draft;
        free(*name);
    }
}

/* Errors are ignored, since not every system can sync a folder. */
RARE void sync_folder_of(const char *path) {
    char *name = beside(path, ".");
    int folder = open(name, O_RDONLY);
    if (folder >= 0) fsync(folder), close(folder);
    free(name);
}

/* Writes the bytes to a draft, and renames the draft over the file if that keeps the file's owner,
 * mode and hard links. Otherwise the draft is a spare copy while the file is overwritten in place.
 * `was` describes the old file, or is null if there is none. The host's `disk.rs` does the same. */
RARE bool replace_plain_file(const char *path, const struct stat *was) {
    /* Opening checks the permission to write, which a rename would not. A running program cannot be
     * opened so (ETXTBSY), and can only be renamed over. */
    int file = was ? open(path, O_WRONLY) : -1;
    if (was && file < 0 && errno != ETXTBSY) return false;
    char *name;
    int draft = open_draft(path, was ? 0600 : 0666, &name);
    bool done = false, renamed = false;
    if (draft < 0) {
        bool is_closed = errno == EACCES || errno == EPERM || errno == EROFS;
        done = was ? file >= 0 && is_closed && overwrite(file, was->st_size) : put_output(fopen(path, "wb"));
    } else if (write_all(draft, output, output_size)) {
        bool is_alike = was && !fchown(draft, was->st_uid, was->st_gid) && was->st_nlink == 1 &&
                        !fchmod(draft, was->st_mode & 07777);
        if (!was || !fsync(draft)) {
            /* The rename fails if the file is a mount point, for one. */
            renamed = (is_alike || file < 0) && !rename(name, path);
            done = renamed || (file >= 0 && overwrite(file, was->st_size));
        }
    }
    int error = errno;
    if (renamed && was) sync_folder_of(path);
    if (draft >= 0 && !renamed) remove(name);
    if (draft >= 0 && close(draft) && done) done = false, error = errno;
    if (file >= 0) close(file);
    free(name), errno = error;
    return done;
}
#endif

/* A failure leaves a plain file as it was. A device or a pipe is written to directly. */
RARE bool replace_file(const char *name) {
#ifdef POSIX
    struct stat was;
    bool exists = !stat(name, &was);
    char *path = !exists || S_ISREG(was.st_mode) ? behind_links(name) : NULL;
    if (path) {
        bool done = replace_plain_file(path, exists ? &was : NULL);
        int error = errno;
        free(path), errno = error;
        return done;
    }
#endif
    return put_output(fopen(name, "wb"));
}

RARE void write_file(Value contents, Value path, bool appends) {
    if (program.allow_files) {
        take_text(contents), flush();
        output = resize(output, 4 * text.length + 1), output_size = 0;
        for (size_t i = 0; i < text.length; i++) output_size += encode(text.chars[i], output + output_size);
    }
    const char *name = file_name(path);
    if (name && (appends ? put_output(fopen(name, "ab")) : replace_file(name))) return;
    const char *why = cause(errno);
    say("cannot write `"), say_text(text), say("`: "), stop(why, 1);
}

/* The request `raise`, which gives one of the seed's own errors. */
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

/* `unread`, `readable` and `status` are requests for `forsp-self` alone. `unread` replaces the built-in
 * input, all of which `forsp-self` has read by then. */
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
