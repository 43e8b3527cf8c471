package lectern.debug;

/** A request of the user's that cannot be met. Nothing has changed when this is thrown. */
public final class Mistake extends Exception {
    private final String help;

    /** {@code help} is a way out, or nothing. */
    public Mistake(String message, String help) {
        super(message, null, false, false);
        this.help = help;
    }

    public String message() {
        return String.valueOf(getMessage());
    }

    public String help() {
        return help;
    }
}
