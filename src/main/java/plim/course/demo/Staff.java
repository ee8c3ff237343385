package plim.course.demo;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Person;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.changes.Author;
import plim.course.changes.Change;
import plim.course.changes.Changes;
import plim.course.gradebook.AdjustScore;
import plim.course.gradebook.ConfigureColumn;
import plim.course.gradebook.EnterScores;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebook;
import plim.course.gradebook.Gradebooks;
import plim.course.gradebook.ReplaceScheme;
import plim.course.gradebook.Scheme;
import plim.course.gradebook.Schemes;
import plim.course.gradebook.TypedColumns;
import plim.course.marking.AnswerToMark;
import plim.course.marking.Judgement;
import plim.course.marking.MarkAnswer;
import plim.course.marking.Marking;
import plim.course.marking.MarkingQueue;
import plim.course.marking.Rubric;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.regrade.Regrades;
import plim.course.scores.Adjustment;
import plim.course.scores.Cause;
import plim.course.store.Database;
import plim.course.work.Coursework;
import plim.problem.ProblemFile;

/** The demo's instructor and TA at work, through the same calls as the pages make. */
final class Staff {
    private static final int PAPER_POINTS = 20;
    private static final int UNMARKED_IN_A_PILE = 4;
    private static final Pattern NUMBER_BLOCK = Pattern.compile("(?ms)^```number .*?^```");
    private static final Pattern PLAIN_MISTAKE = Pattern.compile("(?m)^(mistake\\(.*\")\\)$");

    private final Coursework coursework;
    private final Database database;
    private final Cast cast;
    private final long courseId;
    private final Instant now;
    private final Random random = new Random(6);

    Staff(Coursework coursework, Cast cast, Instant now) {
        this.coursework = coursework;
        this.database = coursework.database();
        this.cast = cast;
        this.courseId = cast.course().id();
        this.now = now;
    }

    void setScheme(List<Assignment> assignments) {
        List<Assignment> exams =
                assignments.stream().filter(each -> each.policy().isTimed()).toList();
        int midterms = Math.min(1, exams.size());
        List<Scheme.Letter> letters =
                Map.of("A", 90, "A-", 85, "B+", 80, "B", 70, "B-", 65, "C", 55, "F", 0).entrySet().stream()
                        .map(letter -> new Scheme.Letter(letter.getKey(), new BigFraction(letter.getValue())))
                        .toList();
        make(
                cast.instructor(),
                new ReplaceScheme(
                        List.of(
                                group(
                                        "Assignments",
                                        20,
                                        1,
                                        assignments.stream()
                                                .filter(each -> !exams.contains(each))
                                                .toList()),
                                group("Midterm", 30, 0, exams.subList(0, midterms)),
                                group("Final", 50, 0, exams.subList(midterms, exams.size()))),
                        letters));
    }

    /** A student's paper is about as good as the rest of their work. */
    void enterPaperExam() {
        var columns = new TypedColumns(database);
        var settings = new TypedColumns.Settings(
                "Midterm, on paper",
                new BigFraction(PAPER_POINTS),
                new Schemes(database).of(courseId).categories().get(1).id(),
                true);
        GradeColumn column = columns.add(courseId, settings.title(), settings.points(), settings.categoryId());
        Map<Long, Adjustment> entries = new TreeMap<>();
        for (Gradebook.Line line :
                new Gradebooks(database).ofClass(courseId, now).lines()) {
            double percent = Objects.requireNonNullElse(line.total().percent(), new BigFraction(60))
                    .doubleValue();
            long halves = Math.round(2 * PAPER_POINTS * (0.1 + 0.75 * percent / 100 + 0.08 * random.nextGaussian()));
            entries.put(
                    line.student().person().id(),
                    Adjustment.override(new BigFraction(Math.min(2 * PAPER_POINTS, halves), 2L)));
        }
        make(cast.assistant(), new EnterScores(column.id(), entries, ""));
        make(cast.instructor(), new ConfigureColumn(column, settings));
    }

    /** Leaves a few answers of the last pile, and all of what is not yet due, for a visitor to mark. */
    void markWrittenAnswers(List<Assignment> due) {
        var marking = new Marking(coursework);
        Set<Long> ids = due.stream().map(Assignment::id).collect(Collectors.toSet());
        List<MarkingQueue.Waiting> waiting = new MarkingQueue(database)
                .piles(courseId, "").stream()
                        .flatMap(pile -> pile.answers().stream())
                        .filter(answer -> ids.contains(answer.assignmentId()))
                        .toList();
        for (MarkingQueue.Waiting answer : waiting.subList(0, Math.max(0, waiting.size() - UNMARKED_IN_A_PILE))) {
            AnswerToMark script = marking.open(courseId, answer.id(), answer.receivedAt());
            List<Rubric.Line> lines = script.rubric().lines();
            Set<Long> met = lines.stream()
                    .filter(line -> random.nextInt(5) > 0)
                    .map(Rubric.Line::id)
                    .collect(Collectors.toSet());
            var judgement = new Judgement(
                    met,
                    lines.isEmpty() ? script.rubric().full() : BigFraction.ZERO,
                    met.size() == lines.size() ? "Clear and complete." : "One step of the argument needs more care.");
            make(cast.assistant(), new MarkAnswer(marking, script, script.version(), judgement));
        }
    }

    void adjust(Assignment set) {
        make(
                cast.instructor(),
                new AdjustScore(
                        set.id(),
                        null,
                        cast.students().get(4).id(),
                        Adjustment.EXCUSED,
                        "Joined the course in the second week."));
        set.items().stream()
                .findFirst()
                .ifPresent(item -> make(
                        cast.instructor(),
                        new AdjustScore(
                                set.id(),
                                item.id(),
                                cast.students().get(3).id(),
                                Adjustment.override(item.points()),
                                "Showed the working in office hours.")));
    }

    /** Gives half credit for the known mistakes of the set's first problem that has any, and makes a dry run. */
    void giveHalfCredit(Assignment set, boolean apply) {
        String reason = "A known mistake now earns half credit.";
        ProblemBank bank = coursework.bank();
        for (Item item : set.items()) {
            ProblemFile file = bank.file(bank.current(item.problemIds().get(0)));
            String text = NUMBER_BLOCK
                    .matcher(file.text())
                    .replaceAll(block -> Matcher.quoteReplacement(
                            PLAIN_MISTAKE.matcher(block.group()).replaceAll("$1, credit = 0.5)")));
            if (!text.equals(file.text())) {
                Revision revision = bank.publish(
                        courseId,
                        new ProblemFile(file.name(), text, file.attachments()),
                        cast.assistant().id(),
                        reason,
                        now);
                // The regrade's other threads cannot read this transaction's revision, so they must find it parsed.
                bank.problem(revision);
                var regrades = new Regrades(coursework, Clock.fixed(now, ZoneOffset.UTC), Runnable::run);
                long id = regrades.tryOut(
                        courseId, revision.problemId(), cast.assistant().id());
                if (apply) {
                    regrades.apply(courseId, id, true, because(reason));
                }
                return;
            }
        }
    }

    private static Schemes.Group group(String name, int weight, int drop, List<Assignment> assignments) {
        return new Schemes.Group(
                new Scheme.Category(0, name, new BigFraction(weight), drop),
                assignments.stream().map(GradeColumn::keyOf).collect(Collectors.toSet()));
    }

    private void make(Person author, Change change) {
        new Changes(database).make(courseId, change, Author.consenting(author.id(), now));
    }

    private Cause because(String reason) {
        return new Cause(cast.instructor().id(), now, reason);
    }
}
