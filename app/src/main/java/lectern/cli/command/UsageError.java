package lectern.cli.command;

/** The command line is wrong. This ends the command with {@link Exit#USAGE}. */
public final class UsageError extends RuntimeException {
    public UsageError(String message) {
        super(message, null, false, false);
    }
}
