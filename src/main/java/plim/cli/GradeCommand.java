package plim.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.math3.fraction.BigFraction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.language.Numerals;
import plim.problem.Problem;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Part;

@Command(name = "grade", description = "Grades answers to one variant of a problem.")
final class GradeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PROBLEM", description = "The problem's file.")
    Path file;

    @Option(names = "--seed", required = true, paramLabel = "N", description = "The variant's seed.")
    long seed;

    @Option(
            names = "--answers",
            required = true,
            paramLabel = "FILE",
            description = "JSON of the form {\"part id\": \"text as typed\"}, or - for standard input.")
    Path answers;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    private record Graded(Part part, Mark mark, String explanation) {
        BigFraction score() {
            return part.points().multiply(mark.credit());
        }
    }

    @Override
    public Integer call() {
        Problem problem = Inputs.problem(file);
        Map<String, String> typed =
                AnswerFile.read(answers, problem.parts().stream().map(Part::id).toList());
        Variant variant = problem.draw(seed);
        Map<String, Mark> marks = variant.grade(typed);
        List<Graded> parts = variant.questions().stream()
                .map(question -> {
                    String id = question.part().id();
                    return new Graded(
                            question.part(),
                            marks.getOrDefault(id, Mark.BLANK),
                            question.explain(typed.getOrDefault(id, "")).plain());
                })
                .toList();

        BigFraction score = parts.stream().map(Graded::score).reduce(BigFraction.ZERO, BigFraction::add);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(JsonLine.of(line -> {
                writeScore(line, score, problem.points());
                line.writeObjectFieldStart("parts");
                for (Graded graded : parts) {
                    write(line, graded);
                }
                line.writeEndObject();
            }));
        } else {
            for (Graded graded : parts) {
                out.println(graded.part().id() + ": " + graded.mark().status().word() + ", "
                        + share(graded.score(), graded.part().points()));
                out.print(graded.mark().feedback().plain().indent(2));
                out.print(graded.explanation().replaceAll("\n{2,}", "\n").indent(4));
            }
            out.println("Score: " + share(score, problem.points()));
        }
        return 0;
    }

    private static void write(JsonGenerator line, Graded graded) throws IOException {
        line.writeObjectFieldStart(graded.part().id());
        line.writeStringField("status", graded.mark().status().word());
        writeScore(line, graded.score(), graded.part().points());
        line.writeStringField("feedback", graded.mark().feedback().plain());
        if (!graded.explanation().isEmpty()) {
            line.writeStringField("explanation", graded.explanation());
        }
        line.writeEndObject();
    }

    private static void writeScore(JsonGenerator line, BigFraction score, BigFraction max) throws IOException {
        line.writeFieldName("score");
        JsonLine.number(line, score.doubleValue());
        line.writeFieldName("max");
        JsonLine.number(line, max.doubleValue());
    }

    private static String share(BigFraction score, BigFraction max) {
        return Numerals.significant(score.doubleValue(), 4) + " of " + Numerals.significant(max.doubleValue(), 4);
    }
}
