package lectern.source;

/** The terminal's text attributes. */
public enum Colour {
    BOLD("1"),
    DIM("2"),
    BLINK("5"),
    INVERSE("7"),
    RED("1;31"),
    GREEN("1;32"),
    YELLOW("1;33"),
    BLUE("1;34"),
    CYAN("1;36");

    private final String code;

    Colour(String code) {
        this.code = code;
    }

    public String paint(String text, boolean enabled) {
        return enabled ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
