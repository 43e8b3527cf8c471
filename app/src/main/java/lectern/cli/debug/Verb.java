package lectern.cli.debug;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lectern.debug.Mistake;
import lectern.source.Suggestions;
import lectern.source.Words;

/** The debugger's commands. Their look-up, their help and their completion all come from this table. */
enum Verb {
    STEP("s si stepi", "[N]", "take N steps, into calls"),
    NEXT("n ni nexti", "[N]", "take N steps, where a whole call counts as one"),
    FINISH("fin", "", "run until the present call returns"),
    CONTINUE("c", "[N]", "run to a breakpoint or the end, passing this one N - 1 times"),
    UNTIL("u advance", "WHERE", "continue, but stop there too"),
    RUN("r", "", "go to step 0 and continue; values that you set stay set"),
    START("starti", "", "go to step 0"),
    BACK("rs rsi reverse-step reverse-stepi", "[N]", "undo N steps"),
    REVERSE_NEXT("rn reverse-nexti", "[N]", "undo N steps, where a whole call counts as one"),
    REVERSE_FINISH("", "", "run backwards to where the present call was made"),
    REVERSE_CONTINUE("rc", "", "run backwards to a breakpoint, a watchpoint or the start"),
    GOTO("", "STEP|start|end", "go to the state after that many steps; `end` is the furthest reached"),
    WHO("", "WHAT", "tell the step and the line that last wrote it"),
    BREAK("b", "[WHERE] [if EXPR]", "stop before an instruction"),
    TBREAK("", "[WHERE] [if EXPR]", "the same, but only once"),
    WATCH("", "WHAT [if EXPR]", "stop when its value changes"),
    CONDITION("", "NUMBER [EXPR]", "give a breakpoint a new condition, or none"),
    DELETE("d", "[NUMBER]...", "remove those breakpoints and watchpoints, or all"),
    CLEAR("", "[WHERE]", "remove the breakpoints there"),
    DISABLE("dis", "[NUMBER]...", "switch them off"),
    ENABLE("", "[NUMBER]...", "switch them on again"),
    PRINT("p", "[/FORMAT] EXPR", "print a value"),
    DISPLAY("", "[EXPR]", "print a value at every stop"),
    UNDISPLAY("", "[EXPR|NUMBER]", "print it, or any, no more"),
    X("", "[/COUNT FORMAT SIZE] EXPR", "examine the memory at an address, as in x/4xg"),
    SET("", "WHAT = EXPR", "change a value, which discards the later steps"),
    LIST("l", "[WHERE[,WHERE]]", "show the source"),
    DISASSEMBLE("", "[WHERE]", "show the instructions"),
    BACKTRACE("bt where", "[N]", "list the calls under way, or the innermost N"),
    FRAME("f", "[N]", "show where the program is, or where call N of the backtrace is"),
    INFO("i", "TOPIC", "show registers, breakpoints, labels, locals, program and more"),
    INPUT("", "[TEXT]", "add a line to the program's input"),
    EOF("", "", "end the program's input"),
    HELP("h ?", "[COMMAND]", "list the commands, or explain one"),
    QUIT("q exit", "", "leave the debugger");

    private static final int SUMMARY_COLUMN = 32;

    /** What the words in capitals stand for, each starting with its word. */
    private static final List<String> TERMS = List.of(
            "WHERE   a line (12, or FILE:12), a label, or an address (0x1c, or *EXPR)",
            "WHAT    a register, a stack symbol, a label or an address of memory, or [EXPR]",
            "EXPR    numbers, registers, labels, stack symbols and C's operators; [EXPR] is\n"
                    + "        the word at an address, and u8[EXPR] the byte (also u16, u32, u64)",
            "FORMAT  x hex, d signed, u unsigned, o octal, t binary, c character; for x also\n"
                    + "        s string and i instruction",
            "SIZE    b, h, w or g: 1, 2, 4 or 8 bytes");

