package plim.course.assignments;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Works out each student's times for an assignment, in three steps.
 *
 * <ol>
 *   <li>A make-up replaces the dates: the student's own before a section's, and otherwise the last one granted.
 *   <li>Of the other extensions that cover the student, the most generous counts.
 *   <li>A time factor lengthens the limit that their section has, and moves the deadline and the close by as much.
 * </ol>
 */
public final class Timetable {
    private final Assignment assignment;
    private final List<Extension> extensions;
    private final Entitlements entitlements;
    private final @Nullable Instant lastClose;

    /** The extensions are in the order that they were granted. */
    Timetable(Assignment assignment, List<Extension> extensions, Entitlements entitlements) {
        this.assignment = assignment;
        this.extensions = List.copyOf(extensions);
        this.entitlements = entitlements;
        this.lastClose = assignment.schedule() == null ? null : lastClose(assignment.schedule());
    }

    public Assignment assignment() {
        return assignment;
    }

    public List<Extension> extensions() {
        return extensions;
    }

    /** The student's own times. Empty while the assignment has no dates. */
    public Optional<TimeWindow> window(long studentId, @Nullable Sitting sitting) {
        Schedule base = assignment.schedule();
        if (base == null || lastClose == null) {
            return Optional.empty();
        }
        List<Extension> covering = covering(studentId);
        Duration added = addedByFactor(studentId, covering);
        Schedule schedule = schedule(base, covering, added);
        Integer minutes = assignment.policy().minutes();
        Duration allowed = minutes == null ? null : added.plusMinutes(minutes + mostExtraMinutes(covering.stream()));
        boolean startsAgain = sitting != null
                && sitting.startedAt().isBefore(schedule.opens())
                && covering.stream().anyMatch(each -> each.studentId() != null && each.opensAt() != null);
        return Optional.of(new TimeWindow(assignment.policy(), schedule, lastClose, allowed, sitting, startsAgain));
    }

    /** When the last student who is not dropped can no longer submit. Empty while the assignment has no dates. */
    public Optional<Instant> lastClose() {
        return Optional.ofNullable(lastClose);
    }

    /** It assumes that any two sections share a student, so that it need not know all their members. */
    private Instant lastClose(Schedule base) {
        List<Extension> ofSections = extensions.stream()
                .filter(each -> each.section() != null
                        && entitlements.attendedSections().contains(each.section()))
                .toList();
        Stream<Schedule> sections = Stream.concat(
                        Stream.of(base), ofSections.stream().flatMap(each -> each.makeUp().stream()))
                .map(dates -> extended(dates, ofSections));
        Stream<Schedule> students = Stream.concat(
                        extensions.stream().map(Extension::studentId).filter(Objects::nonNull),
                        entitlements.timeFactors().keySet().stream())
                .distinct()
                .filter(student -> !entitlements.dropped().contains(student))
                .map(student -> {
                    List<Extension> covering = covering(student);
                    return schedule(base, covering, addedByFactor(student, covering));
                });
        return Stream.concat(sections, students)
                .map(Schedule::closes)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private List<Extension> covering(long studentId) {
        List<String> sections = entitlements.sections().getOrDefault(studentId, List.of());
        return extensions.stream()
                .filter(each -> each.covers(studentId, sections))
                .toList();
    }

    private static Schedule schedule(Schedule base, List<Extension> covering, Duration added) {
        Schedule start = covering.stream()
                .sorted(Comparator.comparing(each -> each.studentId() != null))
                .flatMap(each -> each.makeUp().stream())
                .reduce(base, (earlier, later) -> later);
        Schedule extended = extended(start, covering);
        return extended.extendedTo(extended.due().plus(added), extended.closes().plus(added));
    }

    private static Schedule extended(Schedule base, List<Extension> extensions) {
        return extensions.stream()
                .map(each -> each.extend(base))
                .reduce(base, (one, other) -> one.extendedTo(other.due(), other.closes()));
    }

    /** Rounded up to whole minutes. */
    private Duration addedByFactor(long studentId, List<Extension> covering) {
        Integer minutes = assignment.policy().minutes();
        BigFraction factor = entitlements.timeFactors().get(studentId);
        if (minutes == null || factor == null) {
            return Duration.ZERO;
        }
        long limit = minutes + mostExtraMinutes(covering.stream().filter(each -> each.section() != null));
        BigFraction added = factor.subtract(1).multiply(limit);
        return Duration.ofMinutes(-Math.floorDiv(-added.getNumeratorAsLong(), added.getDenominatorAsLong()));
    }

    private static long mostExtraMinutes(Stream<Extension> extensions) {
        return extensions.mapToInt(Extension::extraMinutes).max().orElse(0);
    }
}
