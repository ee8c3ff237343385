package plim.derivation.notation;

import plim.language.Expr;
import plim.language.Names;
import plim.language.Printer;

/** An expression as plain text, to quote in a message. */
public final class Quotation {
    private Quotation() {}

    public static String of(Expr expr) {
        String text = Printer.print(expr.unbracketed())
                .replace("' * ", "'")
                .replace(" * ", " ")
                .replace("^(-1)", "^-1")
                .replace(", " + MathFunction.GIVEN.spelling(), " | ")
                .replace(MathFunction.BARS.spelling() + "(", "abs(");
        return Names.shorten(text);
    }

    public static boolean isMinusOne(Expr expr) {
        return expr.unbracketed() instanceof Expr.Negate negate
                && negate.operand().unbracketed() instanceof Expr.Literal literal
                && literal.value() == 1;
    }
}
