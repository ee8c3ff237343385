package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Digest;
import plim.course.forms.SentForms;
import plim.course.forms.StaleForm;
import plim.course.store.NotSaved;

/**
 * Makes every form safe to send twice and safe to send stale. Each page gives its forms a random id, and a staff page
 * adds the course's version. A second copy of a form waits for the first and gets its reply. A script may leave both
 * fields out, and is then taken at its word.
 */
final class FormGuard {
    static final String ID = "form-id";
    static final String VERSION = "course-version";

    private static final Logger LOG = LoggerFactory.getLogger(FormGuard.class);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);

    private final SentForms sentForms;
    /** Pages and files that answered a form. They may hold one-time links, so they never reach the database. */
    private final Cache<String, Exchange.Body> recentBodies = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(1))
            .maximumWeight(8 << 20)
            .<String, Exchange.Body>weigher((digest, body) -> body.size())
            .build();

    FormGuard(SentForms sentForms) {
        this.sentForms = sentForms;
    }

    void run(Route route, Request request) {
        boolean overwrites =
                route.effect() == Route.Effect.OVERWRITES && route.access().isForStaff();
        boolean guarded = (route.effect() == Route.Effect.OVERWRITES || route.effect() == Route.Effect.MERGES)
                && route.access() != Access.PUBLIC
                && (overwrites || !request.field(ID).isEmpty());
        if (!guarded) {
            route.action().accept(request);
            return;
        }
        Exchange exchange = request.exchange();
        var form = new SentForms.Sent(
                digest(request),
                exchange.context().path(),
                request.person().id(),
                overwrites ? new SentForms.Overwrite(request.course().id(), exchange.sentVersion()) : null);
        if (awaitTurn(form, exchange)) {
            try {
                route.action().accept(request);
            } finally {
                settle(form, exchange);
            }
        }
    }

    /** False if an earlier copy of the form was handled, whose reply has now been repeated. */
    private boolean awaitTurn(SentForms.Sent form, Exchange exchange) {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (!claim(form, exchange)) {
            Optional<SentForms.Redirect> earlier = sentForms.replyTo(form);
            if (earlier.isPresent()) {
                String notice = Objects.requireNonNullElse(earlier.get().notice(), "");
                exchange.redirect(
                        earlier.get().location(), ("This form was sent twice, and counted once. " + notice).strip());
                return false;
            }
            if (System.nanoTime() - deadline > 0) {
                throw new HttpRejection(
                        HttpStatus.CONFLICT,
                        "This form was sent before, and it is not known yet whether that took effect."
                                + " Check in another tab before you send it again.");
            }
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
        Exchange.Body earlier = recentBodies.getIfPresent(form.digest());
        if (earlier != null) {
            sentForms.release(form);
            exchange.send(earlier);
        }
        return earlier == null;
    }

    private boolean claim(SentForms.Sent form, Exchange exchange) {
        try {
            return sentForms.claim(form);
        } catch (StaleForm stale) {
            exchange.renewVersion();
            throw stale;
        }
    }

    /** A redirect is how a route says that the form took effect. */
    private void settle(SentForms.Sent form, Exchange exchange) {
        try {
            exchange.body()
                    .filter(body -> body.status() == HttpStatus.OK)
                    .ifPresent(body -> recentBodies.put(form.digest(), body));
            exchange.redirected()
                    .ifPresentOrElse(reply -> sentForms.finish(form, reply), () -> sentForms.release(form));
        } catch (NotSaved outage) {
            // The route's own reply is still the truth about its work.
            LOG.warn("The end of a form could not be recorded, so a second copy of it will be refused");
        }
    }

    private static String digest(Request request) {
        Form form = request.exchange().form();
        List<String> texts = new ArrayList<>(List.of(
                request.field(ID).isEmpty() ? UUID.randomUUID().toString() : request.field(ID),
                Long.toString(request.person().id()),
                request.exchange().target()));
        request.form().forEach((name, values) -> values.forEach(value -> texts.addAll(List.of(name, value))));
        form.uploads()
                .forEach((name, files) -> files.forEach(file -> texts.addAll(List.of(name, Digest.of(file.bytes())))));
        // No field holds the null character.
        return Digest.of(String.join("\0", texts).getBytes(UTF_8));
    }
}
