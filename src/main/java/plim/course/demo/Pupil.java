package plim.course.demo;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import plim.course.Person;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.work.AnswerForm;
import plim.course.work.Coursework;
import plim.course.work.StudentItem;
import plim.course.work.StudentProblem;
import plim.problem.Variant;
import plim.problem.part.Question;
import plim.problem.part.SampleAnswer;
import plim.problem.part.Status;

/** A fictional student at work. They pick from each question's sample answers, and the real grader marks them. */
final class Pupil {
    private static final int MOST_ROUNDS = 3;

    private final Coursework coursework;
    private final Person person;
    private final Random random;
    private final double skill;

    /** {@code skill} is the chance that an answer is right. */
    Pupil(Coursework coursework, Person person, double skill, Random random) {
        this.coursework = coursework;
        this.person = person;
        this.skill = skill;
        this.random = random;
    }

    /** Works through an assignment's first problems, a few minutes apart, mending some mistakes if feedback shows. */
    void work(Assignment assignment, int problems, Instant start) {
        boolean exam = assignment.policy().isTimed();
        if (exam) {
            coursework.exams().start(assignment, person.id(), start);
        }
        Duration pace = exam
                ? Duration.ofMinutes(requireNonNull(assignment.policy().minutes()))
                        .dividedBy(problems + 2L)
                : Duration.ofMinutes(20);
        for (Item item : assignment.items().subList(0, problems)) {
            StudentItem studentItem = StudentItem.graded(assignment, item, person.id());
            Instant at = start.plus(pace.multipliedBy(item.number()));
            for (int round = 0;
                    round < (exam ? 1 : MOST_ROUNDS) && (round == 0 || random.nextDouble() < skill);
                    round++) {
                StudentProblem studentProblem = coursework.studentProblems().open(studentItem, at);
                submit(
                        studentProblem,
                        attempt(studentProblem),
                        at.plus(pace.dividedBy(MOST_ROUNDS + 1).multipliedBy(round)));
            }
        }
    }

    /** Types a classmate's keys, which do not fit this student's data. */
    void copy(Assignment assignment, Person classmate, Instant at) {
        for (Item item : assignment.items()) {
            Variant theirs = coursework
                    .studentProblems()
                    .open(StudentItem.graded(assignment, item, classmate.id()), at)
                    .loaded()
                    .variant();
            Map<String, String> keys = new HashMap<>();
            theirs.questions()
                    .forEach(question -> pick(question, SampleAnswer.Kind.RIGHT)
                            .ifPresent(key -> keys.put(question.part().id(), key)));
            submit(coursework.studentProblems().open(StudentItem.graded(assignment, item, person.id()), at), keys, at);
        }
    }

    /** Leaves a problem half done: its first half submitted, with a slip at the end, and the next part as a draft. */
    void breakOff(Assignment assignment, Item item, Instant at) {
        StudentProblem studentProblem =
                coursework.studentProblems().open(StudentItem.graded(assignment, item, person.id()), at);
        List<Question> questions = studentProblem.loaded().variant().questions();
        int half = questions.size() / 2;
        Map<String, String> answers = new HashMap<>();
        for (Question question : questions.subList(0, half)) {
            Optional<String> slip =
                    answers.size() == half - 1 ? pick(question, SampleAnswer.Kind.MISTAKE) : Optional.empty();
            answers.put(question.part().id(), slip.orElseGet(() -> first(question)));
        }
        submit(studentProblem, answers, at);
        Question next = questions.get(half);
        coursework
                .submissions()
                .saveDraft(
                        studentProblem.studentItem(),
                        entry(studentProblem, Map.of(next.part().id(), first(next))),
                        at);
    }

    private Map<String, String> attempt(StudentProblem studentProblem) {
        Map<String, String> answers = new HashMap<>();
        for (Question question : studentProblem.loaded().variant().questions()) {
            String part = question.part().id();
            boolean settled = studentProblem.history().counted(part).stream()
                    .map(answer -> answer.mark().status())
                    .anyMatch(status -> status == Status.CORRECT || status == Status.PENDING);
            if (!settled) {
                // Some parts are harder than others, for everyone alike.
                double chance = skill - 0.06 * Math.floorMod(part.hashCode(), 5) + 0.1;
                SampleAnswer.Kind slip = random.nextInt(4) == 0 ? SampleAnswer.Kind.WRONG : SampleAnswer.Kind.MISTAKE;
                Optional<String> wrong = random.nextDouble() < chance
                        ? Optional.empty()
                        : pick(question, slip).or(() -> pick(question, SampleAnswer.Kind.WRONG));
                answers.put(part, wrong.orElseGet(() -> first(question)));
            }
        }
        return answers;
    }

    private void submit(StudentProblem studentProblem, Map<String, String> answers, Instant at) {
        coursework.submissions().submit(studentProblem.studentItem(), entry(studentProblem, answers), at);
    }

    private Optional<String> pick(Question question, SampleAnswer.Kind kind) {
        List<SampleAnswer> samples = question.samples().stream()
                .filter(sample -> sample.kind() == kind)
                .toList();
        return samples.isEmpty()
                ? Optional.empty()
                : Optional.of(samples.get(kind == SampleAnswer.Kind.RIGHT ? 0 : random.nextInt(samples.size()))
                        .typed());
    }

    private static String first(Question question) {
        return question.samples().get(0).typed();
    }

    private static AnswerForm entry(StudentProblem studentProblem, Map<String, String> answers) {
        return new AnswerForm(
                requireNonNull(studentProblem.stored()).id(),
                studentProblem.history().lastSubmission(),
                answers);
    }
}
