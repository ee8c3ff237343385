package plim.web.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import plim.course.planning.Decision;
import plim.course.planning.NeedsConsent;
import plim.web.Request;

/** Makes a change, but first shows its consequences and asks, if it has any. */
public final class Consent {
    private static final String FIELD = "consent";

    public record Field(String name, String value) {}

    /** The page repeats the form's fields, so that agreeing sends the same change again. */
    public record Question(String consequences, List<Field> fields, String back) {}

    private Consent() {}

    /** Goes on to {@code back} with the notice if the change was made. Any other refusal is the caller's to show. */
    public static void seek(Request request, String back, String notice, Consumer<Decision> change) {
        seek(request, back, back, notice, change);
    }

    public static void seek(Request request, String back, String onward, String notice, Consumer<Decision> change) {
        try {
            change.accept(new Decision(
                    request.person().id(),
                    request.arrival(),
                    !request.field(FIELD).isEmpty()));
            request.redirect(onward, notice);
        } catch (NeedsConsent needed) {
            List<Field> fields = new ArrayList<>(List.of(new Field(FIELD, "yes")));
            request.form().forEach((name, values) -> values.forEach(value -> fields.add(new Field(name, value))));
            request.render("planning/consent", new Question(needed.sentence(), fields, back));
        }
    }
}
