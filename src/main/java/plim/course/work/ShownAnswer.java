package plim.course.work;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;

/**
 * A stored answer as its student may see it.
 *
 * @param part the part's number, from 1
 * @param automatic whether it was a draft, handed in at the end of an exam
 * @param mark null while feedback is held
 */
public record ShownAnswer(
        int part,
        Instant receivedAt,
        boolean late,
        boolean automatic,
        RichText echo,
        @Nullable Mark mark,
        boolean byStaff,
        boolean underReview,
        boolean mayAskReview) {}
