package plim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.language.Display;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.Variant;
import plim.problem.code.Listing;
import plim.problem.part.Question;
import plim.problem.script.DataFile;

@Command(name = "variant", description = "Draws variants of a problem, with their data and keys.")
final class VariantCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PROBLEM", description = "The problem's file.")
    Path file;

    @Option(names = "--seed", required = true, paramLabel = "N", description = "The first seed.")
    long seed;

    @Option(
            names = "--count",
            paramLabel = "C",
            description = "How many variants, for the seeds N, N+1, ... (default: 1).")
    long count = 1;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write the data, prompt.txt, key.json and the solution's code here. Several variants each get a folder seed-N.")
    @Nullable
    Path folder;

    @Option(names = "--json", description = "Print one JSON object to a line.")
    boolean json;

    @Override
    public Integer call() {
        if (count < 1 || seed + (count - 1) < seed) {
            throw new ParameterException(
                    spec.commandLine(), "--count must be at least 1, and the last seed must fit in 64 bits.");
        }
        Problem problem = Inputs.problem(file);
        PrintWriter out = spec.commandLine().getOut();
        InOrder.each(count, index -> report(problem, seed + index), report -> {
            out.println(report);
            if (out.checkError()) {
                throw new Failure("The output was closed before the last variant.");
            }
        });
        return 0;
    }

    private String report(Problem problem, long drawn) {
        Variant variant;
        try {
            variant = problem.draw(drawn);
        } catch (ProblemException fault) {
            throw new Failure(fault.getMessage() + " (seed " + drawn + ")", fault);
        }
        if (folder != null) {
            save(variant, count == 1 ? folder : folder.resolve("seed-" + drawn));
        }
        return json ? JsonLine.of(line -> write(line, variant)) : describe(variant);
    }

    private static void write(JsonGenerator line, Variant variant) throws IOException {
        line.writeNumberField("seed", variant.draw().seed());
        line.writeObjectFieldStart("files");
        for (DataFile data : variant.files()) {
            line.writeFieldName(data.name());
            writeCsv(line, data);
        }
        line.writeEndObject();
        line.writeObjectFieldStart("key");
        writeKey(line, variant);
        line.writeEndObject();
    }

    /** A file of numbers has nothing to escape but its line ends, which is far quicker than looking at each character. */
    private static void writeCsv(JsonGenerator line, DataFile data) throws IOException {
        if (data.header().stream().anyMatch(data::isText)) {
            line.writeString(data.csv());
        } else {
            byte[] escaped = data.csv().replace("\n", "\\n").getBytes(UTF_8);
            line.writeRawUTF8String(escaped, 0, escaped.length);
        }
    }

    private static void writeKey(JsonGenerator line, Variant variant) throws IOException {
        for (Question question : variant.questions()) {
            line.writeFieldName(question.part().id());
            JsonLine.write(line, question.keyValue());
        }
    }

    private static String describe(Variant variant) {
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        lines.add(variant.problem().title() + ", seed " + variant.draw().seed());
        for (DataFile data : variant.files()) {
            lines.add("  " + data.name() + ": " + data.rows() + " rows of " + String.join(", ", data.header()));
        }
        for (Question question : variant.questions()) {
            String key = Display.text(question.keyValue());
            lines.add("  " + question.part().id() + " ="
                    + (key.contains("\n") ? "\n" + key.indent(4).stripTrailing() : " " + key));
        }
        return lines.toString();
    }

    private static void save(Variant variant, Path into) {
        try {
            Files.createDirectories(into);
            for (DataFile data : variant.files()) {
                Files.writeString(into.resolve(data.name()), data.csv());
            }
            for (Listing listing : variant.code()) {
                Files.writeString(into.resolve(listing.program().fileName()), listing.text());
            }
            Files.writeString(into.resolve("prompt.txt"), variant.promptText());
            Files.writeString(into.resolve("key.json"), JsonLine.of(line -> writeKey(line, variant)) + "\n");
        } catch (IOException unwritable) {
            throw new Failure("The folder " + into + " cannot be written.", unwritable);
        }
    }
}
