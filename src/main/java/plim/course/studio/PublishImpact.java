package plim.course.studio;

import java.util.ArrayList;
import java.util.List;

/**
 * What a new text of a problem would mean for the students who have opened it.
 *
 * @param opened how many graded variants of it there are
 * @param submitted how many of those have submissions
 * @param tried how many of them the new text was tried on
 * @param misfits on how many of those it fails, so that their students keep the earlier text
 * @param misfit the fault on the first of them, or empty
 * @param lostParts the parts of the current revision that the new text lacks, or has as another kind
 * @param unreachable what of the new {@code simulate} cannot reach them, or empty
 * @param edits sentences on what becomes of their choices, ticks and points
 */
public record PublishImpact(
        int opened,
        int submitted,
        int tried,
        int misfits,
        String misfit,
        List<String> lostParts,
        String unreachable,
        List<String> edits) {
    static final PublishImpact NONE = new PublishImpact(0, 0, 0, 0, "", List.of(), "", List.of());

    /** Whether some students lose by it, or will not get it. */
    public boolean isTroubling() {
        return misfits > 0 || !unreachable.isEmpty() || (submitted > 0 && !lostParts.isEmpty());
    }

    /** In plain words, or nothing if no student has opened the problem. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (opened > 0) {
            sentences.add(students(opened)
                    + " opened this problem. They keep their data, and get the new text with a notice.");
        }
        if (!unreachable.isEmpty()) {
            sentences.add(unreachable);
        }
        if (misfits > 0) {
            sentences.add("The new text does not fit the stored data of " + misfits + " of the " + tried
                    + " that were tried. " + misfit
                    + " Such students keep the earlier text, unless you give them a fresh variant.");
        }
        if (submitted > 0) {
            sentences.add(students(submitted) + " submitted answers. No mark changes until they are regraded.");
            sentences.addAll(edits);
        }
        if (submitted > 0 && !lostParts.isEmpty()) {
            sentences.add("Parts that are gone, or now of another kind: " + String.join(", ", lostParts)
                    + ". Answers to them cannot be regraded. To keep them, keep each part's id.");
        }
        return sentences;
    }

    private static String students(int count) {
        return count == 1 ? "1 student has" : count + " students have";
    }
}
