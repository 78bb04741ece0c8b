package reatom.core.form.text;

/** Evens out the many ways to type or paste the same characters. */
public final class TypedText {
    private static final String DASHES = "\u2212\u2010\u2011\u2012\u2013\uFE63";

    private TypedText() {}

    /** Returns {@code text} with ASCII digits, spaces, dashes and punctuation, no invisible marks and no outer spaces. */
    public static String clean(String text) {
        StringBuilder clean = new StringBuilder();
        text.codePoints()
                .filter(point -> Character.getType(point) != Character.FORMAT)
                .map(TypedText::plain)
                .forEach(clean::appendCodePoint);
        return clean.toString().strip();
    }

    static int plain(int point) {
        if (Character.isDigit(point)) {
            return '0' + Character.digit(point, 10);
        }
        if (Character.isSpaceChar(point) || Character.isWhitespace(point)) {
            return ' ';
        }
        if (DASHES.indexOf(point) >= 0) {
            return '-';
        }
        if (point >= '\uFF01' && point <= '\uFF5E') {
            // The full-width forms of ASCII, which East Asian keyboards type.
            return point - '\uFF01' + '!';
        }
        return point == '\u2019' ? '\'' : point;
    }
}
