package lectern.source;

/**
 * The locale that Lectern was started in. The launcher sets {@code LC_ALL} so that the JVM reads file names as UTF-8,
 * and passes on what it was before: a student's emulator and the browser should not notice.
 */
public final class UserLocale {
    private UserLocale() {}

    /** Makes a process start in the user's locale. */
    public static ProcessBuilder restore(ProcessBuilder process) {
        String before = System.getProperty("lectern.locale");
        if (before != null) {
            process.environment().compute("LC_ALL", (_, _) -> before.isEmpty() ? null : before);
        }
        return process;
    }
}
