package plim.course.work;

/**
 * Where some text comes from. It puts one page's requests in order, however late or often they arrive.
 *
 * @param page a random id that a page's script takes when it loads; empty for a form without a script
 * @param edits how many edits had been made on that page
 */
public record PageEdit(String page, long edits) {
    public static final PageEdit UNKNOWN = new PageEdit("", 0);

    public boolean isKnown() {
        return !page.isEmpty();
    }

    boolean isSamePage(PageEdit other) {
        return isKnown() && page.equals(other.page);
    }
}
