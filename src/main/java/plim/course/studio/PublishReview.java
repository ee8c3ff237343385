package plim.course.studio;

import java.util.List;
import java.util.Optional;
import plim.course.problems.Revision;
import plim.problem.check.Report;

/**
 * All that staff should see before a text becomes the current revision.
 *
 * @param current the revision that it would follow, or empty for a new problem
 * @param sharers sentences on the other problems that get its new data files or images
 * @param obstacles sentences on why it cannot be published, if it cannot
 */
public record PublishReview(
        Optional<Revision> current,
        Difference difference,
        Report report,
        PublishImpact impact,
        List<String> sharers,
        List<String> obstacles) {}
