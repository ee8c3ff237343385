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
import plim.course.work.Coursework;
import plim.course.work.Entry;
import plim.course.work.Place;
import plim.course.work.Worksheet;
import plim.problem.Variant;
import plim.problem.part.Question;
import plim.problem.part.Sample;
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
            Place place = Place.graded(assignment, item, person.id());
            Instant at = start.plus(pace.multipliedBy(item.number()));
            for (int round = 0;
                    round < (exam ? 1 : MOST_ROUNDS) && (round == 0 || random.nextDouble() < skill);
                    round++) {
                Worksheet sheet = coursework.worksheets().open(place, at);
                submit(
                        sheet,
                        attempt(sheet),
                        at.plus(pace.dividedBy(MOST_ROUNDS + 1).multipliedBy(round)));
            }
        }
    }

    /** Types a classmate's keys, which do not fit this student's data. */
    void copy(Assignment assignment, Person classmate, Instant at) {
        for (Item item : assignment.items()) {
            Variant theirs = coursework
                    .worksheets()
                    .open(Place.graded(assignment, item, classmate.id()), at)
                    .posed()
                    .variant();
            Map<String, String> keys = new HashMap<>();
            theirs.questions()
                    .forEach(question -> pick(question, Sample.Kind.RIGHT)
                            .ifPresent(key -> keys.put(question.part().id(), key)));
            submit(coursework.worksheets().open(Place.graded(assignment, item, person.id()), at), keys, at);
        }
    }

    /** Leaves a problem half done: its first half submitted, with a slip at the end, and the next part as a draft. */
    void breakOff(Assignment assignment, Item item, Instant at) {
        Worksheet sheet = coursework.worksheets().open(Place.graded(assignment, item, person.id()), at);
        List<Question> questions = sheet.posed().variant().questions();
        int half = questions.size() / 2;
        Map<String, String> answers = new HashMap<>();
        for (Question question : questions.subList(0, half)) {
            Optional<String> slip = answers.size() == half - 1 ? pick(question, Sample.Kind.MISTAKE) : Optional.empty();
            answers.put(question.part().id(), slip.orElseGet(() -> first(question)));
        }
        submit(sheet, answers, at);
        Question next = questions.get(half);
        coursework
                .submissions()
                .saveDraft(sheet.place(), entry(sheet, Map.of(next.part().id(), first(next))), at);
    }

    private Map<String, String> attempt(Worksheet sheet) {
        Map<String, String> answers = new HashMap<>();
        for (Question question : sheet.posed().variant().questions()) {
            String part = question.part().id();
            boolean settled = sheet.history().counted(part).stream()
                    .map(answer -> answer.mark().status())
                    .anyMatch(status -> status == Status.CORRECT || status == Status.PENDING);
            if (!settled) {
                // Some parts are harder than others, for everyone alike.
                double chance = skill - 0.06 * Math.floorMod(part.hashCode(), 5) + 0.1;
                Sample.Kind slip = random.nextInt(4) == 0 ? Sample.Kind.WRONG : Sample.Kind.MISTAKE;
                Optional<String> wrong = random.nextDouble() < chance
                        ? Optional.empty()
                        : pick(question, slip).or(() -> pick(question, Sample.Kind.WRONG));
                answers.put(part, wrong.orElseGet(() -> first(question)));
            }
        }
        return answers;
    }

    private void submit(Worksheet sheet, Map<String, String> answers, Instant at) {
        coursework.submissions().submit(sheet.place(), entry(sheet, answers), at);
    }

    private Optional<String> pick(Question question, Sample.Kind kind) {
        List<Sample> samples = question.samples().stream()
                .filter(sample -> sample.kind() == kind)
                .toList();
        return samples.isEmpty()
                ? Optional.empty()
                : Optional.of(samples.get(kind == Sample.Kind.RIGHT ? 0 : random.nextInt(samples.size()))
                        .typed());
    }

    private static String first(Question question) {
        return question.samples().get(0).typed();
    }

    private static Entry entry(Worksheet sheet, Map<String, String> answers) {
        return new Entry(requireNonNull(sheet.stored()).id(), sheet.history().lastSubmission(), answers);
    }
}
