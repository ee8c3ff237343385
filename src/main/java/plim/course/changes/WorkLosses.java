package plim.course.changes;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plim.course.TimeZones;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.assignments.Sitting;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetable;
import plim.course.store.Database;

/** Finds what a change takes from students who are still at work: time, drafts and data. */
final class WorkLosses {
    private static final String VARIANTS =
            " FROM variant v WHERE v.item_id = ? AND NOT v.practice AND v.retired_at IS NULL";
    private static final String HAS_DRAFT = "EXISTS (SELECT 1 FROM draft d WHERE d.variant_id = v.id)";

    private final Database database;
    private final CourseRules before;
    private final CourseRules after;
    private final Consequences consequences;
    private final Instant at;

    WorkLosses(Database database, CourseRules before, CourseRules after, Consequences consequences) {
        this.database = database;
        this.before = before;
        this.after = after;
        this.consequences = consequences;
        this.at = consequences.cause().at();
    }

    /** {@code was} is the assignment as it stood before the change. */
    void report(Assignment was) {
        Optional<Assignment> now =
                Optional.ofNullable(after.timetables().get(was.id())).map(Timetable::assignment);
        for (Item item : was.items()) {
            if (now.flatMap(kept -> kept.item(item.id())).isEmpty()) {
                holders(item)
                        .forEach((student, hasDraft) -> consequences.lose(
                                student,
                                was.title() + ", problem " + item.number(),
                                hasDraft
                                        ? "Loses their data and their draft."
                                        : "Has opened it, and loses their data."));
            }
        }
        now.ifPresent(kept -> reportTimes(was, kept));
    }

    /** {@code now} is null if it takes no more work from anyone. */
    void reportTimes(Assignment was, @Nullable Assignment now) {
        Assignment latest = Objects.requireNonNullElse(now, was);
        Map<Long, Sitting> sittings = after.sittings().getOrDefault(was.id(), Map.of());
        Map<Long, Sitting> oldSittings = before.sittings().getOrDefault(was.id(), Map.of());
        // New dates for the class are what the author typed. Only those who are in the middle of work are named.
        boolean sameForClass = now != null
                && Objects.equals(was.schedule(), now.schedule())
                && Objects.equals(was.policy().minutes(), now.policy().minutes());
        Set<Long> shutOut = new HashSet<>();
        for (long student : after.sections().keySet()) {
            Optional<TimeWindow> old = before.sections().containsKey(student)
                    ? before.window(was.id(), student, oldSittings.get(student))
                    : Optional.empty();
            Optional<TimeWindow> fresh = after.window(was.id(), student, sittings.get(student));
            if (old.isEmpty() || old.get().phase(at) == TimeWindow.Phase.CLOSED) {
                continue;
            }
            boolean working = old.get().phase(at).acceptsWork();
            if (working && was.policy().isTimed()) {
                examLoss(old.get(), fresh).ifPresent(what -> consequences.lose(student, latest.title(), what));
            } else if (sameForClass) {
                extensionLosses(old.get(), fresh.orElseThrow())
                        .forEach(what -> consequences.lose(student, latest.title(), what));
            } else if (working
                    && fresh.filter(window -> window.phase(at).acceptsWork()).isEmpty()) {
                shutOut.add(student);
            }
        }
        for (Item item : shutOut.isEmpty() ? List.<Item>of() : latest.items()) {
            holders(item).forEach((student, hasDraft) -> {
                if (hasDraft && shutOut.contains(student)) {
                    consequences.lose(
                            student,
                            latest.title() + ", problem " + item.number(),
                            "Has a draft, and cannot submit it now.");
                }
            });
        }
    }

    private Optional<String> examLoss(TimeWindow was, Optional<TimeWindow> after) {
        if (after.filter(window -> window.phase(at).acceptsWork()).isEmpty()) {
            return Optional.of("Is sitting the exam, which ends for them at once.");
        }
        TimeWindow now = after.get();
        if (now.allowed() == null) {
            return Optional.of(
                    "Is sitting the exam. Without a time limit, their drafts are no longer handed in at its end.");
        }
        if (now.ends().isBefore(was.ends())) {
            return Optional.of("Is sitting the exam, which ends for them " + moves(was.ends(), now.ends()));
        }
        return now.schedule().due().isBefore(was.schedule().due())
                        && now.schedule().due().isBefore(now.ends())
                ? Optional.of("Is sitting the exam, which is due "
                        + moves(was.schedule().due(), now.schedule().due()))
                : Optional.empty();
    }

    private List<String> extensionLosses(TimeWindow was, TimeWindow now) {
        List<String> losses = new ArrayList<>();
        if (was.phase(at) != TimeWindow.Phase.UPCOMING && now.phase(at) == TimeWindow.Phase.UPCOMING) {
            losses.add("It is hidden from them until "
                    + TimeZones.format(
                            now.schedule().opens(), consequences.course().zone()) + ".");
        }
        if (now.schedule().due().isBefore(was.schedule().due())) {
            losses.add("It is due " + moves(was.schedule().due(), now.schedule().due()));
        } else if (now.schedule().closes().isBefore(was.schedule().closes())) {
            losses.add(
                    "It closes " + moves(was.schedule().closes(), now.schedule().closes()));
        }
        Duration old = was.allowed();
        Duration fresh = now.allowed();
        if (old != null && fresh != null && fresh.compareTo(old) < 0) {
            losses.add("The time limit goes from " + old.toMinutes() + " to " + fresh.toMinutes() + " minutes.");
        }
        return losses;
    }

    private String moves(Instant was, Instant now) {
        ZoneId zone = consequences.course().zone();
        return TimeZones.format(now, zone) + " instead of " + TimeZones.format(was, zone) + ".";
    }

    /** The students who have opened the item, and whether each has a draft. */
    private Map<Long, Boolean> holders(Item item) {
        return database.read(handle -> handle.select("SELECT v.student_id, " + HAS_DRAFT + VARIANTS, item.id())
                .map((row, context) -> Map.entry(row.getLong(1), row.getBoolean(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
