package plim.crosscheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import plim.problem.Variant;
import plim.problem.code.Listing;
import plim.problem.code.Program;
import plim.problem.script.DataFile;

/** The listings of one program, each in a folder with its data. One process runs them all. */
final class Batch {
    /** The exit status of a batch script that lacks a package. */
    private static final int MISSING_PACKAGE = 3;

    private static final Path DEBIAN_PYTHON = Path.of("/usr/bin/python3");
    private static final int MINUTES_ALLOWED = 30;

    /** R or Python is not installed, or lacks a package. */
    static final class NotInstalled extends IOException {
        private static final long serialVersionUID = 1;

        NotInstalled(String message) {
            super(message);
        }
    }

    record Job(Variant variant, Listing listing, Path folder) {
        /** What stopped the code, if anything did. */
        Optional<String> error() throws IOException {
            Path error = folder.resolve("error.txt");
            return Files.exists(error) ? Optional.of(Files.readString(error).strip()) : Optional.empty();
        }

        /** The value of a result, as the batch script typed it. */
        String typed(Listing.PartVariable result) throws IOException {
            return Files.readString(folder.resolve("answer-" + result.number() + ".txt"))
                    .strip();
        }
    }

    private final Program program;
    private final Path folder;
    private final List<Job> jobs = new ArrayList<>();

    Batch(Program program, Path scratch) throws IOException {
        this.program = program;
        this.folder = Files.createDirectories(scratch.resolve(program.id()));
    }

    void add(Variant variant, Listing listing) throws IOException {
        Path own = Files.createDirectory(folder.resolve("job-" + jobs.size()));
        for (DataFile file : variant.files()) {
            Files.writeString(own.resolve(file.name()), file.csv());
        }
        Files.writeString(own.resolve(program.fileName()), listing.text());
        Files.write(
                own.resolve("results.txt"),
                listing.results().stream()
                        .map(result -> result.number() + " " + result.variable())
                        .toList());
        jobs.add(new Job(variant, listing, own));
    }

    List<Job> run() throws IOException, InterruptedException {
        if (jobs.isEmpty()) {
            return jobs;
        }
        Path log = folder.resolve("log.txt");
        Process process = start(log);
        try {
            if (!process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES)) {
                throw new IOException(program.title() + " did not finish in " + MINUTES_ALLOWED + " minutes.");
            }
        } finally {
            process.destroyForcibly();
        }
        if (process.exitValue() == MISSING_PACKAGE) {
            throw new NotInstalled(Files.readString(log).strip());
        }
        if (process.exitValue() != 0) {
            throw new IOException(program.title() + " failed: " + Files.readString(log));
        }
        return jobs;
    }

    private Process start(Path log) throws NotInstalled {
        String python = System.getenv()
                .getOrDefault("PYTHON", Files.exists(DEBIAN_PYTHON) ? DEBIAN_PYTHON.toString() : "python3");
        var builder = program == Program.R
                ? new ProcessBuilder("Rscript", "--vanilla", "crosscheck/batch.R", folder.toString())
                : new ProcessBuilder(python, "crosscheck/batch.py", folder.toString());
        // The matrices are small, and one thread adds them up in the same order every time.
        builder.environment().putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1", "LC_ALL", "C.UTF-8"));
        try {
            return builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException absent) {
            throw new NotInstalled("Needs " + builder.command().get(0) + " on the PATH.");
        }
    }
}
