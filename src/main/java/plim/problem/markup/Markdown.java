package plim.problem.markup;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.CoreHtmlNodeRenderer;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;

/** Markdown with tables and mathematics, as HTML. Raw HTML stays text, and nothing is loaded from elsewhere. */
public final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final int MAX_DEPTH = 50;

    private Markdown() {}

    public static String html(String markdown) {
        return html(Placeholders.clean(markdown), new Placeholders());
    }

    /** For a phrase: a single paragraph comes without its {@code p} element. */
    public static String inline(String markdown) {
        return unwrapped(html(markdown));
    }

    static String unwrapped(String html) {
        boolean single = html.startsWith("<p>") && html.indexOf("</p>") == html.length() - "</p>".length();
        return single ? html.substring("<p>".length(), html.length() - "</p>".length()) : html;
    }

    static String html(String markdown, Placeholders placeholders) {
        String replaced = placeholders.restoreWords(MathScanner.replaceMath(markdown, placeholders));
        Node document = PARSER.parse(replaced);
        if (isTooDeep(document, 0)) {
            return "<pre>" + Html.escape(placeholders.restore(replaced, Insert::text)) + "</pre>";
        }
        return HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    // These scroll sideways on a phone, so the keyboard must reach them.
                    boolean code = node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock;
                    if (node instanceof TableBlock || (code && tag.equals("pre"))) {
                        attributes.put("tabindex", "0");
                    }
                })
                .nodeRendererFactory(context -> new Restorer(context, placeholders))
                .build()
                .render(document)
                .replace("<th></th>", "<td></td>")
                .strip();
    }

    /** The document, unless a walk through it could overflow the stack. */
    static Optional<Node> ifShallow(Node document) {
        return isTooDeep(document, 0) ? Optional.empty() : Optional.of(document);
    }

    private static boolean isTooDeep(Node node, int depth) {
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            if (depth >= MAX_DEPTH || isTooDeep(child, depth + 1)) {
                return true;
            }
        }
        return false;
    }

    private static final class Restorer extends CoreHtmlNodeRenderer {
        private final Placeholders placeholders;

        Restorer(HtmlNodeRendererContext context, Placeholders placeholders) {
            super(context);
            this.placeholders = placeholders;
        }

        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Text.class, Paragraph.class, Image.class);
        }

        @Override
        public void visit(Text text) {
            context.getWriter().raw(placeholders.restore(Html.escape(text.getLiteral()), Insert::html));
        }

        @Override
        public void visit(Paragraph paragraph) {
            if (paragraph.getFirstChild() instanceof Text only
                    && only.getNext() == null
                    && placeholders.isBlock(only.getLiteral())) {
                visit(only);
            } else {
                super.visit(paragraph);
            }
        }

        @Override
        public void visit(Image image) {
            context.getWriter().raw(Images.slot(image, placeholders));
        }
    }
}
