package plim.problem.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.ProblemSet;
import plim.solver.random.RandomSource;

/**
 * A set, an assignment or one problem, before any variant is drawn.
 *
 * @param notesHtml stands before the first problem
 */
public record ExamPlan(String title, String notesHtml, Optional<Integer> minutes, List<Place> places) {
    /**
     * One problem of each paper, taken from a pool of one or more.
     *
     * @param points empty for the problem's own
     */
    public record Place(List<Problem> pool, Optional<BigFraction> points) {}

    public static ExamPlan of(Problem problem) {
        return new ExamPlan(
                problem.title(), "", Optional.empty(), List.of(new Place(List.of(problem), Optional.empty())));
    }

    /** {@code problems} gives a problem by its name in the set. */
    public static ExamPlan of(ProblemSet set, Function<String, Problem> problems) {
        Map<String, Problem> parsed = new HashMap<>();
        List<Place> places = new ArrayList<>();
        for (ProblemSet.Slot slot : set.slots()) {
            List<Problem> pool = slot.problems().stream()
                    .map(name -> parsed.computeIfAbsent(name, problems))
                    .toList();
            for (int i = 0; i < slot.choose(); i++) {
                places.add(new Place(pool, Optional.empty()));
            }
        }
        return new ExamPlan(
                set.title(), set.notesHtml(), set.minutes().stream().boxed().findFirst(), places);
    }

    /** Every problem once, those of pools included. */
    public List<Problem> problems() {
        return places.stream()
                .flatMap(place -> place.pool().stream())
                .distinct()
                .toList();
    }

    /**
     * Each problem is drawn with the seed itself, so {@code plim grade} marks it with that seed. The seed also picks from
     * the pools, and no problem comes twice while a pool has another.
     *
     * @throws ProblemException if the seed gives no variant
     */
    public ExamPaper paper(long seed) {
        var random = new RandomSource(seed);
        Set<Problem> taken = new HashSet<>();
        List<PaperProblem> problems = new ArrayList<>();
        for (Place place : places) {
            Map<Problem, Long> ranks = new HashMap<>();
            place.pool().forEach(problem -> ranks.put(problem, random.nextLong()));
            Problem problem = place.pool().stream()
                    .min(Comparator.<Problem, Boolean>comparing(taken::contains).thenComparing(ranks::get))
                    .orElseThrow();
            taken.add(problem);
            problems.add(new PaperProblem(
                    problems.size() + 1,
                    problem.draw(seed),
                    place.points().orElse(problem.points()),
                    Long.toString(seed)));
        }
        return new ExamPaper(Long.toString(seed), Long.toString(seed), "", "", problems);
    }
}
