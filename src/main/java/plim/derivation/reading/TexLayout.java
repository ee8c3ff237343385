package plim.derivation.reading;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Blanks the LaTeX and Markdown that only lay an answer out: environments, dollar signs, tags, boxes and the braces
 * around words. The result has the length of the text, so places in it are places in what was typed.
 */
final class TexLayout {
    /** Ends a statement. */
    static final char BREAK = '\u0002';

    /** Ends a statement unless an operator stands beside it. */
    static final char PAUSE = '\u0003';

    /** Begins a remark, which runs to the end of the line and is not checked. */
    static final char REMARK = '\u0004';

    private static final String END = "(?![A-Za-z])";
    private static final Pattern MATRIX = Pattern.compile("\\\\(begin|end)\\{(?:[pbvB]?matrix|array)}");
    private static final Pattern ENVIRONMENT =
            Pattern.compile("\\\\(?:begin|end)\\{[A-Za-z]+\\*?}(?:\\{\\d}|\\[[^\\]\\n]*])?");
    private static final Pattern DROPPED = Pattern.compile(
            "\\\\(?:tag|label|[hv]space|[hv]?phantom|color|eqref|ref|cite[pt]?|usepackage|documentclass)\\*?" + END);
    private static final Pattern UNWRAPPED = Pattern.compile(
            "\\\\(?:textcolor\\{[a-z]+}|text(?:rm|it|bf|sf|tt|up|sc|normal)?"
                    + "|emph|mbox|(?:short)?intertext|underline|[Af]?boxed|fbox|(?:sub)*section\\*?|paragraph) *(?=\\{)");
    private static final Pattern ANNOTATED =
            Pattern.compile("\\\\(?:(?:under|over)brace|[bx]?cancel|cancelto\\{[^{}]*}) *(?=\\{)");
    private static final Pattern ANNOTATION = Pattern.compile(" *[_^] *(?:\\\\[A-Za-z]+ *(?=\\{)|(?=\\{)|\\\\?\\w+)");
    private static final Pattern STACKED = Pattern.compile("\\\\(?:overset|underset|stackrel) *(?=\\{)");
    private static final Pattern LONG_ARROW = Pattern.compile("\\\\xrightarrow *(\\[[^\\]\\n]*])? *(?=\\{)");
    private static final Pattern MODE =
            Pattern.compile("\\{[ ~]*(?:\\\\[A-Za-z]+ *\\{?)? *(?:[pPdDaL]|a\\.s\\.)[ ~}]*}");
    private static final Pattern SEPARATOR = Pattern.compile("&&|\\\\(?:noindent|item|par|newline|qed|qedhere|hfill"
            + "|(?:med|small|big)skip|(?:black)?square|Box|checkmark|because|therefore)" + END);
    private static final Pattern GAP =
            Pattern.compile("\\\\\\\\(?:\\[-?[\\d.]+\\w\\w])?|\\\\q?quad" + END + "|\\$+|\\\\[\\[\\]()]");
    private static final Pattern UNSEEN = Pattern.compile("\\\\(?:nonumber|notag|displaystyle)" + END + "|\\\\[,;:! ]");
    private static final Pattern BOLD = Pattern.compile("(?<![^\\s(])\\*\\*(?=\\S)[^*\\n]++(\\*\\*)(?![\\w(])");
    private static final Pattern CODE = Pattern.compile("(?m)^ *```\\w* *$|(?<![^\\s(])`[^`\\n]++(`)");
    private static final Pattern RULE = Pattern.compile("(?m)^ *([-=_*])\\1{2,} *$");
    private static final Pattern R_OPERATOR = Pattern.compile("%[*x]%");

    private final String typed;
    private final char[] text;
    private final Matcher match;
    private int matrices;

    private TexLayout(String typed) {
        this.typed = typed;
        this.text = typed.toCharArray();
        this.match = GAP.matcher(typed).useTransparentBounds(true).useAnchoringBounds(false);
    }

    static String strip(String typed) {
        TexLayout layout = new TexLayout(typed);
        int at = 0;
        while (at < typed.length()) {
            at = layout.step(at);
        }
        return new String(layout.text);
    }

