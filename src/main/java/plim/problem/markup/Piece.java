package plim.problem.markup;

import java.util.List;

/** One piece of a {@link RichText}. {@code templates/rich.ftlh} has a macro for each kind. */
public sealed interface Piece {
    /** The name of its macro. */
    default String kind() {
        return getClass().getSimpleName();
    }

    record Words(String text) implements Piece {}

    record Code(String text) implements Piece {}

    /** Mathematics, in the line or, if {@code display}, on a line of its own. */
    record Tex(String tex, boolean display) implements Piece {}

    /** Safe HTML: Markdown by staff as {@link Markdown} renders it, or feedback that release 0.1.0 stored. */
    record Rendered(String html) implements Piece {}

    record Heading(String text) implements Piece {}

    /** A block of text in a fixed-width font, with its line breaks. */
    record Verbatim(String text) implements Piece {}

    /** A block of prose whose line breaks and spaces are kept. */
    record Written(RichText text) implements Piece {}

    /** Content that is hidden until the reader opens it. */
    record Folded(String summary, RichText content) implements Piece {}

    record Items(boolean numbered, List<RichText> items) implements Piece {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** A student's uploads, each shown in the page if it can be. */
    record Files(List<AttachedFile> files) implements Piece {
        public Files {
            files = List.copyOf(files);
        }
    }

    /** A derivation, line by line. */
    record Lines(List<LineReport> lines) implements Piece {
        public Lines {
            lines = List.copyOf(lines);
        }
    }
}
