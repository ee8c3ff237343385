package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses.Membership;

/** One request and its reply, with what has been learnt of it so far. Error pages work from here at any stage. */
final class Exchange {
    private final Context context;
    private final Access access;
    private final Visitor visitor;
    private final Templates templates;
    private @Nullable Form form;
    private @Nullable Person viewed;
    private @Nullable Membership membership;

    Exchange(Context context, Access access, Visitor visitor, Templates templates) {
        this.context = context;
        this.access = access;
        this.visitor = visitor;
        this.templates = templates;
    }

    Context context() {
        return context;
    }

    Visitor visitor() {
        return visitor;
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
            if (isPost()) {
                form = Form.read(context, access);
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

    void render(HttpStatus status, String template, Record model) {
        Frame frame = new Frame(
                visitor.personIfKnown().orElse(null),
                viewed,
                membership == null ? null : membership.course(),
                membership == null ? null : membership.role(),
                visitor.csrf(),
                isHtmx() ? null : visitor.takeNotice().orElse(null),
                context.path());
        send(
                status,
                "text/html;charset=utf-8",
                templates.render(template, frame, model).getBytes(UTF_8));
    }

    void text(HttpStatus status, String text) {
        send(status, "text/plain;charset=utf-8", text.getBytes(UTF_8));
    }

    void send(HttpStatus status, String contentType, byte[] body) {
        context.status(status).contentType(contentType).result(body);
    }

    void redirect(String url) {
        if (isHtmx()) {
            context.status(HttpStatus.NO_CONTENT).header("HX-Redirect", url);
        } else {
            context.status(HttpStatus.SEE_OTHER).header("Location", url);
        }
    }
}
