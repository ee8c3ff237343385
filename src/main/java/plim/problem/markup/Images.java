package plim.problem.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Warning;

/**
 * The images of one problem, written {@code ![alternative text](map.png)}. An image goes into the HTML itself, so whoever
 * may not see a solution cannot fetch its images either. One that cannot be shown leaves its alternative text.
 */
public final class Images {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();
    private static final Pattern SLOT = Pattern.compile("<span data-image=\"([^\"]*)\">([^<]*)</span>");
    private static final int MAX_OUTPUT = 8_000_000;

    private final Function<String, Optional<byte[]>> files;
    private final Map<String, String> urls = new ConcurrentHashMap<>();

    public Images(Function<String, Optional<byte[]>> files) {
        this.files = files;
    }

    /** Whether a problem's text may show the image of this name. */
    public static boolean isNamedIn(String text, String name) {
        return ImageFile.isName(name)
                && Pattern.compile("\\][(:]\\s*<?(?:\\./)?" + Pattern.quote(name) + "(?![^\\s)>])")
                        .matcher(text)
                        .find();
    }

    /** What {@link Markdown} writes for an image, for {@link #embed} to fill. */
    static String slot(Image image, Placeholders placeholders) {
        String words = Html.escape(placeholders.restore(alternative(image), Insert::text));
        return ImageFile.isName(name(image)) && !words.isEmpty()
                ? "<span data-image=\"" + Html.escape(name(image)) + "\">" + words + "</span>"
                : words;
    }

    /** The HTML of prose, with its images in it. */
    public String embed(String html) {
        Matcher slot = SLOT.matcher(html);
        StringBuilder filled = new StringBuilder();
        while (slot.find()) {
            String url = urls.computeIfAbsent(Html.text(slot.group(1)), this::url);
            slot.appendReplacement(filled, "");
            filled.append(url.isEmpty() ? slot.group(2) : "<img alt=\"" + slot.group(2) + "\" src=\"" + url + "\">");
            if (filled.length() > MAX_OUTPUT) {
                throw new ScriptException("The page is too large: its images pass " + MAX_OUTPUT + " characters.");
            }
        }
        return slot.appendTail(filled).toString();
    }

    /** The images in Markdown that students would not see. */
    public List<Warning> warnings(String markdown, int firstLine) {
        return warnings(markdown, firstLine, this::fault);
    }

    /** For a part's block, whose texts show no image. */
    public static List<Warning> misplaced(String block, int firstLine) {
        return warnings(
                block,
                firstLine,
                image -> Optional.of("Images stand in a prompt or the solution, not in a part's block."));
    }

    private static List<Warning> warnings(String markdown, int firstLine, Function<Image, Optional<String>> fault) {
        List<Warning> warnings = new ArrayList<>();
        if (markdown.contains("![")) {
            Markdown.ifShallow(PARSER.parse(markdown))
                    .ifPresent(document -> document.accept(new AbstractVisitor() {
                        @Override
                        public void visit(Image image) {
                            SourceSpan place = image.getSourceSpans().get(0);
                            Span span = new Span(firstLine + place.getLineIndex(), place.getColumnIndex() + 1, 2);
                            fault.apply(image)
                                    .ifPresent(
                                            why -> warnings.add(new Warning(span, "This image is not shown. " + why)));
                        }
                    }));
        }
        return warnings;
    }

    private Optional<String> fault(Image image) {
        String name = name(image);
        if (!ImageFile.isName(name)) {
            return Optional.of("Name a PNG, JPEG, GIF, WebP or SVG file in the problem's own folder.");
        }
        if (alternative(image).isEmpty()) {
            return Optional.of("Say in the brackets what it shows, for those who cannot see it.");
        }
        Optional<byte[]> content = files.apply(name);
        return content.isEmpty()
                ? Optional.of("There is no file " + name + " beside the problem.")
                : ImageFile.fault(name, content.get());
    }

    private String url(String name) {
        return files.apply(name)
                .filter(content -> ImageFile.fault(name, content).isEmpty())
                .map(ImageFile::dataUrl)
                .orElse("");
    }

    private static String name(Image image) {
        return image.getDestination().replaceFirst("^\\./", "");
    }

    private static String alternative(Image image) {
        TextContentRenderer renderer = TextContentRenderer.builder().build();
        StringBuilder words = new StringBuilder();
        for (var child = image.getFirstChild(); child != null; child = child.getNext()) {
            renderer.render(child, words);
        }
        return words.toString().replace('\n', ' ').strip();
    }
}
