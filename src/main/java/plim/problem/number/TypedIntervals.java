package plim.problem.number;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import plim.functions.model.IntervalUnion;

/** Reads an interval or a union of them, such as {@code (-inf, -3.2] U [1.1, inf)}. Round and square brackets are alike. */
final class TypedIntervals {
    private static final int MAX_LENGTH = 600;
    private static final String FORM =
            "Type an interval like `[0.12, 0.57]`, a union like `(-inf, -3.2] U [1.1, inf)`, or `empty`.";
    private static final Pattern NOTHING =
            Pattern.compile("(?:the )?(?:empty|null)(?: set)?|none|∅|ø|\\\\emptyset|\\\\varnothing|\\( ?\\)|\\[ ?]");
    private static final Pattern EVERYTHING = Pattern.compile(
            "r|\\\\mathbb\\(r\\)|all(?: reals?)?(?: numbers| values)?|(?:the )?(?:whole |entire )?(?:real )?line");
    private static final Pattern UNION = Pattern.compile(
            "(?<=[\\])\\[]) ?(?:u|∪|⋃|\\\\cup|union|or|and|[,;|]) ?(?=[\\[(\\]])|(?<=[\\])]) (?=[\\[(])");
    private static final Pattern NESTED = Pattern.compile("^(?:array\\((\\[.*])\\)|\\[(\\[.*])])$");
    private static final Pattern BRACKETED = Pattern.compile("c?[\\[(\\]] ?(.*?) ?[\\])\\[]");
    private static final Pattern INFINITE =
            Pattern.compile("([-+]?) ?(?:(?:np\\.|math\\.)?inf(?:inity|ty)?|\\\\infty|∞|oo)");

    /** Tried in order, so that a comma within a number is left alone where something else parts the two. */
    private static final List<Pattern> SEPARATORS =
            Stream.of(" ?; ?", " to ", " ?, ", " ?,", " ").map(Pattern::compile).toList();

    private TypedIntervals() {}

    static IntervalUnion read(String typed) {
        if (typed.length() > MAX_LENGTH) {
            throw new Unreadable("That is too long: the limit is " + MAX_LENGTH + " characters.");
        }
        String text = Glyphs.plain(typed)
                .replace("$", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ")
                .replaceAll("^ ?(?:\\[1] )?|[ .]+$", "");
        if (NOTHING.matcher(text).matches()) {
            return new IntervalUnion(List.of());
        }
        if (EVERYTHING.matcher(text).matches()) {
            return new IntervalUnion(
                    List.of(new IntervalUnion.Piece(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
        }
        if (text.matches("-?\\d+,\\d+")) {
            throw new Unreadable(FORM);
        }
        String pieces = NESTED.matcher(text).replaceFirst("$1$2");
        return new IntervalUnion(
                UNION.splitAsStream(pieces).map(TypedIntervals::piece).toList());
    }

    private static IntervalUnion.Piece piece(String written) {
        Matcher bracketed = BRACKETED.matcher(written);
        String inside = bracketed.matches() ? bracketed.group(1) : written;
        for (Pattern separator : SEPARATORS) {
            String[] ends = separator.split(inside, -1);
            if (ends.length == 2) {
                IntervalUnion.Piece piece = new IntervalUnion.Piece(end(ends[0]), end(ends[1]));
                if (!piece.holdsNumbers()) {
                    throw new Unreadable("Give the lower end of each interval first.");
                }
                return piece;
            }
        }
        throw new Unreadable(FORM);
    }

    private static double end(String written) {
        Matcher infinite = INFINITE.matcher(written);
        if (infinite.matches()) {
            return infinite.group(1).equals("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        try {
            TypedNumber number = TypedNumber.readCell(written);
            if (!number.bound() && !number.percent()) {
                return number.value();
            }
        } catch (Unreadable notANumber) {
            // The advice for a single number would mislead here.
        }
        throw new Unreadable(FORM);
    }
}
