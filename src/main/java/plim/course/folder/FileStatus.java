package plim.course.folder;

import org.jspecify.annotations.Nullable;

/** How a problem or a set in a folder stands to the one in the course. */
public enum FileStatus {
    /** Both have changed, or nothing shows which of them has. */
    CONFLICT,
    /** Only the folder's has changed. */
    CHANGED,
    /** The course does not have it. */
    NEW,
    /** Only the course's has changed. */
    BEHIND,
    SAME;

    /**
     * Judges by four digests, of which all but the first may be missing.
     *
     * @param imported what the course last took from a folder
     * @param exported what the course had when this folder was exported
     */
    static FileStatus of(String folder, @Nullable String course, @Nullable String imported, @Nullable String exported) {
        if (folder.equals(course)) {
            return SAME;
        }
        if (course != null && course.equals(exported)) {
            // With the folder's text already imported once, either side may have gone back.
            return folder.equals(imported) ? CONFLICT : CHANGED;
        }
        if (course == null && imported == null) {
            return NEW;
        }
        if (folder.equals(exported) || folder.equals(imported)) {
            return BEHIND;
        }
        return (course != null && course.equals(imported)) ? CHANGED : CONFLICT;
    }

    /** Whether taking the folder's loses no edit that was made in the browser. */
    public boolean isSafe() {
        return this == NEW || this == CHANGED;
    }
}
