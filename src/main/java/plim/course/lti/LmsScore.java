package plim.course.lti;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.gradebook.Cell;

/** A gradebook cell as the Assignment and Grade Services take it. */
final class LmsScore {
    static final String TYPE = "application/vnd.ims.lis.v1.score+json";

    private final String words;
    private final Cell cell;

    LmsScore(Cell cell) {
        this.cell = cell;
        this.words = !cell.hasScore()
                ? (cell.state() == Cell.State.EXCUSED ? "excused" : "no score")
                : decimal(cell.scaledTo(cell.full())) + " of " + decimal(cell.full())
                        + (cell.state() == Cell.State.PENDING ? " so far" : "");
    }

    /** Moodle's line items have a query, which stays at the end. */
    static String url(String lineItemUrl) {
        return lineItemUrl.replaceFirst("/?(\\?|$)", "/scores$1");
    }

    /** Two scores with the same words are the same to a platform. */
    String inWords() {
        return words;
    }

    /** Without a score, it clears the platform's. */
    ObjectNode json(String userId, Instant timestamp, Optional<Instant> handedIn) {
        // Moodle blanks a score that is not FullyGraded, so the points so far go as that, with a comment.
        ObjectNode score = LtiJson.object()
                .put("userId", userId)
                .put("timestamp", timestamp.toString().replace("Z", ".000Z"))
                .put("activityProgress", cell.hasScore() ? "Completed" : "Initialized")
                .put("gradingProgress", "FullyGraded");
        if (cell.hasScore()) {
            score.put("scoreGiven", Math.max(0, cell.scaledTo(cell.full()).doubleValue()))
                    .put("scoreMaximum", cell.full().doubleValue());
        }
        if (cell.state() == Cell.State.PENDING || cell.state() == Cell.State.EXCUSED) {
            score.put(
                    "comment",
                    cell.hasScore() ? "The points so far. An answer waits to be marked in plim." : "Excused in plim.");
        }
        // Without these, Canvas spends one of the student's attempts, and overwrites a grade that a teacher typed
        // there.
        ObjectNode canvas = score.putObject("https://canvas.instructure.com/lti/submission")
                .put("new_submission", false)
                .put("prioritize_non_tool_grade", true);
        handedIn.map(LmsColumn::time).ifPresent(time -> {
            score.putObject("submission").put("submittedAt", time);
            canvas.put("submitted_at", time);
        });
        return score;
    }

    private static String decimal(BigFraction points) {
        return BigDecimal.valueOf(points.doubleValue())
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
