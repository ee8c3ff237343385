package plim.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import plim.derivation.Checker;
import plim.derivation.ClaimFile;

/**
 * The time to read and judge each reference claim, once warm. Nothing but the parsed declarations is kept from one
 * claim to the next: each draws its instances and evaluates the definitions anew.
 */
public final class DerivationBenchmark {
    private static final int WARM_UP_ROUNDS = 40;
    private static final int ROUNDS = 21;

    private DerivationBenchmark() {}

    public static void main(String[] arguments) {
        List<ClaimFile.Claim> claims = ClaimFile.in(ClaimFile.REFERENCE).stream()
                .flatMap(file -> file.claims().stream())
                .toList();
        double[][] millis = new double[claims.size()][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int i = 0; i < claims.size(); i++) {
                ClaimFile.Claim claim = claims.get(i);
                long start = System.nanoTime();
                if (!claim.allows(claim.judge(Checker.SEED))) {
                    throw new IllegalStateException(
                            "Wrong verdict on " + claim.statement().text());
                }
                millis[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e6;
            }
        }
        double[] typical =
                Arrays.stream(millis).mapToDouble(DerivationBenchmark::median).toArray();
        double slowest = Arrays.stream(typical).max().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "%d claims, each the median of %d runs: median %.3f ms, mean %.3f ms, slowest %.1f ms."
                        + " Slowest single run: %.1f ms.%n",
                claims.size(),
                ROUNDS,
                median(typical),
                Arrays.stream(typical).average().orElseThrow(),
                slowest,
                Arrays.stream(millis).flatMapToDouble(Arrays::stream).max().orElseThrow());
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
