package plim.course.forms;

import java.util.List;
import plim.course.Refusal;

/** A form that would overwrite an edit made after its page was shown. */
public final class StaleForm extends Refusal {
    /** Each clause names an editor and what they changed: "Ines Teacher changed the grading scheme". */
    public StaleForm(List<String> clauses) {
        super("Nothing was saved. After this page was opened, " + String.join("; ", clauses)
                + ". What you typed is kept here, and sending it again replaces the newer work.");
    }
}
