package plim.problem;

import java.util.List;
import plim.language.Expr;
import plim.language.Span;
import plim.language.Statement;
import plim.language.Warning;
import plim.problem.code.SolutionCode;
import plim.problem.markup.Prose;
import plim.problem.part.Part;

/**
 * A problem file, read but not yet run.
 *
 * @param studies the lines of {@code solve} that ask for a class study, which {@code solve} lacks
 * @param closing the prose after the last part
 */
record ParsedProblem(
        String title,
        List<String> topics,
        List<Statement> simulate,
        List<Statement> solve,
        List<Expr> studies,
        List<Step> steps,
        List<Prose> closing,
        List<Prose> solution,
        List<SolutionCode> code,
        List<Warning> strayBlocks,
        List<Warning> warnings) {
    /** A part with the prose before it, and the place of its block. */
    record Step(List<Prose> prompt, Part part, Span span) {}
}
