package plim.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import plim.functions.Functions;
import plim.language.Budget;
import plim.language.Interpreter;
import plim.language.Library;
import plim.language.ScriptReader;
import plim.language.Statement;
import plim.language.Value;
import plim.language.ValueScope;
import plim.language.Values;

/**
 * The applied estimators beside R on the same data, and at ten times the rows: {@code bench/run AppliedBenchmark [peers |
 * growth]}. Time is the median processor time of a warm call through the language, on one thread. {@code FIXEST_RSCRIPT}
 * names an Rscript that has fixest, which Debian lacks.
 */
public final class AppliedBenchmark {
    /** Units have ten periods, and a group of the fixed effects has a hundred rows. */
    private static final String DATA = """
            row = 0:(n - 1)
            unit = floor(row / 10)
            year = row - 10 unit + 1
            group = rint(n, 1, n / 100)
            a = rnorm(n)
            b = rnorm(n)
            c = rnorm(n)
            d = rnorm(n)
            e = rt(n, 5)
            y = 1 + a + b - c + 0.5 d + e
            count = floor(rexp(n) * exp(0.3 a - 0.2 b + rnorm(n / 100, 0.5, 0.5)[group]))
            first = 3 (unit - 3 floor(unit / 3))
            level = (y > 0) + (y > 2)
            """;

    private static final List<String> COLUMNS = List.of("y", "count", "group", "a", "b", "c", "d");

    /** The peer is a function of bench/peers/applied.R. */
    private record Race(String peer, int rows, String call) {}

    private static final List<Race> RACES = List.of(
            new Race("boot", 1_000, "bootstrap(ols(y ~ a + b), times = 9999).se.a"),
            new Race("quantreg", 10_000, "quantile_reg(y ~ a + b + c + d).coef.a"),
            new Race("fixest", 100_000, "poisson(count ~ a + b, fixed = [group]).coef.a"));

    private static final List<String> OTHERS = List.of(
            "panel(y ~ a + b, unit, year, \"random\", cluster = unit).se.a",
            "arellano_bond(y ~ a, unit, year, steps = 2).se.a",
            "staggered(y, unit, year, first).se",
            "ols(y ~ a + b, cluster = [unit, year]).se.a",
            "tobit(y ~ a + b).margins_se.a",
            "heckman(y ~ a + b, (y > 0) ~ a + b + c).se.a",
            "negbin(count ~ a + b).se.a",
            "ordered_probit(level ~ a + b).se.a",
            "mlogit(level ~ a + b).loglik",
            "anderson_rubin(liml(y ~ (a + b + c) | a + b)).count",
            "garch(e * sqrt(1 + 0.5 lag(e)^2), q = 0).loglik",
            "jackknife(ols(y ~ a + b)).se.a",
            "bootstrap(ols(y ~ a + b, cluster = unit), method = \"wild\").se.a",
            "posterior(y ~ a + b, 0, 1).sd.a");

    private static final Budget.Limits UNLIMITED =
            new Budget.Limits(Long.MAX_VALUE / 4, Long.MAX_VALUE / 4, Duration.ofHours(1));
    private static final long NANOSECONDS_EACH = 1_000_000_000;
    private static final Library LIBRARY = Functions.library(1);

    private record Cost(double milliseconds, double megabytes, double result) {}

    private AppliedBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> asked = List.of(arguments);
        if (asked.isEmpty() || asked.contains("peers")) {
            System.out.println(" plim, ms  peer, ms   times      plim gives      peer gives");
            for (Race race : RACES) {
                race(race);
            }
        }
        if (asked.isEmpty() || asked.contains("growth")) {
            System.out.println("   rows        ms  MB allocated   at ten times the rows: time  memory");
            RACES.forEach(race -> growth(race.rows(), race.call()));
            OTHERS.forEach(call -> growth(10_000, call));
        }
    }

    private static void race(Race race) throws IOException, InterruptedException {
        ValueScope data = data(race.rows());
        cost(race.call(), data);
        Cost own = cost(race.call(), data);
        double[] peer = peer(race.peer(), data).orElse(new double[] {Double.NaN, Double.NaN});
        System.out.printf(
                Locale.ROOT,
                "%9.2f %9.2f %7.1f %15.8f %15.8f  %s, %d rows, beside %s%n",
                own.milliseconds(),
                peer[0],
                peer[0] / own.milliseconds(),
                own.result(),
                peer[1],
                race.call(),
                race.rows(),
                race.peer());
    }

    private static Optional<double[]> peer(String name, ValueScope data) throws IOException, InterruptedException {
        List<double[]> columns = COLUMNS.stream()
                .map(column -> Values.vector(data.find(column).orElseThrow()))
                .toList();
        List<String> lines = new ArrayList<>(List.of(String.join(",", COLUMNS)));
        for (int i = 0; i < columns.get(0).length; i++) {
            int row = i;
            lines.add(
                    columns.stream().map(column -> String.valueOf(column[row])).collect(Collectors.joining(",")));
        }
        Path file = Files.write(Files.createTempFile("applied", ".csv"), lines);
        try {
            String rscript =
                    name.equals("fixest") ? System.getenv().getOrDefault("FIXEST_RSCRIPT", "Rscript") : "Rscript";
            return Peers.figures(
                    "env", "OPENBLAS_NUM_THREADS=1", rscript, "bench/peers/applied.R", name, file.toString());
        } finally {
            Files.delete(file);
        }
    }

    private static void growth(int rows, String call) {
        ValueScope small = data(rows);
        cost(call, small);
        Cost large = cost(call, data(10 * rows));
        Cost base = cost(call, small);
        System.out.printf(
                Locale.ROOT,
                "%7d %9.2f %13.1f %29.1f %7.1f  %s%n",
                rows,
                base.milliseconds(),
                base.megabytes(),
                large.milliseconds() / base.milliseconds(),
                large.megabytes() / base.megabytes(),
                call);
    }

    private static List<Statement> parsed(String script) {
        return new ScriptReader(LIBRARY::has).statements(script, 1, Set.of());
    }

    private static ValueScope data(int rows) {
        Interpreter interpreter = new Interpreter(Functions.library(1), new Budget(UNLIMITED));
        ValueScope scope = ValueScope.empty();
        parsed("n = " + rows + "\n" + DATA).forEach(statement -> interpreter.run(statement, scope));
        return scope;
    }

    private static Cost cost(String call, ValueScope data) {
        Statement statement = parsed(call).get(0);
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Cost> costs = new ArrayList<>();
        long end = thread.getCurrentThreadCpuTime() + NANOSECONDS_EACH;
        while (costs.size() < 3 || thread.getCurrentThreadCpuTime() < end) {
            long start = thread.getCurrentThreadCpuTime();
            long allocated = thread.getCurrentThreadAllocatedBytes();
            Value result = new Interpreter(LIBRARY, new Budget(UNLIMITED))
                    .run(statement, data)
                    .orElseThrow();
            costs.add(new Cost(
                    (double) (thread.getCurrentThreadCpuTime() - start) / 1e6,
                    (double) (thread.getCurrentThreadAllocatedBytes() - allocated) / 1e6,
                    Values.number(result)));
        }
        return new Cost(
                Peers.median(costs.stream().map(Cost::milliseconds).toList()),
                Peers.median(costs.stream().map(Cost::megabytes).toList()),
                costs.get(0).result());
    }
}
