package plim.problem.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.language.Column;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.language.Text;
import plim.language.Value;
import plim.language.Values;
import plim.problem.code.Listing.PartVariable;
import plim.problem.markup.Insert;
import plim.problem.markup.Prose;
import plim.problem.part.Block;
import plim.problem.part.Question;
import plim.problem.part.Setting;

/**
 * A block such as {@code solution r}. Its listing is the author's code with the variant's numbers put in, after the lines
 * that load the data and before those that print the answers.
 */
public final class SolutionCode {
    /** An assignment that is not indented, to one name or, in Python, to several. */
    private static final Pattern ASSIGNMENT = Pattern.compile("(?m)^([\\w*][\\w,* ]*+)(?:<-|=(?!=))");

    private static final Pattern IMPORT = Pattern.compile("(?:library\\(|import |from \\S+ import )[^(]*");
    private static final String PANDAS = "import pandas as pd";
    private static final int LINE_WIDTH = 80;

    private final Program program;
    private final Prose code;
    private final Set<String> assigned;

    private SolutionCode(Program program, Block block, ScriptReader reader) {
        this.program = program;
        this.code = Prose.parse(block.text(), new Span(block.firstLine(), 1, 0), reader);
        this.assigned = ASSIGNMENT
                .matcher(block.text())
                .results()
                .flatMap(names -> Arrays.stream(names.group(1).split("[,* ]+", -1)))
                .collect(Collectors.toSet());
    }

    /** Reads the {@code solution} blocks that name a program, and puts them in the order of the tabs. */
    public static List<SolutionCode> read(List<Block> blocks, ScriptReader reader) {
        List<SolutionCode> all = new ArrayList<>();
        Set<Program> seen = new HashSet<>();
        for (Block block : blocks) {
            Program program = Program.named(block.id())
                    .orElseThrow(() -> new ScriptException(
                            block.span(), "A `solution` block takes no name, or one of `r`, `python` and `stata`."));
            if (!seen.add(program)) {
                throw new ScriptException(
                        block.span(), "There are two blocks of " + program.title() + " code. Join them.");
            }
            if (!block.text().isBlank()) {
                all.add(new SolutionCode(program, block, reader));
            }
        }
        all.sort(Comparator.comparing(code -> code.program));
        return List.copyOf(all);
    }

    public Listing listing(Setting setting, List<LoadLines> files, List<Question> questions) {
        List<String> givens = new ArrayList<>();
        List<String> lines = code.text(expr -> literal(expr, setting.value(expr), givens))
                .strip()
                .lines()
                .toList();
        List<String> imports = program == Program.STATA
                ? List.of()
                : lines.stream().takeWhile(IMPORT.asMatchPredicate()).toList();
        List<PartVariable> results = results(questions);
        String text = Stream.of(
                        opening(imports, files),
                        String.join("\n", lines.subList(imports.size(), lines.size())),
                        printing(results))
                .map(String::strip)
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n", "", "\n"));
        return new Listing(program, text, results, List.copyOf(givens));
    }

    /** Numbers are written as a prompt shows them, a column or a matrix as its entries by rows with commas between. */
    private static Value literal(Expr expr, Value value, List<String> givens) {
        if (value instanceof Text) {
            return value;
        }
        if (!Values.isNumeric(value)) {
            throw new ScriptException(
                    expr.span(), "Code takes numbers and texts, and this is " + value.description() + ".");
        }
        double[] entries = Values.matrix(value).entries();
        if (!Arrays.stream(entries).allMatch(Double::isFinite)) {
            throw new ScriptException(expr.span(), "The value to insert is missing or infinite.");
        }
        Arrays.stream(entries).mapToObj(Insert::number).forEach(givens::add);
        return new Column(entries);
    }

    /** A part's answer is in the variable of its id, or of its id and {@code _} where the id is a keyword or in use. */
    private List<PartVariable> results(List<Question> questions) {
        List<PartVariable> results = new ArrayList<>();
        for (int i = 0; i < questions.size() && program != Program.STATA; i++) {
            String id = questions.get(i).part().id();
            String variable = assigned.contains(id + "_") ? id + "_" : id;
            if (questions.get(i) instanceof Setting.Named && assigned.contains(variable)) {
                results.add(new PartVariable(id, i + 1, variable));
            }
        }
        return List.copyOf(results);
    }

    private String opening(List<String> imports, List<LoadLines> files) {
        List<String> lines = new ArrayList<>(imports);
        if (program == Program.PYTHON && !files.isEmpty() && !imports.contains(PANDAS)) {
            lines.add(imports.indexOf("import numpy as np") + 1, PANDAS);
        }
        for (LoadLines file : files) {
            lines.add(
                    switch (program) {
                        case R -> file.r();
                        case PYTHON -> file.python();
                        // Stata holds one data set at a time.
                        case STATA ->
                            file.stata() + (files.size() > 1 ? "\nsave " + file.variable() + ", replace" : "");
                    });
        }
        return String.join("\n", lines);
    }

    private String printing(List<PartVariable> results) {
        if (program == Program.PYTHON) {
            return results.stream()
                    .map(result -> "print(\"Part " + result.number() + ":\", " + result.variable() + ")")
                    .collect(Collectors.joining("\n"));
        }
        StringJoiner items = new StringJoiner(", ", "print(list(", "))").setEmptyValue("");
        results.forEach(result -> items.add("part" + result.number() + " = " + result.variable()));
        String line = items.toString();
        return line.length() <= LINE_WIDTH ? line : line.replaceAll("((?:[^,]+,){3}) ", "$1\n           ");
    }
}
