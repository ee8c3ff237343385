package plim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.course.folder.CourseExport;
import plim.course.problems.ProblemBank;
import plim.course.store.Database;

@Command(name = "export", description = "Write a course's problems and sets to a folder. The server may be running.")
final class ExportCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    Storage storage;

    @Mixin
    CourseChoice course;

    @Parameters(paramLabel = "DIR", description = "A folder like assignments/, which is created or brought up to date.")
    Path folder;

    @Option(names = "--overwrite", description = "Replace files that were changed in the folder and not imported.")
    boolean overwrite;

    @Override
    public void run() {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Failure(folder + " is a file, not a folder.");
        }
        try (Database database = storage.visit()) {
            List<String> written = new CourseExport(database, new ProblemBank(database))
                    .write(course.in(database).id(), folder, overwrite);
            PrintWriter out = spec.commandLine().getOut();
            written.forEach(path -> out.println("wrote " + path));
            out.println("The folder " + folder + " is up to date.");
        } catch (IOException unwritable) {
            throw new Failure("The folder " + folder + " cannot be written: " + unwritable.getMessage(), unwritable);
        }
    }
}
