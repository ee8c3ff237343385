package plim.web;

import java.util.ArrayList;
import java.util.List;
import plim.course.changes.Impact;

/**
 * The one page that asks about a change's impact. It repeats the form's fields, so agreeing sends the same change again
 * with the code of the impact that was shown.
 *
 * @param askedBefore whether the person agreed to an impact that is no longer the true one
 */
public record ConsentPage(
        Impact impact, boolean askedBefore, String target, List<ErrorPage.Field> fields, String back) {
    static final String FIELD = "consent";

    static ConsentPage of(Request request, Impact impact, String back) {
        List<ErrorPage.Field> fields = new ArrayList<>(List.of(new ErrorPage.Field(FIELD, impact.code())));
        request.form().forEach((name, values) -> {
            if (!name.equals(FIELD)) {
                values.forEach(value -> fields.add(new ErrorPage.Field(name, value)));
            }
        });
        return new ConsentPage(
                impact, !request.field(FIELD).isEmpty(), request.exchange().target(), fields, back);
    }
}
