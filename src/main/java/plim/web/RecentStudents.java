package plim.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import plim.course.Person;
import plim.course.accounts.Courses.Membership;

/**
 * The students whom the {@link Gate} admitted in the last seconds. Their live readings, which are most of a class's
 * requests, then need no query. A reading changes nothing and only shows what was typed, so it does no harm that one
 * can outlive a sign-in by that long.
 */
final class RecentStudents {
    private static final Duration LIFE = Duration.ofSeconds(10);

    private record Visit(String signInToken, long courseId) {}

    private record Admission(Person person, Membership membership, Instant until) {}

    private final Cache<Visit, Admission> admitted =
            Caffeine.newBuilder().maximumSize(20_000).executor(Runnable::run).build();

    void remember(Request request) {
        visit(request)
                .ifPresent(visit -> admitted.put(
                        visit,
                        new Admission(
                                request.person(),
                                request.exchange().membership().orElseThrow(),
                                request.arrival().plus(LIFE))));
    }

    /** Admits the request as its sign-in last was, and says whether it could. */
    boolean readmit(Request request) {
        Optional<Admission> last = visit(request)
                .map(admitted::getIfPresent)
                .filter(admission -> request.arrival().isBefore(admission.until()));
        last.ifPresent(admission -> {
            request.exchange().visitor().identifyAs(Optional.of(admission.person()));
            request.exchange().admit(admission.membership());
        });
        return last.isPresent();
    }

    private static Optional<Visit> visit(Request request) {
        return request.exchange().visitor().signInToken().map(token -> new Visit(token, request.id("course")));
    }
}
