package plim.course.work;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import plim.course.assignments.Item;
import plim.course.assignments.Policy;
import plim.course.scores.Attempt;
import plim.course.scores.ScoringRule;
import plim.course.scores.Tally;
import plim.problem.Problem;

/** All the answers to one variant, oldest first. */
public record History(List<Answer> answers) {
    public History {
        answers = List.copyOf(answers);
    }

    /** The id of the latest submission, or 0. */
    public long lastSubmission() {
        return answers.isEmpty() ? 0 : answers.get(answers.size() - 1).submissionId();
    }

    /** The history as it was just after a submission. */
    public History until(long submissionId) {
        return new History(answers.stream()
                .filter(answer -> answer.submissionId() <= submissionId)
                .toList());
    }

    /** The answers to a part that used an attempt. */
    public List<Answer> counted(String partId) {
        return answers.stream()
                .filter(answer -> answer.counted() && answer.partId().equals(partId))
                .toList();
    }

    /** A part's last answer that used an attempt. */
    public Optional<Answer> last(String partId) {
        return counted(partId).stream().reduce((earlier, later) -> later);
    }

    /** Whether the student has answered a part after {@code at}, and after the submission {@code seen}. */
    boolean hasLaterAnswer(String partId, long seen, Instant at) {
        return counted(partId).stream()
                .anyMatch(answer ->
                        answer.submissionId() > seen && answer.receivedAt().isAfter(at));
    }

    /** The text of each part's last counted answer. Errors carry forward from these. */
    public Map<String, String> standing() {
        Map<String, String> standing = new LinkedHashMap<>();
        answers.stream().filter(Answer::counted).forEach(answer -> standing.put(answer.partId(), answer.typed()));
        return standing;
    }

    /** By part. */
    public Map<String, List<Attempt>> attempts() {
        return answers.stream()
                .filter(Answer::counted)
                .collect(Collectors.groupingBy(
                        Answer::partId, Collectors.mapping(Answer::attempt, Collectors.toList())));
    }

    /** The answers of each submission, oldest first. */
    public List<List<Answer>> submissions() {
        return List.copyOf(answers.stream()
                .collect(Collectors.groupingBy(Answer::submissionId, TreeMap::new, Collectors.toList()))
                .values());
    }

    public boolean hasAttemptLeft(String partId, Policy policy) {
        Integer limit = policy.attempts();
        return limit == null || counted(partId).size() < limit;
    }

    /** What these answers earn of an item's points. */
    public Tally tally(ScoringRule rule, Item item, Problem problem) {
        return rule.tally(item.points(), problem.partPoints(), attempts());
    }
}
