package plim.web.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.problem.markup.RichText;
import plim.web.Templates;

/** HTML for an LMS, which has neither plim's styles nor its scripts. */
final class LmsHtml {
    private static final Pattern MATH = Pattern.compile("<span class=\"math( display)?\">([^<]*)</span>");
    private static final Pattern PLOT = Pattern.compile("(?s)<svg [^>]*?aria-label=\"([^\"]*)\".*?</svg>");
    private static final Pattern IMAGE = Pattern.compile("src=\"data:image/(\\w+)[^;\"]*;base64,([^\"]*)\"");
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private final Templates templates;

    LmsHtml(Templates templates) {
        this.templates = templates;
    }

    String of(RichText text) {
        return text.isEmpty() ? "" : portable(templates.render("export/rich-text", new LmsText(text)));
    }

    /** What plim's page shows beside a part's input, such as a derivation's symbols. */
    String givens(LmsPart part) {
        return portable(templates.render("export/lms-givens", new LmsText.Givens(part)));
    }

    /** Mathematics goes between the delimiters of MathJax, and plots become images, since an LMS may strip SVG. */
    static String portable(String html) {
        String typeset = MATH.matcher(html)
                .replaceAll(math -> Matcher.quoteReplacement(
                        math.group(1) == null ? "\\(" + math.group(2) + "\\)" : "\\[" + math.group(2) + "\\]"));
        return PLOT.matcher(typeset)
                .replaceAll(plot -> Matcher.quoteReplacement("<img alt=\"" + plot.group(1)
                        + "\" src=\"data:image/svg+xml;base64,"
                        + Base64.getEncoder().encodeToString(plot.group().getBytes(UTF_8)) + "\">"));
    }

    /** Takes the images out of the HTML. {@code store} gets each one's ending and content, and gives its address. */
    static String withImagesAsFiles(String html, BiFunction<String, byte[], String> store) {
        return IMAGE.matcher(html)
                .replaceAll(image -> Matcher.quoteReplacement("src=\""
                        + store.apply(image.group(1), Base64.getDecoder().decode(image.group(2))) + "\""));
    }

    static String dataLinks(String folder, List<String> names) {
        List<String> links = names.stream()
                .map(name -> "<a href=\"" + folder + name + "\">" + name + "</a>")
                .toList();
        return links.isEmpty() ? "" : "<p>Your data: " + String.join(", ", links) + "</p>\n";
    }

    /** An XML template's text, without the characters that XML forbids. */
    byte[] xml(String template, Record model) {
        return NOT_XML.matcher(templates.render(template, model).strip() + "\n")
                .replaceAll("")
                .getBytes(UTF_8);
    }
}
