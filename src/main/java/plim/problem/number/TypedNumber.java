package plim.problem.number;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.language.Budget;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.Numerals;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.language.ValueScope;
import plim.language.Values;
import plim.language.builtin.CoreLibrary;

/**
 * A number as a student typed or pasted it. It may be arithmetic with elementary functions, and reaches no other name.
 *
 * @param value with a percent sign, a hundredth of what was written
 * @param written the plain decimal with all its digits, or empty for arithmetic
 * @param bound whether it is an upper bound, as R prints a small p-value
 */
record TypedNumber(double value, String written, boolean percent, boolean bound) {
    static final String SEVERAL = "That looks like more than one number. Give just one.";

    private static final int MAX_LENGTH = 300;
    private static final String NOT_A_NUMBER = "That cannot be read as a number. Type one like 0.0834 or 8.34e-2.";
    private static final Pattern SIMPLE = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern WRITTEN = Pattern.compile("(?<![\\p{L}\\d_.,])[.,]?\\d(?:[\\d.,' _]*\\d)?\\.?");
    private static final Pattern EXPONENT =
            Pattern.compile("(?<=[\\d.]) ?(?:[eE] ?([-+]?)|[dD]([-+])|\\*\\^([-+]?)) ?(\\d+)");
    private static final Pattern POWER_OF_TEN =
            Pattern.compile("([-+]?[\\d.,]+) ?(?:[x×X*] ?10 ?\\^ ?\\(?([-+]?\\d+)\\)?|[x×X] ?10 ?(-\\d+))");
    private static final Pattern LOST_POWER = Pattern.compile("[\\d.,+-]+ ?\\* ?10-\\d+");
    private static final Pattern SIDE_BY_SIDE = Pattern.compile(
            "\\d(?:\\*+ | ?)[(\\[][-+]?[\\d.,e-]+[)\\]]$|^[-+]?[\\d.,e-]+ -[\\d.,e-]+$|\\d[,;] |±|\\+/?-");
    private static final Pattern MONEY = Pattern.compile("^([-+]?) ?(?:US)?[$€£¥] ?| ?[$€£¥]$");
    private static final Pattern TIMES = Pattern.compile("×|(?<=[\\d)] )[xX](?= [\\d(.])");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(?:nan|na|inf|infinity|∞|#\\S+)");

    /** Reads a whole answer, which may come with its name and the command that printed it. */
    static TypedNumber read(String typed) {
        requireShort(typed);
        return readCell(SIMPLE.matcher(typed).matches() ? typed : NamedNumber.value(Glyphs.plain(typed)));
    }

    /** Reads one cell of a printout, whose labels stand in other cells. */
    static TypedNumber readCell(String typed) {
        requireShort(typed);
        if (SIMPLE.matcher(typed).matches()) {
            return simple(typed);
        }
        String text = Wrapping.removed(Glyphs.plain(typed)).replaceAll("\\s+", " ");
        if (text.startsWith("<")) {
            return new TypedNumber(plain(text.substring(1).strip()).value(), "", false, true);
        }
        return plain(text);
    }

    private static void requireShort(String typed) {
        if (typed.length() > MAX_LENGTH) {
            throw new Unreadable("That is too long for a number: the limit is " + MAX_LENGTH + " characters.");
        }
    }

    /** The significant digits of a plain decimal, or 0 for a whole number or for arithmetic. */
    int digits() {
        return written.matches("[-+]?\\d*") ? 0 : Digits.significant(written.replaceAll("^[-+]|[eE].*", ""));
    }

    /** The place of the last written digit: 3 for 0.005 and for 5e-3, and 0 for a whole number or for arithmetic. */
    int decimals() {
        return written.isEmpty() ? 0 : new BigDecimal(written).scale();
    }

    /** The number as an amount of percent: 6.42 for "6.42%". Without a percent sign it stays as it is. */
    TypedNumber atFaceValue() {
        return percent ? new TypedNumber(shifted(value, 2), written, false, false) : this;
    }

    /** The number times 10 to a power, as under MATLAB's common factor. */
    TypedNumber timesTenTo(int power) {
        return power == 0 || written.isEmpty()
                ? this
                : simple(new BigDecimal(written).scaleByPowerOfTen(power).toString());
    }

    /** A text that reads as this number, with the digits that were given. */
    String text() {
        return (written.isEmpty() ? Numerals.exact(atFaceValue().value) : written) + (percent ? "%" : "");
    }

    private static double shifted(double value, int places) {
        return Numerals.decimal(value).scaleByPowerOfTen(places).doubleValue();
    }

    static boolean isBlank(String typed) {
        return typed.codePoints()
                .allMatch(c -> Character.isWhitespace(c)
                        || Character.isSpaceChar(c)
                        || Character.getType(c) == Character.FORMAT);
    }

    private static TypedNumber plain(String written) {
        if (NOT_FINITE.matcher(written).matches()) {
            throw new Unreadable("That is not a finite number. Look at what your program was given.");
        }
        boolean percent = written.endsWith("%");
        String text = MONEY.matcher(
                        percent ? written.substring(0, written.length() - 1).strip() : written)
                .replaceFirst("$1");
        text = EXPONENT.matcher(text.replace("**", text.contains("** (") || text.contains("***") ? "**" : "^"))
                .replaceAll("e$1$2$3$4");
        Matcher power = POWER_OF_TEN.matcher(text);
        if (power.matches()) {
            text = power.group(1) + "e" + Objects.requireNonNullElse(power.group(2), power.group(3));
        } else if (LOST_POWER.matcher(text).matches()) {
            throw new Unreadable("Is that a power of ten? Type it as 8.34e-2 or 8.34*10^-2.");
        }
        if (SIDE_BY_SIDE.matcher(text).find()) {
            throw new Unreadable(SEVERAL);
        }
        Digits.Comma comma = text.matches("[-+]?\\d,\\d+e[-+]?\\d+")
                ? Digits.Comma.DECIMAL
                : written.contains("$") || written.contains("£") ? Digits.Comma.GROUPING : Digits.Comma.UNKNOWN;
        text = WRITTEN.matcher(text).replaceAll(number -> Digits.plain(number.group(), comma));
        TypedNumber number =
                SIMPLE.matcher(text).matches() ? simple(text) : new TypedNumber(arithmetic(text), "", false, false);
        return percent ? new TypedNumber(shifted(number.value, -2), number.written, true, false) : number;
    }

    private static TypedNumber simple(String text) {
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw new Unreadable("That number is too large.");
        }
        return new TypedNumber(value + 0.0, text.matches(".*[eE][-+]?\\d{4,}") ? "" : text, false, false);
    }

