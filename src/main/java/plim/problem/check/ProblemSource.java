package plim.problem.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import plim.language.Span;
import plim.language.Warning;
import plim.problem.ConflictMarks;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.part.Part;

/** A problem's text, in which findings are given their line and their part. */
final class ProblemSource {
    private static final int SHORTEST_MATCH = 3;
    private static final int LONGEST_MATCH = 200;

    /** A line and a column, from 1. */
    record Position(int line, int column) {}

    private final Problem problem;
    private final List<String> lines;

    ProblemSource(Problem problem, String text) {
        this.problem = problem;
        this.lines = text.lines().toList();
    }

    /** A finding at a part's block, or at the top if {@code part} is empty. */
    Finding finding(Finding.Kind kind, String part, long seed, String message) {
        return new Finding(kind, part.isEmpty() ? 1 : problem.line(part), 1, part, OptionalLong.of(seed), message);
    }

    Finding finding(ProblemException fault, long seed) {
        return new Finding(
                Finding.Kind.ERROR,
                fault.line(),
                fault.column(),
                partAt(fault.line()),
                OptionalLong.of(seed),
                fault.reason());
    }

    /** What shows without a draw. */
    List<Finding> findingsInText() {
        List<Finding> findings = new ArrayList<>();
        OptionalLong noSeed = OptionalLong.empty();
        ConflictMarks.first(lines)
                .ifPresent(line -> findings.add(finding(
                        Finding.Kind.CONFLICT, new Warning(new Span(line, 1, 0), ConflictMarks.ADVICE), noSeed)));
        problem.strayBlocks().forEach(stray -> findings.add(finding(Finding.Kind.STRAY_BLOCK, stray, noSeed)));
        problem.warnings().forEach(trap -> findings.add(finding(Finding.Kind.TRAP, trap, noSeed)));
        return findings;
    }

    Finding finding(Finding.Kind kind, Warning warning, OptionalLong seed) {
        Span span = warning.span();
        return new Finding(kind, span.line(), span.column(), partAt(span.line()), seed, warning.message());
    }

    /** Where a formula stands: where most of its beginning is found, since values may have been inserted later on. */
    static Position find(String tex, List<String> lines, Position otherwise) {
        String start = tex.strip().lines().findFirst().orElse("");
        int shortest = Math.max(1, Math.min(SHORTEST_MATCH, start.length()));
        for (int length = Math.min(start.length(), LONGEST_MATCH); length >= shortest; length--) {
            Pattern formula = Pattern.compile("(?:^|\\$)\\s*(" + Pattern.quote(start.substring(0, length)) + ")");
            for (int i = 0; i < lines.size(); i++) {
                Matcher found = formula.matcher(lines.get(i));
                if (found.find()) {
                    return new Position(i + 1, found.start(1) + 1);
                }
            }
        }
        return otherwise;
    }

    Position find(String tex, String part) {
        return find(tex, lines, new Position(part.isEmpty() ? 1 : problem.line(part), 1));
    }

    private String partAt(int line) {
        return problem.parts().stream()
                .map(Part::id)
                .filter(part -> problem.line(part) <= line
                        && IntStream.range(problem.line(part), Math.min(line - 1, lines.size()))
                                .noneMatch(i -> lines.get(i).strip().matches("`{3,}|~{3,}")))
                .findFirst()
                .orElse("");
    }
}
