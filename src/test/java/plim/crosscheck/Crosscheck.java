package plim.crosscheck;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import plim.problem.CourseFolder;
import plim.problem.Problem;
import plim.problem.ProblemFile;
import plim.problem.Variant;
import plim.problem.choice.ChoicePart;
import plim.problem.code.Listing;
import plim.problem.code.Program;
import plim.problem.markup.Html;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Status;

/**
 * Solves problems as a student would: it runs the solution's code on the variant's files, types four digits of each result,
 * and expects full marks. The code may take no number from the variant that the prompt does not show.
 */
public final class Crosscheck {
    /** The seeds of a whole run. CI takes one of these, so it meets nothing that a whole run has not. */
    static final int SEEDS = 3;

    private static final List<Program> PROGRAMS = List.of(Program.R, Program.PYTHON);
    private static final Path WRITTEN_ANSWERS = Path.of("crosscheck/written-answers.json");
    private static final Pattern NUMBER = Pattern.compile("\\d*\\.?\\d+(?:e-?\\d+)?");

    private final List<String> faults = new ArrayList<>();

    private Crosscheck() {}

    /** Arguments: a pattern of problems' names, the number of seeds, and the course's folder. All may be left out. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Pattern names = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
        int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : SEEDS;
        List<Problem> problems =
                CourseFolder.read(Path.of(arguments.length > 2 ? arguments[2] : "assignments")).problems().stream()
                        .filter(file -> names.matcher(file.name()).find())
                        .map(ProblemFile::parse)
                        .toList();
        Path scratch = Files.createTempDirectory("crosscheck");
        List<String> faults;
        try {
            faults = faults(problems, LongStream.rangeClosed(1, count).boxed().toList(), scratch);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        faults.forEach(System.out::println);
        System.out.println(problems.size() + " problems, " + count + " seeds, " + faults.size() + " faults");
        System.exit(faults.isEmpty() && !problems.isEmpty() ? 0 : 1);
    }

    static List<String> faults(List<Problem> problems, List<Long> seeds, Path scratch)
            throws IOException, InterruptedException {
        Crosscheck check = new Crosscheck();
        List<Variant> variants = problems.stream()
                .flatMap(problem -> seeds.stream().map(problem::draw))
                .toList();
        Map<String, Map<String, List<String>>> written = writtenAnswers();
        for (Variant variant : variants) {
            check.faults.addAll(gaps(variant));
            Map<String, String> answers = new HashMap<>();
            written.getOrDefault(variant.problem().file(), Map.of())
                    .forEach((part, lines) -> answers.put(part, String.join("\n", lines)));
            check.grade(variant, "written", answers);
        }
        for (Program program : PROGRAMS) {
            Batch batch = new Batch(program, scratch);
            for (Variant variant : variants) {
                Optional<Listing> listing = listing(variant, program);
                if (listing.isPresent()) {
                    batch.add(variant, listing.get());
                }
            }
            for (Batch.Job job : batch.run()) {
                check.grade(job);
            }
        }
        return check.faults.stream().sorted().toList();
    }

    /** Answers to derivations, proofs and fixed choices, by problem and part, written from the prompt alone. */
    static Map<String, Map<String, List<String>>> writtenAnswers() throws IOException {
        return new ObjectMapper().readValue(WRITTEN_ANSWERS.toFile(), new TypeReference<>() {});
    }

    /** What shows without running anything: numeric parts that the code leaves out, and numbers that a student lacks. */
    static List<String> gaps(Variant variant) {
        List<String> gaps = new ArrayList<>();
        Set<Double> shown = numbersInPrompts(variant);
        for (Program program : PROGRAMS) {
            Optional<Listing> listing = listing(variant, program);
            List<String> computed = listing.stream()
                    .flatMap(code -> code.results().stream())
                    .map(Listing.PartVariable::part)
                    .toList();
            for (Part part : variant.problem().parts()) {
                if (List.of("number", "matrix", "interval").contains(part.kind()) && !computed.contains(part.id())) {
                    gaps.add(fault(variant, program.title(), "no variable holds the answer to " + part.id()));
                }
            }
            listing.stream()
                    .flatMap(code -> code.givens().stream())
                    .filter(given -> !shown.contains(Math.abs(Double.parseDouble(given))))
                    .forEach(given -> gaps.add(fault(variant, program.title(), "the prompt does not show " + given)));
        }
        return gaps;
    }

    /** Signs are left out, since a prompt may write one apart from its number. */
    private static Set<Double> numbersInPrompts(Variant variant) {
        return variant.problem().parts().stream()
                .map(part -> Html.text(variant.promptHtml(part.id())).replaceAll(" \\\\times 10\\^\\{(-?\\d+)}", "e$1"))
                .flatMap(prompt -> NUMBER.matcher(prompt).results())
                .map(number -> Double.valueOf(number.group()))
                .collect(Collectors.toSet());
    }

    private static Optional<Listing> listing(Variant variant, Program program) {
        return variant.code().stream()
                .filter(listing -> listing.program() == program)
                .findFirst();
    }

    private void grade(Batch.Job job) throws IOException {
        String source = job.listing().program().title();
        if (job.error().isPresent()) {
            faults.add(fault(job.variant(), source, job.error().get()));
            return;
        }
        Map<String, String> answers = new HashMap<>();
        for (Listing.PartVariable result : job.listing().results()) {
            Question question = job.variant().question(result.part()).orElseThrow();
            String typed = job.typed(result);
            try {
                answers.put(
                        result.part(),
                        question.form("") instanceof ChoicePart.Form form
                                ? TickedOptions.ticked(question, form, typed)
                                : typed);
            } catch (IllegalArgumentException unclear) {
                faults.add(fault(job.variant(), source, result.part() + ": " + unclear.getMessage()));
            }
        }
        grade(job.variant(), source, answers);
    }

    private void grade(Variant variant, String source, Map<String, String> answers) {
        variant.grade(answers, answers::containsKey).forEach((part, mark) -> {
            if (mark.status() != Status.CORRECT) {
                String key =
                        variant.question(part).orElseThrow().samples().get(0).typed();
                faults.add(fault(
                        variant,
                        source,
                        part + " = " + answers.get(part) + " is "
                                + mark.status().word() + "; the key is " + key));
            }
        });
    }

    private static String fault(Variant variant, String source, String reason) {
        return variant.problem().file() + ", " + source + ", seed "
                + variant.draw().seed() + ": " + reason.replace("\n", " / ");
    }
}
