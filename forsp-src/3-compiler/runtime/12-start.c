/* The runtime: starting
 *
 * Most executables hold their program. An engine, which is the evaluator or a guest, is built once
 * and reads its program, as the first of its texts. It has room for those, marked VACANT, and
 * `forsp build` writes them into a copy of the executable. If they are not there, the first argument
 * names a scratch file with the same mark and then the texts, which is removed once it is read.
 */

#define VACANT -0x466f7273, -0x70206a6f, -0x62206865, -0x72652e2e
#define ROOM(name) static const volatile int32_t name[1 << 16] = {VACANT}

RARE bool is_vacant(const volatile int32_t *texts) {
    static const int32_t mark[] = {VACANT};
    for (size_t i = 0; i < 4; i++)
        if (texts[i] != mark[i]) return false;
    return true;
}

RARE const int32_t *load_texts(const char *path) {
    FILE *file = path ? fopen(path, "rb") : NULL;
    long size = file && !fseek(file, 0, SEEK_END) ? ftell(file) : 0;
    size_t count = size > 0 ? (size_t)size / sizeof(int32_t) : 0;
    int32_t *texts = resize(NULL, (count + 1) * sizeof *texts);
    if (count < 4 || fseek(file, 0, SEEK_SET) || fread(texts, sizeof *texts, count, file) != count ||
        !is_vacant(texts))
        stop("this engine has no program; `forsp run --compile` gives it one", 2);
    fclose(file), remove(path);
    texts[count] = END;
    return texts + 4;
}

static void halt(PARAMETERS) { suspend(sp, fp, fuel, a, b, c, NULL); }

/* Before all else among the texts, this says that the program is a guest's. */
enum { GUEST = -5 };

static int launch(Program compiled) {
    program = compiled;
    if (is_vacant(program.data)) program.data = load_texts(*program.arguments++);
    if (*program.data == GUEST) program.is_guest = true, program.data++;
#ifdef SIGPIPE
    signal(SIGPIPE, SIG_IGN);
#endif
#ifdef POSIX
    goes_by_line = isatty(STDOUT_FILENO);
#endif
    standard_input.file = stdin, standard_input.status = 2;
    append_ascii(&standard_input.name, "<stdin>");
    take_tables();
    name_the_indexes();
    load_constants();
    put_on(&frames, small((uintptr_t)halt));
    for (next_block = program.start; next_block;) {
        long fuel = next_cost + BURST;
        reserve_all((size_t)fuel * WORDS_PER_UNIT);
        next_block(values.top, frames.top, fuel, arguments[0], arguments[1], arguments[2]);
    }
    flush();
    return 0;
}

#define SLOTS(count) static Value slots[count]
#define TABLE(name, ...) static const int32_t name[] = {__VA_ARGS__}
#define MAIN(start, limit, files)                                                              \
    int main(int count, char **command) {                                                      \
        size_t size = sizeof slots / sizeof *slots;                                            \
        return launch((Program){block##start, slots, size, constants, data, limit##ull, files, \
                                false, command + (count > 0)});                                \
    }

/* The program */
