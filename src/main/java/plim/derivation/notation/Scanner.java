package plim.derivation.notation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.derivation.notation.TokenWriter.Bracket;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token;
import plim.language.Token.Kind;

/** The second pass over a line: numbers, words, operators and brackets become the parser's tokens. */
final class Scanner {
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?|\\.\\d++");
    private static final Pattern POWER_OF_TEN = Pattern.compile("[eE][-+]?\\d++");
    private static final Pattern QUOTED = Pattern.compile("((?:[^\"]++|\"\")*+)\"");
    private static final Pattern OPENING = Pattern.compile("[ \\x01]*+[(\\[{]");
    private static final Pattern SPACE = Pattern.compile("\\x01*+ ");
    private static final Pattern ENTRY = Pattern.compile(" *\\d+ *(?:, *\\d+ *)?\\]");
    private static final Pattern BRACKETED_SUBSCRIPT = Pattern.compile("\\[([\\w +-]+)\\]|\\(([\\w +-]+)\\)");
    private static final Pattern SQUARED = Pattern.compile("\\x01*\\^(?:2(?!\\d)|\\{2\\})");
    private static final Pattern ARGUMENT_NAME = Pattern.compile(" *=(?!=)");
    private static final Pattern LIBRARY = Pattern.compile("(?:np|numpy)\\.(?:linalg\\.)?");
    private static final Pattern GROWING_N = Pattern.compile("[ \\x01]*_\\{[^{}]*→[^{}]*\\}");
    private static final Pattern EXPONENTIAL = Pattern.compile("\\x01*\\^(?!\\d|\\{\\d+\\})");
    private static final Pattern TRANSPOSING = Pattern.compile(" *(?:\\{ *([Tt]) *\\}|\\(([Tt])\\)|([Tt]))");
    private static final Pattern FULL_STOP = Pattern.compile("[ \\x01]*(?:$|;)");

    private static final Pattern FUNCTION_POWER = Pattern.compile("\\x01*+\\^(?:(\\d)|\\{(\\d++)\\})");
    private static final Pattern ENDLESS = Pattern.compile("[iI]nf(?:ty|inity)?");

    /** What may stand between a declared function and its bracket: primes, the order of a derivative, or a power. */
    private static final Pattern FUNCTION_MARKS = Pattern.compile(
            "\\x01*+(?:('++)|\\^\\{([' ]++)\\}|\\^\\{?\\((\\d)\\)\\}?)?(?:\\^(\\d)|\\^\\{(\\d)\\})?(?=[ \\x01]*+[(\\[{])");

    /** The condition in "b | X ~ N(...)". A law is always judged given whatever is not normal. */
    private static final Pattern CONDITION_OF_LAW = Pattern.compile("[^|~=<>()]*+(?=[~⩪⇝])");

    private final LineCursor source;
    private final Vocabulary vocabulary;
    private final TokenWriter out = new TokenWriter();
    private final Constructs constructs;
    private final TheoryConstructs theory;

    Scanner(LineCursor source, Vocabulary vocabulary) {
        this.source = source;
        this.vocabulary = vocabulary;
        this.constructs = new Constructs(source, vocabulary, out, this::step);
        this.theory = new TheoryConstructs(source, vocabulary, out, constructs, this::step);
    }

    List<Token> tokens() {
        for (source.skipBlanks(); !source.atEnd(); source.skipBlanks()) {
            step();
        }
        return out.finish(source.span());
    }

    private void step() {
        Span span = source.span();
        if (constructs.read(span) || theory.read(span) || source.accept(LIBRARY) != null || number(span)) {
            return;
        }
        String word = Words.read(source);
        if (word.isEmpty()) {
            sign(source.next(), span);
        } else {
            word(word, span);
        }
    }

    /** 2e-1 is a number only where it cannot well be 2 e - 1. */
    private boolean number(Span span) {
        Matcher digits = source.accept(NUMBER);
        if (digits == null) {
            return false;
        }
        String text = digits.group();
        boolean scientific = text.equals("1") || vocabulary.find("e").isEmpty();
        Matcher power = scientific ? source.accept(POWER_OF_TEN) : null;
        out.add(Kind.NUMBER, power == null ? text : text + power.group(), span);
        return true;
    }

