package lectern.machine.ulm;

import static lectern.machine.ulm.UlmTools.ULM;
import static lectern.machine.ulm.UlmTools.archive;
import static lectern.machine.ulm.UlmTools.finish;
import static lectern.machine.ulm.UlmTools.indexOf;
import static lectern.machine.ulm.UlmTools.link;
import static lectern.machine.ulm.UlmTools.object;
import static lectern.machine.ulm.UlmTools.problemsOfLinking;
import static lectern.machine.ulm.UlmTools.problemsOfRunning;
import static lectern.machine.ulm.UlmTools.run;
import static lectern.machine.ulm.UlmTools.source;
import static lectern.machine.ulm.UlmTools.text;
import static lectern.machine.ulm.UlmTools.valid;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import lectern.machine.Stop;
import lectern.source.DiagnosticText;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkerTest {
    private static final InputFile MAIN = object("main.o", "\tputc 'm'\n\tjmp f\n");
    private static final InputFile F = object("f.o", "\t.global f\nf: putc 'f'\n\tjmp g\n");
    private static final InputFile G = object("g_with_a_long_name.o", "\t.global g\ng: putc 'g'\n\thalt 0\n");
    private static final InputFile UNUSED = object("unused.o", "\t.global u\nu: jmp nowhere\n");

    private static List<String> origins(InputFile executable) {
        return text(executable)
                .lines()
                .filter(line -> line.startsWith("# from: "))
                .map(line -> line.substring("# from: ".length()))
                .toList();
    }

    @Test
    void anExecutableIsWrittenAsByTheOriginal() {
        InputFile object = object("m.o", "\t.global main\nmain: halt 3\n\t.data\n\t.byte 1\ns: .string \"hi !\"\n");
        assertThat(text(link(object))).isEqualTo("""
                #!/usr/bin/env -S ulm
                #TEXT 4
                # from: m.o
                #main:
                0x0000000000000000: 09 03 00 00 #     halt 3
                #DATA 1
                # from: m.o
                0x0000000000000004: 01          #     .byte 1
                #s:
                0x0000000000000005:    68 69 20\s
                                    21 00       #     .string "hi !"
                #BSS 1 0
                #(begins at 0xA)
                #SYMTAB\s
                T main                        0x0000000000000000
                d s                           0x0000000000000001
                """);
    }

    @Test
    void paddingIsNotedAndGlobalsAreListedByAddress() {
        InputFile first = object("a.o", "\tnop\n\t.data\nx: .byte 1\n\t.space 0\n");
        InputFile second = object("b.o", "\t.data\n\t.global y\ny: .word 2\nx: .space 0\n\t.align 8\n.z:\n");
        assertThat(text(link(first, second)))
                .contains("0x0000000000000004: FD FD FD FD #       (ulmld: padding for alignment)\n#DATA 8\n")
                .contains("0x0000000000000008: 01          #     .byte 1,     .space \n")
                .endsWith("""
                        D y                           0x0000000000000010
                        d x                           0x0000000000000000
                        d x                           0x000000000000000A
                        """);
    }

    @Test
    void aLabelNamedLikeASegmentStaysAComment() {
        assertThat(run(link(object("a.o", "TEXT: nop\nDATA: nop\nBSS: nop\nSYMTAB: halt 4\n")))
                        .stop())
                .isEqualTo(new Stop.Halted(4));
    }

    @Test
    void aLineBreakInAFileNameCannotAddCode() {
        assertThat(run(link(object("a\n09 07 00 00 #.o", "\thalt 4\n"))).stop()).isEqualTo(new Stop.Halted(4));
    }

    @Test
    void objectsOfOlderAssemblersAreAccepted() {
        InputFile old = InputFile.ofText("old.o", """
                # an old object
                #TEXT 4
                56 00 00 04
                5D 00 00 04
                #remark
                01 04 00 00
                #SYMTAB
                U far 0x0
                #FIXUPS
                text 0x0 8 16 w1 far+8
                text 0x4 8 16 w0 far+8
                """);
        assertThat(run(old, object("b.o", "\t.global far\n\t.equ far, 0x12340\n"))
                        .register("%4"))
                .isEqualTo(0x12348);
    }

    @Test
    void anUndefinedSymbolMattersOnlyIfAFixupNeedsIt() {
        assertThat(run(link(object("a.o", "\t.global unheard\n\thalt 1\n"))).stop())
                .isEqualTo(new Stop.Halted(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            " jmp prnt"             | " .global print~print: nop"    | a.s:1:6: Unresolved symbol prnt | did you mean 'print'?
            " jmp f"                | "~f: nop"                      | Unresolved symbol f             | b.s:2, but only for that file
            " .global f~f: nop"     | " .global f~~f: nop"           | b.s:3:1: multiple definition of `f` | a.s:2
            " jmp f"                | " .global f~ .byte 0~f: nop"   | no multiple of 4                | .align 4
            " jmp f"                | " .global f~ .equ f, 0x2000000" | does not fit in 24 bits        | to 8388607
            " halt f"               | " .global f~ .equ f, 256"      | f comes to 256                  | from -128 to 255
            " .bss~ .space 0x1000000000000000" | " .bss~ .byte 0"    | limit of 2^60                   | .space
            " nop"                  | " .data~ .align 0x100000000"   | limit of 128 MiB                | .align
            """)
    void aMistakeBetweenFilesNamesItsLines(String first, String second, String message, String help) {
        InputFile b = InputFile.ofText("b.s", second.replace('~', '\n'));
        assertThat(problemsOfRunning(source(first.replace('~', '\n')), b))
                .singleElement()
                .asString()
                .containsSubsequence(message, " | ", help);
    }

    @Test
    void aNameWithADotIsNeverExported() {
        assertThat(problemsOfLinking(object("a.o", "\tjmp .f\n"), object("b.o", "\t.global .f\n.f: nop\n")))
                .singleElement()
                .asString()
                .contains("Unresolved symbol .f", "same file");
    }

    @Test
    void onlyObjectsAndArchivesAreLinked() {
        for (InputFile file : List.of(source("# a\n\tnop\n"), InputFile.ofText("x", "text\n"), link(G))) {
            assertThat(problemsOfLinking(file))
                    .singleElement()
                    .asString()
                    .contains("not an object file " + file.name());
        }
    }

    @Test
    void withoutAnIndexAllMembersAreLinked() {
        assertThat(origins(link(MAIN, archive("l.a", G, F))))
                .containsExactly("main.o", "l.a(g_with_a_long_name.o)", "l.a(f.o)");
    }

    @Test
    void withAnIndexOnlyTheNeededMembersAreLinked() {
        InputFile index = indexOf(G, UNUSED, F);
        assertThat(text(index)).startsWith("T g                           g_with_a_long_name.o\n");
        InputFile executable = link(MAIN, archive("l.a", G, UNUSED, F, index));
        assertThat(origins(executable)).containsExactly("main.o", "l.a(f.o)", "l.a(g_with_a_long_name.o)");
        assertThat(run(executable).output()).isEqualTo("mfg");
    }

    @Test
    void theIndexDecidesTheOrderOfMembers() {
        assertThat(origins(link(object("a.o", "\tjmp f\n\tjmp g\n"), archive("l.a", F, G, indexOf(G, F)))))
                .containsExactly("a.o", "l.a(g_with_a_long_name.o)", "l.a(f.o)");
    }

    @Test
    void aLibraryMayHoldTheStart() {
        InputFile start = object("start.o", "\t.global _start\n\tnop\n_start: jmp g\n");
        assertThat(origins(link(G, archive("l.a", start, indexOf(start)))))
                .containsExactly("generated by ulmld", G.name(), "l.a(start.o)");
    }

    @Test
    void librariesInTheWrongOrderNeedAGroup() {
        InputFile withG = archive("g.a", G, indexOf(G));
        InputFile withF = archive("f.a", F, indexOf(F));
        assertThat(problemsOfLinking(MAIN, withG, withF))
                .singleElement()
                .asString()
                .contains("g.a", "--start-group");
        InputFile executable = valid(diagnostics -> {
            Linking linking = ULM.startLinking(diagnostics);
            linking.add(MAIN);
            linking.beginGroup();
            linking.add(withG);
            linking.add(withF);
            linking.endGroup();
            return finish(linking, diagnostics);
        });
        assertThat(run(executable).output()).isEqualTo("mfg");
    }

    @Test
    void anIndexThatIsOutOfDateEndsInAPlainError() {
        InputFile index = InputFile.ofText("__SYMTAB_INDEX", "T f " + G.name() + "\nT h gone.o\n");
        assertThat(problemsOfLinking(MAIN, archive("l.a", G, index)))
                .anyMatch(problem -> problem.contains("Unresolved symbol f"))
                .anyMatch(problem -> problem.contains("names no member"));
    }

    @ParameterizedTest
    @CsvSource({"_start, _start, sx", "main, main, sx", "_start, main, x"})
    void aStubOfOnesOwnComesFirstUnlessItLacksItsStart(String called, String defined, String output) {
        InputFile executable = valid(diagnostics -> {
            Linking linking = ULM.startLinking(diagnostics);
            linking.useStartStub(source("\tputc 's'\n\tjmp " + called));
            linking.add(object("a.o", "\t.global " + defined + "\n" + defined + ": putc 'x'\n\thalt 0\n"));
            return finish(linking, diagnostics);
        });
        assertThat(run(executable).output()).isEqualTo(output);
    }

    @Test
    void anObjectThatIsCutShortIsRefusedWhereverThatCanBeTold() {
        InputFile whole = object("a.o", "\t.global f\nf: ldzwq d+12, %1\n\tjmp g\n\t.data\nd: .string \"hi\"\n");
        String content = text(whole);
        for (int length = 0; length < content.length(); length++) {
            String start = content.substring(0, length);
            boolean inTables = start.contains("#SYMTAB");
            boolean atLineEnd = start.endsWith("\n") || content.charAt(length) == '\n';
            List<String> problems = problemsOfLinking(InputFile.ofText("a.o", start), G);
            if (!inTables || !atLineEnd) {
                assertThat(problems).as(start).isNotEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\thalt 0", "a: halt 0", "\tjmp g", "\tldzwq d+12, %1\n\t.data\nd:", "\tldzwq @w0(g+1), %1"})
    void anObjectMayLackItsLastLineEnd(String program) {
        InputFile whole = object("a.o", program);
        assertThat(link(InputFile.ofText("a.o", text(whole).strip()), G).bytes())
                .isEqualTo(link(whole, G).bytes());
    }

    @Test
    void anArchiveThatIsCutShortIsRefused() {
        byte[] whole = archive("l.a", indexOf(F, G), F, G).bytes();
        for (int length = 0; length < whole.length - 1; length++) {
            assertThat(problemsOfLinking(MAIN, new InputFile("l.a", Arrays.copyOf(whole, length))))
                    .as("%d bytes", length)
                    .isNotEmpty();
        }
    }

    @Test
    void damageOfAnyKindGivesAResultOrAPlainError() {
        Random random = new Random(2);
        List<InputFile> files = List.of(
                archive("l.a", F, G, indexOf(F, G)),
                object("a.o", "\t.global f\nf: ldzwq @w0(d), %1\n\tjmp d\n\t.data\nd: .quad f\n\t.bss\n\t.space 9\n"),
                link(MAIN, F, G));
        for (int round = 0; round < 3000; round++) {
            InputFile file = files.get(round % files.size());
            byte[] bytes = Arrays.copyOf(file.bytes(), round % 2 == 0 ? file.bytes().length : 1 + random.nextInt(400));
            bytes[random.nextInt(bytes.length)] = (byte) "09F-+ \n#:x/U(".charAt(random.nextInt(13));
            InputFile damaged = new InputFile(file.name(), bytes);
            Diagnostics diagnostics = new Diagnostics();
            List<Optional<?>> results = List.of(
                    link(ULM, List.of(MAIN, damaged), diagnostics),
                    ULM.load(List.of(damaged), diagnostics),
                    ULM.disassemble(damaged, diagnostics));
            assertThat(results.contains(Optional.empty())).isEqualTo(diagnostics.hasErrors());
            diagnostics
                    .list()
                    .forEach(found ->
                            assertThat(DiagnosticText.render(found, false)).isNotEmpty());
        }
    }
}
