package plim.problem.number;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Rewrites the typography of PDFs, word processors and TeX as plain arithmetic. */
final class Glyphs {
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+");
    private static final Pattern VULGAR = Pattern.compile("(\\d*+) ?([¼-¾⅐-⅞])");
    private static final Pattern FRACTION = Pattern.compile("\\\\[dt]?frac\\s*\\{([^{}]*)}\\s*\\{([^{}]*)}");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern MINUS = Pattern.compile("[\\p{Pd}−˗➖]");
    private static final Pattern TEX_SPACE = Pattern.compile("\\\\[,;: ]|\\\\(?:left|right|!)");
    private static final Pattern ROOT = Pattern.compile("√\\s*([\\d.]+)");

    /** A dot between two whole numbers, as in 2·5. In 2·10^3, 0.5·4 and 2·3·4 it multiplies. */
    private static final Pattern RAISED_POINT =
            Pattern.compile("(?<![\\d.,·⋅∙^])(\\d++|^-?)[·⋅∙](?!10 ?\\^)(\\d++)(?![.,]\\d|[·⋅∙](?!10 ?\\^))");

    private Glyphs() {}

    /** A printout that went through a web page or a word processor is aligned with other spaces. */
    static String plainSpaces(String typed) {
        return INVISIBLE.matcher(typed).replaceAll("").replaceAll("\\p{Zs}", " ");
    }

    static String plain(String typed) {
        if (typed.chars().allMatch(character -> character < 127 && character != '\\' && character != '{')) {
            return typed;
        }
        String text = INVISIBLE.matcher(typed).replaceAll("");
        // These two go before normalising, which would turn 10² into 102 and 1½ into 11/2.
        text = SUPERSCRIPT.matcher(text).replaceAll("^($0)");
        text = VULGAR.matcher(text).replaceAll("(0$1+$2)");
        text = MINUS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
        text = FRACTION.matcher(TEX_SPACE.matcher(text).replaceAll(" ")).replaceAll("(($1)/($2))");
        text = RAISED_POINT.matcher(text).replaceAll("$1.$2");
        text = ROOT.matcher(text).replaceAll("sqrt($1)");
        StringBuilder plain = new StringBuilder();
        text.replace("{,}", ",")
                .replace("\\times", "×")
                .replace("\\cdot", "×")
                .replace("\\approx", "=")
                .replace("\\%", "%")
                .replace("\\$", "$")
                .replace("\\sqrt", "sqrt")
                .replace("\\pi", "pi")
                .codePoints()
                .forEach(character -> plain.append(plain(character)));
        return plain.toString();
    }

    private static String plain(int character) {
        return switch (character) {
            case '∗', '⁎', '★' -> "*";
            case '⋅', '∙', '·', '✕' -> "×";
            case '÷', '⁄', '∕' -> "/";
            case '≈', '≃', '≅' -> "=";
            case '≤' -> "<";
            case '’', '‘' -> "'";
            case '“', '”' -> "\"";
            case '{' -> "(";
            case '}' -> ")";
            case '٫' -> ".";
            case '√' -> "sqrt";
            case 'π' -> "pi";
            default ->
                Character.isDigit(character)
                        ? String.valueOf(Character.digit(character, 10))
                        : Character.toString(character);
        };
    }
}
