package plim.derivation.notation;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.language.ScriptException;

/**
 * The first pass over a line: it drops remarks and all that is only typography, and gives each sign one spelling.
 * What has structure, such as a fraction or a sum, is left to the {@link Scanner}.
 */
final class Respelling {
    private static final String EDGE = String.valueOf(LineCursor.BOUNDARY);
    private static final String PLAIN = " ()[]+'/,;_";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱʲᵏˢᵗᐟ";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ";
    private static final Map<Character, String> COMBINING =
            Map.of('\u0302', "hat", '\u0303', "tilde", '\u0304', "bar", '\u0305', "bar", '\u0307', "dot");

    private static final String COMMAND_END = "(?![A-Za-z])";
    private static final String PRIME = "(?:\\\\(?:top|prime|intercal|T)" + COMMAND_END
            + "|['′⊤⊺]|\\\\(?:mathsf|mathrm|text|rm|sf) *(?:\\{ *T *\\}|T))";

    private record Rule(Pattern pattern, String replacement) {
        Rule(String pattern, String replacement) {
            this(Pattern.compile(pattern), replacement);
        }

        static Rule commands(String names, String replacement) {
            return new Rule("\\\\(?:" + names + ")" + COMMAND_END, replacement);
        }
    }

    private static final List<Rule> RELATIONS = RelationSign.spellings().entrySet().stream()
            .map(spelling -> new Rule(spelling.getKey(), spelling.getValue()))
            .toList();

    private static final List<Rule> RULES = List.of(
            new Rule("\\^ *(?:\\{ *" + PRIME + " *\\}|" + PRIME + ")|\\.'|\\.T\\b|[’‘′`´ʹʼᵀ⊤]", "'"),
            new Rule("\\^ *\\{ *- *(?:T|" + PRIME + ") *\\}|⁻ᵀ", "^{-1}'"),
            new Rule("\\^ *(?:\\{ *(?:\\*|\\\\ast|\\\\star) *\\}|\\*|\\\\ast|\\\\star)", "_star" + EDGE),
            new Rule("\\*\\*|\\.\\^|ˆ", "^"),
            new Rule("%\\*%|\\.\\*|[·⋅×∗∙•@]", "*"),
            new Rule("%x%", "⊗"),
            new Rule("(?:#|%|//)[^\\n]*", ""),
            new Rule("\\./|[÷⁄∕]", "/"),
            new Rule("=+>|<=>|[⇒⟹⇔⟺∴]", ";"),
            new Rule(":=|<-|[≡≔≝≜]", "="),
            new Rule("[−–—‐‑]", "-"),
            new Rule("\\\\\\\\(?:\\[\\d+\\w\\w\\])?", ";"),
            new Rule("\\\\(?:left|right)\\.|\\\\[,;:! ]|[$~\\s\\h\\p{Cf}]", " "),
            new Rule("\\\\\\{", "("),
            new Rule("\\\\\\}", ")"),
            new Rule("\\\\\\||\\|\\||\\\\[lr]?Vert" + COMMAND_END + "|∥", "‖"),
            new Rule("\\\\(?:begin|end)\\{(?:align|aligned|equation|eqnarray|gather|split|multline)\\*?\\}", " "),
            new Rule("\\\\(?:tag|label|hspace)\\*?\\{[^{}]*\\}", " "),
            new Rule("\\\\q?quad[ &]*\\\\(?:text|textrm|mbox)\\{[^{}]*\\} *(?=$|\\\\\\\\)", " "),
            new Rule("\\\\(?:text|textrm|mbox)\\{ *(?:\\(|\\p{L}+,? +\\S)[^{}]*\\}", " "),
            Rule.commands("left|right|middle|[bB]igg?[lrm]?|displaystyle|textstyle|limits|nolimits|bf|rm|it", EDGE),
            Rule.commands("q?quad|nonumber|notag|qed|square|blacksquare", " "),
            Rule.commands("cdot|times|ast", "*"),
            Rule.commands("div", "/"),
            Rule.commands("prime", "'"),
            Rule.commands("otimes", "⊗"),
            Rule.commands("mid|[lr]?vert", "|"),
            Rule.commands("equiv|coloneqq|triangleq", "="),
            Rule.commands("Rightarrow|Longrightarrow|Leftrightarrow|Longleftrightarrow|implies|iff|therefore", ";"),
            Rule.commands("lbrack", "["),
            Rule.commands("rbrack", "]"),
            Rule.commands("sum", "∑"),
            Rule.commands("int", "∫"),
            new Rule("\\\\Pr" + COMMAND_END, EDGE + "Pr" + EDGE),
            Rule.commands("sqrt", "√"),
            Rule.commands("partial", "∂"),
            Rule.commands("nabla", "∇"),
            Rule.commands("infty", "∞"),
            new Rule("\\\\ell" + COMMAND_END + "|ℓ", EDGE + "ell" + EDGE),
            new Rule("∣", "|"),
            new Rule("⁻½", "^{-1/2}"),
            new Rule("½", "{1/2}"),
            new Rule("″", "''"),
            new Rule("‴", "'''"),
            new Rule("∎", " "));

