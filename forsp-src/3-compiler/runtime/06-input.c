/* The runtime: input
 *
 * From bytes to characters, a block at a time and by the host's rules. A byte-order mark settles the
 * encoding, and so does a zero among the first two bytes (UTF-16). Otherwise the first block with
 * bytes beyond ASCII decides between UTF-8 and Windows-1252. The runtime has no tables for other
 * legacy encodings, so input for which the host would guess one is an error.
 */

enum { END = -1, BROKEN = -2, UNFINISHED = -3, BLOCK_SIZE = 1 << 16 };

typedef enum { FRESH, ASCII, UTF_8, UTF_16LE, UTF_16BE, WINDOWS_1252 } Encoding;

typedef struct {
    FILE *file;
    Text name;
    int status; /* The exit status if the file cannot be read. */
    Encoding encoding;
    bool ended, after_return;
    unsigned long long line;
    size_t byte_count, at, char_count;
    unsigned char bytes[BLOCK_SIZE + 4]; /* The bytes not yet decoded. */
    int32_t chars[BLOCK_SIZE + 4];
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

static bool is_character(int64_t c) {
    return c >= 0 && c <= 0x10ffff && (c < 0xd800 || c > 0xdfff);
}

/* Each decoder gives the character at `*at`, or BROKEN or UNFINISHED, and advances `*at`. */

static int32_t from_utf_8(const unsigned char *bytes, size_t count, size_t *at) {
    int32_t c = bytes[(*at)++];
    if (c < 0x80) return c;
    if (c < 0xc2 || c > 0xf4) return BROKEN;
    int more = c < 0xe0 ? 1 : c < 0xf0 ? 2 : 3;
    int least = c == 0xe0 ? 0xa0 : c == 0xf0 ? 0x90 : 0x80;
    int most = c == 0xed ? 0x9f : c == 0xf4 ? 0x8f : 0xbf;
    for (c &= 0x3f >> more; more; more--, least = 0x80, most = 0xbf) {
        if (*at == count) return UNFINISHED;
        if (bytes[*at] < least || bytes[*at] > most) return BROKEN;
        c = c << 6 | (bytes[(*at)++] & 0x3f);
    }
    return c;
}

RARE int32_t utf_16_unit(const Input *in, size_t *at) {
    if (*at + 2 > in->byte_count) return UNFINISHED;
    int32_t a = in->bytes[(*at)++], b = in->bytes[(*at)++];
    return in->encoding == UTF_16LE ? b << 8 | a : a << 8 | b;
}

RARE int32_t from_utf_16(const Input *in, size_t *at) {
    int32_t high = utf_16_unit(in, at);
    if (high == UNFINISHED || is_character(high)) return high;
    int32_t low = high >> 10 == 0x36 ? utf_16_unit(in, at) : 0;
    if (low == UNFINISHED) return low;
    return low >> 10 == 0x37 ? 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff)) : BROKEN;
}

/* Nearly any bytes decode as Windows-1252, so a control character is decoded as zero, which marks
 * the input as binary. */
RARE int32_t from_windows_1252(const Input *in, size_t *at) {
    static const uint16_t windows[32] = {
        0x20ac, 0,      0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
        0x2039, 0x152,  0,      0x17d,  0,      0,      0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0,      0x17e,  0x178};
    int32_t c = in->bytes[(*at)++];
    if ((c < ' ' && (c < '\t' || c > '\r')) || c == 0x7f) return 0;
    return c >= 0x80 && c < 0xa0 ? windows[c - 0x80] : c;
}

/* Settles the encoding if the first bytes do, and gives the length of the byte-order mark. */
RARE size_t read_mark(Input *in) {
    const unsigned char *b = in->bytes;
    if (in->byte_count < 2) return 0;
    if (in->byte_count > 2 && !memcmp(b, "\xef\xbb\xbf", 3)) return in->encoding = UTF_8, 3;
    if (b[0] == 0xff && b[1] == 0xfe) return in->encoding = UTF_16LE, 2;
    if (b[0] == 0xfe && b[1] == 0xff) return in->encoding = UTF_16BE, 2;
    if (!b[0] != !b[1]) in->encoding = b[0] ? UTF_16LE : UTF_16BE;
    return 0;
}

/* The lower-case accented letters of Western languages. Each string holds letters that may share
 * a word. */
static const char *const alphabets[] = {
    "\344\366\374\377\351", "\345\344\366\346\370\351\363\362\364\374",
    "\340\342\346\347\351\350\352\353\356\357\364\371\373\374\377",
    "\341\351\355\361\363\372\374\357\340\350\362\347",
    "\341\342\343\340\347\351\352\355\363\364\365\372\374", "\340\350\351\354\355\362\363\371\372",
    "\341\351\355\363\372\375\376\346\366\360\370",
    "\341\351\350\352\355\363\372\344\353\357\366\374", "\344\366\365\374", "\367",
};

/* Pairs of letters that betray Windows-1250 read as Windows-1252: a letter from the first string,
 * followed by one from the second. */
static const char *const odd_pairs[][2] = {
    {"\352", "dk"}, {"j", "\352"}, {"\234", "\346mw"}, {"\361", "cks"}, {"\354", "dhjklmntvz"},
    {"\263\276", "abcdeknouwy\352\363"}, {"\271", "cdgpt\277"}, {"eouy", "\277"}, {"\350", "aekou"},
    {"\371", "jz"}, {"\370", "\355"}, {"\343", "cdlrtu"}, {"\373", "jvz"}, {"\365", "fz"},
};

