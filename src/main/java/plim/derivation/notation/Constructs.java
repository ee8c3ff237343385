package plim.derivation.notation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.derivation.notation.TokenWriter.Bracket;
import plim.language.Names;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token.Kind;

/** The notation that takes arguments without a call's brackets: fractions, roots, sums, derivatives and matrices. */
final class Constructs {
    private static final Pattern FRACTION = Pattern.compile("\\\\[dtc]?frac(?![A-Za-z])");
    private static final Pattern BARE_DERIVATIVE = Pattern.compile(" *\\{ *∂ *\\} *(?=\\{ *∂)");
    private static final Pattern SPELLED_SUM = Pattern.compile("sum(?=[_ ])");
    private static final Pattern CAPITAL_SIGMA = Pattern.compile("Sigma(?=\\x01)");
    private static final Pattern COUNTER = Pattern.compile("[ \\x01]*_(?:[{(] *(\\p{L}) *(?:[})]|(=))|(\\p{L}))");
    private static final Pattern UPPER_BOUND = Pattern.compile("[ \\x01]*\\^");
    private static final Pattern ENDLESS =
            Pattern.compile("[{(] *(?:∞|[iI]nf(?:ty|inity)?) *[})]|∞|[iI]nf(?:ty|inity)?");
    private static final Pattern MATRIX_START =
            Pattern.compile("\\\\begin\\{(?:[pb]?matrix\\}|array\\}\\{[lcr| ]*\\})");
    private static final Pattern MATRIX_END = Pattern.compile("(?:; *)?\\\\end\\{(?:[pb]?matrix|array)\\}");
    private static final Pattern DELIMITER = Pattern.compile("\\\\[\\[\\])]");
    private static final Pattern ROOT_DEGREE = Pattern.compile("\\[ *(\\d+) *\\]");
    private static final Pattern DIGITS = Pattern.compile("\\d+(?:\\.\\d+)?");

    private final LineCursor source;
    private final Vocabulary vocabulary;
    private final TokenWriter out;
    private final Runnable step;

    /** {@code step} reads whatever comes next, one token or construct. */
    Constructs(LineCursor source, Vocabulary vocabulary, TokenWriter out, Runnable step) {
        this.source = source;
        this.vocabulary = vocabulary;
        this.out = out;
        this.step = step;
    }

    /** Reads a construct if one begins here. */
    boolean read(Span span) {
        switch (source.peek()) {
            case '\\' -> command(span);
            case '√' -> root(span);
            case '∂' -> partial(span);
            case '∇' -> nabla(span);
            case '⊗' -> kronecker(span);
            case '∑', 's', 'S' -> {
                return sum(span);
            }
            default -> {
                return source.peek() == ';' && endMatrix(span);
            }
        }
        return true;
    }

    private void command(Span span) {
        if (source.accept(FRACTION) != null) {
            fraction(span);
        } else if (source.accept(MATRIX_START) != null) {
            out.open(Bracket.GRID, span);
        } else if (!endMatrix(span) && source.accept(DELIMITER) == null) {
            source.next();
            backslash(span);
        }
    }

    private boolean endMatrix(Span span) {
        boolean found = source.accept(MATRIX_END) != null;
        if (found) {
            out.close('\\', span);
        }
        return found;
    }

    /** Before a function it is TeX, as in \log. After a value it is MATLAB's left division. */
    private void backslash(Span span) {
        int mark = source.mark();
        String word = Words.read(source);
        source.reset(mark);
        if ((vocabulary.isFunction(word) && word.length() > 1) || word.equals("E")) {
            return;
        }
        if (!word.isEmpty() && vocabulary.split(word, false).isEmpty()) {
            throw new ScriptException(span, "plim does not know the command `\\" + Names.shorten(word) + "`.");
        }
        if (out.afterValue()) {
            out.wrapProduct(MathFunction.LEFT_INVERSE.spelling(), Bracket.UNSEEN, span);
            out.close('\\', span);
        } else if (word.isEmpty() && !source.accept("(")) {
            throw new ScriptException(span, "A backslash has no meaning here.");
        }
    }

    private void fraction(Span span) {
        if (source.accept(BARE_DERIVATIVE) != null) {
            out.call(MathFunction.NABLA.spelling(), Bracket.REACH, span);
            source.accept("{");
            source.skipBlanks();
            source.accept("∂");
            enclosed(Bracket.BRACE, span);
            out.symbol(",", span);
            return;
        }
        out.open(Bracket.UNSEEN, span);
        argument();
        out.symbol("/", span);
        argument();
        out.close('\\', span);
    }

    private void root(Span span) {
        source.next();
        Matcher degree = source.accept(ROOT_DEGREE);
        if (degree == null) {
            out.call(MathFunction.ROOT.spelling(), Bracket.UNSEEN, span);
            wholeArgument();
        } else {
            out.open(Bracket.UNSEEN, span);
            wholeArgument();
            out.symbol("^", span);
            out.open(Bracket.UNSEEN, span);
            out.add(Kind.NUMBER, "1", span);
            out.symbol("/", span);
            out.add(Kind.NUMBER, degree.group(1), span);
            out.close('\\', span);
        }
        out.close('\\', span);
    }