    private void word(String word, Span span) {
        if (ENDLESS.matcher(word).matches() && vocabulary.find(word).isEmpty()) {
            out.add(Kind.NAME, Notation.INFINITY, span);
            return;
        }
        if ((word.equals("and") || word.equals("or")) && out.isInsideEvent()) {
            out.endProduct(span);
            out.symbol(word, span);
            return;
        }
        if (out.bracketDepth() > 0 && !out.isInsideEvent() && source.sees(ARGUMENT_NAME) != null) {
            out.add(Kind.NAME, vocabulary.find(word).orElse(word), span);
            return;
        }
        if (vocabulary.isFunction(word)) {
            source.accept(GROWING_N);
        }
        if (vocabulary.isFunction(word) && !vocabulary.isUnspecifiedFunction(word) && functionPower(word, span)) {
            return;
        }
        boolean beforeBracket = source.sees(OPENING) != null;
        List<String> names = vocabulary.split(word, beforeBracket);
        if (!beforeBracket && vocabulary.isFunction(word) && MathFunction.bracketsOptional(word)) {
            out.endReachOf(word, span);
            out.call(word, Bracket.REACH, span);

        } else if (names.isEmpty()) {
            unknown(word, span);
        } else {
            String last = names.get(names.size() - 1);
            names.subList(0, names.size() - 1).forEach(name -> out.add(Kind.NAME, name, span));
            if (vocabulary.isUnspecifiedFunction(last)) {
                unspecified(last, span);
            } else if (beforeBracket && vocabulary.isFunction(last)) {
                call(last, span);
            } else {
                out.add(Kind.NAME, withSuffix(last).orElse(last), span);
            }
        }
    }

    /** cos^2(x) is cos(x)^2, and so is cos^2 x. */
    private boolean functionPower(String function, Span span) {
        Matcher power = MathFunction.takesPower(function) ? source.accept(FUNCTION_POWER) : null;
        if (power == null) {
            return false;
        }
        if (source.sees(OPENING) != null) {
            call(function, span);
        } else {
            out.endReachOf(function, span);
            out.call(function, Bracket.REACH, span);
        }
        out.raiseWhenClosed(power.group(power.group(1) != null ? 1 : 2));
        return true;
    }

    /** A derivative is a call of the name with that many primes. */
    private void unspecified(String function, Span span) {
        Matcher marks = source.accept(FUNCTION_MARKS);
        if (marks == null) {
            out.add(Kind.NAME, function, span);
            return;
        }
        int order = marks.group(3) != null
                ? Integer.parseInt(marks.group(3))
                : (int) marks.group().chars().filter(mark -> mark == '\'').count();
        call(function + "'".repeat(order), span);
        String exponent = marks.group(marks.group(4) != null ? 4 : 5);
        if (exponent != null) {
            out.raiseWhenClosed(exponent);
        }
    }

    private void call(String function, Span span) {
        boolean spaced = source.sees(SPACE) != null;
        source.skipBlanks();
        Span place = source.span();
        char opening = source.next();
        out.call(
                function,
                span,
                opening == '(' ? Bracket.ROUND : opening == '[' ? Bracket.SQUARE : Bracket.BRACE,
                place,
                spaced);
    }

    /** An unknown word stays a name, and the compiler says what is wrong with it. */
    private void unknown(String word, Span span) {
        Optional<String> suffixed = withSuffix(word).or(() -> squared(word));
        if (suffixed.isEmpty() && word.equals("e") && source.accept(EXPONENTIAL) != null) {
            out.call(MathFunction.EXP.spelling(), Bracket.UNSEEN, span);
            constructs.signedArgument();
            out.close('\\', span);
        } else {
            out.add(Kind.NAME, suffixed.orElse(word), span);
        }
    }

    /** x[i] and e(t-1) are x_i and e_{t-1}, where those are known. */
    private Optional<String> withSuffix(String word) {
        Matcher match = source.sees(BRACKETED_SUBSCRIPT);
        if (match == null || (match.group(1) == null && vocabulary.find(word).isPresent())) {
            return Optional.empty();
        }
        Optional<String> name = vocabulary.find(word + Words.subscript(match.group(match.group(1) != null ? 1 : 2)));
        name.ifPresent(found -> source.reset(match.end()));
        return name;
    }