    /** What to do in place of the commands of gdb that have no twin here. */
    private static final Map<String, String> INSTEAD = Map.of(
            "record", "every run is recorded, so `back` works at once",
            "up", "`backtrace` lists the calls, and `frame N` shows one",
            "down", "`backtrace` lists the calls, and `frame N` shows one",
            "ignore", "`continue N` passes a breakpoint N - 1 times",
            "jump", "write set pc = ADDRESS",
            "kill", "`start` goes to step 0, and `quit` leaves",
            "layout", "on a terminal, every stop shows the source and the registers");

    private final String aliases;
    private final String operands;
    private final String summary;

    Verb(String aliases, String operands, String summary) {
        this.aliases = aliases;
        this.operands = operands;
        this.summary = summary;
    }

    /** The command with that name or alias, or the only one that starts so. */
    static Verb named(String typed) throws Mistake {
        String word = typed.toLowerCase(Locale.ROOT);
        for (Verb verb : values()) {
            if (verb.aliases().contains(word)) {
                return verb;
            }
        }
        if (INSTEAD.containsKey(word)) {
            throw new Mistake("unknown command " + Words.quote(word), INSTEAD.get(word));
        }
        return values()[words().indexOf(complete(word, words(), "command", "`help` lists the commands"))];
    }

    /** The choice that a word is, or is the start of. */
    static String complete(String word, List<String> choices, String noun, String otherwise) throws Mistake {
        List<String> matches = choices.stream()
                .filter(choice -> choices.contains(word) ? choice.equals(word) : choice.startsWith(word))
                .toList();
        if (matches.size() == 1) {
            return matches.getFirst();
        }
        if (matches.isEmpty()) {
            throw new Mistake(
                    "unknown " + noun + " " + Words.quote(word), Suggestions.didYouMean(word, choices, otherwise));
        }
        throw new Mistake(Words.quote(word) + " could be " + Words.either(matches), "");
    }

    static List<String> words() {
        return Arrays.stream(values()).map(Verb::word).toList();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private List<String> aliases() {
        return aliases.isEmpty() ? List.of() : List.of(aliases.split(" "));
    }

    String usage() {
        return (word() + " " + operands).strip();
    }

    /** Refuses operands where there can be none, and their absence where they are needed. */
    void check(String given) throws Mistake {
        if (operands.isEmpty() && !given.isEmpty()) {
            throw new Mistake("`" + word() + "` takes nothing after it", "");
        }
        if (given.isEmpty() && !operands.replaceAll("\\[.*?]+(\\.\\.\\.)?", "").isBlank()) {
            throw new Mistake("`" + word() + "` needs more", "write " + usage());
        }
    }

    /** What an empty line after this command stands for. */
    String repetition(String line) {
        return switch (this) {
            case STEP, NEXT, FINISH, CONTINUE, UNTIL, BACK, REVERSE_NEXT, REVERSE_FINISH, REVERSE_CONTINUE -> line;
            case LIST -> word();
            case X -> word() + " /";
            default -> "";
        };
    }

    String help() {
        StringBuilder text = new StringBuilder(usage() + "\n  " + summary + "\n");
        if (!aliases.isEmpty()) {
            text.append("  also: ").append(String.join(", ", aliases())).append('\n');
        }
        for (String term : TERMS) {
            if (operands.contains(term.substring(0, term.indexOf(' ')))) {
                text.append(term).append('\n');
            }
        }
        return text.toString();
    }

    static String overview() {
        StringBuilder text = new StringBuilder();
        for (Verb verb : values()) {
            text.append(Text.left(verb.usage(), SUMMARY_COLUMN))
                    .append(verb.summary)
                    .append('\n');
        }
        return text + "\n" + String.join("\n", TERMS)
                + "\n\ngdb's abbreviations work, an empty line repeats a move, and Ctrl-C stops a run.\n";
    }
}
