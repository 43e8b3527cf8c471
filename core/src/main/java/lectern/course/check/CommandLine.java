package lectern.course.check;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lectern.source.Words;

/**
 * The command of another implementation, as words with placeholders. It is split by a shell's rules for blanks, quotes
 * and backslashes, but no shell ever sees it, so a file name is always one argument.
 */
public record CommandLine(List<String> words) {
    /** Stands for the program's file. A word that holds it is repeated for each of several files. */
    static final String FILES = "{}";

    private static final String SHELL_OPERATORS = "|&;<>`";

    /**
     * Splits a command into words.
     *
     * @throws IllegalArgumentException with a message for the user, if it is empty or only a shell could run it
     */
    public static CommandLine parse(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote == 0 && Character.isWhitespace(c)) {
                if (inWord) {
                    words.add(word.toString());
                }
                word.setLength(0);
                inWord = false;
                continue;
            }
            inWord = true;
            if (c == '\\' && i + 1 < text.length() && isEscaped(text.charAt(i + 1), quote)) {
                word.append(text.charAt(++i));
            } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else if (quote == 0 && SHELL_OPERATORS.indexOf(c) >= 0) {
                throw new IllegalArgumentException("the command runs without a shell, so " + Words.quote("" + c)
                        + " has no meaning; put it in a script that takes the file as \"$1\"");
            } else {
                word.append(c);
            }
        }
        if (quote != 0) {
            throw new IllegalArgumentException("the command lacks a closing " + quote);
        }
        if (inWord) {
            words.add(word.toString());
        }
        if (words.isEmpty() || words.getFirst().isEmpty()) {
            throw new IllegalArgumentException("the command is empty");
        }
        return new CommandLine(List.copyOf(words));
    }

    private static boolean isEscaped(char next, char quote) {
        return quote == 0 || (quote == '"' && "\"\\$`".indexOf(next) >= 0);
    }

    public static String placeholder(String name) {
        return "{" + name + "}";
    }

    public boolean mentions(String placeholder) {
        return words.stream().anyMatch(word -> word.contains(placeholder));
    }

    CommandLine with(String lastWord) {
        List<String> longer = new ArrayList<>(words);
        longer.add(lastWord);
        return new CommandLine(List.copyOf(longer));
    }

    /** The words for one run. */
    List<String> fill(List<String> paths, Map<String, String> parameters) {
        List<String> filled = new ArrayList<>();
        for (String word : words) {
            for (Map.Entry<String, String> parameter : parameters.entrySet()) {
                word = word.replace(placeholder(parameter.getKey()), parameter.getValue());
            }
            if (word.contains(FILES)) {
                for (String path : paths) {
                    filled.add(word.replace(FILES, path));
                }
            } else {
                filled.add(word);
            }
        }
        return filled;
    }

    /** Refuses a command whose program does not exist or may not be run. */
    void requireProgram() {
        String name = words.getFirst();
        File file = new File(name);
        if (name.contains("/") || name.contains(File.separator)) {
            if (!file.isFile()) {
                throw cannotStart(
                        file.isDirectory() ? "this is a folder" : "no such file",
                        name.startsWith("~") ? "no shell is used, so write the path without ~" : "has it been built?");
            }
            if (!file.canExecute()) {
                throw cannotStart(
                        "the file is not executable", "use chmod +x, or put its interpreter, such as python3, first");
            }
        } else if (onPath(name).isEmpty() && onPath(name + ".exe").isEmpty()) {
            throw cannotStart(
                    "no such program on the PATH",
                    file.isFile()
                            ? "for the file in this folder, write ./" + name
                            : name.contains("=") ? "to set a variable, put env first" : "");
        }
    }

    CannotCheck cannotStart(String reason, String help) {
        return new CannotCheck(words.getFirst(), "cannot start the command: " + reason, help);
    }

    static Optional<File> onPath(String name) {
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
            File file = new File(folder.isEmpty() ? "." : folder, name);
            if (file.isFile() && file.canExecute()) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }
}
