package plim.derivation.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/**
 * An instance with some things changed: an observation chosen, a noise or a variable set, or the sample enlarged. A
 * term is evaluated and remembered in the outermost frame that has all it depends on.
 */
final class EvaluationFrame {
    /** The cost of visiting a term, and of each entry of its value, in steps of the work meter. */
    private static final int TERM_COST = 24;

    private static final int ENTRY_COST = 3;

    /** Bounds on memory, in entries: of one matrix, and of all that a frame remembers. */
    private static final int LARGEST_MATRIX = 20_000;

    private static final int MEMORY = 100_000;

    private final Instance instance;
    private final @Nullable EvaluationFrame parent;
    private final long binds;
    private final @Nullable RealMatrix bound;
    private final @Nullable LargeSample sample;
    private final Map<Term, RealMatrix> known = new HashMap<>();
    private Map<Term, RealMatrix> inherited = Map.of();
    private Map<Term, RealMatrix> placeholders = Map.of();
    private @Nullable SampleRows rows;
    private int remembered;

    EvaluationFrame(Instance instance) {
        this(instance, null, 0, null, null);
    }

    private EvaluationFrame(
            Instance instance,
            @Nullable EvaluationFrame parent,
            long binds,
            @Nullable RealMatrix bound,
            @Nullable LargeSample sample) {
        this.instance = instance;
        this.parent = parent;
        this.binds = binds;
        this.bound = bound;
        this.sample = sample;
    }

    /** Sets the noise or the variable that has this bit. */
    EvaluationFrame with(long bit, RealMatrix value) {
        return new EvaluationFrame(instance, this, bit, value, sample);
    }

    EvaluationFrame withIndex(long bit, int observation) {
        return with(bit, RealMatrix.of(Real.of(observation)));
    }

    EvaluationFrame with(LargeSample large) {
        return new EvaluationFrame(instance, this, Varies.SAMPLE | large.count().bits(), null, large);
    }

    /** Sets the rows of some samples, at their ordinary size. */
    EvaluationFrame with(SampleRows drawn) {
        EvaluationFrame frame = new EvaluationFrame(instance, this, 0, null, null);
        frame.rows = drawn;
        return frame;
    }

    /** Sets some {@link Varies#PLACEHOLDERS}. */
    EvaluationFrame with(Map<Term, RealMatrix> values) {
        EvaluationFrame frame = new EvaluationFrame(instance, this, Varies.PLACEHOLDERS, null, sample);
        frame.placeholders = values;
        return frame;
    }

    RealMatrix value(Term term) {
        EvaluationFrame home = this;
        while (home.parent != null && !home.changes(term)) {
            if (home.sample != null && (home.binds & Varies.SAMPLE) != 0) {
                return home.sample.constants().admit(home.parent.value(term));
            }
            home = home.parent;
        }
        RealMatrix value = home.recall(term);
        if (value == null) {
            value = Evaluation.compute(term, home);
            spend(TERM_COST + (double) ENTRY_COST * value.count());
            home.remember(term, value);
        }
        return value;
    }

    private boolean changes(Term term) {
        return term.variesWith(binds) || (rows != null && (term.samples() & rows.mask()) != 0);
    }

    /** See {@link Instance#values}. An observation counts only if both terms have all their lags at it. */
    List<RealMatrix> cases(Term term, Term alongside) {
        long indices = (term.varies() | alongside.varies()) & Varies.INDICES;
        if (indices == 0) {
            return List.of(value(term));
        }
        Size observations = (term.isIndexed() ? term : alongside).observations();
        int count = dimension(observations) - (sampleOf(observations) == null ? 0 : 1);
        if (indices == Varies.INDICES && (term.averagesSamples() || alongside.averagesSamples())) {
            // Each pair needs a mean of its own.
            count = Math.min(count, 2);
        }
        List<RealMatrix> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            EvaluationFrame first = withIndex(Varies.FIRST_INDEX, i);
            for (int j = 0; j < count; j++) {
                if (indices == Varies.INDICES ? i != j : i == j) {
                    EvaluationFrame both = first.withIndex(Varies.SECOND_INDEX, j);
                    if (both.hasObservations(term) && both.hasObservations(alongside)) {
                        values.add(both.value(term));
                    }
                }
            }
        }
        if (values.isEmpty()) {
            throw Sums.noObservation();
        }
        return values;
    }

    private boolean hasObservations(Term term) {
        try {
            if (term.isLagged()) {
                value(term);
            }
            return true;
        } catch (NoValue failure) {
            return failure.kind() != NoValue.Cause.NO_OBSERVATION;
        }
    }

    /** Takes over some of what a frame of a neighbouring instance knows. */
    void adopt(EvaluationFrame neighbour, Predicate<Term> unchanged) {
        spend(4.0 * neighbour.known.size());
        neighbour.known.forEach((term, value) -> {
            if (unchanged.test(term)) {
                remember(term, value);
            }
        });
    }

    @Nullable
    RealMatrix placeholder(Term term) {
        RealMatrix value = placeholders.get(term);
        return value != null || parent == null ? value : parent.placeholder(term);
    }

    /** The nearest rows that have been set for a sample. Those of the instance itself are population points too. */
    SampleRows rowsOf(Symbol symbol) {
        if (rows != null && (rows.mask() & symbol.mask()) != 0) {
            return rows;
        }
        return parent == null ? instance.population().firstRows() : parent.rowsOf(symbol);
    }

    private @Nullable RealMatrix recall(Term term) {
        RealMatrix value = known.get(term);
        return value != null ? value : inherited.get(term);
    }

    /** Lets this frame use what its twin in another instance knows. The twin must evaluate nothing more. */
    void inherit(EvaluationFrame twin) {
        inherited = twin.known;
    }

    private void remember(Term term, RealMatrix value) {
        remembered += value.count();
        if (remembered > MEMORY) {
            known.clear();
            remembered = value.count();
        }
        known.put(term, value);
    }

    /** Called before a matrix is built. */
    void allow(double rows, double columns) {
        if (rows * columns > LARGEST_MATRIX) {
            throw new NoValue(NoValue.Cause.UNDECIDABLE, "needs matrices that are too large to check");
        }
    }

    /** What the nearest frame has set this bit to, if any has. */
    @Nullable
    RealMatrix bound(long bit) {
        if (binds == bit) {
            return bound;
        }
        return parent == null ? null : parent.bound(bit);
    }

    int index(long bit) {
        RealMatrix observation = bound(bit);
        return observation == null ? 0 : (int) observation.number().high();
    }

    /** The large sample whose rows this size counts, if it does. */
    @Nullable
    LargeSample sampleOf(Size size) {
        return sample != null && sample.count().equals(size) ? sample : null;
    }

    /** A size as a number in a formula. */
    Real count(Size size) {
        return size.value(name -> isSampleSize(name) && sample != null ? sample.n() : instance.sizeValue(name));
    }

    /** The rows or columns that are stored for a size: in a large sample, far fewer than it counts. */
    int dimension(Size size) {
        double stored = size.value(name ->
                        isSampleSize(name) && sample != null ? Real.of(sample.storedRows()) : instance.sizeValue(name))
                .high();
        if (stored < 1) {
            throw new NoValue(NoValue.Cause.DEGENERATE, "uses the size " + size + ", which is not positive");
        }
        allow(stored, 1);
        return (int) stored;
    }

    private boolean isSampleSize(Size.Name name) {
        return sample != null && sample.count().bits() == name.bit();
    }

    void spend(double units) {
        instance.work().spend(units);
    }

    Instance instance() {
        return instance;
    }
}
