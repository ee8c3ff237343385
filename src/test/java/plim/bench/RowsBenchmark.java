package plim.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import plim.functions.Functions;
import plim.language.Budget;
import plim.language.Interpreter;
import plim.language.Library;
import plim.language.Scalar;
import plim.language.ScriptReader;
import plim.language.Statement;
import plim.language.ValueScope;
import plim.solver.algebra.Vectors;

/**
 * How the time and memory of OLS, IV and linear GMM grow from 10,000 to 100,000 rows, beside statsmodels: {@code
 * bench/run RowsBenchmark}. Each is run through the language, formula and all. Time is the median CPU time of a call.
 * Memory is all that a call allocates, which bounds its peak.
 */
public final class RowsBenchmark {
    private static final String DATA = """
            z1 = rnorm(n)
            z2 = rnorm(n)
            w1 = rnorm(n)
            w2 = rnorm(n)
            w3 = rnorm(n)
            u = rnorm(n)
            x = z1 + z2 + u
            y = 1 + x + w1 - w2 + w3 + u + rnorm(n)
            model = y ~ x + w1 + w2 + w3 | z1 + z2 + w1 + w2 + w3
            """;
    private static final List<String> CALLS =
            List.of("ols(y ~ x + w1 + w2 + w3, vcov = \"HC1\").se", "iv(model).se", "gmm(model).se");
    private static final List<String> NAMES = List.of("OLS, HC1", "2SLS", "GMM, two steps");
    private static final int FEW = 10_000;
    private static final int MANY = 100_000;
    private static final int REPEATS = 201;

    private record Cost(double milliseconds, double megabytes) {}

    private RowsBenchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        // Once unreported, so that the code is compiled.
        CALLS.forEach(call -> cost(call, FEW));
        CALLS.forEach(call -> cost(call, MANY));
        double[] peerFew = peer(FEW);
        double[] peerMany = peer(MANY);
        System.out.printf(Locale.ROOT, "%-16s %-20s %10s %10s %8s%n", "", "", "10,000", "100,000", "growth");
        for (int i = 0; i < CALLS.size(); i++) {
            Cost few = cost(CALLS.get(i), FEW);
            Cost many = cost(CALLS.get(i), MANY);
            print(NAMES.get(i), "plim, ms", few.milliseconds(), many.milliseconds());
            print("", "plim, MB", few.megabytes(), many.megabytes());
            print("", "statsmodels, ms", peerFew[i], peerMany[i]);
        }
    }

    private static double[] peer(int rows) throws InterruptedException {
        return Peers.figures(Peers.PYTHON, "bench/peers/rows.py", String.valueOf(rows))
                .orElse(Vectors.filled(CALLS.size(), Double.NaN));
    }

    private static void print(String estimator, String measure, double few, double many) {
        System.out.printf(Locale.ROOT, "%-16s %-20s %10.2f %10.2f %8.1f%n", estimator, measure, few, many, many / few);
    }

    private static Cost cost(String call, int rows) {
        Library library = Functions.library(1);
        Interpreter interpreter = new Interpreter(library, new Budget(Budget.Limits.PROBLEM));
        ScriptReader reader = new ScriptReader(library::has);
        ValueScope scope = ValueScope.empty();
        scope.define("n", new Scalar(rows));
        reader.statements(DATA, 1, Set.of()).forEach(statement -> interpreter.run(statement, scope));
        Statement estimate = reader.statements(call, 1, Set.of()).get(0);

        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Double> times = new ArrayList<>();
        long allocated = thread.getCurrentThreadAllocatedBytes();
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            interpreter.budget().renew();
            long start = thread.getCurrentThreadCpuTime();
            interpreter.run(estimate, scope);
            times.add((double) (thread.getCurrentThreadCpuTime() - start) / 1e6);
        }
        return new Cost(
                Peers.median(times), (double) (thread.getCurrentThreadAllocatedBytes() - allocated) / 1e6 / REPEATS);
    }
}
