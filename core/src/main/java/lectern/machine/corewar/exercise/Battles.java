package lectern.machine.corewar.exercise;

import static lectern.machine.corewar.exercise.BattleExercise.TURNS;
import static lectern.machine.corewar.exercise.Duel.WAIT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import lectern.machine.Draft;
import lectern.machine.Machine;
import lectern.machine.Topic;
import lectern.machine.corewar.Battle;

/**
 * Writes the battles that a Core War machine is run on. They are fair by the way they are built: the processes of one
 * player never talk through memory, so their order does not matter, and they end long before the limit or never.
 */
final class Battles {
    private static final int MIXED_CASES = 16;
    private static final String IF_Z = " | BZ $2 | WRONG | RIGHT";
    private static final String NOTHING = "CMP $0 $0";

    /** Every test relies on these. */
    private static final List<String> FIRST = List.of("DIE", "JMP", "BZ", "CMP", "MOV", "ADD");

    private final boolean strict;
    private final List<Form> all;
    private final List<Form> forms;
    private final FormTests tests;
    private final List<Topic> topics = new ArrayList<>();

    Battles(Machine machine, boolean strict) {
        this.strict = strict;
        this.tests = new FormTests(machine, strict);
        this.all = Form.all(machine);
        this.forms = all.stream()
                .filter(form -> form.isLegal() && (strict || !form.jumps() || !form.usesMemory()))
                .sorted(Comparator.comparing(form -> FIRST.indexOf(form.mnemonic()), Integer::compareUnsigned))
                .toList();
    }

    List<Topic> topics() {
        addBothWays("DIE", "DIE vs " + WAIT);
        List<Form> withOperands =
                forms.stream().filter(form -> !form.modes().isEmpty()).toList();
        for (Form form : withOperands) {
            topics.add(new Topic(form.name(), form.traits(), 2, (round, random) -> single(form, round, random)));
            if (form.name().equals(Form.nameOf(NOTHING))) {
                add(Duel.NEGATIVE, "CMP $-1 @4" + IF_Z + " | .word -1", "CMP @4 $-2048" + IF_Z + " | .word -2048");
            }
        }
        addFork();
        addState();
        addTurns();
        if (strict) {
            addDecisions();
        }
        topics.add(Topic.mixed(MIXED_CASES, (round, random) -> {
            Duel duel = new Duel(round, random.nextBoolean());
            for (int i = 0; i < FormTests.BLOCKS; i++) {
                tests.test(duel, Topic.pick(withOperands, random), random.nextInt(2 * FormTests.BLOCKS), random);
            }
            return duel.finish();
        }));
        return List.copyOf(topics);
    }

    private Draft single(Form form, int round, Random random) {
        Duel duel = new Duel(round, (round + round / 2 + form.entry().opcode()) % 2 == 0);
        for (int i = 0; i < FormTests.BLOCKS; i++) {
            tests.test(duel, form, round / 2 * FormTests.BLOCKS + i, random);
        }
        return duel.finish();
    }

    /** A situation whose programs examine themselves, with either verdict and from either seat. */
    private void add(String name, String... programs) {
        topics.add(Topic.situation(
                name,
                4 * programs.length,
                (round, _) -> new Duel(round, round / 2 % 2 == 0)
                        .add(programs[round / 4 % programs.length])
                        .against(WAIT)));
    }

    /** A situation whose battles are fought from both seats. */
    private void addBothWays(String name, String... battles) {
        topics.add(Topic.situation(name, 2 * battles.length, (round, _) -> {
            List<String> sides = List.of(battles[round / 2 % battles.length].split(" vs "));
            return Duel.between(round % 2 == 0 ? sides : sides.reversed());
        }));
    }

    private void addFork() {
        add("FORK", "FORK | BZ $0 | DIE", NOTHING + " | FORK | BZ $2 | JMP $0 | DIE", "FORK | RIGHT");
        add(
                "FORK: registers",
                "MOV $5 r1 | FORK | CMP $5 r1" + IF_Z,
                "MOV $5 r15 | FORK | ADD $1 r15 | CMP $6 r15" + IF_Z);
        add(
                "FORK: the stack",
                "PUSH $5 | FORK | POP r1 | CMP $5 r1" + IF_Z,
                "FORK | BZ $2 | POP r1 | PUSH $9 | POP r2 | POP r2 | CMP $9 r2 | BZ $0 | DIE");
    }

