package plim.web.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.ReplaceScheme;
import plim.course.gradebook.Scheme;
import plim.course.gradebook.Schemes;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The form for categories, their weights and the letter grades. */
public final class SchemePages implements Pages {
    private static final String ROUTE = GradebookPages.ROUTE + "/scheme";
    private static final int SPARE_ROWS = 3;
    private static final int MOST_ROWS = 40;
    private static final Pattern LETTER = Pattern.compile("(\\S.*?)[\\s:=]+([0-9.,]+)\\s*%?");

    /** A category as typed. One without a name is left out. */
    public record CategoryRow(String name, String weight, String drop) {}

    /**
     * The form, as stored or as typed.
     *
     * @param rowByColumn for each column's key, the position of its category's row, or the empty text
     * @param letters one to a line, with its lowest total: "A- 90"
     */
    public record SchemePage(
            List<CategoryRow> rows,
            List<GradeColumn> columns,
            Map<String, String> rowByColumn,
            String letters,
            String error) {}

    private final Schemes schemes;

    public SchemePages(Database database) {
        this.schemes = new Schemes(database);
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.INSTRUCTOR, this::show);
        router.postMerging(ROUTE, Access.INSTRUCTOR, this::save);
    }

    private void show(Request request) {
        Scheme scheme = schemes.of(request.course().id());
        List<GradeColumn> columns = schemes.columns(request.course().id());
        List<CategoryRow> rows = new ArrayList<>();
        Map<String, String> rowByColumn = new HashMap<>();
        for (Scheme.Category category : scheme.categories()) {
            columns.stream()
                    .filter(column -> Objects.equals(column.categoryId(), category.id()))
                    .forEach(column -> rowByColumn.put(column.key(), Integer.toString(rows.size())));
            rows.add(new CategoryRow(
                    category.name(), Points.editable(category.weight()), Integer.toString(category.dropLowest())));
        }
        rows.addAll(Collections.nCopies(SPARE_ROWS, new CategoryRow("", "", "")));
        String letters = scheme.letters().stream()
                .map(letter -> letter.letter() + " " + Points.rounded(letter.lowest()))
                .collect(Collectors.joining("\n"));
        request.render("gradebook/scheme", new SchemePage(rows, columns, rowByColumn, letters, ""));
    }

    private void save(Request request) {
        List<GradeColumn> columns = schemes.columns(request.course().id());
        List<CategoryRow> rows = IntStream.range(0, MOST_ROWS)
                .takeWhile(i -> !request.fields("name" + i).isEmpty())
                .mapToObj(i -> new CategoryRow(
                        request.field("name" + i).strip(),
                        request.field("weight" + i),
                        request.field("drop" + i).strip()))
                .toList();
        Map<String, String> rowByColumn =
                columns.stream().collect(Collectors.toMap(GradeColumn::key, column -> request.field(column.key())));
        String letters = request.field("letters");
        try {
            request.make(
                            new ReplaceScheme(groups(rows, rowByColumn), letters(letters)),
                            GradebookPages.address(request) + "/scheme")
                    .ifPresent(done -> request.redirect(GradebookPages.address(request), done));
        } catch (Refusal refusal) {
            request.refuse("gradebook/scheme", new SchemePage(rows, columns, rowByColumn, letters, refusal.sentence()));
        }
    }

    private static List<Schemes.Group> groups(List<CategoryRow> rows, Map<String, String> rowByColumn) {
        List<Schemes.Group> groups = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            CategoryRow row = rows.get(i);
            String position = Integer.toString(i);
            if (!row.name().isEmpty() || !row.weight().isBlank()) {
                Set<String> keys = rowByColumn.entrySet().stream()
                        .filter(entry -> entry.getValue().equals(position))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet());
                groups.add(new Schemes.Group(category(row), keys));
            }
        }
        return groups;
    }

    private static Scheme.Category category(CategoryRow row) {
        if (!row.drop().matches("[0-9]{0,3}")) {
            throw new Refusal("The number of scores to drop from “" + row.name() + "” must be a whole number.");
        }
        return new Scheme.Category(
                0,
                row.name(),
                percent(row.weight(), "The weight of “" + row.name() + "”"),
                row.drop().isEmpty() ? 0 : Integer.parseInt(row.drop()));
    }

    private static List<Scheme.Letter> letters(String typed) {
        List<String> lines =
                typed.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (lines.size() > MOST_ROWS || lines.stream().anyMatch(line -> line.length() > 100)) {
            throw new Refusal("There can be " + MOST_ROWS + " letter grades at most, each on a short line.");
        }
        return lines.stream().map(SchemePages::letter).toList();
    }

    private static Scheme.Letter letter(String line) {
        Matcher matcher = LETTER.matcher(line);
        if (!matcher.matches()) {
            throw new Refusal("“" + line + "” is not a letter grade and its lowest total, such as “A- 90”.");
        }
        return new Scheme.Letter(
                matcher.group(1), percent(matcher.group(2), "The lowest total for " + matcher.group(1)));
    }

    private static BigFraction percent(String typed, String what) {
        try {
            return Points.ofTyped(typed.replace("%", ""));
        } catch (Refusal refusal) {
            throw new Refusal(what + " must be a percentage, such as 20 or 12.5.", refusal);
        }
    }
}
