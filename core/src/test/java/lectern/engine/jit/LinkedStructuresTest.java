package lectern.engine.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import lectern.engine.Memory;
import lectern.machine.Console;
import lectern.machine.Execution;
import lectern.machine.Program;
import lectern.machine.Registers;
import lectern.machine.Settings;
import lectern.machine.ulm.UlmMachine;
import lectern.source.InputFile;
import lectern.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkedStructuresTest {
    private static final int BYTES = 8 << 20;
    private static final int NODE = 64;

    @Test
    void pointersAndIndicesAreLinks() {
        assertThat(linkIn(BYTES, next -> next + 16)).isEqualTo(new Link(8, 1, -16, NODE));
        assertThat(linkIn(BYTES, next -> next / NODE)).isEqualTo(new Link(8, NODE, 0, NODE));
    }

    @Test
    void loadsWhoseValuesDoNotLeadOnAreNotLinks() {
        assertThat(linkIn(BYTES, next -> next * next)).isNull();
        assertThat(linkIn(BYTES, _ -> 1)).isNull();
    }

    @Test
    void linksInMemoryThatFitsTheCacheAreLeftAlone() {
        assertThat(linkIn(BYTES / 8, next -> next)).isNull();
    }

    private static Link linkIn(int bytes, LongUnaryOperator content) {
        List<Long> way = randomWay(bytes);
        Memory memory = linked(bytes, way, content);
        Links links = new Links();
        Site site = new Site(0);
        for (int i = 0; links.note(site, memory, way.get(i), 8); i++) {
            site.address = way.get(i);
        }
        return Links.followedAt(site);
    }

    private static List<Long> randomWay(int bytes) {
        List<Long> way = new ArrayList<>();
        for (long address = NODE; address < bytes; address += NODE) {
            way.add(address);
        }
        Collections.shuffle(way, new Random(1));
        return way;
    }

    /** Each node starts with some function of the next one's address, and ends with a 1. */
    private static Memory linked(int bytes, List<Long> way, LongUnaryOperator content) {
        Memory memory = new Memory(true, 1 << 26);
        memory.declare(bytes);
        for (int i = 0; i < way.size(); i++) {
            memory.store(way.get(i), 8, content.applyAsLong(way.get((i + 1) % way.size())));
            memory.store(way.get(i) + NODE - 8, 8, 1);
        }
        return memory;
    }

    @Test
    void aLongWayIsMostlyReadAheadEvenTheFirstTime() {
        List<Long> way = randomWay(BYTES);
        Trail trail = trailIn(linked(BYTES, way, next -> next));
        assertThat(shareReadAhead(trail, way)).isBetween(0.9, 0.98);
        assertThat(shareReadAhead(trail, way)).isBetween(0.99, 1.01);
    }

    @Test
    void aWayThatTheLinksDoNotShowIsReadAheadTheSecondTime() {
        List<Long> way = randomWay(BYTES);
        Trail trail = trailIn(linked(BYTES, way, _ -> -1L << 40));
        assertThat(shareReadAhead(trail, way)).isZero();
        assertThat(shareReadAhead(trail, way)).isBetween(0.99, 1.01);
        List<Long> changed = way.subList(0, way.size() / 8).reversed();
        shareReadAhead(trail, changed);
        assertThat(shareReadAhead(trail, changed)).isBetween(0.95, 1.05);
    }

    @Test
    void aWayThatNeverRepeatsIsSoonLeftAlone() {
        List<Long> way = randomWay(BYTES);
        Trail trail = trailIn(linked(BYTES, way, _ -> -1L << 40));
        shareReadAhead(trail, way);
        Random random = new Random(2);
        Collections.shuffle(way, random);
        assertThat(shareReadAhead(trail, way)).isBetween(0.1, 0.5);
        Collections.shuffle(way, random);
        assertThat(shareReadAhead(trail, way)).isZero();
    }

    private static Trail trailIn(Memory memory) {
        return new Area(memory.window(0), 0, 0).trail(memory, new Link(8, 1, 0, NODE));
    }

    /** Reading a node ahead fetches its own 1 and that of the node before it. */
    private static double shareReadAhead(Trail trail, List<Long> way) {
        long total = 0;
        for (long address : way) {
            trail.fetched = 0;
            trail.call(address, 0, 0, 0, 0, 0);
            total += trail.fetched;
        }
        return total / 2.0 / way.size();
    }

    /** The program links 2^13 nodes by a generator of full period, and changes their data as it goes round. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "movq (%6, %7), %7",
                "movzlq 4(%9), %7",
                "movq (%6, %7), %7\n movq (%6, %7), %7",
                "movq (%9), %7\n movq %7, -8(%0)\n jmp on\non: movq -8(%0), %7"
            })
    void aWalkAgreesWithTheInterpreterAtEveryStop(String hop) {
        Program program = Ran.load(new UlmMachine(), InputFile.ofText("walk.s", """
                    ldzwq nodes, %6
                    ldzwq 0x7f, %5
                    shldwq 0xfc00, %5
                link:
                    imulq 77, %7, %8
                    ldzwq 0x2c00, %9
                    addq %9, %8, %8
                    andq %5, %8, %8
                    movq %8, (%6, %7)
                    addq 0, %8, %7
                    jnz link
                walk:
                    addq %6, %7, %9
                    addq %7, %4, %4
                    movq %4, 8(%9)
                    HOP
                    jmp walk
                    .bss
                    .align 8
                nodes: .space 0x800000
                """.replace("HOP", hop)));
        Execution compiled = program.start(Console.silent(), Settings.DEFAULT);
        Execution plain = program.start(Console.silent(), Settings.DEFAULT.withEngine(Settings.Engine.INTERPRETER));
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            int steps = random.nextInt(40_000);
            assertThat(compiled.run(steps)).isEqualTo(plain.run(steps));
            assertThat(Registers.values(compiled)).isEqualTo(Registers.values(plain));
        }
        assertThat(compiled.steps()).isGreaterThan(300_000);
    }
}