    /** s^2 is s2, where only that is known. */
    private Optional<String> squared(String word) {
        NameParts parts = NameParts.of(word);
        String spelling =
                parts.base() + "2" + parts.subscript() + (parts.accent().isEmpty() ? "" : "_" + parts.accent());
        return vocabulary.find(spelling).filter(name -> source.accept(SQUARED) != null);
    }

    private void sign(char sign, Span span) {
        switch (sign) {
            case '(' -> out.open(Bracket.ROUND, span);
            case '{' -> out.open(Bracket.BRACE, span);
            case '[' -> out.open(out.afterValue() && source.sees(ENTRY) != null ? Bracket.INDEX : Bracket.SQUARE, span);
            case ')', ']', '}' -> out.close(sign, span);
            case '|' -> bar(span);
            case '‖' -> pairedBar(MathFunction.NORM, Bracket.NORM, sign, span);
            case ',' -> out.comma(span);
            case ';' -> out.semicolon(span);
            case '&' -> {
                if (out.isInside(Bracket.GRID)) {
                    out.comma(span);
                }
            }
            case '+', '-', '→', '⇝', '⩪' -> {
                if (out.afterValue()) {
                    out.endProduct(span);
                }
                out.symbol(String.valueOf(sign), span);
            }
            case '~' -> {
                if (!out.afterLawSign() && !out.afterEquals()) {
                    out.endProduct(span);
                    out.symbol("~", span);
                }
            }
            case '<', '>' -> out.inequality(sign + (source.accept("=") ? "=" : ""), span);
            case '=' -> {
                out.endProduct(span);
                out.symbol(source.accept("=") || out.isInsideEvent() ? "==" : "=", span);
            }
            case '^' -> out.symbol(transposes() ? "'" : "^", span);
            case '*', '/', '\'' -> out.symbol(String.valueOf(sign), span);
            case '∞' -> out.add(Kind.NAME, Notation.INFINITY, span);
            case '"' -> {
                Matcher text = source.accept(QUOTED);
                out.add(Kind.TEXT, text == null ? "" : text.group(1).replace("\"\"", "\""), span);
            }
            default -> {
                if (sign != '.' || source.sees(FULL_STOP) == null) {
                    throw new ScriptException(span, stray(sign));
                }
            }
        }
    }

    /** ^T is a transpose. Where T is also a symbol, the compiler decides, by whether the base is a number. */
    private boolean transposes() {
        int mark = source.mark();
        boolean startsName = !vocabulary.split(Words.read(source), true).isEmpty();
        source.reset(mark);
        Matcher match = source.sees(TRANSPOSING);
        if (match == null || startsName) {
            return false;
        }
        String letter = match.group(match.group(1) != null ? 1 : match.group(2) != null ? 2 : 3);
        if (vocabulary.find(letter).isPresent()) {
            return false;
        }
        source.reset(match.end());
        return true;
    }

    private void bar(Span span) {
        if (out.afterValue() && out.bracketDepth() == 0 && source.accept(CONDITION_OF_LAW) != null) {
            return;
        }
        boolean unpaired =
                source.restOfLevel(0).chars().filter(next -> next == '|').count() % 2 == 0;
        if (out.afterValue() && out.isInsideMoment() && unpaired) {
            out.comma(span);
            out.call(MathFunction.GIVEN.spelling(), Bracket.GIVEN, span);
        } else {
            pairedBar(MathFunction.BARS, Bracket.BARS, '|', span);
        }
    }

    private void pairedBar(MathFunction function, Bracket bracket, char sign, Span span) {
        if (out.afterValue() && out.isInside(bracket)) {
            out.close(sign, span);
        } else {
            out.call(function.spelling(), bracket, span);
        }
    }

    private static String stray(char sign) {
        return switch (sign) {
            case '_' -> "A subscript belongs to a symbol, as in `x_i` or `e_{t-1}`.";
            case '≈' -> "An approximation cannot be checked. Write `=`, and add what is left over, such as `o_p(1)`.";
            case '≠' -> "That two things differ cannot be checked. Join the steps with `=` or an inequality.";
            case '.' -> "A dot has no meaning here. Multiply with `*`, or side by side.";
            default ->
                Character.isSurrogate(sign) || Character.isISOControl(sign)
                        ? "This character has no meaning here."
                        : "The character `" + sign + "` has no meaning here. Begin a remark with `#`.";
        };
    }
}
