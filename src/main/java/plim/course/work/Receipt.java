package plim.course.work;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import plim.problem.Problem;
import plim.problem.part.Mark;
import plim.problem.part.Part;

/**
 * What became of a submission.
 *
 * @param recorded the parts whose answers are now stored, in the page's order
 * @param unreadable those of them that used no attempt
 * @param exhausted the parts with a new answer and no attempt left
 * @param repeated whether this very request had been stored before
 */
public record Receipt(
        Problem problem, List<String> recorded, List<String> unreadable, List<String> exhausted, boolean repeated) {
    static Receipt of(Problem problem, Map<String, Mark> marks, List<String> exhausted) {
        List<String> unreadable = marks.entrySet().stream()
                .filter(mark -> !mark.getValue().status().isAttempt())
                .map(Map.Entry::getKey)
                .toList();
        return new Receipt(problem, List.copyOf(marks.keySet()), unreadable, exhausted, false);
    }

    static Receipt ofRepeat(Problem problem, List<String> recorded) {
        return new Receipt(problem, recorded, List.of(), List.of(), true);
    }

    /** The number of the first part that was recorded, counted from 1. */
    public OptionalInt firstPart() {
        List<Part> parts = problem.parts();
        return IntStream.rangeClosed(1, parts.size())
                .filter(number -> recorded.contains(parts.get(number - 1).id()))
                .findFirst();
    }
}
