package lectern.source;

import java.util.List;

/** Small pieces of English that messages share. */
public final class Words {
    private Words() {}

    /** "1 step", "2 steps". */
    public static String count(long n, String noun) {
        return n + " " + (n == 1 ? noun : noun.endsWith("s") ? noun + "es" : noun + "s");
    }

    /** "a", "a or b", "a, b or c". */
    public static String either(List<String> choices) {
        int last = choices.size() - 1;
        return last <= 0
                ? String.join("", choices)
                : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    /** The user's text in quotes, cut short if it would swamp the message. */
    public static String quote(String text) {
        int most = 60;
        return "'" + (text.length() <= most ? text : text.substring(0, text.offsetByCodePoints(most - 1, 1)) + "...")
                + "'";
    }

    /** The offset itself, or the one before it if it falls between the two halves of a character. */
    static int boundary(String text, int offset) {
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }

    /** The text with every character that could steer a terminal replaced by a visible one. Tabs stay. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' && c != '\t') {
                safe.setCharAt(i, (char) (0x2400 + c)); // Unicode's picture of that control character
            } else if ((c >= 0x7F && c < 0xA0) || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                safe.setCharAt(i, '\uFFFD');
            }
        }
        return safe.toString();
    }
}
