package plim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.problem.CourseFolder;
import plim.problem.ProblemException;
import plim.problem.ProblemSet;
import plim.problem.paper.ExamPlan;

/** The arguments that name some variants of a problem or a set. */
final class VariantRange {
    private static final int MOST = 1_000;

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "A problem's file, or a set's folder.")
    Path path;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed (default: 1).")
    long seed = 1;

    @Option(
            names = "--count",
            paramLabel = "C",
            description = "How many variants, for the seeds N, N+1, ... (default: 1).")
    long count = 1;

    ExamPlan plan() {
        if (count < 1 || count > MOST || seed + (count - 1) < seed) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--count must be from 1 to " + MOST + ", and the last seed must fit in 64 bits.");
        }
        if (Files.isDirectory(path)) {
            return set(path);
        }
        return path.endsWith(ProblemSet.FILE) && Files.exists(path)
                ? set(Objects.requireNonNull(path.toAbsolutePath().getParent()))
                : ExamPlan.of(Inputs.problem(path));
    }

    /** A problem's fault is reported with its seed. */
    void eachSeed(LongConsumer action) {
        for (long done = 0; done < count; done++) {
            try {
                action.accept(seed + done);
            } catch (ProblemException fault) {
                throw new Failure(fault.getMessage() + " (seed " + (seed + done) + ")", fault);
            }
        }
    }

    /** A set may name problems of the folders beside it. */
    private static ExamPlan set(Path folder) {
        if (!Files.exists(folder.resolve(ProblemSet.FILE))) {
            throw new Failure(folder + " has no " + ProblemSet.FILE + ". Name a set's folder, or a problem's file.");
        }
        try {
            Path home = folder.toRealPath();
            CourseFolder read = CourseFolder.joining(CourseFolder.files(home));
            List<ProblemSet> sets = read.sets();
            if (sets.isEmpty()) {
                throw read.faults().isEmpty()
                        ? new Failure(folder + " cannot be read as a set.")
                        : read.faults().get(0);
            }
            if (sets.get(0).slots().isEmpty()) {
                throw new Failure("The set in " + folder + " has no problems.");
            }
            return ExamPlan.of(sets.get(0), name -> Inputs.problem(home.resolveSibling(name + ".md")));
        } catch (IOException unreadable) {
            throw new Failure(folder + " cannot be read: " + unreadable.getMessage(), unreadable);
        }
    }
}
