package plim.course.mail;

import java.util.List;

/** What a mail is about. The names are stored. */
public enum MailKind {
    RESET(""),
    ADDRESS_CODE(""),
    SECURITY_NOTICE(""),
    INVITATION("An instructor invites me to a course"),
    MARKS_RELEASED("My marks are released"),
    REVIEW_ANSWERED("Staff answer my request for a review"),
    REMINDER("An assignment is due within a day");

    /** Those that a person can turn off. The others keep their account safe. */
    public static final List<MailKind> OPTIONAL = List.of(INVITATION, MARKS_RELEASED, REVIEW_ANSWERED, REMINDER);

    private final String label;

    MailKind(String label) {
        this.label = label;
    }

    /** Completes "Mail me when", for an optional kind. */
    public String label() {
        return label;
    }

    boolean isOnByDefault() {
        return this != REMINDER;
    }
}
