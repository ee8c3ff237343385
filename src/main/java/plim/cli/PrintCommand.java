package plim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import plim.problem.paper.ExamPaper;
import plim.problem.paper.ExamPlan;
import plim.problem.paper.PaperProblem;
import plim.web.Templates;
import plim.web.export.PaperFiles;

@Command(name = "print", description = "Writes exam papers and their keys, as HTML to print.")
final class PrintCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    VariantRange variants;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write.")
    Path folder;

    private final Set<String> pointedOut = new HashSet<>();

    @Override
    public Integer call() {
        ExamPlan plan = variants.plan();
        var files = new PaperFiles(new Templates(), "", plan, this::write);
        variants.eachSeed(seed -> {
            ExamPaper paper = plan.paper(seed);
            paper.problems().forEach(this::pointOutFiles);
            files.add(paper);
        });
        files.finish();
        spec.commandLine()
                .getOut()
                .println("Wrote " + variants.count + (variants.count == 1 ? " paper. Print " : " papers. Print ")
                        + folder.resolve("all-papers.html") + " from a browser. The keys are in all-keys.html"
                        + (pointedOut.isEmpty()
                                ? "."
                                : ", and the files to hand out in " + folder.resolve("data") + "."));
        return 0;
    }

    private void pointOutFiles(PaperProblem problem) {
        if (!problem.unprintedFiles().isEmpty()
                && pointedOut.add(problem.variant().problem().file())) {
            PaperFiles.needsOf(problem).forEach(spec.commandLine().getErr()::println);
        }
    }

    private void write(String path, byte[] content) {
        try {
            Path file = folder.resolve(path).toAbsolutePath();
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, content);
        } catch (IOException unwritable) {
            throw new Failure("The folder " + folder + " cannot be written.", unwritable);
        }
    }
}
