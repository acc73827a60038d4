/* The runtime: starting
 *
 * Most executables hold their program as compiled code. A compiled interpreter, such as the evaluator or
 * a guest, is built once and reads its program as the first of its built-in inputs. The executable has
 * room for those inputs, marked VACANT, and `forsp build` writes them into a copy of it. If the room is
 * still vacant, the first command-line argument names a scratch file that holds the same mark and then
 * the inputs. The scratch file is removed once it is read.
 */

#define VACANT -0x466f7273, -0x70206a6f, -0x62206865, -0x72652e2e
#define ROOM(name) static const volatile int32_t name[1 << 16] = {VACANT}

RARE bool is_vacant(const volatile int32_t *inputs) {
    static const int32_t mark[] = {VACANT};
    for (size_t i = 0; i < 4; i++)
        if (inputs[i] != mark[i]) return false;
    return true;
}

RARE const int32_t *load_inputs(const char *path) {
    FILE *file = path ? fopen(path, "rb") : NULL;
    long size = file && !fseek(file, 0, SEEK_END) ? ftell(file) : 0;
    size_t count = size > 0 ? (size_t)size / sizeof(int32_t) : 0;
    int32_t *inputs = resize(NULL, (count + 1) * sizeof *inputs);
    if (count < 4 || fseek(file, 0, SEEK_SET) || fread(inputs, sizeof *inputs, count, file) != count ||
        !is_vacant(inputs))
        stop("this interpreter has no program; `forsp run --compile` gives it one", 2);
    fclose(file), remove(path);
    inputs[count] = END;
    return inputs + 4;
}

static void halt(PARAMETERS) { suspend(sp, fp, fuel, a, b, c, NULL); }

/* As the first number of the built-in input, this marks a program in a guest language. */
enum { GUEST = -5 };

static int launch(Program compiled) {
    program = compiled;
    if (is_vacant(program.data)) program.data = load_inputs(*program.arguments++);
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
    /* The trampoline. */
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
