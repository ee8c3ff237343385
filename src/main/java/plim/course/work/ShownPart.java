package plim.course.work;

import java.time.Instant;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.problem.markup.AttachedFile;
import plim.problem.markup.RichText;
import plim.problem.part.Reading;

/**
 * One part as its student may see it. It holds nothing of the key, and no mark that is held.
 *
 * @param number from 1
 * @param form the model of the part's inputs
 * @param files those that the draft has, or else the last answer
 * @param version of the text that the inputs began from
 * @param earned null before the first attempt, and while feedback is held
 * @param earlierCounts whether an earlier attempt earned more than the last, and is the one that counts
 * @param attemptsLeft null if there is no limit
 * @param nextWorth null unless another attempt would be worth less than full points
 * @param open whether the student can still answer it
 * @param drafted whether the inputs hold something that is not submitted
 * @param versions the drafts to choose among; empty unless some disagree
 */
public record ShownPart(
        String id,
        int number,
        String kind,
        String promptHtml,
        Record form,
        boolean takesFiles,
        List<AttachedFile> files,
        String version,
        Reading reading,
        BigFraction points,
        @Nullable BigFraction earned,
        boolean earlierCounts,
        @Nullable Integer attemptsLeft,
        @Nullable BigFraction nextWorth,
        boolean open,
        boolean drafted,
        List<Version> versions,
        @Nullable ShownAnswer last) {

    /** One of a part's drafts. The current one is what an exam's end would hand in. */
    public record Version(String version, Instant savedAt, boolean current, RichText echo) {}
}
