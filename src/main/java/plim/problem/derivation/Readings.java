package plim.problem.derivation;

import java.util.List;
import java.util.stream.Collectors;
import plim.derivation.argument.Argument;
import plim.derivation.exercise.Exercise;
import plim.derivation.marking.SizeWarning;
import plim.derivation.reading.Working;
import plim.language.Span;
import plim.problem.markup.LineReport;
import plim.problem.markup.LineReport.LineStatus;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;
import plim.problem.part.Reading;

/** Shows an answer as it was read: its words as text, and typeset what will be checked. None of it depends on the key. */
final class Readings {
    private Readings() {}

    static Reading of(Working working, Exercise exercise) {
        RichText lines = RichText.of(new Piece.Lines(working.lines().stream()
                .map(line -> report(line, LineStatus.NONE, RichText.EMPTY))
                .toList()));
        if (working.lines().stream().allMatch(line -> line.typed().matches("(?s)\\s*(?:#|%|//).*"))) {
            return Reading.BLANK;
        } else if (!working.isReadable()) {
            return new Reading(Reading.State.UNREADABLE, lines, "");
        } else if (working.assertions().isEmpty()) {
            return new Reading(
                    Reading.State.UNREADABLE, lines.then(RichText.words("There is no mathematics here to check.")), "");
        }
        List<String> forbidden = working.conclusion()
                .filter(conclusion -> exercise.isSingle())
                .map(conclusion -> Argument.forbidden(conclusion.last().shown(), exercise))
                .orElse(List.of());
        return forbidden.isEmpty()
                ? new Reading(
                        Reading.State.READABLE,
                        lines,
                        SizeWarning.of(working, exercise).orElse(""))
                : new Reading(Reading.State.UNREADABLE, forbidden(forbidden, exercise), "");
    }

    /** A line that cannot be read gets the reason, in place of the status and the remark. */
    static LineReport report(Working.Line line, LineStatus status, RichText remark) {
        if (line.fault().isPresent()) {
            var fault = line.fault().get().cause();
            Span place = fault.span().orElse(new Span(line.number(), 1, 0));
            String reason = "Line " + place.line() + ", column " + place.column() + ". " + fault.reason();
            return new LineReport(
                    line.number(),
                    line.typed().strip(),
                    RichText.EMPTY,
                    LineStatus.UNREADABLE,
                    RichText.withCode(reason));
        }
        List<Piece> pieces = line.phrases().stream()
                .<Piece>map(phrase -> phrase.checked()
                        ? new Piece.Tex("\\displaystyle " + phrase.text(), false)
                        : new Piece.Words(phrase.text()))
                .toList();
        return new LineReport(line.number(), "", new RichText(pieces), status, remark);
    }

    static RichText forbidden(List<String> names, Exercise exercise) {
        return RichText.withCode(
                "The result may use only " + quoted(exercise.allowed()) + ", and not " + quoted(names) + ".");
    }

    private static String quoted(List<String> names) {
        return names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
    }
}
