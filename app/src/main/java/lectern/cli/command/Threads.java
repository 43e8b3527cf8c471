package lectern.cli.command;

/** The option of the commands that work in parallel. */
public final class Threads {
    public static final int MAX = 1024;

    public static final Option OPTION =
            Option.valued("--threads", "N", "how many run at a time (default: one for each core)");

    private Threads() {}

    public static int chosen(Arguments arguments) {
        return (int) arguments.number(OPTION, 1, MAX, Runtime.getRuntime().availableProcessors());
    }
}
