package plim.problem.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Feedback, a key or a student's answer, as data. {@code templates/rich.ftlh} turns it into HTML, and {@link #plain}
 * into text.
 */
public record RichText(List<Piece> pieces) {
    public static final RichText EMPTY = new RichText(List.of());

    private static final Pattern CODE = Pattern.compile("`([^`]*)`");

    public RichText {
        pieces = List.copyOf(pieces);
    }

    public static RichText of(Piece... pieces) {
        return new RichText(List.of(pieces));
    }

    /** Text in which no character has a special meaning. */
    public static RichText words(String text) {
        return text.isEmpty() ? EMPTY : of(new Piece.Words(text));
    }

    public static RichText tex(String tex) {
        return of(new Piece.Tex(tex, false));
    }

    /** Markdown by an author or a marker, as a phrase. */
    public static RichText markdown(String markdown) {
        return rendered(Markdown.inline(markdown));
    }

    /** HTML that {@link Markdown} or {@link Prose} made. */
    public static RichText rendered(String html) {
        return html.isEmpty() ? EMPTY : of(new Piece.Rendered(html));
    }

    /** A message of plim's, with code between backticks and TeX between dollar signs. */
    public static RichText sentence(String text) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : WrittenText.pieces(text)) {
            pieces.addAll(piece instanceof Piece.Words words ? withCode(words.text()).pieces : List.of(piece));
        }
        return new RichText(pieces);
    }

    /** Text with code between backticks. */
    public static RichText withCode(String text) {
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        for (Matcher code = CODE.matcher(text); code.find(); from = code.end()) {
            pieces.addAll(words(text.substring(from, code.start())).pieces);
            pieces.add(new Piece.Code(code.group(1)));
        }
        pieces.addAll(words(text.substring(from)).pieces);
        return new RichText(pieces);
    }

    /** A list, or nothing if there are no items. */
    public static RichText items(boolean numbered, List<RichText> items) {
        return items.isEmpty() ? EMPTY : of(new Piece.Items(numbered, items));
    }

    /** The texts that are not empty, with {@code separator} between them. */
    public static RichText join(String separator, List<RichText> texts) {
        List<Piece> pieces = new ArrayList<>();
        for (RichText text : texts) {
            if (!pieces.isEmpty() && !text.isEmpty()) {
                pieces.addAll(words(separator).pieces);
            }
            pieces.addAll(text.pieces);
        }
        return new RichText(pieces);
    }

    /** This, a space, and {@code next}. */
    public RichText then(RichText next) {
        return join(" ", List.of(this, next));
    }

    public boolean isEmpty() {
        return pieces.isEmpty();
    }

    /** Every piece, those inside others too. */
    public Stream<Piece> allPieces() {
        return pieces.stream()
                .flatMap(piece -> Stream.concat(Stream.of(piece), inside(piece).flatMap(RichText::allPieces)));
    }

    /** As text for a terminal: code in backticks, and TeX between dollar signs. */
    public String plain() {
        return pieces.stream()
                .map(RichText::plain)
                .collect(Collectors.joining())
                .strip();
    }

    private static Stream<RichText> inside(Piece piece) {
        if (piece instanceof Piece.Written written) {
            return Stream.of(written.text());
        } else if (piece instanceof Piece.Folded folded) {
            return Stream.of(folded.content());
        } else if (piece instanceof Piece.Items list) {
            return list.items().stream();
        } else if (piece instanceof Piece.Lines chain) {
            return chain.lines().stream().flatMap(line -> Stream.of(line.read(), line.message()));
        }
        return Stream.empty();
    }

    private static String plain(Piece piece) {
        if (piece instanceof Piece.Words words) {
            return words.text();
        } else if (piece instanceof Piece.Code code) {
            return "`" + code.text() + "`";
        } else if (piece instanceof Piece.Tex math) {
            return "$" + math.tex() + "$";
        } else if (piece instanceof Piece.Rendered rendered) {
            return Html.text(rendered.html().replaceAll("(?s)<svg.*?</svg>", "[plot]"));
        } else if (piece instanceof Piece.Heading heading) {
            return "\n\n" + heading.text() + "\n";
        } else if (piece instanceof Piece.Verbatim verbatim) {
            return "\n" + verbatim.text() + "\n";
        } else if (piece instanceof Piece.Files attached) {
            return attached.files().stream().map(AttachedFile::name).collect(Collectors.joining("\n", "\n", "\n"));
        } else if (piece instanceof Piece.Lines chain) {
            return chain.lines().stream().map(RichText::plain).collect(Collectors.joining("\n", "\n", "\n"));
        }
        List<RichText> blocks = inside(piece).toList();
        boolean numbered = piece instanceof Piece.Items list && list.numbered();
        return IntStream.range(0, blocks.size())
                .mapToObj(i -> (numbered ? (i + 1) + ". " : "") + blocks.get(i).plain())
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static String plain(LineReport line) {
        RichText shown = line.read().isEmpty() ? words(line.typed()) : line.read();
        return line.number() + ". " + shown.then(line.message()).plain();
    }
}
