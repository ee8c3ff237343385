package plim.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import plim.functions.Functions;
import plim.language.Budget;
import plim.language.Interpreter;
import plim.language.Library;
import plim.language.ScriptReader;
import plim.language.Statement;
import plim.language.ValueScope;

/**
 * What one call of each iterative estimator and smoother costs on 300 rows, beside base R where it has the method:
 * {@code bench/run EstimatorBenchmark}. Time is the median CPU time of a call through the language, on fresh data.
 */
public final class EstimatorBenchmark {
    private static final String DATA = """
            x = runif(300, 1, 10)
            z = x + rnorm(300)
            w = rnorm(300)
            y = 2 x^1.5 + 3 rnorm(300)
            d = x / 3 + w + rnorm(300) > 2
            g = rgamma(300, 4)
            e = rnorm(300)
            s = e + 0.5 lag(e) + 0.2 lag(e, 2)
            """;

    /** The first of these are the calls of bench/peers/estimators.R, in its order. */
    private static final List<String> CALLS = List.of(
            "nls(y ~ a x^b, start = {a: 1, b: 1}).se",
            "mle(a log(l) + (a - 1) log(g) - l g - lgamma(a), start = {a: 1, l: 1}).se",
            "logit(d ~ x + w).se",
            "probit(d ~ x + w).se",
            "arma(s, p = 1, q = 1).se",
            "loocv(y ~ x, h = 1, degree = 1)",
            "loocv(y ~ x, h = 1)",
            "neural_net(y ~ x, units = 4).ssr",
            "gmm(y ~ x | z + w).se",
            "gmm(y ~ x | z + w, method = \"cue\").se",
            "gmm(y - a x^b | z + w, start = {a: 1, b: 1}).se",
            "ci(gmm(y ~ x | z + w), x, method = \"distance\")",
            "lasso(y ~ x + z + w, lambda = 0.1).coef",
            "match(y ~ d | x + w, \"ATE\").value");

    private static final long NANOSECONDS_EACH = 500_000_000;

    private EstimatorBenchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        // Once unreported, so that the code is compiled.
        CALLS.forEach(EstimatorBenchmark::milliseconds);
        double[] peer = Peers.figures("Rscript", "bench/peers/estimators.R").orElse(new double[0]);
        System.out.printf(Locale.ROOT, "%9s %9s%n", "plim, ms", "R, ms");
        for (int i = 0; i < CALLS.size(); i++) {
            String inR = i < peer.length ? String.format(Locale.ROOT, "%.2f", peer[i]) : "";
            System.out.printf(Locale.ROOT, "%9.2f %9s  %s%n", milliseconds(CALLS.get(i)), inR, CALLS.get(i));
        }
    }

    private static double milliseconds(String call) {
        Library library = Functions.library(1);
        ScriptReader reader = new ScriptReader(library::has);
        List<Statement> data = reader.statements(DATA, 1, Set.of());
        Statement estimate = reader.statements(call, 1, Set.of()).get(0);
        ThreadMXBean thread = ManagementFactory.getThreadMXBean();
        List<Double> times = new ArrayList<>();
        long end = thread.getCurrentThreadCpuTime() + NANOSECONDS_EACH;
        while (times.size() < 5 || thread.getCurrentThreadCpuTime() < end) {
            Interpreter interpreter = new Interpreter(library, new Budget(Budget.Limits.PROBLEM));
            ValueScope scope = ValueScope.empty();
            data.forEach(statement -> interpreter.run(statement, scope));
            long start = thread.getCurrentThreadCpuTime();
            interpreter.run(estimate, scope);
            times.add((double) (thread.getCurrentThreadCpuTime() - start) / 1e6);
        }
        return Peers.median(times);
    }
}
