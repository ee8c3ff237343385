package plim.derivation.search;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import plim.derivation.instance.Instance;
import plim.derivation.numeric.Real;
import plim.derivation.term.Term;

/**
 * Visits both sides of each place where an abs, a sign or a step changes its form. A claim that fails on a narrow range
 * fails next to one of those.
 */
public final class KinkSearch {
    private static final double[] DISTANCES = {1e-3, 1e-5, 1e-8};
    private static final int STEPS = 40;
    private static final double NEAR = 1e-10;

    private final Visit visit;
    private final BooleanSupplier finished;

    /** Tests the claim at an instance, and keeps any counterexample. */
    public interface Visit {
        boolean hasValueAt(Instance instance);
    }

    public KinkSearch(Visit visit, BooleanSupplier finished) {
        this.visit = visit;
        this.finished = finished;
    }

    /** The start must not have evaluated anything but the claim. */
    public void from(Instance start) {
        if (!visit.hasValueAt(start)) {
            return;
        }
        for (Map.Entry<Term, Real> kink : List.copyOf(start.kinks().entrySet())) {
            double side = kink.getValue().mayBeZero()
                    ? 0
                    : Math.signum(kink.getValue().high());
            ToDoubleFunction<Instance> height = instance -> {
                Real argument = visit.hasValueAt(instance) ? instance.kinks().get(kink.getKey()) : null;
                return argument == null || argument.mayBeZero() ? Double.POSITIVE_INFINITY : side * argument.high();
            };
            if (side != 0 && !finished.getAsBoolean()) {
                new InstanceDescent(start, height, finished).run().ifPresent(crossing -> around(crossing, height));
            }
        }
    }

    /** Bisects the move that crossed the kink, and steps a little way to either side. */
    private void around(InstanceDescent.Move crossing, ToDoubleFunction<Instance> height) {
        double length = crossing.length();
        double before = 0;
        double after = 1;
        for (int step = 0; step < STEPS && (after - before) * length > NEAR && !finished.getAsBoolean(); step++) {
            double middle = before + 0.51 * (after - before);
            if (height.applyAsDouble(crossing.after(middle)) > 0) {
                before = middle;
            } else {
                after = middle;
            }
        }
        for (double distance : DISTANCES) {
            for (int side = -1; side <= 1 && !finished.getAsBoolean(); side += 2) {
                visit.hasValueAt(crossing.after(after + side * distance / length));
            }
        }
    }
}
