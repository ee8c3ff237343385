package plim.course.accounts;

import org.jdbi.v3.core.Handle;
import plim.course.Person;

/** What anyone who was signed in to an account may have kept: its sign-ins, API tokens and data addresses. */
final class IssuedSecrets {
    private IssuedSecrets() {}

    /** For when the account may have been in other hands. */
    static void endAll(Handle handle, Person person) {
        handle.execute("DELETE FROM sign_in WHERE person_id = ?", person.id());
        handle.execute("DELETE FROM api_token WHERE person_id = ?", person.id());
        handle.execute(
                "DELETE FROM data_address WHERE variant_id IN (SELECT id FROM variant WHERE student_id = ?)",
                person.id());
    }
}
