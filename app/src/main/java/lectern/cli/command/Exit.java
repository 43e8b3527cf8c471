package lectern.cli.command;

import lectern.machine.Ending;

/** The exit statuses that all commands share. */
public final class Exit {
    public static final int OK = 0;
    public static final int FAILED = Ending.FAULT_STATUS;
    public static final int USAGE = 2;
    public static final int LIMIT = Ending.LIMIT_STATUS;

    private Exit() {}
}
