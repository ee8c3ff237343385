package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.store.NotSaved;

/**
 * The page for a request that failed. It needs no database, and it keeps what a form held, ready to be sent again. A
 * script gets the same sentence as plain text, and its page stays as it is.
 */
public record ErrorPage(String title, String sentence, String target, List<Field> kept, boolean signedOut) {
    public record Field(String name, String value) {}

    private static final Logger LOG = LoggerFactory.getLogger(ErrorPage.class);
    private static final int MOST_KEPT = 2_000;

    static void show(Exchange exchange, Route route, Throwable error) {
        exchange.context().res().setHeader("Content-Disposition", null);
        if (error instanceof HttpRejection rejection) {
            reject(exchange, route, rejection);
        } else if (error instanceof NotFound) {
            show(exchange, route, HttpStatus.NOT_FOUND, "Not found", String.valueOf(error.getMessage()));
        } else if (error instanceof Refusal) {
            String title = exchange.isPost() ? "Nothing was changed" : "Not available";
            show(exchange, route, HttpStatus.UNPROCESSABLE_CONTENT, title, String.valueOf(error.getMessage()));
        } else if (error instanceof NotSaved) {
            LOG.error(
                    "{}: the database is not available: {}",
                    route,
                    rootCause(error).toString());
            String title = exchange.isPost() ? "Not saved" : "Not available";
            String cause = "the server cannot use its database just now. Try again in a moment.";
            show(exchange, route, HttpStatus.SERVICE_UNAVAILABLE, title, title + ": " + cause);
        } else {
            // The route's pattern is logged and not the path, which may hold a one-time link.
            LOG.error("{} failed", route, error);
            show(
                    exchange,
                    route,
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "Something went wrong",
                    "plim could not finish this request. The fault is not yours, and it is in the server's log.");
        }
    }

    private static void reject(Exchange exchange, Route route, HttpRejection rejection) {
        HttpStatus status = rejection.status();
        if (status == HttpStatus.UNAUTHORIZED && exchange.isSession() && !exchange.isPost() && !exchange.isHtmx()) {
            String target = exchange.target();
            exchange.redirect(
                    target.equals("/") ? "/sign-in" : "/sign-in?next=" + URLEncoder.encode(target, UTF_8), null);
            return;
        }
        if (status == HttpStatus.UNAUTHORIZED) {
            keepStaffText(exchange);
        } else if (status == HttpStatus.FORBIDDEN) {
            LOG.info(
                    "{} was refused to person {}",
                    route,
                    exchange.visitor().personIfKnown().map(Person::id).orElse(null));
        }
        show(
                exchange,
                route,
                status,
                exchange.isPost() ? "Not saved" : "Not available",
                String.valueOf(rejection.getMessage()));
    }

    /** A staff route's body is not read for a stranger, because it may be large. A small one is worth keeping. */
    private static void keepStaffText(Exchange exchange) {
        long length = exchange.context().req().getContentLengthLong();
        if (length >= 0 && length <= Form.MOST_BYTES) {
            try {
                exchange.form();
            } catch (HttpRejection unreadable) {
                LOG.debug("There was no form to keep", unreadable);
            }
        }
    }

    private static void show(Exchange exchange, Route route, HttpStatus status, String title, String sentence) {
        if (route.authentication() instanceof Authentication.Token) {
            if (status == HttpStatus.UNAUTHORIZED) {
                exchange.context().header("WWW-Authenticate", "Bearer");
            }
            exchange.json(status, Map.of("error", sentence));
        } else if (route.authentication() instanceof Authentication.Launch) {
            exchange.renderAgain(
                    status, "launch-error", new ErrorPage("plim cannot open this", sentence, "", List.of(), false));
        } else {
            showInSession(exchange, status, title, sentence);
        }
    }

    private static void showInSession(Exchange exchange, HttpStatus status, String title, String sentence) {
        if (exchange.isHtmx() || exchange.context().header("X-CSRF-Token") != null) {
            exchange.text(status, sentence);
            return;
        }
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            keepStaffText(exchange);
        }
        List<Field> kept = status == HttpStatus.NOT_FOUND
                ? List.of()
                : exchange.formSoFar().map(ErrorPage::worthKeeping).orElse(List.of());
        exchange.renderAgain(
                status,
                "error",
                new ErrorPage(title, sentence, exchange.target(), kept, status == HttpStatus.UNAUTHORIZED));
    }

    /** Nothing is kept of a form that could not be sent again as it was: one with a password or a file. */
    private static List<Field> worthKeeping(Form form) {
        List<Field> fields = form.fields().entrySet().stream()
                .filter(field -> !Form.COMMON_FIELDS.contains(field.getKey()))
                .flatMap(field -> field.getValue().stream().map(value -> new Field(field.getKey(), value)))
                .toList();
        boolean whole = form.uploads().isEmpty()
                && fields.size() <= MOST_KEPT
                && fields.stream().noneMatch(field -> field.name().contains("password"));
        return whole ? fields : List.of();
    }

    private static Throwable rootCause(Throwable error) {
        return error.getCause() == null ? error : rootCause(error.getCause());
    }
}
