package plim.problem;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plim.language.Budget;
import plim.language.Interpreter;
import plim.problem.script.Stage;

/**
 * Supplies the interpreters of one variant's parts and inserts. While the variant is posed they all draw on its one
 * budget. Later, each page or grading gets a budget of its own, and starts the same random stream again.
 */
final class Interpreters implements Supplier<Interpreter> {
    private final long seed;
    private volatile @Nullable Interpreter posing;

    Interpreters(long seed, Budget budget) {
        this.seed = seed;
        this.posing = new Interpreter(Stage.solution(seed, false), budget);
    }

    void finishPosing() {
        posing = null;
    }

    @Override
    public Interpreter get() {
        Interpreter shared = posing;
        return shared != null
                ? shared
                : new Interpreter(Stage.solution(seed, false), new Budget(Budget.Limits.PROBLEM));
    }
}
