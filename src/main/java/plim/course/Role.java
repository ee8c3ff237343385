package plim.course;

/** What a person is in one course. Each role may do all that the ones before it may. */
public enum Role {
    STUDENT("Student"),
    TA("TA"),
    INSTRUCTOR("Instructor");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean atLeast(Role least) {
        return compareTo(least) >= 0;
    }

    public boolean isStaff() {
        return atLeast(TA);
    }
}