    private void addState() {
        add("start state", "BZ $2 | RIGHT | WRONG", "OR r0 r15 | OR r7 r15" + IF_Z, "POP r1 | CMP $0 r1" + IF_Z);
        add("16 registers", "MOV $1 r8 | CMP $0 r0" + IF_Z, "MOV $1 r7 | CMP $0 r15" + IF_Z);
        String loop = " | ADD $1 r2 | BZ $2 | JMP $-3";
        add(
                "stack of 16",
                "PUSH $1 | PUSH $2 | POP r1 | CMP $2 r1" + IF_Z,
                "PUSH $7 | MOV $-17 r2 | POP r1" + loop + " | CMP $7 r1 | BZ $0 | DIE",
                "PUSH $7 | MOV $-9 r2 | POP r1" + loop + " | CMP $7 r1 | BZ $0 | DIE",
                "MOV $-40 r2 | PUSH r2" + loop + " | POP r1 | CMP $-1 r1 | BZ $0 | DIE");
        add(
                "addresses wrap",
                "MOV $7 @-5 | CMP $7 @-6" + IF_Z,
                "MOV $7 @2047 | CMP $7 @2046" + IF_Z,
                "MOV @3 @-9 | JMP $-10 | WRONG | JMP $13 | RIGHT",
                "MOV @4 @-1 | JMP $-2 | WRONG | WRONG | RIGHT");
        add("changed code", "MOV @2 @1 | WRONG | RIGHT");
        addBothWays("empty memory", NOTHING + " vs " + WAIT);
        addBothWays("load addresses", "MOV @2 @-2048 | JMP $0 | DIE vs " + WAIT);
        addIllegal("writing to $", 2);
    }

    /**
     * The illegal instructions that have so many operands. The assembler refuses them, so they are written as words.
     */
    private void addIllegal(String name, int operands) {
        List<Form> illegal = all.stream()
                .filter(form -> !form.isLegal() && form.modes().equals("$".repeat(operands)))
                .toList();
        topics.add(Topic.situation(name, illegal.size(), (round, _) -> {
            Form form = illegal.get(round % illegal.size());
            String remark = form.mnemonic() + " $0".repeat(operands) + ", which kills its process";
            return Duel.between(List.of(".word " + form.entry().opcode() + "  ; " + remark + " | " + WAIT, WAIT));
        }));
    }

    private void addTurns() {
        addBothWays("ties", "DIE vs DIE", WAIT + " vs " + WAIT, "DIE vs " + NOTHING + " | DIE");
        String countdown = " | MOV $-20 r0 | ADD $1 r0 | BZ $2 | JMP $-2 | DIE vs " + WAIT;
        addBothWays("turn limit", TURNS + 55 + countdown, TURNS + 65 + countdown);
        addBothWays(
                "process queue",
                "FORK | DIE vs JMP $1 | JMP $1 | DIE",
                "FORK | FORK | DIE vs MOV $-2 r0 | ADD $1 r0 | BZ $2 | JMP $-2 | DIE");
        addBothWays(
                "delayed writes",
                "MOV @2 @-2048 | JMP $0 | DIE vs JMP $1 | " + WAIT,
                "MOV $1 @-2038 | JMP $0 vs CMP $0 @10 | BZ $0 | DIE");
        topics.add(Topic.situation("votes on a word", 8, (round, random) -> vote(2, round, random)));
    }

    /**
     * All players write to one word in the first turn. The first then looks at it, and the second outlasts the rest.
     */
    private static Draft vote(int players, int round, Random random) {
        int old = random.nextInt(2048);
        int[] values = random.ints(players, 0, 2048).toArray();
        int decided = 0;
        for (int bit = 1; bit < 2048; bit <<= 1) {
            int ones = 0;
            for (int value : values) {
                ones += (value & bit) == 0 ? 0 : 1;
            }
            decided |= 2 * ones == players ? old & bit : 2 * ones > players ? bit : 0;
        }
        String verdict = round % 2 == 0 ? "BZ $0 | DIE" : "BZ $2 | JMP $0 | DIE";
        int word = round % 2 == 0 ? 4 : 5;
        List<String> programs = new ArrayList<>();
        programs.add("MOV $" + values[0] + " @" + word + " | CMP $" + decided + " @" + (word - 1) + " | " + verdict
                + " | .word " + old);
        for (int player = 1; player < players; player++) {
            int distance = Form.inOperand(word - Battle.address(player, players));
            programs.add("MOV $" + values[player] + " @" + distance + " | " + (player == 1 ? WAIT : "DIE"));
        }
        return Duel.between(programs);
    }

    private void addDecisions() {
        add("FORK: the order", "FORK | BZ $3 | MOV $2 @9 | DIE | MOV $1 @7 | JMP $1 | CMP $2 @5" + IF_Z);
        List<Form> shifts = forms.stream()
                .filter(form -> form.shifts() && form.modes().equals("rr"))
                .toList();
        topics.add(Topic.situation("shifts past 31", 4, (round, random) -> {
            Duel duel = new Duel(round, true);
            for (int count : new int[] {32, -32, 33, 64, -100, 2047}) {
                tests.test(duel, shifts.get(round / 2 % shifts.size()), count, -7, false, random);
            }
            return duel.finish();
        }));
        String lasting = " | JMP $1 | JMP $1 | DIE vs " + WAIT;
        addBothWays("the last turn", TURNS + 3 + lasting, TURNS + 2 + lasting, TURNS + "0 | DIE vs " + WAIT);
        topics.add(Topic.situation("more players", 8, (round, random) -> vote(3 + round / 2 % 4, round, random)));
        add("r16 and above", "MOV $5 r17 | CMP $5 r1" + IF_Z);
        add("unused fields", ".word 0xabc002cd  ; JMP $2, with a B | WRONG | RIGHT");
        addIllegal("POP $A", 1);
    }
}
