package plim.problem.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A student's written answer, shown as typed. Only what stands between dollar signs is typeset, by the rule of {@link
 * MathScanner}. A dollar sign after a name or inside backticks is R's, as in {@code fit$coef}.
 */
public final class WrittenText {
    private static final int LONGEST_FORMULA = 4_000;
    private static final int DEEPEST_BRACES = 30;

    /** Macros can grow without bound when they expand, and {@code alignat} makes as many columns as it is told to. */
    private static final Pattern COSTLY = Pattern.compile(
            "\\\\(?:[gex]?def|let|futurelet|global|(?:re)?newcommand|providecommand)(?![a-zA-Z])"
                    + "|\\\\begin\\s*(?!\\s*\\{(?:align(?:ed)?at\\*?}\\{\\d}|(?!align(?:ed)?at)[a-zA-Z*]+}))(?![a-zA-Z])");

    /** TeX would hide what follows a percent sign, as in {@code $p < 5% so we reject$}. */
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%");

    private WrittenText() {}

    public static RichText of(String typed) {
        return RichText.of(new Piece.Written(new RichText(pieces(typed))));
    }

    /** Words and TeX. A formula that could hang the reader's browser stays as words. */
    static List<Piece> pieces(String text) {
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        int at = 0;
        while (at < text.length()) {
            int fence = text.startsWith("$$", at) ? 2 : 1;
            int closing = closingDollar(text, at, fence);
            if (closing < 0) {
                at = skip(text, at);
                continue;
            }
            String tex = text.substring(at + fence, closing).strip();
            if (isTypeset(tex)) {
                pieces.addAll(RichText.words(text.substring(from, at)).pieces());
                pieces.add(new Piece.Tex(tex, fence == 2));
                from = closing + fence;
            }
            at = closing + fence;
        }
        pieces.addAll(RichText.words(text.substring(from)).pieces());
        return pieces;
    }

    /** Where the formula that opens at {@code at} closes, or -1 if none opens there. */
    private static int closingDollar(String text, int at, int fence) {
        if (text.charAt(at) != '$') {
            return -1;
        } else if (fence == 2) {
            return text.indexOf("$$", at + 2);
        }
        boolean afterName = at > 0 && (Character.isLetterOrDigit(text.charAt(at - 1)) || text.charAt(at - 1) == ')');
        return afterName ? -1 : MathScanner.closingDollar(text, at);
    }

    /** Past one character, an escaped one, or code in backticks. */
    private static int skip(String text, int at) {
        return switch (text.charAt(at)) {
            case '`' -> Math.max(at, text.indexOf('`', at + 1)) + 1;
            case '\\' -> at + 2;
            default -> at + 1;
        };
    }

    private static boolean isTypeset(String tex) {
        if (tex.isEmpty()
                || tex.length() > LONGEST_FORMULA
                || COMMENT.matcher(tex).find()) {
            return false;
        }
        int depth = 0;
        for (int at = 0; at < tex.length() && depth <= DEEPEST_BRACES; at++) {
            depth = Math.max(0, depth + (tex.charAt(at) == '{' ? 1 : tex.charAt(at) == '}' ? -1 : 0));
        }
        return depth <= DEEPEST_BRACES && !COSTLY.matcher(tex).find();
    }
}
