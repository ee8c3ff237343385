package plim.web;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import plim.course.Course;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Role;
import plim.course.changes.Author;
import plim.course.changes.Change;
import plim.course.changes.Changes;
import plim.course.changes.NeedsConsent;
import plim.course.forms.StaleForm;

/**
 * A request that has passed its route's access rule, and the ways to answer it. A route may also throw
 * {@link plim.course.Refusal} or {@link NotFound}, which become pages.
 */
public final class Request {
    private final Exchange exchange;
    private final Instant arrival;
    private final Site site;
    private final Changes changes;

    Request(Exchange exchange, Instant arrival, Site site, Changes changes) {
        this.exchange = exchange;
        this.arrival = arrival;
        this.site = site;
        this.changes = changes;
    }

    /** Who asks, on any route but a public one. While staff view the course as a student, it is that student. */
    public Person person() {
        return exchange.viewed().or(this::signedIn).orElseThrow();
    }

    /** Whether staff are viewing this page as a student, so that nothing may be stored. No POST gets here then. */
    public boolean isReadOnly() {
        return exchange.viewed().isPresent();
    }

    public Optional<Person> signedIn() {
        return exchange.visitor().person();
    }

    /** The course of the path. Any other id in the path is still to be checked against it. */
    public Course course() {
        return exchange.membership().orElseThrow().course();
    }

    public Role role() {
        return exchange.membership().orElseThrow().role();
    }

    /** When the request had arrived, before any waiting in the server. This decides what is late. */
    public Instant arrival() {
        return arrival;
    }

    /** The start of an absolute link to this server, such as https://plim.example.edu. */
    public String origin() {
        return site.publicUrl() != null
                ? site.origin()
                : "http://" + exchange.context().host();
    }

    /** The absolute address that was asked for, without its query. */
    public String url() {
        return origin() + exchange.context().path();
    }

    /** The body that came with a token, as text. It can be read once. */
    public String body() {
        return Form.text(exchange.context());
    }

    public boolean isHtmx() {
        return exchange.isHtmx();
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(exchange.context().header(name));
    }

    /** Whether the browser will show the reply inside another page. */
    public boolean isFramed() {
        return header("Sec-Fetch-Dest").filter(place -> place.endsWith("frame")).isPresent();
    }

    public Optional<String> cookie(String name) {
        return new Cookies(exchange.context(), site.isSecure()).get(name);
    }

    /** Sets a cookie that a launch from another site brings back. One with no life is removed. */
    public void setLaunchCookie(String name, String value, Duration life) {
        new Cookies(exchange.context(), site.isSecure()).setAcrossSites(name, value, life, isFramed());
    }

    /** The text of {name} in the path. */
    public String path(String name) {
        return Form.storable(exchange.context().pathParam(name));
    }

    /** The number at {name} in the path. Anything else is {@link NotFound}. */
    public long id(String name) {
        try {
            return Long.parseLong(path(name));
        } catch (NumberFormatException e) {
            throw new NotFound();
        }
    }

    /** A value of the URL's query, or the empty text. */
    public String query(String name) {
        return Form.storable(Objects.requireNonNullElse(exchange.context().queryParam(name), ""));
    }

    /** The page of a long list that the query asks for, from 1. */
    public int pageNumber() {
        return query("page").matches("[1-9][0-9]{0,6}") ? Integer.parseInt(query("page")) : 1;
    }

    /** A field of the form as it was typed, or the empty text. */
    public String field(String name) {
        List<String> values = fields(name);
        return values.isEmpty() ? "" : values.get(0);
    }

    public List<String> fields(String name) {
        return exchange.form().fields().getOrDefault(name, List.of());
    }

    /** Every field but those that all forms have, in the order sent. */
    public Map<String, List<String>> form() {
        Map<String, List<String>> fields = new LinkedHashMap<>(exchange.form().fields());
        fields.keySet().removeAll(Form.COMMON_FIELDS);
        return Collections.unmodifiableMap(fields);
    }

    /** Empty if no file was chosen. */
    public Optional<Upload> upload(String name) {
        return uploads(name).stream().findFirst();
    }

    public List<Upload> uploads(String name) {
        return exchange.form().uploads().getOrDefault(name, List.of());
    }

    /** Answers with templates/{@code template}.ftlh, which sees {@link PageFrame} and the public record's components. */
    public void render(String template, Record model) {
        exchange.render(template, model);
    }

    /** {@link #render} for a form that comes back unsaved. It still counts as of the time when it was first shown. */
    public void renderAgain(String template, Record model) {
        exchange.renderAgain(HttpStatus.OK, template, model);
    }

    /** {@link #render} with status 422, for a form that comes back with what was typed and why it was refused. */
    public void refuse(String template, Record model) {
        exchange.renderAgain(HttpStatus.UNPROCESSABLE_CONTENT, template, model);
    }

    /**
     * Makes a change to the course, and gives its sentence on what was done. If the person must first agree to its impact,
     * this answers with the page that asks, and gives nothing. Any other refusal is the caller's to show.
     *
     * @param back where that page's Cancel leads
     */
    public Optional<String> make(Change change, String back) {
        var author = new Author(person().id(), arrival, exchange.sentVersion(), field(ConsentPage.FIELD));
        try {
            return Optional.of(changes.make(course().id(), change, author));
        } catch (NeedsConsent needed) {
            exchange.renderAgain(HttpStatus.OK, "consent", ConsentPage.of(this, needed.impact(), back));
            return Optional.empty();
        } catch (StaleForm stale) {
            exchange.renewVersion();
            throw stale;
        }
    }

    /** {@link #make}, and then on to the page with the change's sentence at its top. */
    public void makeAndShow(Change change, String page) {
        make(change, page).ifPresent(done -> redirect(page, done));
    }

    public void text(String text) {
        exchange.text(HttpStatus.OK, text);
    }

    /** Answers with a record, map, list or tree as JSON. */
    public void json(Object value) {
        exchange.json(HttpStatus.OK, value);
    }

    public void json(HttpStatus status, Object value) {
        exchange.json(status, value);
    }

    public void redirect(String url) {
        exchange.redirect(url, null);
    }

    /** Redirects, and shows a sentence at the top of the next page. */
    public void redirect(String url, String notice) {
        exchange.redirect(url, notice);
    }

    /** Answers with a file to save. Any text is safe as its name. */
    public void download(String name, String contentType, byte[] content) {
        exchange.context().header("Content-Disposition", Download.disposition("attachment", name));
        exchange.send(HttpStatus.OK, contentType, content);
    }

    /** Answers with a file that is written as it is sent. */
    public void download(Download download) {
        download.send(exchange.context());
    }

    /** Signs this browser in, in place of whoever it was. */
    public void signIn(Person person) {
        exchange.visitor().signIn(person);
    }

    /** A secret that only this browser's cookies hold, to tie a later request to this one. */
    public String browserSecret() {
        return exchange.visitor().csrf();
    }

    public void signOut() {
        exchange.visitor().signOut();
    }

    /** From now on, routes that are open to students show this browser what that student sees. */
    public void viewAs(Person student) {
        exchange.visitor().viewAs(student);
    }

    public void stopViewing() {
        exchange.visitor().stopViewing();
    }

    Exchange exchange() {
        return exchange;
    }
}
