package lectern.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import lectern.source.Numbers;
import lectern.source.Sizes;
import lectern.source.Suggestions;
import lectern.source.Words;
import org.jspecify.annotations.Nullable;

/**
 * A parsed command line. Options and operands may come in any order; a value follows its option as the next word, after
 * {@code =}, or straight after a one-letter name; {@code --} ends the options.
 *
 * <p>This is not left to a library because loading one takes longer than a tiny program's whole run.
 */
public final class Arguments {
    /** An option with its value, or an operand if the option is null. */
    public record Item(@Nullable Option option, String value) {
        public boolean is(Option other) {
            return option != null && option.name().equals(other.name());
        }
    }

    private final List<Item> items = new ArrayList<>();

    public Arguments(List<String> words, List<Option> options) {
        boolean optionsEnded = false;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (optionsEnded || word.length() < 2 || !word.startsWith("-")) {
                items.add(new Item(null, word));
            } else if (word.equals("--")) {
                optionsEnded = true;
            } else {
                boolean isLong = word.startsWith("--");
                int end = !isLong ? 2 : word.contains("=") ? word.indexOf('=') : word.length();
                Option option = find(word.substring(0, end), word, options);
                boolean attached = end < word.length();
                if (attached && !option.takesValue()) {
                    throw new UsageError(word.substring(0, end) + " takes no value");
                }
                if (!attached && option.takesValue() && i + 1 == words.size()) {
                    throw new UsageError(word + " needs a value: " + option.valueName());
                }
                String value =
                        attached ? word.substring(isLong ? end + 1 : end) : option.takesValue() ? words.get(++i) : "";
                items.add(new Item(option, value));
            }
        }
    }

    private static Option find(String name, String word, List<Option> options) {
        List<String> known = new ArrayList<>();
        for (Option option : options) {
            if (option.names().contains(name)) {
                return option;
            }
            known.addAll(option.names());
        }
        String shown = name.startsWith("--") ? name : word;
        String hint = shown.length() > 2 ? Suggestions.didYouMean(shown, known) : "";
        throw new UsageError("unknown option " + Words.quote(shown) + (hint.isEmpty() ? "" : "; " + hint));
    }

    /** Everything in the order given, for a command to which the order matters. */
    public List<Item> items() {
        return items;
    }

    public List<String> operands() {
        List<String> operands = new ArrayList<>();
        for (Item item : items) {
            if (item.option == null) {
                operands.add(item.value);
            }
        }
        return operands;
    }

    /** The operands, of which there must be from {@code least} to {@code most}. {@code what} names one. */
    public List<String> operands(int least, int most, String what) {
        List<String> operands = operands();
        if (operands.size() < least) {
            throw new UsageError(least == 1 ? "missing " + what : "give at least " + Words.count(least, what));
        }
        if (operands.size() > most) {
            throw new UsageError("unexpected argument " + Words.quote(operands.get(most)));
        }
        return operands;
    }

    public List<String> values(Option option) {
        List<String> values = new ArrayList<>();
        for (Item item : items) {
            if (item.is(option)) {
                values.add(item.value);
            }
        }
        return values;
    }

    public boolean has(Option option) {
        return !values(option).isEmpty();
    }

    /** The last value given. */
    public Optional<String> value(Option option) {
        List<String> values = values(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.getLast());
    }

    public String required(Option option) {
        return value(option)
                .orElseThrow(() -> new UsageError("missing " + option.names().getFirst() + " " + option.valueName()));
    }

    /** A whole number from {@code least} to {@code most}. */
    public long number(Option option, long least, long most, long otherwise) {
        Optional<String> text = value(option);
        if (text.isEmpty()) {
            return otherwise;
        }
        OptionalLong number = Numbers.parse(text.get());
        if (number.isEmpty() || number.getAsLong() < least || number.getAsLong() > most) {
            throw wrongValue(option, "a whole number from " + least + " to " + most, text.get());
        }
        return number.getAsLong();
    }

    /** An amount of memory. */
    public long size(Option option, long otherwise) {
        Optional<String> text = value(option);
        return text.isEmpty()
                ? otherwise
                : Sizes.parse(text.get()).orElseThrow(() -> wrongValue(option, "a size such as 64M or 2G", text.get()));
    }

    /** The constant whose name is given, in either letter case. */
    public <E extends Enum<E>> E choice(Option option, E[] choices, E otherwise) {
        Optional<String> text = value(option);
        if (text.isEmpty()) {
            return otherwise;
        }
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(text.get())) {
                return choice;
            }
        }
        throw wrongValue(option, Words.either(List.of(option.valueName().split("\\|"))), text.get());
    }

    private static UsageError wrongValue(Option option, String wanted, String given) {
        return new UsageError(option.name() + " takes " + wanted + ", not " + Words.quote(given));
    }
}
