package plim.derivation.notation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.derivation.notation.TokenWriter.Bracket;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token;
import plim.language.Token.Kind;

/** The notation of laws, indicators and integrals, each of which becomes an ordinary call. */
final class TheoryConstructs {
    private static final Pattern CHI = Pattern.compile("chi\\x01*+(?=[_^]|2|sq)");
    private static final Pattern SQUARE = Pattern.compile("\\x01*+(?:\\^?2|\\^\\{2\\}|_?sq(?:uared?)?)");
    private static final Pattern SUBSCRIPT = Pattern.compile("[ \\x01]*+_ *+");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[ \\x01]*+\\^ *+");
    private static final Pattern BRACKET = Pattern.compile("\\x01*+ ?\\x01*+([(\\[])");
    private static final Pattern CLOSE_BRACKET = Pattern.compile("\\x01*+\\(");
    private static final Pattern NORMAL_OF_SIZE = Pattern.compile("N\\x01*+_(?:\\w|\\{\\w\\})(?=\\x01*+\\()");
    private static final Pattern DEGREES = Pattern.compile(
            "[tF]\\x01*+(?:_\\{([\\w ,+-]++)\\}|_(\\w)(?!\\w)|\\x01*+_?[(\\[]([\\w \\x01+-]++[,)\\]]))( *+\\*)?");
    /** In R, t(n) is a transpose. It is a law where it stands alone, has a difference, or is among other laws. */
    private static final Pattern ABOUT_LAWS = Pattern.compile(
            "^[ =\\x01]*+t[^()]{0,9}\\([^()]*+\\)[ .,\\x01]*+$|[~⇝⩪]|chi[\\x01_^2s]|(?<![\\w])[NF]\\x01*+\\([^()]*+,");

    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*");
    private static final Pattern INDICATOR = Pattern.compile("[1I]\\x01*+(?:_\\{(?=\\()|_?(?=[({\\[]))");
    private static final Pattern INTEGRAL = Pattern.compile("∫|int(?=[ _])|integral(?=_| +[^ (])");
    private static final Pattern WHOLE_LINE = Pattern.compile("[ \\x01]*+_(?:\\{\\x01*+R\\x01*+\\}|\\x01*+R\\b)");
    private static final Pattern ENDLESS = Pattern.compile("∞|[iI]nf(?:ty|inity)?");

    private final LineCursor source;
    private final Vocabulary vocabulary;
    private final TokenWriter out;
    private final Constructs constructs;
    private final Runnable step;

    TheoryConstructs(LineCursor source, Vocabulary vocabulary, TokenWriter out, Constructs constructs, Runnable step) {
        this.source = source;
        this.vocabulary = vocabulary;
        this.out = out;
        this.constructs = constructs;
        this.step = step;
    }

    /** Reads a construct if one begins here. */
    boolean read(Span span) {
        return switch (source.peek()) {
            case 'c' -> source.sees(CHI) != null && !startsName() && chiSquared(span);
            case 't' -> ratioLaw(MathFunction.STUDENT_LAW, span);
            case 'F' -> ratioLaw(MathFunction.F_LAW, span);
            case 'N' -> normalOfSize(span);
            case '1', 'I' -> indicator(span);
            case '∫', 'i' -> source.sees(INTEGRAL) != null && !startsName() && integral(span);
            default -> false;
        };
    }

    private boolean startsName() {
        int mark = source.mark();
        String word = Words.read(source);
        source.reset(mark);
        return !word.isEmpty() && vocabulary.find(word).isPresent();
    }

    /** The degrees of freedom stand in a subscript or a bracket. A bracket after a subscript holds the noncentrality. */
    private boolean chiSquared(Span span) {
        source.accept(CHI);
        boolean squared = source.accept(SQUARE) != null;
        out.call(MathFunction.CHI_SQUARED_LAW.spelling(), Bracket.UNSEEN, span);
        boolean subscripted = source.accept(SUBSCRIPT) != null;
        if (subscripted) {
            constructs.wholeArgument();
        }
        if (!squared && source.accept(SQUARE) == null) {
            throw new ScriptException(span, "Write the chi-squared law as in `chi2(k)`.");
        }
        if (subscripted && source.accept(CLOSE_BRACKET) != null) {
            out.symbol(",", span);
            constructs.enclosed(Bracket.ROUND, span);
        } else if (!subscripted) {
            arguments(span);
        }
        out.close('\\', span);
        return true;
    }

