package plim.course.work;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/** Grades submissions in order, each together with the answers that stood when it was made. */
public final class Replay {
    /** A stored answer, and the mark that the variant gives it now. */
    public record Regraded(Answer answer, Mark mark) {}

    private final Variant variant;
    private final Map<String, String> standing;

    Replay(Variant variant, History before) {
        this.variant = variant;
        this.standing = before.standing();
    }

    /**
     * Marks every counted answer again, staff-marked ones too. Answers to parts that the variant no longer has are left
     * out. An answer that it can no longer read, such as a choice whose option was reworded, comes back unreadable.
     */
    public static List<Regraded> of(Variant variant, History history) {
        var replay = new Replay(variant, new History(List.of()));
        List<Regraded> regraded = new ArrayList<>();
        for (List<Answer> submission : history.submissions()) {
            List<Answer> counted = submission.stream().filter(Answer::counted).toList();
            Map<String, Mark> marks = replay.next(
                    counted.stream().collect(Collectors.toMap(Answer::partId, Answer::typed)),
                    submission.get(0).automatic());
            for (Answer answer : counted) {
                Mark mark = marks.get(answer.partId());
                if (mark != null) {
                    regraded.add(new Regraded(answer, mark));
                }
            }
        }
        return regraded;
    }

    /** As {@link #next}, without the blank ones. A fault in the problem is a refusal that quotes nothing of it. */
    Map<String, Mark> nextOrRefuse(Map<String, String> fresh, boolean cutOff) {
        try {
            Map<String, Mark> marks = next(fresh, cutOff);
            marks.values().removeIf(mark -> mark.status() == Status.BLANK);
            return marks;
        } catch (ProblemException fault) {
            throw Variants.broken(fault);
        }
    }

    /** Marks the new answers of one submission, in the order of the parts. */
    private Map<String, Mark> next(Map<String, String> fresh, boolean cutOff) {
        Map<String, String> answers = new HashMap<>(standing);
        answers.putAll(fresh);
        Map<String, Mark> marks = new LinkedHashMap<>(variant.grade(answers, fresh::containsKey, cutOff));
        Set<String> counted = marks.entrySet().stream()
                .filter(mark -> mark.getValue().status().isAttempt())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        counted.forEach(part -> standing.put(part, fresh.get(part)));
        if (fresh.keySet().stream().anyMatch(part -> !counted.contains(part) && standing.containsKey(part))) {
            // An unreadable answer leaves the earlier one standing, and later parts may build on that.
            marks.putAll(variant.grade(standing, counted::contains, cutOff));
        }
        return marks;
    }
}