    private static double arithmetic(String text) {
        String source = TIMES.matcher(text).replaceAll("*").replaceAll("\\bln\\(", "log(");
        ValueScope scope = ValueScope.empty();
        if (source.matches(".*\\be ?\\^.*")) {
            scope.define("e", new Scalar(Math.E));
        }
        Expr expr;
        try {
            expr = new ScriptReader(CoreLibrary.ELEMENTARY::has).expression(source, Span.START);
        } catch (ScriptException fault) {
            throw new Unreadable(NOT_A_NUMBER);
        }
        if (source.contains("#") || !isArithmetic(expr, scope)) {
            throw new Unreadable(NOT_A_NUMBER);
        }
        try {
            return Values.number(new Interpreter(CoreLibrary.ELEMENTARY, new Budget(Budget.Limits.ANSWER))
                            .evaluate(expr, scope))
                    + 0.0;
        } catch (ScriptException fault) {
            throw new Unreadable(fault.reason().replace("`", ""));
        }
    }

    private static boolean isArithmetic(Expr expr, ValueScope scope) {
        boolean allowed;
        if (expr instanceof Expr.Name name) {
            allowed = name.name().equals("pi") || scope.find(name.name()).isPresent();
        } else if (expr instanceof Expr.Binary binary) {
            allowed = "+-*/^".contains(binary.operator().symbol());
        } else if (expr instanceof Expr.Call call) {
            allowed = CoreLibrary.ELEMENTARY.has(call.function());
        } else {
            allowed = expr instanceof Expr.Literal || expr instanceof Expr.Group || expr instanceof Expr.Negate;
        }
        return allowed && expr.children().stream().allMatch(child -> isArithmetic(child, scope));
    }
}
