package plim.course.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Identity;
import plim.course.members.EnrolmentDetails;

/**
 * What importing one row does.
 *
 * @param account the account that the row matches, or null if one is made
 * @param was that account's enrolment in the course, if it has one
 * @param identity the account's names afterwards
 * @param sections those that the row gives, as the course spells them
 */
public record RowChange(
        Entry entry, @Nullable Person account, @Nullable Enrolment was, Identity identity, List<String> sections) {
    /** The kinds, in the order in which a preview lists them. */
    public enum Kind {
        CHANGED("Changes"),
        RETURNS("Comes back"),
        HAS_ACCOUNT("Joins with their account"),
        NEW("New"),
        UNCHANGED("No change");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public Kind kind() {
        if (was == null) {
            return account == null ? Kind.NEW : Kind.HAS_ACCOUNT;
        }
        return was.dropped() ? Kind.RETURNS : differences().isEmpty() ? Kind.UNCHANGED : Kind.CHANGED;
    }

    /** Their place afterwards: what the row says, and otherwise what they had. */
    public EnrolmentDetails details() {
        EnrolmentDetails before = was == null
                ? new EnrolmentDetails(Role.STUDENT, List.of(), null, null, null)
                : EnrolmentDetails.of(was);
        return new EnrolmentDetails(
                Objects.requireNonNullElse(entry.role(), before.role()),
                sections.isEmpty() ? before.sections() : sections,
                id(entry.lmsId(), before.lmsId()),
                id(entry.studentNumber(), before.studentNumber()),
                id(entry.lmsLogin(), before.lmsLogin()));
    }

    /** What changes for someone who is a member already, in words. */
    public List<String> differences() {
        List<String> differences = new ArrayList<>();
        if (was != null) {
            EnrolmentDetails details = details();
            note(differences, "name", was.person().name(), identity.name());
            note(differences, "email", was.person().email(), identity.email());
            note(differences, "username", was.person().username(), identity.username());
            note(differences, "role", was.role().label(), details.role().label());
            note(differences, "section", was.section(), details.section());
            note(differences, "student number", was.studentNumber(), details.studentNumber());
            note(differences, "Canvas ID", was.lmsId(), details.lmsId());
            note(differences, "LMS username", was.lmsLogin(), details.lmsLogin());
        }
        return differences;
    }

    /** An id as it is compared: a spreadsheet that has dropped its leading zeros has not made it another. */
    static String bare(String id) {
        return id.replaceFirst("^0+(?=.)", "");
    }

    private static @Nullable String id(@Nullable String read, @Nullable String stored) {
        if (read == null || stored == null) {
            return read == null ? stored : read;
        }
        return bare(read).equals(bare(stored)) && stored.length() > read.length() ? stored : read;
    }

    private static void note(List<String> differences, String what, @Nullable String before, @Nullable String after) {
        if (!Objects.equals(before, after)) {
            differences.add(what + (before == null || before.isEmpty() ? " " : " from " + before + " to ") + after);
        }
    }
}
