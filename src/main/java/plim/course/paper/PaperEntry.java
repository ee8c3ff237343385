package plim.course.paper;

/**
 * One cell of the grid, as staff type it. Either text may be empty.
 *
 * @param answer what the student wrote, for plim to mark
 * @param points out of what the paper says the part is worth; they replace plim's mark
 */
public record PaperEntry(String answer, String points) {
    public static final PaperEntry EMPTY = new PaperEntry("", "");

    public PaperEntry {
        answer = answer.strip();
        points = points.strip();
    }

    public boolean isEmpty() {
        return equals(EMPTY);
    }

    /** "0.52", "1.5 points", "0.52 for 1.5 points" or "blank". */
    public String inWords() {
        String given = points.isEmpty() ? "" : points + (points.equals("1") ? " point" : " points");
        return isEmpty() ? "blank" : answer.isEmpty() || given.isEmpty() ? answer + given : answer + " for " + given;
    }
}
