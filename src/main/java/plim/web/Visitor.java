package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Person;
import plim.course.accounts.SignIns;
import plim.course.accounts.Tokens;
import plim.course.store.NotSaved;

/** The browser behind one request, as its cookies tell. The database is asked only when a route wants the person. */
final class Visitor {
    private static final int LONGEST_NOTICE = 400;

    private final Cookies cookies;
    private final SignIns signIns;
    private boolean lookedUp;
    private @Nullable Person person;
    private @Nullable String csrf;

    Visitor(Cookies cookies, SignIns signIns) {
        this.cookies = cookies;
        this.signIns = signIns;
    }

    Optional<Person> person() {
        if (!lookedUp) {
            lookedUp = true;
            person = cookies.get(Cookies.SIGN_IN).flatMap(signIns::find).orElse(null);
        }
        return Optional.ofNullable(person);
    }

    Optional<String> signInToken() {
        return cookies.get(Cookies.SIGN_IN);
    }

    /** Empty too if the database is out of reach, so that a page can still say so. */
    Optional<Person> personIfKnown() {
        try {
            return person();
        } catch (NotSaved e) {
            return Optional.empty();
        }
    }

    /** Says who is asking, where that is known without a look at the sign-in. */
    void identifyAs(Optional<Person> holder) {
        lookedUp = true;
        person = holder.orElse(null);
    }

    void signIn(Person who) {
        cookies.get(Cookies.SIGN_IN).ifPresent(signIns::end);
        cookies.set(Cookies.SIGN_IN, signIns.start(who), SignIns.LIFE);
    }

    void signOut() {
        cookies.get(Cookies.SIGN_IN).ifPresent(signIns::end);
        cookies.remove(Cookies.SIGN_IN);
        cookies.remove(Cookies.CSRF);
        stopViewing();
    }

    /** The token belongs to the browser and outlives a sign-in, so a form can still be sent after signing in again. */
    String csrf() {
        if (csrf == null) {
            csrf = cookies.get(Cookies.CSRF).orElseGet(() -> {
                String token = new Tokens().next();
                cookies.set(Cookies.CSRF, token, Duration.ofDays(365));
                return token;
            });
        }
        return csrf;
    }

    boolean holds(String csrfToken) {
        return cookies.get(Cookies.CSRF)
                .filter(own -> MessageDigest.isEqual(own.getBytes(UTF_8), csrfToken.getBytes(UTF_8)))
                .isPresent();
    }

    /** The student whom the browser asks to see pages as. The {@link Gate} decides whether it may. */
    Optional<Long> wantsToViewAs() {
        return cookies.get(Cookies.VIEW_AS)
                .filter(id -> id.matches("\\d{1,18}"))
                .map(Long::valueOf);
    }

    void viewAs(Person student) {
        cookies.set(Cookies.VIEW_AS, Long.toString(student.id()), Duration.ofHours(2));
    }

    void stopViewing() {
        cookies.remove(Cookies.VIEW_AS);
    }

    void leaveNotice(String notice) {
        String fitting = notice.length() > LONGEST_NOTICE ? notice.substring(0, LONGEST_NOTICE) + "…" : notice;
        cookies.set(Cookies.NOTICE, fitting, Duration.ofMinutes(1));
    }

    Optional<String> takeNotice() {
        Optional<String> notice = cookies.get(Cookies.NOTICE);
        notice.ifPresent(shown -> cookies.remove(Cookies.NOTICE));
        return notice;
    }
}
