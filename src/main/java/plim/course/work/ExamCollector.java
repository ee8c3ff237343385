package plim.course.work;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.assignments.Sitting;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;
import plim.course.scores.Scores;
import plim.course.store.Database;
import plim.course.store.NotSaved;

/**
 * Hands in the drafts of one sitting, as a submission goes: read, grade, lock, and write if nothing has moved. A problem
 * that fails holds back no other. Its drafts stay, and the sitting is not collected until they too are handed in.
 */
final class ExamCollector {
    private static final Logger LOG = LoggerFactory.getLogger(ExamCollector.class);

    /** A problem for which the student has drafts. */
    private record Drafted(StudentItem studentItem, StoredVariant stored, Map<String, PartDrafts> drafts) {}

    /** A sitting whose time is up, and that is not collected. */
    private record Due(TimeWindow window, List<Drafted> problems) {}

    private final Database database;
    private final Variants variants;
    private final WorkRecords records;
    private final Scores scores;

    ExamCollector(Database database, Variants variants) {
        this.database = database;
        this.variants = variants;
        this.records = new WorkRecords(database, variants);
        this.scores = new Scores(database);
    }

    void collect(Assignment exam, long studentId, Instant now) {
        Optional<Due> due = due(exam, studentId, now);
        while (due.isPresent() && !tryCollect(exam, studentId, due.get(), now)) {
            due = dueAfresh(exam, studentId, now);
        }
    }

    /** False if something moved during the grading. */
    private boolean tryCollect(Assignment exam, long studentId, Due due, Instant now) {
        Map<Long, HandIn> graded = new HashMap<>();
        due.problems()
                .forEach(problem -> grade(problem, due.window())
                        .ifPresent(handIn -> graded.put(problem.stored().id(), handIn)));
        return database.write(handle -> {
            scores.lock(exam.courseId(), studentId);
            Due locked = dueAfresh(exam, studentId, now).orElse(null);
            if (locked == null || !locked.problems().equals(due.problems())) {
                return false;
            }
            Map<Long, WorkState> states = new HashMap<>();
            for (Drafted problem : locked.problems()) {
                HandIn handIn = graded.get(problem.stored().id());
                if (handIn != null) {
                    WorkState state = records.read(problem.studentItem(), locked.window(), problem.stored());
                    if (!handIn.state().gradesLike(state)) {
                        return false;
                    }
                    states.put(problem.stored().id(), state);
                }
            }
            states.forEach((variantId, state) ->
                    Objects.requireNonNull(graded.get(variantId)).store(handle, records, state));
            List<Long> failed = due.problems().stream()
                    .map(problem -> problem.stored().id())
                    .filter(id -> !graded.containsKey(id))
                    .toList();
            record(handle, exam, studentId, failed, now);
            return true;
        });
    }

    private Optional<HandIn> grade(Drafted problem, TimeWindow window) {
        try {
            return Optional.of(
                    HandIn.grade(records.read(problem.studentItem(), window, problem.stored()), problem.drafts()));
        } catch (NotSaved outage) {
            throw outage;
        } catch (RuntimeException | StackOverflowError fault) {
            // A refusal's cause may quote a key, and its place is in the log already.
            LOG.error(
                    "The drafts of variant {} could not be handed in",
                    problem.stored().id(),
                    fault instanceof Refusal ? null : fault);
            return Optional.empty();
        }
    }

    private static void record(Handle handle, Assignment exam, long studentId, List<Long> failedVariants, Instant now) {
        handle.execute("""
                DELETE FROM failed_hand_in WHERE variant_id IN
                    (SELECT v.id FROM variant v JOIN item i ON i.id = v.item_id WHERE v.student_id = ? AND i.assignment_id = ?)""", studentId, exam.id());
        failedVariants.forEach(id -> handle.execute("INSERT INTO failed_hand_in VALUES (?, ?)", id, now));
        if (failedVariants.isEmpty()) {
            handle.execute(
                    "UPDATE sitting SET collected = TRUE WHERE assignment_id = ? AND student_id = ?",
                    exam.id(),
                    studentId);
        }
    }

    private Optional<Due> dueAfresh(Assignment exam, long studentId, Instant now) {
        return new Assignments(database).find(exam.id()).flatMap(current -> due(current, studentId, now));
    }

    private Optional<Due> due(Assignment exam, long studentId, Instant now) {
        return new Timetables(database)
                .window(exam, studentId)
                .filter(window -> isOver(window, now))
                .map(window -> new Due(window, drafted(exam, studentId)));
    }

    private List<Drafted> drafted(Assignment exam, long studentId) {
        List<Drafted> problems = new ArrayList<>();
        for (Item item : exam.items()) {
            var studentItem = StudentItem.graded(exam, item, studentId);
            variants.current(studentItem)
                    .map(stored -> new Drafted(
                            studentItem, stored, database.read(handle -> new Drafts(handle, stored.id()).byPart())))
                    .filter(problem -> !problem.drafts().isEmpty())
                    .ifPresent(problems::add);
        }
        return problems;
    }

    private static boolean isOver(TimeWindow window, Instant now) {
        Sitting sitting = window.sitting();
        return sitting != null && !sitting.collected() && window.phase(now) == TimeWindow.Phase.CLOSED;
    }
}