/* Whether a word mixes the accents of several languages, or has an odd pair of letters. */
RARE bool is_odd_word(const unsigned char *word, size_t length) {
    for (size_t i = 0; i < sizeof odd_pairs / sizeof *odd_pairs; i++)
        for (size_t at = 1; at < length; at++)
            if (strchr(odd_pairs[i][0], word[at - 1]) && strchr(odd_pairs[i][1], word[at])) return true;
    for (size_t i = 0; i < sizeof alphabets / sizeof *alphabets; i++) {
        size_t at = 0;
        while (at < length && (word[at] < 0xc0 || strchr(alphabets[i], word[at] | 0x20))) at++;
        if (at == length) return false;
    }
    return true;
}

/* Whether at least one in eight of the words with accents is odd. */
RARE bool has_odd_words(const Input *in) {
    size_t accented = 0, odd = 0;
    for (size_t start = 0, end; start < in->byte_count; start = end + 1) {
        bool has_accent = false;
        for (end = start; end < in->byte_count; end++) {
            unsigned char b = in->bytes[end] | 0x20;
            if (b >= 0x80) has_accent = true;
            else if (b < 'a' || b > 'z') break;
        }
        if (has_accent) accented++, odd += is_odd_word(in->bytes + start, end - start);
    }
    return 8 * odd >= accented;
}

RARE bool looks_western(const Input *in) {
    bool has_sign = false;
    for (size_t at = 0, run = 0; at < in->byte_count; at++) {
        unsigned char b = in->bytes[at];
        run = b < 0x80 ? 0 : run + 1;
        has_sign = run && (has_sign || b == 0x82 || b == 0x83 || (b > 0xa0 && b < 0xc0));
        if (run >= (has_sign ? 4u : 8u) || (run && memchr("\x81\x8d\x8f\x90\x9d", b, 5))) return false;
    }
    return !has_odd_words(in);
}

/* Picks Windows-1252 if the bytes beyond ASCII hold more broken UTF-8 sequences than valid ones, and
 * otherwise UTF-8. */
RARE void guess_encoding(Input *in) {
    size_t sound = 0, broken = 0;
    for (size_t at = 0; at < in->byte_count;) {
        int32_t c = from_utf_8(in->bytes, in->byte_count, &at);
        sound += c >= 0x80, broken += c < 0 && (in->ended || at < in->byte_count);
    }
    if (sound + broken) in->encoding = broken > sound ? WINDOWS_1252 : UTF_8;
    if (broken > sound && !looks_western(in) && !memchr(in->bytes, 0, in->byte_count))
        unreadable(in, "it is not UTF-8, UTF-16 or Windows-1252, and a compiled program reads no other encoding");
}

/* Decodes as many of the bytes from `at` on as make whole characters, and keeps the rest. */
RARE void decode(Input *in, size_t at) {
    in->at = in->char_count = 0;
    for (size_t next = at; at < in->byte_count; at = next) {
        if (in->encoding <= ASCII && in->bytes[at] >= 0x80) break;
        if (in->encoding == FRESH) in->encoding = ASCII;
        int32_t c = in->encoding == WINDOWS_1252 ? from_windows_1252(in, &next)
                    : in->encoding >= UTF_16LE   ? from_utf_16(in, &next)
                                                 : from_utf_8(in->bytes, in->byte_count, &next);
        if (c == UNFINISHED && !in->ended) break;
        if (c < 0) malformed(in);
        if (c == 0) unreadable(in, "it is binary, not text");
        in->line += c == '\r' || (c == '\n' && !in->after_return);
        in->after_return = c == '\r';
        in->chars[in->char_count++] = c;
    }
    memmove(in->bytes, in->bytes + at, in->byte_count -= at);
}

/* Waits for one more block, but takes no more than has arrived. */
RARE void fill(Input *in) {
    unsigned char *end = in->bytes + in->byte_count;
    flush();
#ifdef POSIX
    long size;
    do size = (long)read(fileno(in->file), end, BLOCK_SIZE);
    while (size < 0 && waited_for(fileno(in->file), POLLIN));
#else
    long size = fread(end, 1, 1, in->file) ? 1 : ferror(in->file) ? -1 : 0;
#endif
    if (size < 0 && errno != EINTR) unreadable(in, cause(errno));
    if (size > 0) in->byte_count += (size_t)size;
    in->ended = size == 0;
    size_t mark = in->encoding == FRESH ? read_mark(in) : 0;
    if (in->encoding <= ASCII) guess_encoding(in);
    decode(in, mark);
}

static int32_t take_char(Input *in) {
    while (in->at == in->char_count && !in->ended) fill(in);
    return in->at < in->char_count ? in->chars[in->at++] : END;
}

/* A program reads its built-in inputs, which followed the code in its files, and then standard input. */
static Input standard_input;
static int32_t peeked;

/* The next character, left in place. The end of each input gives END. */
static int32_t peek(void) {
    if (program.data) return *program.data < 0 ? END : *program.data;
    return peeked ? peeked : (peeked = take_char(&standard_input));
}

static void advance(void) {
    if (program.data) program.data++;
    else peeked = 0;
}

/* If a built-in input is used up, moves on to the next input and returns true. */
static bool next_input(void) {
    if (!program.data || *program.data >= 0) return false;
    program.data = *program.data == END ? NULL : program.data + 1;
    return true;
}

/* Like `peek`, but goes on to the next input at the end of one. */
static int32_t peek_on(void) {
    while (next_input()) continue;
    return peek();
}
