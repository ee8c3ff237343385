package plim.web;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import plim.course.Person;

/** How a route learns who is asking. That decides its rules for CSRF, framing and errors. */
public sealed interface Authentication {
    /**
     * The sign-in cookie. A browser sends it unasked, so a POST must come from this site with the CSRF token, and no site
     * may frame the page. An error is a page that keeps what was typed.
     */
    record Session() implements Authentication {}

    /**
     * A secret in the request itself. Cookies are ignored, so there is no CSRF token. No site may frame the reply, and an
     * error is JSON.
     *
     * @param holder finds whose secret the request carries. It may throw {@link HttpRejection}.
     */
    record Token(Function<Request, Optional<Person>> holder) implements Authentication {}

    /**
     * A message that a learning management system has signed, which the route itself verifies. It may come from another
     * site, with no CSRF token. An error is a page that gives the cause and repeats nothing that was sent.
     *
     * @param origins the sites that may frame the page and receive its forms
     */
    record Launch(Supplier<List<String>> origins) implements Authentication {}
}