    private static final Pattern FONT = Pattern.compile("\\\\(?:math(?:bf|rm|it|sf|bb|bbm|cal|op|scr)|text(?:bf|rm|it)?"
            + "|mathds|boldsymbol|bm|vec|mbox|operatorname\\*?|boxed)" + COMMAND_END + " *(\\{)?");
    private static final Pattern ACCENT = Pattern.compile(
            "\\\\(?:wide)?(hat|tilde|bar|dot|overline)" + COMMAND_END + " *(?:(\\{)|\\\\([A-Za-z]+)|(\\p{L}))");
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\\n]*+(?:\"\"[^\"\\n]*+)*+\"");

    private static final Pattern BRACED_NAME = Pattern.compile("(?<![_^])\\{([\\p{L}\\d_\\x01]++)\\}(?=_)");
    private static final Pattern LATE_SUBSCRIPT = Pattern.compile("('|\\^(?:\\{[^{}]*+\\}|\\d++|T)|(?<=∑)\\^\\w)"
            + "(_(?:\\{[^{}]*+\\}|\\x01*+[\\p{L}\\d]++(?!_)|[\\p{L}\\d]))");

    private final String typed;
    private final int firstLine;
    private final Matcher match;
    private final StringBuilder text = new StringBuilder();
    private int[] origins;
    private int at;

    /** What each open brace's partner will become. */
    private final Deque<String> closers = new ArrayDeque<>();

    private Respelling(String typed, int firstLine) {
        this.typed = typed;
        this.firstLine = firstLine;
        this.match = COMMAND.matcher(typed).useTransparentBounds(true);
        this.origins = new int[typed.length() + 16];
    }

    static LineCursor of(String typed, int firstLine) {
        Respelling pass = new Respelling(typed, firstLine);
        while (pass.at < typed.length()) {
            pass.step();
        }
        return new LineCursor(withSubscriptsFirst(pass.text.toString()), pass.origins, typed, firstLine);
    }

    /** TeX allows x'_i and {b}_1 for x_i' and b_1. Both changes keep the length, and so the places. */
    private static String withSubscriptsFirst(String text) {
        if (text.indexOf('_') < 0 || text.indexOf('"') >= 0) {
            return text;
        }
        return LATE_SUBSCRIPT
                .matcher(BRACED_NAME.matcher(text).replaceAll(EDGE + "$1" + EDGE))
                .replaceAll("$2$1");
    }

    private void step() {
        char next = typed.charAt(at);
        if (typed.startsWith("is ", at) && rule(RELATIONS)) {
            return;
        }
        if (next < 128 && (Character.isLetterOrDigit(next) || PLAIN.indexOf(next) >= 0)) {
            write(String.valueOf(next), at + 1);
        } else if (next == '{') {
            closers.push("}");
            write("{", at + 1);
        } else if (next == '}') {
            write(closers.isEmpty() ? "}" : closers.pop(), at + 1);
        } else if (next == '"') {
            quotation();
        } else if (isPlainSign(next)) {
            write(String.valueOf(next), at + 1);
        } else if (!(sees(RelationSign.TYPED) && rule(RELATIONS)) && !rule(RULES) && !(next == '\\' && command())) {
            character(typed.codePointAt(at));
        }
    }

    /** The commonest signs, before what no rule lets them combine with. Trying every rule on each is slow. */
    private boolean isPlainSign(char sign) {
        char after = at + 1 < typed.length() ? typed.charAt(at + 1) : ' ';
        boolean digit = after >= '0' && after <= '9';
        return sign == '^' ? digit || after == '-' : (sign == '=' || sign == '-') && (digit || after == ' ');
    }

    private void quotation() {
        if (!sees(QUOTED)) {
            throw new ScriptException(
                    LineCursor.locate(typed, firstLine, at), "This text has no closing quote on its line.");
        }
        write(match.group(), match.end());
    }

    private boolean rule(List<Rule> rules) {
        for (Rule rule : rules) {
            if (sees(rule.pattern())) {
                write(rule.replacement(), match.end());
                return true;
            }
        }
        return false;
    }

    private boolean command() {
        if (sees(FONT)) {
            if (match.group(1) != null) {
                closers.push(EDGE);
            }
            write(EDGE, match.end());
        } else if (sees(ACCENT)) {
            String accent = "_" + match.group(1).replace("overline", "bar") + EDGE;
            if (match.group(2) != null) {
                closers.push(accent);
                write(EDGE, match.end());
            } else {
                String letter = match.group(3) != null ? match.group(3) : match.group(4);
                write(EDGE + Greek.nameOf(letter.charAt(0)).orElse(letter) + accent, match.end());
            }
        } else if (sees(COMMAND) && Greek.named(match.group(1)).isPresent()) {
            write(EDGE + match.group(1) + EDGE, match.end());
        } else {
            return false;
        }
        return true;
    }

    private void character(int letter) {
        if (SUPERSCRIPTS.indexOf(letter) >= 0) {
            script("^", SUPERSCRIPTS);
        } else if (SUBSCRIPTS.indexOf(letter) >= 0) {
            script("_", SUBSCRIPTS);
        } else {
            StringBuilder plain = new StringBuilder();
            // Compatibility decomposition turns the bold and italic letters of word processors into plain ones.
            for (char part : Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD)
                    .toCharArray()) {
                String accent = COMBINING.get(part);
                String other =
                        Greek.nameOf(part).map(name -> EDGE + name + EDGE).orElse(String.valueOf(part));
                plain.append(accent == null ? other : "_" + accent + EDGE);
            }
            write(plain.toString(), at + Character.charCount(letter));
        }
    }

    private void script(String sign, String alphabet) {
        int end = at;
        while (end < typed.length() && alphabet.indexOf(typed.charAt(end)) >= 0) {
            end++;
        }
        String plain = Normalizer.normalize(typed.substring(at, end), Normalizer.Form.NFKD);
        write(sign + "{" + plain.replace('−', '-').replace('ᐟ', '/') + "}", end);
    }

    private boolean sees(Pattern pattern) {
        return match.usePattern(pattern).region(at, typed.length()).lookingAt();
    }

    private void write(String replacement, int end) {
        int length = text.length() + replacement.length();
        if (length > origins.length) {
            origins = Arrays.copyOf(origins, 2 * length);
        }
        Arrays.fill(origins, text.length(), length, at);
        text.append(replacement);
        at = end;
    }
}
