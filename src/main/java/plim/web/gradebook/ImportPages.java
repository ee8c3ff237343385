package plim.web.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebooks;
import plim.course.gradebook.ImportChoices;
import plim.course.gradebook.ScoreImport;
import plim.course.gradebook.StudentFile;
import plim.course.gradebook.TypedColumns;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Importing a typed column's scores from a file: a preview, on which each doubtful row is decided, and then the import. */
public final class ImportPages implements Pages {
    private static final String ID = "[0-9]{1,18}";

    /**
     * The preview.
     *
     * @param sources the chosen column of each sheet, or "none"
     * @param assignable whom a row that names nobody can be given to
     */
    public record ImportPage(
            GradeColumn column,
            List<StudentFile> sheets,
            ScoreImport preview,
            ImportChoices choices,
            List<String> sources,
            List<Enrolment> assignable,
            String carried,
            String reason,
            String error) {}

    private final Gradebooks gradebooks;
    private final TypedColumns columns;
    private final EntryPages entries;

    public ImportPages(Database database) {
        this.gradebooks = new Gradebooks(database);
        this.columns = new TypedColumns(database);
        this.entries = new EntryPages(database);
    }

    @Override
    public void register(Router router) {
        router.postMerging(EntryPages.ROUTE + "/import", Access.TA, this::importFile);
    }

    private void importFile(Request request) {
        GradeColumn column = columns.get(request.course().id(), request.id("column"));
        List<Enrolment> students = gradebooks.students(request.course().id());
        CarriedFile carried;
        List<StudentFile> sheets;
        try {
            carried = CarriedFile.of(request);
            sheets = carried.read(students);
        } catch (Refusal refusal) {
            entries.refuse(request, refusal);
            return;
        }
        ImportChoices choices = choices(request, sheets, column);
        var preview = new ScoreImport(sheets, choices, column, students, columns.entries(column, null));
        List<String> sources = choices.sources().stream()
                .map(source -> source.isPresent() ? Integer.toString(source.getAsInt()) : "none")
                .toList();
        Set<Enrolment> absent =
                preview.absent().stream().map(ScoreImport.Absent::student).collect(Collectors.toSet());
        List<Enrolment> assignable = students.stream()
                .filter(student -> absent.contains(student)
                        || choices.students().containsValue(student.person().id()))
                .toList();
        Function<String, ImportPage> page = error -> new ImportPage(
                column, sheets, preview, choices, sources, assignable, carried.text(), request.field("reason"), error);
        try {
            if (request.field("apply").isEmpty()) {
                request.render("gradebook/import", page.apply(""));
            } else {
                EntryPages.enter(request, column, preview.entries());
            }
        } catch (Refusal refusal) {
            request.refuse("gradebook/import", page.apply(refusal.sentence()));
        }
    }

    private static ImportChoices choices(Request request, List<StudentFile> sheets, GradeColumn column) {
        List<String> chosen = request.fields("source");
        List<OptionalInt> sources =
                new ArrayList<>(ImportChoices.likely(sheets, column).sources());
        for (int i = 0; i < Math.min(chosen.size(), sheets.size()); i++) {
            if (chosen.get(i).equals("none")) {
                sources.set(i, OptionalInt.empty());
            } else if (chosen.get(i).matches("[0-9]{1,3}")
                    && Integer.parseInt(chosen.get(i)) < sheets.get(i).width()) {
                sources.set(i, OptionalInt.of(Integer.parseInt(chosen.get(i))));
            }
        }
        Map<String, Long> students = new HashMap<>();
        Map<String, String> scores = new HashMap<>();
        request.form().forEach((name, values) -> {
            if (name.startsWith("student-") && values.get(0).matches(ID)) {
                students.put(name.substring("student-".length()), Long.valueOf(values.get(0)));
            } else if (name.startsWith("score-") && !values.get(0).isBlank()) {
                scores.put(name.substring("score-".length()), values.get(0));
            }
        });
        Set<String> skipped = words(request, "skip").collect(Collectors.toCollection(HashSet::new));
        words(request, "skip-rest").filter(key -> !students.containsKey(key)).forEach(skipped::add);
        return new ImportChoices(
                sources, skipped, students, scores, ids(request, "accept-absent"), ids(request, "accept-over"));
    }

    /** A box that accepts several things names each, so it covers only what its page showed. */
    private static Stream<String> words(Request request, String field) {
        return request.fields(field).stream().flatMap(value -> Stream.of(value.split(" ")));
    }

    private static Set<Long> ids(Request request, String field) {
        return words(request, field)
                .filter(id -> id.matches(ID))
                .map(Long::valueOf)
                .collect(Collectors.toSet());
    }
}
