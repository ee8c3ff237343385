package plim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plim.web.Templates;
import plim.web.export.LmsExport;
import plim.web.export.LmsFormat;

@Command(name = "questions", description = "Exports variants as questions for Moodle or Canvas.")
final class QuestionsCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    VariantRange variants;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "F",
            description = "moodle (XML), or qti (a zip for Canvas).")
    String format;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
    Path file;

    @Override
    public Integer call() {
        LmsExport export = LmsFormat.named(format)
                .orElseThrow(() -> new ParameterException(spec.commandLine(), "--format must be moodle or qti."))
                .start(new Templates(), variants.plan());
        variants.eachSeed(export::add);
        try {
            Files.createDirectories(
                    Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
            Files.write(file, export.finish());
        } catch (IOException unwritable) {
            throw new Failure("The file " + file + " cannot be written.", unwritable);
        }
        export.losses().forEach(spec.commandLine().getErr()::println);
        spec.commandLine()
                .getOut()
                .println("Wrote " + variants.count + (variants.count == 1 ? " variant to " : " variants to ") + file
                        + ".");
        return 0;
    }
}