    private void partial(Span span) {
        source.next();
        if (source.peek() == '^') {
            throw new ScriptException(span, "Write a second derivative as `hessian(f, x)`.");
        }
        out.endReachOf(MathFunction.PARTIAL.spelling(), span);
        out.call(MathFunction.PARTIAL.spelling(), Bracket.REACH, span);
    }

    private void nabla(Span span) {
        source.next();
        if (!source.accept("_")) {
            throw new ScriptException(span, "Say what the gradient is taken by, as in `\\nabla_c f`.");
        }
        out.call(MathFunction.NABLA.spelling(), Bracket.REACH, span);
        argument();
        out.symbol(",", span);
    }

    /** The Kronecker product binds more loosely than the ordinary one. */
    private void kronecker(Span span) {
        source.next();
        out.endProduct(span);
        out.wrapProduct(MathFunction.KRONECKER.spelling(), Bracket.REACH, span);
        out.symbol(",", span);
    }

    private boolean sum(Span span) {
        int mark = source.mark();
        boolean isName = vocabulary.find(Words.read(source)).isPresent();
        source.reset(mark);
        if (isName) {
            return false;
        }
        boolean sigmaIsFree =
                source.peek() == 'S' && vocabulary.names().stream().noneMatch(n -> n.startsWith("Sigma"));
        if (!source.accept("∑")
                && !(vocabulary.isFunction("sum") && source.accept(SPELLED_SUM) != null)
                && !(sigmaIsFree && source.accept(CAPITAL_SIGMA) != null)) {
            return false;
        }
        Matcher counter = source.accept(COUNTER);
        String letter = counter == null ? "" : counter.group(counter.group(1) != null ? 1 : 3);
        if (!letter.equals(Notation.SECOND_INDEX) && !letter.equals("s")) {
            out.endReachOf(MathFunction.SIGMA.spelling(), span);
        }
        out.call(MathFunction.SIGMA.spelling(), Bracket.REACH, span);
        if (counter != null) {
            out.add(Kind.NAME, letter, span);
            out.symbol(",", span);
            bounds(counter, span);
        }
        return true;
    }

    private void bounds(Matcher counter, Span span) {
        boolean hasLower = counter.group(2) != null;
        if (hasLower) {
            enclosed(counter.group().contains("{") ? Bracket.BRACE : Bracket.ROUND, span);
            out.symbol(",", span);
        }
        if (source.accept(UPPER_BOUND) == null) {
            return;
        }
        if (!hasLower) {
            out.add(Kind.NUMBER, "1", span);
            out.symbol(",", span);
        }
        if (source.accept(ENDLESS) != null) {
            out.add(Kind.NAME, Notation.INFINITY, span);
        } else {
            wholeArgument();
        }
        out.symbol(",", span);
    }

    /** An exponent: an argument with an optional minus. */
    void signedArgument() {
        Span span = source.span();
        if (source.accept("-")) {
            out.symbol("-", span);
        }
        wholeArgument();
    }

    /** An argument in which all the digits of a number belong together. */
    void wholeArgument() {
        Span span = source.span();
        Matcher digits = source.accept(DIGITS);
        if (digits == null) {
            argument();
        } else {
            out.add(Kind.NUMBER, digits.group(), span);
        }
    }

    /** One argument as TeX takes it: a group, a digit, or a single symbol. */
    private void argument() {
        source.skipBlanks();
        Span span = source.span();
        char first = source.peek();
        if (source.accept("{") || source.accept("(")) {
            enclosed(first == '{' ? Bracket.BRACE : Bracket.ROUND, span);
        } else if (first >= '0' && first <= '9') {
            out.add(Kind.NUMBER, String.valueOf(source.next()), span);
        } else if (Character.isLetter(first)) {
            int mark = source.mark();
            String word = Words.read(source);
            List<String> names = vocabulary.split(word, false);
            if (names.size() > 1 && word.startsWith(names.get(0))) {
                source.reset(mark + names.get(0).length());
            }
            out.add(Kind.NAME, names.size() == 1 || source.mark() < mark + word.length() ? names.get(0) : word, span);
        } else if (first == '\\' || first == '√') {
            out.open(Bracket.UNSEEN, span);
            step.run();
            out.close('\\', span);
        } else {
            throw new ScriptException(span, "Expected an argument in braces here.");
        }
    }

    /** Reads up to the partner of a bracket that has just been passed. */
    void enclosed(Bracket bracket, Span span) {
        int depth = out.depth();
        out.open(bracket, span);
        while (out.depth() > depth) {
            source.skipBlanks();
            if (source.atEnd()) {
                throw new ScriptException(span, "This bracket is never closed.");
            }
            step.run();
        }
    }
}
