package plim.problem.markup;

import java.util.List;
import plim.language.TextTable;

/** Small pieces of HTML. */
public final class Html {
    private Html() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** HTML that plim wrote, as text for a terminal: code in backticks, and TeX between dollar signs. */
    public static String text(String html) {
        return html.replaceAll("<span class=\"math[^>]*>([^<]*)</span>", "\\$$1\\$")
                .replaceAll("<img alt=\"([^\"]*)\"[^>]*>", "[Image: $1]")
                .replaceAll("</?code[^>]*>", "`")
                .replaceAll("<br>|</(?:p|li|tr|div)>\n?", "\n")
                .replaceAll("</t[dh]>", " ")
                .replaceAll("<[^>]*>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&")
                .strip();
    }

    /** TeX for the browser to typeset in the line. */
    public static String math(String tex) {
        return "<span class=\"math\">" + escape(tex) + "</span>";
    }

    /** TeX for the browser to typeset on a line of its own. */
    public static String displayMath(String tex) {
        return "<span class=\"math display\">" + escape(tex) + "</span>";
    }

    static String table(TextTable table) {
        StringBuilder html = new StringBuilder("<div class=\"scroll\" tabindex=\"0\"><table class=\"figures\">");
        if (!table.caption().isEmpty()) {
            html.append("<caption>").append(escape(table.caption())).append("</caption>");
        }
        if (!table.header().isEmpty()) {
            html.append("<thead><tr>");
            for (int j = 0; j < table.header().size(); j++) {
                String label = escape(table.header().get(j));
                String figures = j == 0 ? "" : " class=\"num\"";
                html.append(label.isEmpty() ? "<td></td>" : "<th scope=\"col\"" + figures + ">" + label + "</th>");
            }
            html.append("</tr></thead>");
        }
        html.append("<tbody>");
        for (List<String> row : table.rows()) {
            html.append("<tr>");
            for (int j = 0; j < row.size(); j++) {
                String cell = escape(row.get(j));
                html.append(
                        j == 0 && !cell.isEmpty()
                                ? "<th scope=\"row\">" + cell + "</th>"
                                : "<td class=\"num\">" + cell + "</td>");
            }
            html.append("</tr>");
        }
        html.append("</tbody></table></div>");
        table.notes()
                .forEach(note ->
                        html.append("<p class=\"hint\">").append(escape(note)).append("</p>"));
        return html.toString();
    }
}
