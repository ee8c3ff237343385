package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses.Membership;
import plim.course.forms.SentForms;

/** One request and its reply, with what has been learnt of it so far. Error pages work from here at any stage. */
final class Exchange {
    /** A reply with content. {@code disposition} is set for a download. */
    static final class Body {
        private final HttpStatus status;
        private final String type;
        private final @Nullable String disposition;
        private final byte[] content;

        Body(HttpStatus status, String type, @Nullable String disposition, byte[] content) {
            this.status = status;
            this.type = type;
            this.disposition = disposition;
            this.content = content;
        }

        HttpStatus status() {
            return status;
        }

        int size() {
            return content.length;
        }
    }

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Context context;
    private final Route route;
    private final Visitor visitor;
    private final Templates templates;
    private @Nullable Form form;
    private @Nullable Person viewed;
    private @Nullable Membership membership;
    private OptionalLong courseVersion = OptionalLong.empty();
    private boolean versionRenewed;
    private @Nullable Body body;
    private SentForms.@Nullable Redirect redirected;

    Exchange(Context context, Route route, Visitor visitor, Templates templates) {
        this.context = context;
        this.route = route;
        this.visitor = visitor;
        this.templates = templates;
    }

    Context context() {
        return context;
    }

    Visitor visitor() {
        return visitor;
    }

    boolean isSession() {
        return route.authentication() instanceof Authentication.Session;
    }

    boolean isPost() {
        return context.method().equals(HandlerType.POST);
    }

    boolean isHtmx() {
        return context.header("HX-Request") != null;
    }

    /** The path with its query. */
    String target() {
        return context.queryString() == null ? context.path() : context.path() + "?" + context.queryString();
    }

    /** Reads the body at first use. One that could not be read counts as empty from then on. */
    Form form() {
        if (form == null) {
            form = Form.EMPTY;
            // The body that comes with a token is not a form, and is left for its route.
            if (isPost() && !(route.authentication() instanceof Authentication.Token)) {
                form = Form.read(context, route);
            }
        }
        return form;
    }

    /** The body, if it has been read. */
    Optional<Form> formSoFar() {
        return Optional.ofNullable(form);
    }

    void admit(Membership member) {
        membership = member;
    }

    /** Notes the course's version before a route has read anything. */
    void noteVersion(long version) {
        courseVersion = OptionalLong.of(version);
    }

    /** The course's version on the page that the form came from. A script sends none. */
    OptionalLong sentVersion() {
        return formSoFar().stream()
                .flatMap(sent -> sent.fields().getOrDefault(FormGuard.VERSION, List.of()).stream())
                .filter(text -> text.matches("[0-9]{1,18}"))
                .mapToLong(Long::parseLong)
                .findFirst();
    }

    /** Once the person is told that their form is stale, they may send it again. */
    void renewVersion() {
        versionRenewed = true;
    }

    void admitAs(Person student, Course course) {
        viewed = student;
        membership = new Membership(course, Role.STUDENT);
    }

    Optional<Person> viewed() {
        return Optional.ofNullable(viewed);
    }

    Optional<Membership> membership() {
        return Optional.ofNullable(membership);
    }

    /** A page that shows the course as it is now. */
    void render(String template, Record model) {
        render(HttpStatus.OK, template, model, courseVersion);
    }

    /** A page that repeats what was typed. That is as old as the page it was typed on, so it keeps that version. */
    void renderAgain(HttpStatus status, String template, Record model) {
        render(status, template, model, versionRenewed || sentVersion().isEmpty() ? courseVersion : sentVersion());
    }

    private void render(HttpStatus status, String template, Record model, OptionalLong version) {
        PageFrame frame = new PageFrame(
                visitor.personIfKnown().orElse(null),
                viewed,
                membership == null ? null : membership.course(),
                membership == null ? null : membership.role(),
                // Another site's POST brings no cookies, and a new token would spoil the forms in open tabs.
                isSession() ? visitor.csrf() : "",
                UUID.randomUUID().toString(),
                version.isPresent() ? version.getAsLong() : null,
                isHtmx() ? null : visitor.takeNotice().orElse(null),
                context.path());
        send(
                status,
                "text/html;charset=utf-8",
                templates.render(template, frame, model).getBytes(UTF_8));
    }

    void json(HttpStatus status, Object value) {
        send(status, "application/json", JSON.valueToTree(value).toString().getBytes(UTF_8));
    }

    void text(HttpStatus status, String text) {
        send(status, "text/plain;charset=utf-8", text.getBytes(UTF_8));
    }

    void send(HttpStatus status, String contentType, byte[] content) {
        send(new Body(status, contentType, context.res().getHeader("Content-Disposition"), content));
    }

    void send(Body reply) {
        body = reply;
        context.res().setHeader("Content-Disposition", reply.disposition);
        context.status(reply.status).contentType(reply.type).result(reply.content);
    }

    Optional<Body> body() {
        return Optional.ofNullable(body);
    }

    Optional<SentForms.Redirect> redirected() {
        return Optional.ofNullable(redirected);
    }

    void redirect(String url, @Nullable String notice) {
        redirected = new SentForms.Redirect(url, notice);
        if (notice != null) {
            visitor.leaveNotice(notice);
        }
        if (isHtmx()) {
            context.status(HttpStatus.NO_CONTENT).header("HX-Redirect", url);
        } else {
            context.status(HttpStatus.SEE_OTHER).header("Location", url);
        }
    }
}
