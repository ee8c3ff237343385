package plim.web.export;

import plim.problem.markup.RichText;

/** What templates/export/rich-text.ftlh shows. */
public record LmsText(RichText text) {
    /** What templates/export/lms-givens.ftlh shows. */
    public record Givens(LmsPart part) {}
}
