package plim.problem.check;

import java.util.List;
import plim.problem.ProblemException;

/**
 * The outcome of checking one file.
 *
 * @param variants how many seeds were tried
 * @param rejected how many draws were rejected on the way to the variants
 * @param medianMillis the processor time of a draw, rejected draws included
 */
public record Report(
        String file,
        String title,
        int variants,
        List<Finding> findings,
        List<Spread> spreads,
        int rejected,
        double medianMillis,
        double slowestMillis) {

    /** For a file that cannot be read at all. */
    public static Report of(ProblemException fault) {
        return new Report(fault.file(), "", 0, List.of(Finding.of(fault)), List.of(), 0, 0, 0);
    }

    public List<Finding> faults() {
        return findings.stream().filter(finding -> finding.kind().isFault()).toList();
    }

    public List<Finding> warnings() {
        return findings.stream().filter(finding -> !finding.kind().isFault()).toList();
    }

    public boolean passed() {
        return faults().isEmpty();
    }
}
