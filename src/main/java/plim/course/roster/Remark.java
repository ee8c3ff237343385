package plim.course.roster;

/**
 * Why a row of a roster gives no member.
 *
 * @param name as far as the row has one
 */
public record Remark(int row, String name, String reason) {
    /** The whole remark, with the row's place. */
    public String sentence() {
        return "Row " + row + (name.isEmpty() ? "" : " (" + name + ")") + ": " + reason;
    }
}
