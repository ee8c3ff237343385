package plim.problem;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import plim.language.Names;
import plim.problem.markup.Markdown;

/**
 * A set's {@code assignment.md}.
 *
 * @param name the set's folder
 * @param minutes the length of an exam, or empty for homework
 * @param notes Markdown
 */
public record ProblemSet(String name, String title, OptionalInt minutes, List<Slot> slots, String notes) {
    public static final String FILE = "assignment.md";

    private static final int MAX_MINUTES = 1_440;

    /** A place in the set: one problem, or a pool of which each student gets {@code choose}. Names are {@code set/problem}. */
    public record Slot(List<String> problems, int choose) {}

    /** {@code known} has the names of the course's problems. Without a list in the header, the set has its folder's. If {@code joining} a course, it may name any problem of another folder. */
    static ProblemSet read(String name, String text, List<String> known, boolean joining) {
        Function<Node, String> named = node -> problem(node, name, known, joining);
        FrontMatter header = FrontMatter.read(text, List.of("title", "problems", "minutes"));
        List<Slot> slots = header.find("problems")
                .map(list -> FrontMatter.items(list).stream()
                        .map(item -> slot(item, named))
                        .toList())
                .orElseGet(() -> known.stream()
                        .filter(problem -> problem.startsWith(name + "/"))
                        .map(problem -> new Slot(List.of(problem), 1))
                        .toList());
        OptionalInt minutes = header.find("minutes").stream()
                .mapToInt(node -> FrontMatter.count(node, MAX_MINUTES))
                .findFirst();
        return new ProblemSet(
                name,
                header.title(),
                minutes,
                slots,
                String.join("\n", header.body()).strip());
    }

    /** How many problems a student gets. */
    public int problemCount() {
        return slots.stream().mapToInt(Slot::choose).sum();
    }

    public String notesHtml() {
        return Markdown.html(notes);
    }

    private static Slot slot(Node item, Function<Node, String> named) {
        if (!(item instanceof MappingNode)) {
            return new Slot(List.of(named.apply(item)), 1);
        }
        Map<String, Node> entries = FrontMatter.mapping(item, List.of("pool", "choose"));
        Node pool = entries.get("pool");
        if (pool == null || FrontMatter.items(pool).isEmpty()) {
            throw FrontMatter.fault(item, "A pool lists its problems: `pool: [first, second]`.");
        }
        List<String> problems =
                FrontMatter.items(pool).stream().map(named).distinct().toList();
        Node choose = entries.get("choose");
        return new Slot(problems, choose == null ? 1 : FrontMatter.count(choose, problems.size()));
    }

    private static String problem(Node node, String set, List<String> known, boolean joining) {
        String given = FrontMatter.text(node).replaceFirst("\\.md$", "").replaceFirst("^\\.\\./", "");
        String name = given.contains("/") ? given : set + "/" + given;
        if (!known.contains(name) && (!joining || name.startsWith(set + "/"))) {
            throw FrontMatter.fault(node, "There is no problem file " + name + ".md." + Names.suggestion(name, known));
        }
        return name;
    }
}
