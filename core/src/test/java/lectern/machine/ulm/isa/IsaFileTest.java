package lectern.machine.ulm.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lectern.source.Diagnostics;
import lectern.source.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lines of an ISA file. In the tables, a bar stands for the end of a line. */
class IsaFileTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            F (OP u 8)|F (OP u 8)                 => 2:1 the format 'F' is defined twice
            F (OP u 8) (a u 4) (a u 4)            => 1:21 the field 'a' is defined twice
            F (OP u 8) (a x 4)                    => 1:15 unknown field type 'x'
            F (OP u 8) (a u 0)                    => 1:17 a field cannot have the width '0'
            F (OP u 8) (a u 25)|0x1 F|: f a| a;   => 1:17 the fields need more than the 32 bits of an instruction
            F (OP u 1) (a j 31)                   => 1:17 a j field has at most 30 bits
            F (a u 8) (OP u 8)                    => 1:4 the format 'F' does not start with the field OP
            F (OP s 8)                            => 1:4 the field OP must have the type u
            F (OP u 8) # none                     => 1:12 expected '(' and a field in this format
            F (OP u 8)|G (OP u 6)                 => 2:4 OP has 6 bits here, but 8 in the format 'F'
            0x1 F| ;|F (OP u 8)                   => 1:5 unknown format 'F'
            F (OP u 8)|0x1 F| ;|0x01 F| ;         => 4:1 the opcode 0x01 is defined twice
            F (OP u 4)|0x10 F| ;                  => 2:1 the opcode 0x10 does not fit in the 4-bit field OP
            F (OP u 8)|12 F| ;                    => 2:1 '12' is not an opcode
            F (OP u 8)|0x1 F # add| ;             => 2:7 unexpected '#' after the format
            F (OP u 8)|0x1 F|: f||0x2 F| ;        => 2:1 the instruction '0x1' has no code
            F (OP u 8)| a;| b;                    => 2:2 code outside an instruction
            F (OP u 8)|0x1 F| ;|: f               => 4:1 this notation belongs to no instruction
            F (OP u 8)|0x1 F|: f x| ;             => 3:5 the format 'F' has no field 'x'
            F (OP u 8)|0x1 F|: f OP| ;            => 3:5 a notation cannot name OP
            F (OP u 8)|0x1 F|: f +| ;             => 3:5 a notation cannot hold '+'
            F (OP u 8)|0x1 F|: f # does it| ;     => 3:5 a comment cannot follow a notation
            F (OP u 8)|0x1 F|: f 8|: f 0x8| ;     => 4:3 the assembler could not tell this notation from 'f 8' in line 3
            F (OP u 8)|0x1 F| {|}                 => 4:1 a line cannot start with '}'
            @f|F (OP u 8)                         => 1:1 '@f' is not followed by a description
            F (OP u 8)                            => 0:0 this ISA file defines no instruction
            """)
    void aMistakeIsReportedOnceAtItsPlace(String file, String error) {
        assertThat(Trial.errors(file.replace('|', '\n'))).containsExactly(error);
    }

    @Test
    void allMistakesAreFoundInOnePass() {
        String file = """
                F (OP u 8) (a u 8)
                G (OP u 8) (a q 8)
                0x1 F
                : f b
                    ulm_halt(c)
                    float x = 1;
                    ulm_halt(x, 2);
                0x2 H
                    ;
                """;
        assertThat(Trial.errors(file))
                .extracting(error -> error.substring(0, error.indexOf(' ')))
                .containsExactly("2:15", "4:5", "5:14", "5:16", "6:5", "7:5", "8:5");
    }

    @Test
    void looseLayoutIsAccepted() {
        String file =
                " \r\nF(OP u 2)(a j 30)\r\n0x3 F\r\n\r\n:f.w a\r\n \r\n: F.w\r\r\n\r\n\t;\r\n0x0 F\r\n: nop\r\n  ";
        Isa isa = Trial.isa(file);
        assertThat(isa.mnemonics()).containsExactly("f.w", "F.w", "nop");
        assertThat(isa.instructionOf(-1).orElseThrow().opcode()).isEqualTo(3);
    }

    @Test
    void pastedCharactersAreReadAsTheyWereMeant() {
        assertThat(Trial.errors(Trial.HEAD + "\u00A0ulm_halt(X \u2212 1);"))
                .hasSize(2)
                .allMatch(e -> e.contains("is read as"));
    }

    @Test
    void aFieldGivesBackEveryValueThatItHolds() {
        Format format = Trial.isa("F (OP u 3) (u u 5) (j j 7) (s s 6)\n0x1 F\n ;")
                .formats()
                .getFirst();
        assertThat(format.operands())
                .extracting(f -> f.min() + ".." + f.max())
                .containsExactly("0..31", "-256..252", "-32..31");
        for (Field field : format.operands()) {
            for (long value = field.min(); value <= field.max(); value += field.step()) {
                assertThat(field.extract(field.insert(-1, value))).isEqualTo(value);
                assertThat(field.insert(-1, value) | field.mask()).isEqualTo(-1);
            }
            assertThat(List.of(field.min() - field.step(), field.max() + field.step()))
                    .noneMatch(field::holds);
        }
    }

    @Test
    void anOpcodeMayFillTheWord() {
        assertThat(Trial.isa("F (OP u 32)\n0xFFFFFFFF F\n: f\n ;").instructionOf(-1))
                .isPresent();
    }

    @Test
    void aWordIsWrittenInTheFirstNotationThatLosesNothing() {
        Instruction instruction = Trial.isa(Trial.HEAD + ": clear %X\n: set %X, Y\n ;")
                .instructions()
                .getFirst();
        assertThat(instruction.notationFor(0x01040000).map(Notation::text)).contains("clear %X");
        assertThat(instruction.notationFor(0x01040100).map(Notation::text)).contains("set %X, Y");
        assertThat(instruction.notationFor(0x01040001)).isEmpty();
    }

    @Test
    void aDamagedFileIsRefusedOrWorks() {
        Random random = new Random(1);
        String marks = "(){}[];:,%#@'\"\\/*=?0x_ \n\t";
        int loaded = 0;
        for (int round = 0; round < Integer.getInteger("lectern.rounds", 500); round++) {
            String head =
                    "@f\n# $2^{a}$ \\\\verb|b| \\\\begin{verbatim}\nF (OP u 8) (U u 12) (S s 12)\n0x01 F\n: f S(%U)\n";
            StringBuilder file =
                    new StringBuilder(head + new RandomC(random).code().indent(1));
            int at = random.nextInt(random.nextBoolean() ? head.length() : file.length());
            int end = random.nextInt(8) == 0 ? file.length() : at + random.nextInt(3);
            file.replace(
                    at, end, random.nextBoolean() ? "" : String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            Diagnostics diagnostics = new Diagnostics();
            for (Isa isa : Isa.load(InputFile.ofText("t.isa", file.toString()), diagnostics).stream()
                    .toList()) {
                isa.warnings(diagnostics);
                assertThat(isa.entries()).hasSize(1);
                assertThat(isa.instructions().getFirst().lower(random.nextInt()).size())
                        .isEqualTo(4);
                loaded++;
            }
        }
        assertThat(loaded).isGreaterThan(50);
    }
}
