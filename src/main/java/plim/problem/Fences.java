package plim.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.language.Names;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Warning;
import plim.problem.part.Block;

/** Splits a problem's body into its blocks, and the prose between them as blocks of the kind {@link #PROSE}. */
final class Fences {
    static final String PROSE = "";

    private static final Pattern OPENING = Pattern.compile(" {0,3}(`{3,}+|~{3,}+)\\s*+([^`\\s]*+)([^`]*+)");

    /** What other systems call their parts. */
    private static final Pattern FOREIGN_KIND = Pattern.compile(
            "(?i)num|numeric(al)?|integer|float|vector|mcq?|quiz"
                    + "|question|answer|essay|checkbox|radio|symbolic|true[-_]?false|(multi(ple)?|single)[-_]?choice|short[-_]?answer");

    /** A line that gives a key, or part of one. */
    private static final Pattern KEY_LINE = Pattern.compile(
            "\\s*(answer|simulated|mistake|milestone|finish|decoy|rubric|publish)\\(.*|\\s*option\\(\\s*\".*");

    /**
     * A problem's body.
     *
     * @param strays fences that look like blocks but are not, and so would show their keys as code samples
     */
    record Split(List<Block> blocks, List<Warning> strays) {}

    private final List<String> lines;
    private final int firstLine;
    private final Set<String> kinds;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Warning> strays = new ArrayList<>();

    private Fences(List<String> lines, int firstLine, Set<String> kinds) {
        this.lines = lines;
        this.firstLine = firstLine;
        this.kinds = kinds;
    }

    /** A fence of any other kind, such as {@code r}, is a code sample and stays in the prose. */
    static Split split(List<String> lines, int firstLine, Set<String> kinds) {
        Fences fences = new Fences(lines, firstLine, kinds);
        fences.scan();
        return new Split(fences.blocks, fences.strays);
    }

    private void scan() {
        int proseStart = 0;
        int at = 0;
        while (at < lines.size()) {
            Matcher fence = OPENING.matcher(lines.get(at));
            if (!fence.matches()) {
                at++;
                continue;
            }
            String kind = fence.group(2);
            String id = fence.group(3).strip();
            int end = closing(at, fence.group(1), isBlock(kind, id));
            if (isBlock(kind, id)) {
                blocks.add(block(PROSE, "", proseStart - 1, at));
                blocks.add(block(kind, id, at, end));
                proseStart = end + 1;
            } else if (!kinds.contains(kind) && !Names.suggestion(kind, kinds).isEmpty()) {
                throw new ScriptException(
                        place(at), "There is no block `" + kind + "`." + Names.suggestion(kind, kinds));
            } else if (looksLikeBlock(kind, lines.subList(at + 1, end))) {
                strays.add(new Warning(
                        place(at),
                        (kind.isEmpty() || kinds.contains(kind)
                                        ? "This fence lacks a kind or an id"
                                        : "There is no block `" + kind + "`")
                                + ", so students would see all that is in it, keys included. The blocks are "
                                + String.join(", ", kinds) + ". To show it on purpose, call it `plim`."));
            }
            at = end + 1;
        }
        blocks.add(block(PROSE, "", proseStart - 1, lines.size()));
    }

    private static boolean looksLikeBlock(String kind, List<String> content) {
        return FOREIGN_KIND.matcher(kind).matches()
                || (!Set.of("plim", "markdown", "md").contains(kind)
                        && content.stream().anyMatch(KEY_LINE.asMatchPredicate()));
    }

    /** A fence that says only {@code text} or {@code file} is Markdown's usual way to show plain text. */
    private boolean isBlock(String kind, String id) {
        return kinds.contains(kind) && !(List.of("text", "file").contains(kind) && id.isEmpty());
    }

    private int closing(int opening, String fence, boolean isBlock) {
        for (int at = opening + 1; at < lines.size(); at++) {
            Matcher other = OPENING.matcher(lines.get(at));
            if (other.matches() && other.group(1).startsWith(fence)) {
                if (other.group(2).isEmpty()) {
                    return at;
                }
                if (isBlock) {
                    break;
                }
            }
        }
        throw new ScriptException(
                place(opening),
                "This block is never closed by a line " + fence
                        + ". To show code inside a block, give the block a longer fence.");
    }

    private Block block(String kind, String id, int opening, int end) {
        List<String> prompts = blocks.stream()
                .filter(block -> block.kind().equals(PROSE))
                .map(Block::text)
                .toList();
        return new Block(kind, id, String.join("\n", lines.subList(opening + 1, end)), place(opening), prompts);
    }

    private Span place(int index) {
        return new Span(firstLine + index, 1, 3);
    }
}
