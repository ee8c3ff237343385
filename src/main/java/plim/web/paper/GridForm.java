package plim.web.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plim.course.paper.EnterPapers;
import plim.course.paper.PaperEntry;
import plim.course.paper.TypedPaper;
import plim.web.Request;

/** The edited cells of a grid that was sent. A cell's fields are its name after "answer-", "points-" and "seen-" of each. */
final class GridForm {
    private static final String POINTS = "points-";

    private final Map<String, EnterPapers.Edit> edits = new LinkedHashMap<>();

    GridForm(Request request) {
        for (String field : request.form().keySet()) {
            if (field.startsWith(POINTS)) {
                String cell = field.substring(POINTS.length());
                var edit = new EnterPapers.Edit(entry(request, "seen-", cell), entry(request, "", cell));
                if (!edit.seen().equals(edit.typed())) {
                    edits.put(cell, edit);
                }
            }
        }
    }

    static String cell(TypedPaper paper, String partId) {
        return paper.key() + "-" + partId;
    }

    Optional<EnterPapers.Edit> edit(String cell) {
        return Optional.ofNullable(edits.get(cell));
    }

    /** The edits of these papers. */
    List<EnterPapers.Row> rows(List<TypedPaper> papers) {
        List<EnterPapers.Row> rows = new ArrayList<>();
        for (TypedPaper paper : papers) {
            Map<String, EnterPapers.Edit> own = new LinkedHashMap<>();
            partIds(paper).forEach(part -> edit(cell(paper, part)).ifPresent(edit -> own.put(part, edit)));
            if (!own.isEmpty()) {
                rows.add(new EnterPapers.Row(paper.student().person().id(), paper.key(), own));
            }
        }
        return rows;
    }

    /** What was typed in cells that none of these papers has any more, in words. */
    List<String> strays(List<TypedPaper> papers) {
        Map<String, EnterPapers.Edit> left = new LinkedHashMap<>(edits);
        papers.forEach(paper -> partIds(paper).forEach(part -> left.remove(cell(paper, part))));
        return left.entrySet().stream()
                .map(stray -> stray.getKey().replaceFirst("^\\d+(\\w{4})-", "$1, part ") + ": "
                        + stray.getValue().typed().inWords())
                .toList();
    }

    private static List<String> partIds(TypedPaper paper) {
        return paper.questions().stream().map(question -> question.part().id()).toList();
    }

    private static PaperEntry entry(Request request, String prefix, String cell) {
        return new PaperEntry(request.field(prefix + "answer-" + cell), request.field(prefix + POINTS + cell));
    }
}
