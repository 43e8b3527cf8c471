package lectern.cli;

import static java.util.stream.Collectors.joining;
import static lectern.source.Markup.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lectern.cli.command.Command;
import lectern.cli.command.Option;

/**
 * The completion scripts, written from the tables that the parser and {@code --help} use. What may stand in a place is
 * told from its name in the help: {@code a|b} is a choice, {@code FILE} is a file, and {@code N} cannot be completed.
 */
final class Completion {
    private static final Set<String> FILE_VALUES = Set.of("FILE", "OUT", "COMMAND");

    /** What may stand in one place of a command line. */
    private sealed interface Value {
        record Choice(String words) implements Value {}

        record File() implements Value {}

        record Folder() implements Value {}

        record Free() implements Value {}

        static Value of(Option option) {
            String name = option.valueName();
            if (name.equals("DIR")) {
                return new Folder();
            }
            return choiceOr(name, FILE_VALUES.contains(name) ? new File() : new Free());
        }

        static Value choiceOr(String name, Value otherwise) {
            return name.matches("[a-z0-9_-]+(\\|[a-z0-9_-]+)+") ? new Choice(name.replace('|', ' ')) : otherwise;
        }
    }

    /** A command. Only its first operand can be a choice; the rest are files. */
    private record Entry(String word, String summary, Value firstOperand, List<Option> options) {}

    private final List<Entry> entries = new ArrayList<>();

    Completion() {
        for (Commands command : Commands.values()) {
            Command.Usage usage = command.create().usage();
            entries.add(new Entry(
                    command.word(),
                    command.summary,
                    Value.choiceOr(usage.operands(), new Value.File()),
                    Stream.concat(usage.options().stream(), Stream.of(Main.HELP))
                            .toList()));
        }
        entries.add(new Entry("as", Help.AS_SUMMARY, new Value.Choice(String.join(" ", Originals.words())), List.of()));
    }

    /** The spellings that need no quotes, which leaves out the linker's {@code -(}. */
    private static List<String> names(Option option) {
        return option.names().stream().filter(name -> name.matches("[\\w-]+")).toList();
    }

    String bash() {
        StringBuilder cases = new StringBuilder();
        for (Entry entry : entries) {
            for (Option option : entry.options) {
                if (option.takesValue()) {
                    String pattern = names(option).stream()
                            .map(name -> entry.word + ":" + name + ":*")
                            .collect(joining(" | "));
                    cases.append(bashCase(pattern, Value.of(option)));
                }
            }
            String options = entry.options.stream()
                    .flatMap(option -> names(option).stream())
                    .collect(joining(" "));
            cases.append(bashCase(entry.word + ":*:-*", new Value.Choice(options)));
            if (entry.firstOperand instanceof Value.Choice) {
                cases.append(bashCase(entry.word + ":" + entry.word + ":*", entry.firstOperand));
            }
        }
        return """
                # Completion of `lectern` for bash. Where the function offers nothing, bash offers files.
                _lectern() {
                  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]}
                  local command=${COMP_WORDS[1]} choices=
                  # Bash splits --option=value into three words.
                  if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=${COMP_WORDS[COMP_CWORD-2]}; fi
                  ((COMP_CWORD > 1)) || command=
                  COMPREPLY=()
                  case $command:$before:$word in
                    :*) choices='%s --help --version' ;;
                %s    *) return ;;
                  esac
                  compopt +o default 2>/dev/null
                  COMPREPLY=($(compgen -W "$choices" -- "$word"))
                }
                complete -o default -F _lectern lectern
                """.formatted(entries.stream().map(Entry::word).collect(joining(" ")), cases);
    }

    private static String bashCase(String pattern, Value value) {
        String action = switch (value) {
            case Value.Choice(String words) -> "choices=" + shell(words);
            case Value.File() -> "return";
            case Value.Folder() -> "compopt +o default -o dirnames 2>/dev/null; return";
            case Value.Free() -> "choices=";
        };
        return "    " + pattern + ") " + action + " ;;\n";
    }

    String zsh() {
        StringBuilder commands = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (Entry entry : entries) {
            commands.append("    " + shell(entry.word + ":" + entry.summary) + "\n");
            cases.append("    " + entry.word + ") _arguments -S");
            for (Option option : entry.options) {
                for (String name : names(option)) {
                    cases.append(" \\\n      " + shell(zshOption(name, option)));
                }
            }
            cases.append(" \\\n      " + shell("1:operand:" + zshAction(entry.firstOperand)) + " '*:file:_files' ;;\n");
        }
        return """
                #compdef lectern
                _lectern() {
                  local -a lectern_commands=(
                %s  )
                  if ((CURRENT == 2)); then
                    _describe command lectern_commands || compadd -- --help --version
                    return
                  fi
                  shift words
                  ((CURRENT--))
                  case $words[1] in
                %s  esac
                }
                # As a file in $fpath this is the function's first call; otherwise it is being loaded.
                if [[ $funcstack[1] == _lectern ]]; then _lectern "$@"; else compdef _lectern lectern; fi
                """.formatted(commands, cases);
    }

    private static String zshOption(String name, Option option) {
        String help = "[" + option.help().replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]";
        if (!option.takesValue()) {
            return name + help;
        }
        String attached = name.startsWith("--") ? "=" : "+";
        return "*" + name + attached + help + ":" + option.valueName() + ":" + zshAction(Value.of(option));
    }

    private static String zshAction(Value value) {
        return switch (value) {
            case Value.Choice(String words) -> "(" + words + ")";
            case Value.File() -> "_files";
            case Value.Folder() -> "_files -/";
            case Value.Free() -> " ";
        };
    }

    String fish() {
        StringBuilder script = new StringBuilder("""
                # Completion of `lectern` for fish.
                function __lectern_in
                    set -l words (commandline -opc)
                    test "$words[2]" = $argv[1]
                end
                function __lectern_just_after
                    set -l words (commandline -opc)
                    test "$words[2..-1]" = "$argv"
                end
                complete -c lectern -n __lectern_just_after -l help -l version
                """);
        for (Entry entry : entries) {
            script.append(fishLine("__lectern_just_after", " -f -a " + entry.word, entry.summary));
            if (entry.firstOperand instanceof Value.Choice(String words)) {
                script.append(fishLine("__lectern_just_after " + entry.word, " -f -a " + shell(words), ""));
            }
            for (Option option : entry.options) {
                String spellings = names(option).stream()
                        .map(name -> name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1))
                        .collect(joining());
                String value = option.takesValue() ? fishValue(Value.of(option)) : "";
                script.append(fishLine("__lectern_in " + entry.word, spellings + value, option.help()));
            }
        }
        return script.toString();
    }

    private static String fishLine(String condition, String offer, String help) {
        return "complete -c lectern -n " + shell(condition) + offer + " -d " + shell(help) + "\n";
    }

    private static String fishValue(Value value) {
        return switch (value) {
            case Value.Choice(String words) -> " -x -a " + shell(words);
            case Value.File() -> " -r -F";
            case Value.Folder() -> " -x -a '(__fish_complete_directories)'";
            case Value.Free() -> " -x";
        };
    }
}
