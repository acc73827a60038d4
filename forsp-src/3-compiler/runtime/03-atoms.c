/* The runtime: texts and atoms
 *
 * Outside the heap a text is an array of code points. Atoms are interned in a hash table, and never
 * freed.
 */

typedef struct {
    uint32_t *chars;
    size_t length, capacity;
} Text;

static void append(Text *text, uint32_t c) {
    if (text->length == text->capacity) {
        size_t more = text->capacity + 8;
        held += more * sizeof c, text->capacity += more;
        fixed_bytes();
        text->chars = resize(text->chars, text->capacity * sizeof c);
    }
    text->chars[text->length++] = c;
}

RARE void append_ascii(Text *text, const char *ascii) {
    while (*ascii) append(text, (unsigned char)*ascii++);
}

/* `spellings` holds every atom's spelling, end to end. `starts` holds the offset of each spelling,
 * and then the end of the last. */
static Text spellings;
static Stack starts;

/* Each entry is an atom or 0. At most half are in use. */
static Value *atom_table;
static size_t atom_table_size;

/* The result is valid until the next new atom. Nil and the primitives have spellings too. */
static Text spelling_of(Value atom) {
    const Value *start = starts.base + (atom >> 3);
    return (Text){spellings.chars + start[0], (size_t)(start[1] - start[0]), 0};
}

RARE Value new_atom(Text text) {
    if (!starts.base) put_on(&starts, 0);
    for (size_t i = 0; i < text.length; i++) append(&spellings, text.chars[i]);
    put_on(&starts, spellings.length);
    held += 4 * sizeof(Value);
    fixed_bytes();
    return INDEXED(depth(&starts) - 2);
}

/* The entry that holds the atom with this spelling, or the empty one where it belongs. */
RARE Value *entry_for(Text text) {
    uint64_t hash = 0;
    for (size_t i = 0; i < text.length; i++) hash = (hash + text.chars[i]) * 0x9e3779b97f4a7c15;
    for (hash >>= 32;; hash++) {
        Value *entry = &atom_table[hash & (atom_table_size - 1)];
        if (!*entry) return entry;
        Text other = spelling_of(*entry);
        if (other.length != text.length) continue;
        if (!text.length || !memcmp(other.chars, text.chars, text.length * sizeof *text.chars))
            return entry;
    }
}

RARE Value intern(Text text) {
    if (2 * depth(&starts) > atom_table_size) {
        atom_table_size = atom_table_size ? 2 * atom_table_size : 256;
        atom_table = resize(atom_table, atom_table_size * sizeof(Value));
        memset(atom_table, 0, atom_table_size * sizeof(Value));
        for (Value atom = TRUE; atom >> 3 < depth(&starts) - 1; atom += 8)
            *entry_for(spelling_of(atom)) = atom;
    }
    Value *entry = entry_for(text);
    return *entry ? *entry : (*entry = new_atom(text));
}

/* The result is valid until the next call. */
RARE Text ascii(const char *characters) {
    static Text text;
    text.length = 0;
    append_ascii(&text, characters);
    return text;
}

RARE bool spelled(Value v, const char *name) {
    if (!is_atom(v)) return false;
    Text text = spelling_of(v);
    size_t i = 0;
    while (i < text.length && name[i] && text.chars[i] == (unsigned char)name[i]) i++;
    return i == text.length && !name[i];
}

RARE void name_the_indexes(void) {
    static const char *const names[] = {"()",    "",      "eq",    "car",      "cdr",
                                        "cswap", "cons",  "tag",   "push",     "pop",
                                        "read",  "print", "token", "stand-in", "t"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) new_atom(ascii(names[i]));
}

/* Pushes a text as a list of characters. */
RARE void push_text(Text text) {
    reserve(2 * text.length + 1);
    Value list = NIL;
    while (text.length) list = cons(list, small(text.chars[--text.length]));
    put_on(&values, list);
}
