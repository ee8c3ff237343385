package plim.derivation.notation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The signs that join the two sides of a claim: the token of each, its TeX, and the ways in which people type it. */
public enum RelationSign {
    // A sign comes before those whose spellings begin its own, as "->d" does before "->".
    APPROXIMATELY_DISTRIBUTED(
            "⩪",
            "\\overset{a}{\\sim}",
            Typed.marked("(?:\\\\sim|[~∼])", "(?:a|approx)", "ᵃ") + "|\\\\dot *(?:\\{ *\\\\sim *\\}|\\\\sim)|⩪"),
    DISTRIBUTED(
            "~",
            "\\sim",
            Typed.commands("sim") + "|∼|(?<= )~(?= +[^ =+*/])|~(?=[^=~]{0,80}?" + Typed.LAW + ")|"
                    + Typed.over("=", "[dD]")),
    CONVERGES_IN_DISTRIBUTION(
            "⇝",
            "\\xrightarrow{d}",
            Typed.arrow("[dD]", "ᵈ") + "|⇝|" + Typed.commands("rightsquigarrow|leadsto") + "|" + Typed.WEAK_ARROW),
    /** In probability, which for what is not random is the ordinary limit. */
    CONVERGES("→", "\\xrightarrow{p}", Typed.arrow("(?:[pP]|a\\.s\\.?)", "ₚᵖ") + "|" + Typed.ARROW),
    AT_LEAST(">=", "\\ge", ">=|[≥⩾≧⪰≽]|" + Typed.commands("geq?|geqslant|geqq|succeq|succcurlyeq")),
    AT_MOST("<=", "\\le", "<=(?!>)|[≤⩽≦⪯≼]|" + Typed.commands("leq?|leqslant|leqq|preceq|preccurlyeq")),
    GREATER(">", ">", "(?<![=-])>|≻|" + Typed.commands("gt|succ")),
    LESS("<", "<", "<(?![-=])|≺|" + Typed.commands("lt|prec")),
    EQUAL("=", "=", "==?");

    /** The tokens at which a chain is cut. */
    public static final List<String> TOKENS = Stream.concat(
                    Stream.of("=="), Arrays.stream(values()).map(RelationSign::token))
            .toList();

    /** Finds, in text as it was typed, any sign but "=", or a phrase such as "is positive definite". */
    public static final Pattern TYPED =
            Pattern.compile(String.join("|", spellings().keySet()));

    private final String token;
    private final String tex;
    private final String typed;

    RelationSign(String token, String tex, String typed) {
        this.token = token;
        this.tex = tex;
        this.typed = typed;
    }

    public static Optional<RelationSign> ofToken(String token) {
        return Arrays.stream(values())
                .filter(sign -> sign.token.equals(token.equals("==") ? "=" : token))
                .findFirst();
    }

    /** Patterns, in the order in which to try them, each with the text that it stands for. */
    static Map<String, String> spellings() {
        Map<String, String> spellings = new LinkedHashMap<>();
        String semi = "[ -]semi[ -]?definite";
        spellings.put(Typed.phrase("psd|p\\.s\\.d\\.?|nnd|positive" + semi + "|non-?negative(?: definite)?"), ">= 0");
        spellings.put(Typed.phrase("nsd|n\\.s\\.d\\.?|negative" + semi), "<= 0");
        spellings.put(Typed.phrase("pd|p\\.d\\.?|positive[ -]definite"), "> 0");
        spellings.put(Typed.phrase("negative[ -]definite"), "< 0");
        for (RelationSign sign : values()) {
            if (sign != EQUAL) {
                spellings.put(sign.typed, sign.token);
            }
        }
        return spellings;
    }

    public String token() {
        return token;
    }

    public String tex() {
        return tex;
    }

    /** The pieces of the patterns. */
    private static final class Typed {
        static final String ARROW = "(?:" + commands("to|rightarrow|longrightarrow") + "|-++>|[→⟶])";

        /** TeX uses a tilde as a space, so without blanks around it, it is a sign only if a law follows. */
        static final String LAW = "(?<![A-Za-z_])(?:(?:N|Normal|t|F)\\}? *(?:\\\\left)?[(\\[]|[tF]_|chi|χ|𝒩)";

        /** A double arrow means "implies", unless nothing but a law follows it. */
        static final String WEAK_ARROW =
                "(?:\\\\Rightarrow|⇒)(?= *(?:N|𝒩|\\\\mathcal *\\{N\\}) *(?:\\\\left)?\\([^=~]*+$)";

        static String commands(String names) {
            return "\\\\(?:" + names + ")(?![A-Za-z])";
        }

        static String phrase(String words) {
            String phrase = "is +(?i:" + words + ")(?![A-Za-z])";
            return "\\\\(?:text|textrm|mbox)\\{ *" + phrase + "[ .]*\\}|(?<![A-Za-z_\\\\])" + phrase;
        }

        static String arrow(String mark, String raised) {
            return marked(ARROW, mark, raised) + "|\\\\xrightarrow *(?:\\[[^\\]]*+\\] *)?" + argument(mark) + "|-++"
                    + mark + "-*+>";
        }

        /** A sign with a letter on, under or straight after it. */
        static String marked(String sign, String mark, String raised) {
            return sign + "(?:[_^]" + argument(mark) + "|" + mark + "(?= )|[" + raised + "])|" + over(sign, mark);
        }

        static String over(String sign, String mark) {
            return "\\\\(?:overset|stackrel|underset) *" + argument(mark) + " *\\{ *" + sign + " *\\}";
        }

        private static String argument(String mark) {
            return "(?:\\{ *(?:\\\\\\w+\\{" + mark + "\\}|" + mark + ") *\\}|" + mark + ")";
        }
    }
}
