package plim.problem.diagnosis;

import java.util.ArrayList;
import java.util.List;
import plim.functions.model.FitValue;
import plim.language.Expr;
import plim.language.Origin;
import plim.language.Printer;
import plim.language.RecordValue;
import plim.language.Slip;
import plim.language.ValueScope;
import plim.solver.Design;

/** Reading a number off the wrong printout: the slopes and their standard errors, of every fit in the solution. */
final class OtherFits {
    /** A longer call would not tell the student which fit is meant. */
    private static final int LONGEST_CALL = 100;

    private OtherFits() {}

    static List<Slip> in(ValueScope scope) {
        List<Slip> slips = new ArrayList<>();
        for (String name : scope.names()) {
            Origin origin = scope.origin(name).orElse(null);
            if (origin != null
                    && origin.value() instanceof FitValue fit
                    && origin.expr().orElse(null) instanceof Expr.Call call
                    && Printer.print(call).length() <= LONGEST_CALL) {
                add(slips, fit, "coef", "the coefficient", call);
                add(slips, fit, "se", "the standard error", call);
            }
        }
        return slips;
    }

    private static void add(List<Slip> slips, FitValue fit, String field, String meaning, Expr.Call call) {
        if (fit.fieldOrMissing(field) instanceof RecordValue terms) {
            terms.fields().forEach((term, value) -> {
                if (!term.equals(Design.INTERCEPT)) {
                    slips.add(new Slip(
                            "That is " + meaning + " of `" + term + "` in `" + Printer.print(call) + "`.",
                            () -> value));
                }
            });
        }
    }
}
