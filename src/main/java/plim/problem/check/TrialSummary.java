package plim.problem.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plim.language.Numerals;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.Variant;

/** Gathers the trials of one problem. A finding that many seeds show is reported once, at the first. For one thread. */
public final class TrialSummary {
    private static final double NANOS_PER_MILLI = 1e6;
    private static final double SLOW_MEDIAN_MILLIS = 200;
    private static final double SLOW_MILLIS = 2_000;

    /** More rejected draws than this for each variant are many. */
    private static final int REJECTED_PER_VARIANT = 2;

    /** Findings at one place are the same finding, whatever numbers their messages quote. */
    private record Position(Finding.Kind kind, int line, int column, String gist) {}

    private record Drawn(long seed, int rejected, double millis) {}

    private final Problem problem;
    private final ProblemSource source;
    private final Map<Position, Finding> faults = new LinkedHashMap<>();
    private final List<KeyLog> keys;
    private final List<Drawn> draws = new ArrayList<>();
    private int trials;

    TrialSummary(Problem problem, ProblemSource source) {
        this.problem = problem;
        this.source = source;
        this.keys = problem.parts().stream()
                .filter(part -> !part.sharesKey())
                .map(part -> new KeyLog(part.id()))
                .toList();
        source.findingsInText().forEach(this::note);
    }

    public void add(Trial trial) {
        trials++;
        trial.findings().forEach(this::note);
        trial.variant().ifPresent(variant -> {
            draws.add(new Drawn(trial.seed(), variant.draw().attempt(), trial.nanos() / NANOS_PER_MILLI));
            if (trial.findings().stream().noneMatch(finding -> finding.kind() == Finding.Kind.ERROR)) {
                log(variant);
            }
        });
    }

    public Report report() {
        List<Finding> findings = new ArrayList<>(faults.values());
        findings.sort(Comparator.comparingInt(Finding::line));
        int rejected = draws.stream().mapToInt(Drawn::rejected).sum();
        if (rejected > REJECTED_PER_VARIANT * draws.size()) {
            findings.add(source.finding(
                    Finding.Kind.REJECTIONS,
                    "",
                    draws.stream()
                            .max(Comparator.comparingInt(Drawn::rejected))
                            .orElseThrow()
                            .seed(),
                    Math.round(100.0 * rejected / (rejected + draws.size())) + "% of the draws are rejected. Change the"
                            + " design so that `require` mostly holds and the mistakes lie far from the keys."));
        }
        keys.forEach(log -> findings.addAll(log.warnings(source)));
        double median = Spread.median(draws.stream().mapToDouble(Drawn::millis).toArray());
        Drawn slowest =
                draws.stream().max(Comparator.comparingDouble(Drawn::millis)).orElse(new Drawn(0, 0, 0));
        // The first draws also pay for the loading of plim's own code, so a median needs several.
        if (slowest.millis() > SLOW_MILLIS || (draws.size() > 2 && median > SLOW_MEDIAN_MILLIS)) {
            findings.add(source.finding(
                    Finding.Kind.SLOW,
                    "",
                    slowest.seed(),
                    "Drawing is slow: " + Numerals.fixed(median, 0) + " ms at the median and "
                            + Numerals.fixed(slowest.millis(), 0) + " ms at worst. A student waits for it."));
        }
        List<Spread> spreads =
                keys.stream().flatMap(log -> log.spreads().stream()).toList();
        return new Report(
                problem.file(),
                problem.title(),
                trials,
                List.copyOf(findings),
                spreads,
                rejected,
                median,
                slowest.millis());
    }

    private void log(Variant variant) {
        try {
            keys.forEach(log -> log.add(variant));
        } catch (ProblemException fault) {
            note(source.finding(fault, variant.draw().seed()));
        }
    }

    private void note(Finding finding) {
        String gist =
                finding.kind() == Finding.Kind.KEY ? "" : finding.message().replaceAll("[-\\d][-\\d.e; ]*", "");
        faults.putIfAbsent(new Position(finding.kind(), finding.line(), finding.column(), gist), finding);
    }
}
