/* The runtime: input
 *
 * From bytes to characters. A byte-order mark settles the encoding, and so does a zero among the
 * first two bytes (UTF-16). Otherwise the first character beyond ASCII decides between UTF-8 and
 * Windows-1252.
 */

enum { END = -1 };

typedef enum { FRESH, ASCII, UTF_8, UTF_16LE, UTF_16BE, WINDOWS_1252 } Encoding;

typedef struct {
    FILE *file;
    Text name;
    int status; /* To exit with if it cannot be read. */
    Encoding encoding;
    bool ended;
    unsigned long long line;
    size_t at, end;
    unsigned char bytes[1 << 14];
} Input;

RARE _Noreturn void unreadable(Input *in, const char *why) {
    say("cannot read `"), say_text(in->name), say("`: "), stop(why, in->status);
}

RARE _Noreturn void malformed(Input *in) {
    char why[100];
    snprintf(why, sizeof why, "line %llu is not valid UTF-%s, unlike the text around it", in->line + 1,
             in->encoding == UTF_8      ? "8"
             : in->encoding == UTF_16LE ? "16LE"
                                        : "16BE");
    unreadable(in, why);
}

/* Waits for more bytes, but takes no more than have arrived. */
RARE void fill(Input *in) {
    memmove(in->bytes, in->bytes + in->at, in->end -= in->at);
    in->at = 0;
    flush();
#ifdef POSIX
    long size = (long)read(fileno(in->file), in->bytes + in->end, sizeof in->bytes - in->end);
#else
    long size = fread(in->bytes + in->end, 1, 1, in->file) ? 1 : ferror(in->file) ? -1 : 0;
#endif
    if (size < 0 && errno != EINTR) unreadable(in, cause(errno));
    if (size > 0) in->end += (size_t)size;
    in->ended = size == 0;
}

static int32_t byte(Input *in, size_t ahead) {
    while (in->at + ahead >= in->end && !in->ended) fill(in);
    return in->at + ahead < in->end ? in->bytes[in->at + ahead] : END;
}

RARE void choose_encoding(Input *in) {
    int32_t a = byte(in, 0), b = in->end > 1 || a >= 0x80 ? byte(in, 1) : END;
    in->encoding = ASCII;
    if (a == 0xef && b == 0xbb && byte(in, 2) == 0xbf) in->encoding = UTF_8, in->at = 3;
    else if (a == 0xff && b == 0xfe) in->encoding = UTF_16LE, in->at = 2;
    else if (a == 0xfe && b == 0xff) in->encoding = UTF_16BE, in->at = 2;
    else if (a > 0 && b == 0) in->encoding = UTF_16LE;
    else if (a == 0 && b > 0) in->encoding = UTF_16BE;
}

static bool is_character(int64_t c) {
    return c >= 0 && c <= 0x10ffff && (c < 0xd800 || c > 0xdfff);
}

/* Takes a sequence of UTF-8 beyond ASCII, or gives END if that is not what comes next. */
RARE int32_t take_utf_8(Input *in) {
    int32_t c = byte(in, 0);
    size_t size = c < 0xc0 || c >= 0xf8 ? 0 : c < 0xe0 ? 2 : c < 0xf0 ? 3 : 4;
    c &= 0x7f >> size;
    for (size_t i = 1; i < size; i++) {
        if (byte(in, i) == END || byte(in, i) >> 6 != 2) return END;
        c = c << 6 | (byte(in, i) & 0x3f);
    }
    char shortest[4];
    if (!is_character(c) || encode((uint32_t)c, shortest) != size) return END;
    in->at += size;
    return c;
}

RARE int32_t take_utf_16_unit(Input *in) {
    int32_t a = byte(in, 0), b = byte(in, 1);
    if (b == END) malformed(in);
    in->at += 2;
    return in->encoding == UTF_16LE ? b << 8 | a : a << 8 | b;
}

RARE int32_t take_beyond_ascii(Input *in) {
    static const uint16_t windows[32] = {
        0x20ac, 0,      0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
        0x2039, 0x152,  0,      0x17d,  0,      0,      0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0,      0x17e,  0x178};
    int32_t c;
    if (in->encoding == UTF_16LE || in->encoding == UTF_16BE) {
        if (is_character(c = take_utf_16_unit(in))) return c;
        int32_t low = take_utf_16_unit(in);
        if (c >> 10 != 0x36 || low >> 10 != 0x37) malformed(in);
        return 0x10000 + ((c & 0x3ff) << 10 | (low & 0x3ff));
    }
    if (in->encoding != WINDOWS_1252 && (c = take_utf_8(in)) != END) return in->encoding = UTF_8, c;
    if (in->encoding == UTF_8) malformed(in);
    in->encoding = WINDOWS_1252;
    c = in->bytes[in->at++];
    return c < 0xa0 ? windows[c - 0x80] : c;
}

RARE int32_t take_char(Input *in) {
    if (in->encoding == FRESH) choose_encoding(in);
    int32_t c = byte(in, 0);
    if (c == END) return END;
    if (c < 0x80 && in->encoding != UTF_16LE && in->encoding != UTF_16BE) in->at++;
    else c = take_beyond_ascii(in);
    bool control = (c < ' ' && (c < '\t' || c > '\r')) || c == 0x7f;
    if (c == 0 || (control && in->encoding == WINDOWS_1252))
        unreadable(in, "it is binary, not text");
    in->line += c == '\n';
    return c;
}

/* A program reads the texts that followed it in its files, and then standard input. */
static Input standard_input;
static int32_t peeked;

/* The next character, left in place. The end of each text is an END. */
static int32_t peek(void) {
    if (program.data) return *program.data < 0 ? END : *program.data;
    return peeked ? peeked : (peeked = take_char(&standard_input));
}

static void advance(void) {
    if (program.data) program.data++;
    else peeked = 0;
}

/* If a text is used up and another follows, moves to that and says so. */
static bool next_text(void) {
    if (!program.data || *program.data >= 0) return false;
    program.data = *program.data == END ? NULL : program.data + 1;
    return true;
}

/* Like `peek`, but goes on to the next text. */
static int32_t peek_on(void) {
    while (next_text()) continue;
    return peek();
}
