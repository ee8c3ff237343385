package plim.derivation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.derivation.instance.Instance;
import plim.derivation.instance.InstanceView;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;
import plim.language.Numerals;

/**
 * The steps by which the sample grows and the small quantities shrink. Where a claim has both, h is n^-a, with another a
 * between zero and one at each instance: the claim must hold however h tends to 0 while n h tends to infinity.
 */
final class LimitPath {
    private static final double[] EXPONENTS = {0.15, 0.4, 0.8};

    /** Base-two logarithms of n and of 1 / h: at the first step, and their rise at each. */
    private static final double FIRST_SIZE = 12;

    private static final double SIZE_RISE = 8;
    private static final double FIRST_SMALLNESS = 3;
    private static final double SMALLNESS_RISE = 2.5;

    private final Comparison comparison;
    private final Instance instance;
    private final @Nullable Size count;
    private final List<Term> small;
    private final int number;
    private final boolean bySize;

    LimitPath(Comparison comparison, Instance instance, int number) {
        this.comparison = comparison;
        this.instance = instance;
        this.number = number;
        this.count = comparison.growing().orElse(null);
        this.small = comparison.smallQuantities();
        this.bySize = small.isEmpty()
                || comparison.left().variesWith(Varies.SAMPLE)
                || comparison.right().variesWith(Varies.SAMPLE);
    }

    /** Why no path can test this claim, if none can. The reason completes "the expression ...". */
    static Optional<String> obstacle(Comparison comparison) {
        Optional<Size> count = comparison.growing();
        List<Term> parts = comparison.parts();
        if (count.isPresent() && (comparison.left().shape().bits() & count.get().bits()) != 0) {
            return Optional.of("has more entries as " + count.get() + " grows, so its order depends on the norm");
        }
        if (!comparison.smallQuantities().isEmpty() && parts.stream().anyMatch(LimitPath::smoothsSample)) {
            return Optional.of("smooths a sample, which has no density. Declare the variable with `draw`");
        }
        boolean nothingTends = count.isEmpty() && comparison.smallQuantities().isEmpty();
        boolean hasRate = parts.stream()
                .anyMatch(part -> part.operation() instanceof Operation.Order
                        && (part.symbols() != 0 || part.variesWith(Varies.SIZES)));
        return nothingTends && hasRate
                ? Optional.of("has an order in something that tends to no limit. Declare that with `small()`")
                : Optional.empty();
    }

    private static boolean smoothsSample(Term part) {
        boolean local = part.operation() instanceof Operation.Unspecified function
                ? function.kind() == Symbol.Kind.KERNEL
                : part.operation() instanceof Operation.Apply apply
                        && (apply.function() == RealFunction.STEP || apply.function() == RealFunction.NORMAL_DENSITY);
        return local && part.samples() != 0 && !part.placeholders(Symbol.class).isEmpty();
    }

    int steps() {
        return bySize ? 7 : 6;
    }

    private double exponent() {
        return EXPONENTS[number % EXPONENTS.length];
    }

    InstanceView at(int step) {
        double size = FIRST_SIZE + SIZE_RISE * step;
        double smallness = bySize ? exponent() * size : FIRST_SMALLNESS + SMALLNESS_RISE * step;
        InstanceView view = instance.view();
        if (count != null) {
            view = view.withSample(count, StrictMath.pow(2, bySize ? size : 6 + smallness / exponent()));
        }
        Map<Term, RealMatrix> values = new HashMap<>();
        for (Term quantity : small) {
            // Several small quantities take turns at shrinking faster than the rest.
            double power = small.size() > 1 && values.size() == number % small.size() ? 1.5 : 1;
            values.put(quantity, RealMatrix.of(Real.of(StrictMath.pow(2, -power * smallness))));
        }
        return view.with(values);
    }

    /** Says what order something has whose logarithm rises by this much at each step. */
    String describe(double rise) {
        String name =
                small.isEmpty() ? String.valueOf(count) : comparison.reasons().nameOf(small.get(0));
        double perStep = small.isEmpty() ? SIZE_RISE : bySize ? -exponent() * SIZE_RISE : -SMALLNESS_RISE;
        double power = Math.rint(20 * rise / (perStep * StrictMath.log(2))) / 20;
        String order = power == 0 || (count == null && small.isEmpty())
                ? "stays about the same size"
                : "is of order `" + name + (power == 1 ? "" : "^" + Numerals.significant(power, 3)) + "`";
        return count == null || small.isEmpty()
                ? order
                : order + " if `" + name + "` shrinks like `" + count + "^-" + exponent() + "`";
    }
}
