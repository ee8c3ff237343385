package plim.course.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.course.Digest;
import plim.course.Person;

/**
 * What a change would cost students.
 *
 * @param warnings consequences that fall on no student in particular
 * @param losses in the order of the class list
 * @param studentsRescored how many students' scores move, up or down
 */
public record Impact(List<String> warnings, List<Loss> losses, int studentsRescored) {
    private static final int CODE_LENGTH = 16;

    /**
     * One student's loss of points, time, drafts or data.
     *
     * @param subject where they lose: "Problem set 9"
     * @param what a sentence: "The score goes from 8 to 6, out of 10."
     */
    public record Loss(Person student, String subject, String what) {}

    public long studentsWhoLose() {
        return losses.stream().map(Loss::student).distinct().count();
    }

    /** Differs as soon as any warning or loss does, so that consent covers this very impact and no other. */
    public String code() {
        Stream<String> named =
                losses.stream().map(loss -> loss.student().id() + "\n" + loss.subject() + "\n" + loss.what());
        String all = Stream.concat(warnings.stream(), named).collect(Collectors.joining("\n"));
        return Digest.of(all.getBytes(UTF_8)).substring(0, CODE_LENGTH);
    }

    boolean isHarmless() {
        return warnings.isEmpty() && losses.isEmpty();
    }
}
