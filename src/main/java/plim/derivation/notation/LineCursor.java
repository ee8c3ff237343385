package plim.derivation.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import plim.language.Span;

/** A place in respelled text, which still knows where each character was typed. */
final class LineCursor {
    /** Ends a word without being a space: it surrounds what a Greek letter or a TeX command became. */
    static final char BOUNDARY = '\u0001';

    private final String text;
    private final int[] origins;
    private final String typed;
    private final int firstLine;
    private int position;

    LineCursor(String text, int[] origins, String typed, int firstLine) {
        this.text = text;
        this.origins = origins;
        this.typed = typed;
        this.firstLine = firstLine;
    }

    /** Where a character of the typed text stands. */
    static Span locate(String typed, int firstLine, int offset) {
        int line = firstLine;
        int start = 0;
        for (int end = typed.indexOf('\n'); end >= 0 && end < offset; end = typed.indexOf('\n', start)) {
            line++;
            start = end + 1;
        }
        return new Span(line, typed.codePointCount(start, offset) + 1, 1);
    }

    Span span() {
        return locate(typed, firstLine, atEnd() ? typed.length() : origins[position]);
    }

    boolean atEnd() {
        return position >= text.length();
    }

    /** The next character, or a blank at the end. */
    char peek() {
        return atEnd() ? ' ' : text.charAt(position);
    }

    char next() {
        char next = peek();
        position++;
        return next;
    }

    void skipBlanks() {
        while (!atEnd() && (peek() == ' ' || peek() == BOUNDARY)) {
            position++;
        }
    }

    boolean accept(String expected) {
        boolean found = text.startsWith(expected, position);
        position += found ? expected.length() : 0;
        return found;
    }

    /** Moves past a match here and returns it, if there is one. */
    @Nullable
    Matcher accept(Pattern pattern) {
        Matcher match = sees(pattern);
        if (match != null) {
            position = match.end();
        }
        return match;
    }

    @Nullable
    Matcher sees(Pattern pattern) {
        Matcher match = pattern.matcher(text).region(Math.min(position, text.length()), text.length());
        return match.lookingAt() ? match : null;
    }

    int mark() {
        return position;
    }

    void reset(int mark) {
        position = mark;
    }

    /** Whether the pattern occurs anywhere in the line. */
    boolean mentions(Pattern pattern) {
        return pattern.matcher(text).find();
    }

    /** The text from here on. */
    String rest() {
        return text.substring(Math.min(position, text.length()));
    }

    /** What follows at this depth of brackets, from so many characters ahead to the end of the level. */
    String restOfLevel(int ahead) {
        StringBuilder level = new StringBuilder();
        int depth = 0;
        for (int at = position + ahead; at < text.length() && depth >= 0; at++) {
            char next = text.charAt(at);
            if ("([{".indexOf(next) >= 0) {
                depth++;
            } else if (")]}".indexOf(next) >= 0) {
                depth--;
            } else if (depth == 0) {
                level.append(next);
            }
        }
        return level.toString();
    }
}
