package plim.course.work;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.Status;

/** Grades submissions in order, each together with the answers that stood when it was made. */
public final class Replay {
    /** A stored answer, and the mark that the variant gives it now. */
    public record Regraded(Answer answer, Mark mark) {}

    private static final String CUT_OFF = "Your exam ended while this could not be read.";

    private final Variant variant;
    private final History before;
    private final Map<String, String> standing;

    Replay(Variant variant, History before) {
        this.variant = variant;
        this.before = before;
        this.standing = before.standing();
    }

    /**
     * Marks every counted answer again, staff-marked ones too. Answers to parts that the variant no longer has are left
     * out. An answer that it can no longer read, such as a choice whose option was removed, comes back unreadable.
     */
    public static List<Regraded> of(Variant variant, History history) {
        var replay = new Replay(variant, new History(List.of()));
        List<Regraded> regraded = new ArrayList<>();
        for (List<Answer> submission : history.submissions()) {
            List<Answer> counted = submission.stream().filter(Answer::counted).toList();
            Map<String, Mark> marks = replay.next(
                    counted.stream().collect(Collectors.toMap(Answer::partId, Answer::typed)),
                    submission.get(0).automatic(),
                    true);
            for (Answer answer : counted) {
                Mark mark = marks.get(answer.partId());
                if (mark != null) {
                    regraded.add(new Regraded(answer, wasCutOff(answer) ? counting(mark) : mark));
                }
            }
        }
        return regraded;
    }

    /** Marks the answers that the student submits. */
    Map<String, Mark> submit(Map<String, String> fresh) {
        return storable(() -> next(fresh, false, false));
    }

    /** Marks a draft at the end of an exam, when the student can no longer mend text that cannot be read. */
    Map<String, Mark> handIn(Question question, String typed) {
        String part = question.part().id();
        return storable(() -> question.read(typed).state() == Reading.State.UNREADABLE
                ? cutOff(part, typed)
                : next(Map.of(part, typed), true, false));
    }

    /**
     * Such text takes the place of a submitted answer only if it earns more. As a part's only answer it always counts,
     * so that the student can send it to staff.
     */
    private Map<String, Mark> cutOff(String part, String typed) {
        Map<String, String> answers = new HashMap<>(standing);
        answers.put(part, typed);
        Mark mark = Objects.requireNonNull(
                variant.grade(answers, part::equals, true).get(part));
        Optional<Mark> submitted = before.last(part).map(Answer::mark);
        if (submitted.isPresent()
                && (submitted.get().status() == Status.PENDING
                        || mark.credit().compareTo(submitted.get().credit()) <= 0)) {
            return next(Map.of(part, typed), false, false);
        }
        standing.put(part, typed);
        return Map.of(part, counting(mark));
    }

    /** Cut-off text of which nothing can be read is a zero that the student can send to staff. */
    private static Mark counting(Mark mark) {
        return mark.status().isAttempt()
                ? mark
                : Mark.wrong(RichText.words(CUT_OFF).then(mark.feedback())).openToReview();
    }

    private static boolean wasCutOff(Answer answer) {
        return answer.automatic() && answer.mark().feedback().plain().startsWith(CUT_OFF);
    }

    /** Without the blank ones. A fault in the problem is a refusal that quotes nothing of it. */
    private static Map<String, Mark> storable(Supplier<Map<String, Mark>> grading) {
        try {
            Map<String, Mark> marks = new LinkedHashMap<>(grading.get());
            marks.values().removeIf(mark -> mark.status() == Status.BLANK);
            return marks;
        } catch (ProblemException fault) {
            throw Variants.broken(fault);
        }
    }

    /** Marks the new answers of one submission, in the order of the parts. */
    private Map<String, Mark> next(Map<String, String> fresh, boolean cutOff, boolean again) {
        Map<String, String> answers = new HashMap<>(standing);
        answers.putAll(fresh);
        Map<String, Mark> marks = new LinkedHashMap<>(
                again
                        ? variant.gradeAgain(answers, fresh::containsKey, cutOff)
                        : variant.grade(answers, fresh::containsKey, cutOff));
        Set<String> counted = marks.entrySet().stream()
                .filter(mark -> mark.getValue().status().isAttempt())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        counted.forEach(part -> standing.put(part, fresh.get(part)));
        if (fresh.keySet().stream().anyMatch(part -> !counted.contains(part) && standing.containsKey(part))) {
            // An unreadable answer leaves the earlier one standing, and later parts may build on that.
            marks.putAll(variant.gradeAgain(standing, counted::contains, cutOff));
        }
        return marks;
    }
}
