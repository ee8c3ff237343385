package plim.derivation.study;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import plim.derivation.ClaimVerdict;
import plim.derivation.Claims;
import plim.derivation.symbols.Declarations;
import plim.derivation.symbols.MathStatement;
import plim.derivation.symbols.Model;

/** Counts and times the checker's verdicts on generated claims beyond algebra, half of them true and half false. */
public final class RelationStudy {
    private final Map<ClaimKind, Model> models = new LinkedHashMap<>();
    private final List<Trial> trials = new ArrayList<>();

    private record Trial(ClaimKind kind, long seed, String claim, boolean isTrue, ClaimVerdict verdict, double millis) {
        boolean isUndecided() {
            return verdict.kind() == ClaimVerdict.Kind.UNDECIDED;
        }

        boolean isWrong() {
            return !isUndecided() && verdict.kind() != (isTrue ? ClaimVerdict.Kind.HOLDS : ClaimVerdict.Kind.FAILS);
        }
    }

    public RelationStudy() {
        for (ClaimKind kind : ClaimKind.all()) {
            Declarations declarations = new Declarations();
            MathStatement.split(kind.declarations(), 1).forEach(declarations::read);
            models.put(kind, declarations.model());
        }
    }

    /** Judges so many claims of each kind. The seed fixes both the claims and the checker's instances. */
    public void run(long seed, int each) {
        Dice dice = new Dice(new Random(seed * 0x9E3779B97F4A7C15L));
        models.forEach((kind, model) -> {
            for (int i = 0; i < each; i++) {
                String claim = kind.maker().claim(dice, i % 2 == 0);
                long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                ClaimVerdict verdict = Claims.judge(new MathStatement(claim, 1), model, seed);
                double millis = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
                trials.add(new Trial(kind, seed, claim, i % 2 == 0, verdict, millis));
            }
        });
    }

    /** The claims with a wrong verdict, or none. */
    public List<String> failures() {
        return trials.stream()
                .filter(trial -> trial.isWrong() || trial.isUndecided())
                .map(trial -> "seed " + trial.seed() + ", " + trial.isTrue() + ": " + trial.claim() + " got "
                        + trial.verdict())
                .toList();
    }

    /** One line for each kind, and one for all. Times are of the processor. */
    public List<String> summary() {
        return Stream.concat(
                        models.keySet().stream()
                                .map(kind -> row(
                                        kind.name(),
                                        trials.stream()
                                                .filter(trial -> trial.kind().equals(kind))
                                                .toList())),
                        Stream.of(row("all", trials)))
                .toList();
    }

    private static String row(String name, List<Trial> trials) {
        double[] millis = trials.stream().mapToDouble(Trial::millis).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "%-24s %6d claims %3d wrong %3d undecided   median %5.1f ms   worst %4.0f ms",
                name,
                trials.size(),
                trials.stream().filter(Trial::isWrong).count(),
                trials.stream().filter(Trial::isUndecided).count(),
                millis[millis.length / 2],
                millis[millis.length - 1]);
    }
}
