package plim.course.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import plim.problem.markup.AttachedFile;
import plim.problem.markup.FileFormat;
import plim.problem.markup.LineReport;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;

class FeedbackFormatTest {
    @Test
    void everyKindOfPieceIsReadBackAsItWasStored() {
        RichText inner = RichText.sentence("Use `n - k` in $s^2$, \"not\" <n>.");
        RichText all = inner.then(RichText.of(
                new Piece.Tex("x", true),
                new Piece.Rendered("<em>so</em>"),
                new Piece.Heading("Part 1"),
                new Piece.Verbatim("a\tb\n"),
                new Piece.Written(inner),
                new Piece.Folded("More", inner),
                new Piece.Items(true, List.of(inner, RichText.EMPTY)),
                new Piece.Items(false, List.of(inner)),
                new Piece.Files(List.of(new AttachedFile("a".repeat(32), 7, FileFormat.PDF, "my [1].pdf"))),
                new Piece.Lines(
                        List.of(new LineReport(3, "= b", RichText.tex("b"), LineReport.LineStatus.GAP, inner)))));
        assertThat(all.pieces().stream().<Class<?>>map(Piece::getClass)).contains(Piece.class.getPermittedSubclasses());
        assertThat(FeedbackFormat.decode(FeedbackFormat.encode(all))).isEqualTo(all);
    }

    @Test
    void htmlStoredByTheFirstReleaseIsShownAndIsNoChangeToARegrade() {
        RichText old = FeedbackFormat.decode("[{&quot;Use <code>n</code>.");
        assertThat(old.pieces()).containsExactly(new Piece.Rendered("[{&quot;Use <code>n</code>."));
        assertThat(Mark.wrong(old).saysTheSameAs(Mark.wrong("[{\"Use `n`."))).isTrue();
        assertThat(Mark.wrong(old).saysTheSameAs(Mark.wrong("Use `k`."))).isFalse();
    }
}
