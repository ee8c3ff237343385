package plim.course.assignments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import plim.course.assignments.TimeWindow.Phase;

class TimetableTest {
    private static final Instant NINE = Instant.parse("2027-03-01T09:00:00Z");

    private static Instant minute(int minutes) {
        return NINE.plus(Duration.ofMinutes(minutes));
    }

    private static Timetable timetable(Policy policy, Extension... extensions) {
        var schedule = new Schedule(NINE, minute(120), minute(180));
        return new Timetable(
                new Assignment(1, 1, "set", "Set", "", schedule, policy, List.of()),
                List.of(extensions),
                new Entitlements(Map.of(3L, List.of("A", "B")), Map.of(), Set.of(), Set.of("A", "B")));
    }

    @Test
    void workIsOnTimeAndAcceptedUpToTheVeryInstant() {
        TimeWindow window = timetable(Policy.HOMEWORK).window(1, null).orElseThrow();
        assertThat(Stream.of(
                                NINE.minusNanos(1),
                                NINE,
                                minute(120),
                                minute(120).plusNanos(1),
                                minute(180),
                                minute(180).plusNanos(1))
                        .map(window::phase))
                .containsExactly(Phase.UPCOMING, Phase.OPEN, Phase.OPEN, Phase.LATE, Phase.LATE, Phase.CLOSED);
    }

    @Test
    void solutionsWaitForTheLastExtension() {
        Timetable timetable = timetable(Policy.HOMEWORK, new Extension(2L, null, minute(500), null, 0, "Ill"));
        TimeWindow classmate = timetable.window(1, null).orElseThrow();
        assertThat(classmate.phase(minute(500))).isEqualTo(Phase.CLOSED);
        assertThat(classmate.showsSolutions(minute(500))).isFalse();
        assertThat(classmate.showsSolutions(minute(501))).isTrue();
    }

    @Test
    void theMostGenerousExtensionCountsAndNoneTakesTimeAway() {
        Timetable timetable = timetable(
                Policy.HOMEWORK,
                new Extension(1L, null, minute(60), minute(60), 0, "Too early"),
                new Extension(null, "B", minute(150), null, 0, "Holiday"));
        assertThat(timetable.window(1, null).orElseThrow().schedule())
                .isEqualTo(new Schedule(NINE, minute(120), minute(180)));
        assertThat(timetable.window(3, null).orElseThrow().schedule())
                .isEqualTo(new Schedule(NINE, minute(150), minute(180)));
    }

    @Test
    void anExamEndsAtItsLimitOrAtTheCloseAndExtraTimeMovesBoth() {
        Timetable exam = timetable(Policy.exam(60), new Extension(2L, null, null, null, 30, "Accommodation"));
        assertThat(Stream.of(started(exam, 1, 10), started(exam, 1, 170), started(exam, 2, 10), started(exam, 2, 170))
                        .map(TimeWindow::ends))
                .containsExactly(minute(70), minute(180), minute(100), minute(210));
    }

    @Test
    void anExamShowsNoProblemsToSomeoneWhoHasNotStartedIt() {
        TimeWindow window = timetable(Policy.exam(60), new Extension(2L, null, null, null, 30, "Accommodation"))
                .window(1, null)
                .orElseThrow();
        assertThat(Stream.of(10, 200, 211).map(at -> window.showsProblems(minute(at))))
                .containsExactly(false, false, true);
    }

    private static TimeWindow started(Timetable exam, long student, int at) {
        return exam.window(student, new Sitting(1, student, minute(at), null, false))
                .orElseThrow();
    }
}
