package lectern;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lectern.testing.Ran;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrasmTest {
    private static final Grasm SANDBOX = Grasm.sandbox();

    @TempDir
    Path folder;

    private static int interpret(Grasm grasm, GrasmState state, String source) {
        byte[] prog = grasm.toolchain().assemble("t.grasm", source);
        return grasm.interpret(state, prog.length, prog);
    }

    private static byte[] factorial() throws IOException {
        return SANDBOX.toolchain()
                .assemble("t.grasm", Files.readString(Ran.ROOT.resolve("examples/grasm/factorial.grasm")));
    }

    private Path compile(String name, String c) throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve(name + ".c"), c);
        Path library = folder.resolve(name + ".so");
        ProcessBuilder gcc = new ProcessBuilder("gcc", "-shared", "-fPIC", "-o", library.toString(), source.toString());
        try {
            assertThat(gcc.start().waitFor()).isZero();
        } catch (IOException _) {
            Assumptions.abort("gcc is not installed");
        }
        return library;
    }

    @Test
    void interpretReplacesTheState() throws IOException {
        GrasmState state = new GrasmState().r(0, 5);
        assertThat(SANDBOX.interpret(state, 46, factorial())).isZero();
        assertThat(List.of(state.ip(), state.ac(), state.r(0), state.r(1))).containsExactly(46L, 120L, 120L, 1L);
    }

    @Test
    void theLengthAndTheStartValueOfIpCount() throws IOException {
        assertThat(SANDBOX.interpret(new GrasmState(), 5, factorial())).isEqualTo(-1);
        assertThat(SANDBOX.interpret(new GrasmState(), 2, factorial())).isEqualTo(-2);
        GrasmState atStop = new GrasmState().ip(45).ac(9);
        assertThat(SANDBOX.interpret(atStop, 46, factorial())).isZero();
        assertThat(atStop.ac()).isEqualTo(9);
    }

    @Test
    void thereAreEightGeneralRegisters() {
        assertThat(new GrasmState().r(7, 1).r(7)).isEqualTo(1);
        assertThatThrownBy(() -> new GrasmState().r(8)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> new GrasmState().r(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void theStateMayBeInNativeMemory() throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment state = arena.allocateFrom(JAVA_LONG, 0, 0, 5, 0, 0, 0, 0, 0, 0, 77);
            assertThat(SANDBOX.interpret(state, 46, arena.allocateFrom(JAVA_BYTE, factorial())))
                    .isZero();
            assertThat(state.toArray(JAVA_LONG)).containsExactly(46, 120, 120, 1, 0, 0, 0, 0, 0, 77);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anAddedFunctionIsCalledOnceWithSixArgumentsAndTheMemory(Engine engine) {
        List<long[]> calls = new ArrayList<>();
        Grasm grasm = SANDBOX.withFunction("bump", -5, (arguments, memory) -> {
            calls.add(arguments);
            return memory.store(arguments[5], memory.load(arguments[0]) + 1) ? 7 : 0;
        });
        String source = "set 41\n st r0\n set r7 bump\n ecall r7\n ld r6 r5\n stop";
        Result result = grasm.toolchain()
                .loadSource("t.grasm", source)
                .newRun()
                .engine(engine)
                .set("r0", 8)
                .set("r5", 1 << 20)
                .execute();
        assertThat(result.registers()).containsEntry("ac", 7L).containsEntry("r6", 42L);
        assertThat(calls).containsExactly(new long[] {8, 0, 0, 0, 0, 1 << 20});
    }

    @Test
    void aFunctionNeedsAFreeNameAndNumber() {
        assertThatThrownBy(() -> SANDBOX.withFunction("f", 3, (_, _) -> 0)).hasMessageContaining("print");
        assertThatThrownBy(() -> SANDBOX.withFunction("print", 4, (_, _) -> 0)).hasMessageContaining("print");
        assertThatThrownBy(() -> SANDBOX.withFunction("r1", 4, (_, _) -> 0)).hasMessageContaining("'r1'");
    }

    @ParameterizedTest
    @EnumSource
    void nativeModeSharesMemoryWithTheCLibrary(Engine engine) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocate(32);
            text.setString(0, "%ld!....");
            String source =
                    "ld r6 r0\n and r6 0xffffffff\n add r2 24\n st r2 r6\n ecall snprintf\n ecall strlen\n stop";
            Result result = Grasm.nativeMode()
                    .toolchain()
                    .loadSource("t.grasm", source)
                    .newRun()
                    .engine(engine)
                    .set("r0", text.address())
                    .set("r1", 16)
                    .set("r2", text.address())
                    .set("r3", -123)
                    .execute();
            assertThat(text.getString(0)).isEqualTo("-123!");
            assertThat(result.registers()).containsEntry("ac", 5L);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ld 0", "ld -4", "st 8", "ld 0x7000000000000000", "ld strlen\n st strlen", "ecall 1"})
    void anInvalidAddressIsAFault(String statement) {
        assertThat(interpret(Grasm.nativeMode(), new GrasmState(), statement + "\n stop"))
                .isEqualTo(-2);
    }

    @ParameterizedTest
    @EnumSource
    void aLoopFaultsExactlyWhereItsAddressTurnsInvalid(Engine engine) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment cell = arena.allocate(JAVA_LONG);
            String source = """
                    loop: ld r1
                          add 1
                          st r1
                          sub r0 1
                          cpy r0
                          jrz last
                          gr loop
                    last: set r1 0
                          gr loop
                    """;
            Result result = Grasm.nativeMode()
                    .toolchain()
                    .loadSource("t.grasm", source)
                    .newRun()
                    .engine(engine)
                    .set("r0", 1000)
                    .set("r1", cell.address())
                    .execute();
            assertThat(cell.get(JAVA_LONG, 0)).isEqualTo(1000);
            assertThat(result.steps()).isEqualTo(7001);
            assertThat(result.problem().orElseThrow().message()).startsWith("cannot read from the address 0x0");
        }
    }

    @Test
    void aWordMustLieWhollyInValidMemory() throws Exception {
        Grasm grasm = Grasm.nativeMode(compile("edge", """
                #include <sys/mman.h>
                char *edge(void) {
                    char *block = mmap(0, 1 << 17, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
                    mprotect(block + (1 << 16), 1 << 16, PROT_NONE);
                    return block + (1 << 16);
                }
                """));
        assertThat(interpret(grasm, new GrasmState(), "ecall edge\n sub 8\n xchg r0\n st r0\n stop"))
                .isZero();
        assertThat(interpret(grasm, new GrasmState(), "ecall edge\n sub 7\n xchg r0\n st r0\n stop"))
                .isEqualTo(-2);
    }

    @Test
    void everyLibraryComesBeforeTheCLibraryAndGetsSixArguments() throws Exception {
        Path first = compile("first", """
                #include <stdlib.h>
                long digits(long a, long b, long c, long d, long e, long f) {
                    return ((((a * 10 + b) * 10 + c) * 10 + d) * 10 + e) * 10 + f + atol("0");
                }
                """);
        Path second = compile("second", "long getpid(void) { return -77; }");
        GrasmState state = new GrasmState();
        for (int i = 0; i < 6; i++) {
            state.r(i, i + 1);
        }
        interpret(Grasm.nativeMode(first, second), state, "ecall digits\n xchg r6\n ecall getpid\n stop");
        assertThat(state.r(6)).isEqualTo(123456);
        assertThat(state.ac()).isEqualTo(-77);
    }

    @Test
    void cCallsTheInterpreterThroughAFunctionPointer() throws Exception {
        Grasm grasm = Grasm.nativeMode(compile("caller", """
                #include <stddef.h>
                #include <stdint.h>
                struct grasm_state { uint64_t ip, ac, r[8]; };
                typedef uint64_t interpreter(struct grasm_state *, size_t, uint8_t *);
                long square(interpreter *run, long n, long length) {
                    uint8_t prog[] = {0x11, 0x07, 0x25, 0x07, 0x01};
                    struct grasm_state state = {.r[7] = n};
                    uint64_t status = run(length < 0 ? NULL : &state, length, prog);
                    return status == 0 ? state.ac : status;
                }
                """));
        try (Arena arena = Arena.ofConfined()) {
            long pointer = SANDBOX.functionPointer(arena).address();
            for (long[] lengthAndResult : new long[][] {{5, 144}, {3, -1}, {4, -2}, {-1, -3}}) {
                GrasmState state = new GrasmState().r(0, pointer).r(1, 12).r(2, lengthAndResult[0]);
                interpret(grasm, state, "ecall square\n stop");
                assertThat(state.ac()).isEqualTo(lengthAndResult[1]);
            }
        }
    }

    @Test
    void aMissingLibraryIsInvalidInput() {
        assertThatThrownBy(() -> Grasm.nativeMode(folder.resolve("none.so")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("none.so: error: cannot load the library");
    }
}
