package plim.course.changes;

import java.util.OptionalLong;

/** Something that staff want to change, as a value. It names things by id and reads them afresh under the lock. */
public interface Change {
    /**
     * Writes the change. It may be rolled back and run again, so it must touch nothing outside the database.
     *
     * @return a sentence that tells its author what was done
     */
    String apply(ChangeContext context);

    /** What the log of grade changes says beside each score that moves. */
    String reason();

    /** Set if it concerns one student only, so that the rest of the class need not wait. */
    default OptionalLong onlyStudent() {
        return OptionalLong.empty();
    }

    default boolean appliesToArchived() {
        return false;
    }
}