    /** Deals with what begins here, and says where to go on. */
    private int step(int at) {
        char sign = text[at];
        if (sign == '\\' || sign == '$' || sign == '&') {
            return command(at);
        } else if (sign == '%' && sees(R_OPERATOR, at)) {
            return match.end();
        } else if (sign == '#' || sign == '%' || typed.startsWith("//", at)) {
            text[at] = REMARK;
            int end = typed.indexOf('\n', at);
            return end < 0 ? text.length : end;
        } else if ((at == 0 || text[at - 1] == '\n') && sees(RULE, at)) {
            return blank(at, match.end(), ' ');
        } else if (sign == '*' && sees(BOLD, at)) {
            blank(match.start(1), match.end(1), ' ');
            return blank(at, at + 2, ' ');
        } else if (sign == '`' && sees(CODE, at)) {
            return match.group(1) == null ? blank(at, match.end(), ' ') : code(at);
        } else if (sign != '\n' && (Character.isSpaceChar(sign) || Character.isWhitespace(sign) || sign <= REMARK)) {
            text[at] = ' ';
        }
        return at + 1;
    }

    private int code(int at) {
        text[match.start(1)] = PAUSE;
        return blank(at, at + 1, PAUSE);
    }

    private int command(int at) {
        if (sees(MATRIX, at)) {
            matrices = Math.max(0, matrices + (match.group(1).equals("begin") ? 1 : -1));
            return match.end();
        } else if (matrices > 0 && (text[at] == '&' || typed.startsWith("\\\\", at))) {
            return at + (text[at] == '&' ? 1 : 2);
        } else if (sees(SEPARATOR, at)) {
            return blank(at, match.end(), BREAK);
        } else if (sees(GAP, at) || sees(ENVIRONMENT, at)) {
            return blank(at, match.end(), PAUSE);
        } else if (text[at] == '&') {
            return blank(at, at + 1, ' ');
        } else if (sees(UNSEEN, at)) {
            return blank(at, match.end(), ' ');
        } else if (sees(DROPPED, at)) {
            return blank(at, afterGroup(match.end()), ' ');
        } else if (sees(UNWRAPPED, at) && !isScript(at)) {
            return unwrap(at, match.end());
        } else if (sees(ANNOTATED, at)) {
            return dropAnnotation(at, match.end());
        } else if (sees(STACKED, at)) {
            int top = match.end();
            return sees(MODE, top) ? top : unwrap(at, afterGroup(top));
        } else if (sees(LONG_ARROW, at)) {
            return longArrow(at, match.end());
        }
        return at + 2;
    }

    /** The braces of {@code \\underbrace} stay, as a group. What is written beneath them goes. */
    private int dropAnnotation(int at, int group) {
        int end = afterGroup(group);
        if (typed.startsWith("brace", typed.indexOf("er", at) + 2) && sees(ANNOTATION, end)) {
            blank(end, afterGroup(match.end()), ' ');
        }
        return blank(at, group, ' ');
    }

    /** An arrow keeps its mode of convergence, and loses any other label. */
    private int longArrow(int at, int label) {
        if (match.group(1) != null) {
            blank(match.start(1), match.end(1), ' ');
        }
        if (sees(MODE, label)) {
            return match.end();
        }
        return blank(at, afterGroup(label), '→');
    }

    private boolean isScript(int at) {
        int before = at > 0 && text[at - 1] == '{' ? at - 2 : at - 1;
        return before >= 0 && (text[before] == '_' || text[before] == '^');
    }

    /** Blanks a command and the braces of the group that follows it. */
    private int unwrap(int from, int group) {
        int end = afterGroup(group);
        if (end == group) {
            return blank(from, group, ' ');
        }
        text[end - 1] = ' ';
        return blank(from, group + 1, ' ');
    }

    /** The place after the group in braces that begins here, or this place if none does. */
    private int afterGroup(int from) {
        int depth = 0;
        for (int at = from; at < text.length && (depth > 0 || text[at] == '{'); at++) {
            depth += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return from;
    }

    private int blank(int from, int to, char first) {
        for (int at = from; at < to; at++) {
            text[at] = text[at] == '\n' ? '\n' : at == from ? first : ' ';
        }
        return to;
    }

    private boolean sees(Pattern pattern, int at) {
        return match.usePattern(pattern).region(at, typed.length()).lookingAt();
    }
}
