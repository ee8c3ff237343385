package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import plim.problem.CourseFolder;

class BundledCourseTest {
    @Test
    void everyProblemAndSetOfTheCoursePassesItsCheckOnThreeVariants() {
        Run run = Run.plim("check", "assignments", "--variants", 3);

        assertThat(run.out().lines().filter(line -> line.contains(": fault: "))).isEmpty();
        assertThat(run.out()).contains(CourseFolder.bundled().problems().size() + " problems, 0 faults");
        assertThat(run.status()).isZero();
    }
}