    /** Reads a bracket of arguments into the call that is open. */
    private void arguments(Span span) {
        Matcher opening = source.accept(BRACKET);
        if (opening == null) {
            throw new ScriptException(span, "This law needs its degrees of freedom, as in `chi2(k)`.");
        }
        List<Token> inside = out.setAside(
                () -> constructs.enclosed(opening.group(1).equals("(") ? Bracket.ROUND : Bracket.SQUARE, span));
        out.addAll(inside.subList(1, inside.size() - 1));
    }

    /** t and F are laws where sizes and whole numbers follow them, unless they are symbols and no sign says otherwise. */
    private boolean ratioLaw(MathFunction law, Span span) {
        Matcher degrees = source.sees(DEGREES);
        boolean announced = degrees != null && degrees.group(4) == null && out.afterLawSign();
        if (degrees == null || (startsName() && !announced)) {
            return false;
        }
        String sizes = degrees.group(degrees.group(1) != null ? 1 : degrees.group(2) != null ? 2 : 3);
        if (!announced && !NAME.matcher(sizes).results().allMatch(name -> vocabulary.isSize(name.group()))) {
            return false;
        }
        boolean mayTranspose = law == MathFunction.STUDENT_LAW && degrees.group(3) != null && !sizes.contains(",");
        boolean aboutLaws = source.mentions(ABOUT_LAWS) || sizes.contains("-");
        if (mayTranspose && (degrees.group(4) != null || !aboutLaws)) {
            return false;
        }
        if (law == MathFunction.F_LAW && !sizes.contains(",")) {
            return false;
        }
        source.next();
        boolean subscripted = source.accept(SUBSCRIPT) != null;
        out.call(law.spelling(), Bracket.UNSEEN, span);
        if (degrees.group(3) != null) {
            arguments(span);
        } else if (subscripted && source.accept("{")) {
            List<Token> inside = out.setAside(() -> constructs.enclosed(Bracket.BRACE, span));
            out.addAll(inside.subList(1, inside.size() - 1));
        } else {
            constructs.wholeArgument();
        }
        out.close('\\', span);
        return true;
    }

    /** The subscript in N_k(0, V) only repeats the size. */
    private boolean normalOfSize(Span span) {
        if (source.sees(NORMAL_OF_SIZE) == null || startsName()) {
            return false;
        }
        source.accept(NORMAL_OF_SIZE);
        source.accept(CLOSE_BRACKET);
        out.call(MathFunction.NORMAL_LAW.spelling(), Bracket.ROUND, span);
        return true;
    }

    /** 1{z > c} and I(z > c), which a comparison in the bracket tells from a product. */
    private boolean indicator(Span span) {
        Matcher start = source.sees(INDICATOR);
        if (start == null
                || source.restOfLevel(start.group().length() + 1).chars().noneMatch(sign -> "<>=".indexOf(sign) >= 0)) {
            return false;
        }
        source.reset(start.end());
        if (start.group().endsWith("{")) {
            out.open(Bracket.BRACE, span);
        }
        char opening = source.next();
        out.call(
                MathFunction.INDICATOR.spelling(),
                opening == '(' ? Bracket.ROUND : opening == '[' ? Bracket.SQUARE : Bracket.BRACE,
                span);
        return true;
    }

    private boolean integral(Span span) {
        source.accept(INTEGRAL);
        out.call(MathFunction.INTEGRAL.spelling(), Bracket.UNSEEN, span);
        List<Token> limits = out.setAside(() -> limits(span));
        int depth = out.bracketDepth();
        Matcher differential = null;
        while (differential == null) {
            source.skipBlanks();
            if (source.atEnd() || out.bracketDepth() < depth) {
                throw new ScriptException(span, "This integral needs its variable at the end, as in `du`.");
            }
            differential = out.bracketDepth() == depth ? source.accept(BoundVariables.DIFFERENTIAL) : null;
            if (differential == null) {
                step.run();
            }
        }
        if (!out.afterValue()) {
            out.add(Kind.NUMBER, "1", span);
        }
        out.comma(span);
        out.add(Kind.NAME, vocabulary.find(differential.group(1)).orElse(differential.group(1)), span);
        out.addAll(limits);
        out.close('\\', span);
        return true;
    }

    private void limits(Span span) {
        if (source.accept(WHOLE_LINE) != null || source.accept(SUBSCRIPT) == null) {
            return;
        }
        limit(span);
        if (source.accept(SUPERSCRIPT) == null) {
            throw new ScriptException(span, "This integral needs both its limits, or neither.");
        }
        limit(span);
    }

    private void limit(Span span) {
        out.symbol(",", span);
        if (source.accept("-")) {
            out.symbol("-", span);
        }
        if (source.accept(ENDLESS) != null) {
            out.add(Kind.NAME, Notation.INFINITY, span);
        } else {
            constructs.wholeArgument();
        }
    }
}
