package plim.derivation.instance;

import java.util.List;
import plim.derivation.numeric.RealFunction;
import plim.derivation.term.Observations;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Operation.Total;
import plim.derivation.term.Size;
import plim.derivation.term.Term;

/** Finds the samples that a mean inverts, to which {@link SampleMeans} cannot give independent rows. */
public final class Inversions {
    /** An inverse, a negative power or a logarithm, and the samples in it that its mean averages over. */
    private record Inversion(Term part, long samples) {}

    private Inversions() {}

    /** As a {@link Term#samples} mask. */
    static long samples(Term term) {
        return of(term).stream().mapToLong(Inversion::samples).reduce(0, (a, b) -> a | b);
    }

    /**
     * Whether a mean inverts more than a plain sum over the rows, as 1 / s^2 does. A bound on such a mean may rest on
     * the rows' independence, so a counterexample to it proves nothing.
     */
    public static boolean mayNeedIndependence(Term term, Size count) {
        return of(term).stream()
                .anyMatch(inversion -> inversion.part().parts(part -> part.samples() != 0).stream()
                                .filter(part -> sumsRows(part, count))
                                .count()
                        > 1);
    }

    private static boolean sumsRows(Term part, Size count) {
        return (part.operation() instanceof Total total && total.kind() == Total.Kind.SUM)
                || (part.operation() == Basic.MULTIPLY
                        && part.argument(1).shape().rows().equals(count));
    }

    private static List<Inversion> of(Term term) {
        return term.parts(Term::averagesSamples).stream()
                .filter(mean -> mean.operation() instanceof Operation.SampleMean)
                .flatMap(mean -> mean.argument(0).parts(part -> part.samples() != 0).stream()
                        .filter(Inversions::inverts)
                        .map(part -> new Inversion(part, part.samples() & ~mean.samples())))
                .filter(inversion -> inversion.samples() != 0)
                .toList();
    }

    private static boolean inverts(Term part) {
        Operation operation = part.operation();
        boolean inverts = operation == Basic.INVERSE
                || (operation == Basic.POWER && !isPositiveNumber(part.argument(1)))
                || operation.equals(new Operation.Apply(RealFunction.LOG));
        return inverts && !Observations.isRowByRow(part);
    }

    private static boolean isPositiveNumber(Term term) {
        return term.parts().stream()
                .map(Term::operation)
                .allMatch(operation -> operation instanceof Operation.Constant constant
                        ? constant.value().high() > 0
                        : operation == Basic.SCALE || operation == Basic.INVERSE);
    }
}
