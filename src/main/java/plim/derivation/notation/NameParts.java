package plim.derivation.notation;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A symbol's name taken apart: beta_hat_1, beta1hat and betahat_1 are all beta, with a hat and the subscript 1. */
record NameParts(String base, String accent, String subscript) {
    private static final String ACCENT = "(hat|bar|tilde|dot|star)";
    private static final Pattern ACCENT_FIRST = Pattern.compile("(\\p{L}+?)_?" + ACCENT + "(?:_(.+)|(\\d+))?");
    private static final Pattern ACCENT_LAST = Pattern.compile("(\\p{L}+?)(?:_(.+?)|(\\d+))_?" + ACCENT);
    private static final Pattern ACCENT_AHEAD = Pattern.compile(ACCENT + "_?(\\p{L}+)");
    private static final Pattern PLAIN = Pattern.compile("(\\p{L}+)(?:_(.+)|(\\d.*))?");
    private static final Pattern PUNCTUATION = Pattern.compile("[_{},]");

    static NameParts of(String name) {
        Matcher match = ACCENT_FIRST.matcher(name);
        if (match.matches()) {
            return new NameParts(match.group(1), match.group(2), either(match, 3));
        }
        if (match.usePattern(ACCENT_LAST).matches()) {
            return new NameParts(match.group(1), match.group(4), either(match, 2));
        }
        if (match.usePattern(ACCENT_AHEAD).matches() && isLetter(match.group(2))) {
            return new NameParts(match.group(2), match.group(1), "");
        }
        return match.usePattern(PLAIN).matches()
                ? new NameParts(match.group(1), "", either(match, 2))
                : new NameParts(name, "", "");
    }

    private static String either(Matcher match, int group) {
        String text = match.group(group) != null ? match.group(group) : match.group(group + 1);
        return text == null ? "" : text.replace("{", "").replace("}", "");
    }

    private static boolean isLetter(String word) {
        return word.length() == 1 || Greek.named(word).isPresent();
    }

    /** The same for all spellings of one name. A word in a subscript may be in either case, as OLS is. */
    String key() {
        String bare = PUNCTUATION.matcher(subscript).replaceAll("");
        String folded = Greek.named(bare).orElse(bare.length() > 2 ? bare.toLowerCase(Locale.ROOT) : bare);
        return String.join(" ", List.of(Greek.named(base).orElse(base.equals("ell") ? "l" : base), accent, folded));
    }

    String tex() {
        String letter = word(base, "mathit");
        String accented = switch (accent) {
            case "" -> letter;
            case "star" -> letter + "^{*}";
            default -> "\\" + accent + "{" + letter + "}";
        };
        String tex =
                subscript.isEmpty() ? accented : accented + "_{" + word(subscript.replace('_', ','), "mathrm") + "}";
        return accent.equals("star") ? "{" + tex + "}" : tex;
    }

    private static String word(String text, String font) {
        if (text.equals("ell")) {
            return "\\ell";
        }
        if (Greek.named(text).isPresent()) {
            String name = Greek.named(text).orElseThrow();
            return name.equals("epsilon") ? "\\varepsilon" : "\\" + name;
        }
        boolean spelledOut =
                text.length() > (font.equals("mathrm") ? 2 : 1) && text.chars().allMatch(Character::isLetter);
        return spelledOut ? "\\" + font + "{" + text + "}" : text;
    }
}
