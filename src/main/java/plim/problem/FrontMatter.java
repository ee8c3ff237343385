package plim.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import plim.language.Names;
import plim.language.ScriptException;
import plim.language.Span;
import plim.problem.markup.OneLine;

/** The YAML header between two lines of {@code ---} at the top of a file, and the lines after it. */
record FrontMatter(Map<String, Node> entries, List<String> body, int bodyLine) {
    private static final int MAX_FILE = 200_000;
    private static final int MAX_HEADER = 10_000;
    private static final int MAX_TITLE = 200;
    private static final Pattern DEEP = Pattern.compile("(?:[\\[{?-][\\s\\w:,]{0,3}+){200}");

    /** Reads a file's text, whatever its line ends, refusing a header's entry that is not among {@code known}. */
    static FrontMatter read(String text, List<String> known) {
        if (text.length() > MAX_FILE) {
            throw new ScriptException(Span.START, "The file is too long: the limit is " + MAX_FILE + " characters.");
        }
        List<String> lines =
                (text.startsWith("\uFEFF") ? text.substring(1) : text).lines().toList();
        int[] rules = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).strip().equals("---"))
                .limit(2)
                .toArray();
        if (rules.length < 2 || !lines.subList(0, rules[0]).stream().allMatch(String::isBlank)) {
            throw new ScriptException(
                    Span.START, "The file must begin with a header: a line `---`, then `title: ...`, then `---`.");
        }
        // Blank lines in place of the opening keep the YAML's line numbers those of the file.
        String yaml = "\n".repeat(rules[0] + 1) + String.join("\n", lines.subList(rules[0] + 1, rules[1]));
        Map<String, Node> entries =
                compose(yaml).map(root -> mapping(root, known)).orElse(Map.of());
        return new FrontMatter(entries, lines.subList(rules[1] + 1, lines.size()), rules[1] + 2);
    }

    private static Optional<Node> compose(String yaml) {
        if (yaml.length() > MAX_HEADER
                || yaml.chars().filter(c -> c == '[' || c == '{').count() > 200
                || DEEP.matcher(yaml).find()) {
            throw new ScriptException(
                    Span.START,
                    "The header is too large: the limits are " + MAX_HEADER + " characters and 200 brackets.");
        }
        try {
            return new Compose(LoadSettings.builder().build()).composeString(yaml);
        } catch (MarkedYamlEngineException fault) {
            Span place = fault.getProblemMark()
                    .map(mark -> new Span(mark.getLine() + 1, mark.getColumn() + 1, 1))
                    .orElse(Span.START);
            throw new ScriptException(
                    place, "The header is not valid YAML: " + fault.getProblem() + ". Text with a colon needs quotes.");
        } catch (YamlEngineException fault) {
            throw new ScriptException(Span.START, "The header is not valid YAML: " + fault.getMessage());
        }
    }

    static Map<String, Node> mapping(Node node, List<String> known) {
        if (!(node instanceof MappingNode mapping)) {
            throw fault(node, "Expected entries such as `" + known.get(0) + ": ...`.");
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            String name = text(entry.getKeyNode());
            if (!known.contains(name)) {
                throw fault(
                        entry.getKeyNode(),
                        "`" + Names.shorten(name) + "` is not one of: " + String.join(", ", known) + "."
                                + Names.suggestion(name, known));
            }
            if (entries.put(name, entry.getValueNode()) != null) {
                throw fault(entry.getKeyNode(), "`" + name + "` is given twice.");
            }
        }
        return entries;
    }

    String title() {
        String title = find("title").map(FrontMatter::text).map(OneLine::of).orElse("");
        if (title.isBlank() || title.length() > MAX_TITLE) {
            throw new ScriptException(
                    Span.START, "The header needs a `title` of at most " + MAX_TITLE + " characters.");
        }
        return title;
    }

    Optional<Node> find(String name) {
        return Optional.ofNullable(entries.get(name));
    }

    static String text(Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw fault(node, "Expected plain text here. Text with brackets needs quotes.");
    }

    static int count(Node node, int most) {
        String text = text(node);
        int count = text.matches("[0-9]{1,6}") ? Integer.parseInt(text) : 0;
        if (count < 1 || count > most) {
            throw fault(node, "Expected a whole number from 1 to " + most + ".");
        }
        return count;
    }

    /** The items of a list. A single item needs no brackets. */
    static List<Node> items(Node node) {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue();
        }
        return node instanceof ScalarNode && text(node).isEmpty() ? List.of() : List.of(node);
    }

    static ScriptException fault(Node node, String reason) {
        return new ScriptException(
                node.getStartMark()
                        .map(mark -> new Span(mark.getLine() + 1, mark.getColumn() + 1, 1))
                        .orElse(Span.START),
                reason);
    }
}
