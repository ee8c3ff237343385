package plim.course.work;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import plim.problem.part.Question;

/** One part of an {@link AnswerForm}, with its inputs composed into one text. */
record TypedAnswer(Question question, String text, @Nullable String base, Duration age, PageEdit source, long seen) {
    String partId() {
        return question.part().id();
    }

    /**
     * Whether it is worth an attempt: it is not blank, nor the standing answer, nor an older answer that a page left open
     * still shows.
     */
    boolean isNew(History history, PartDrafts drafts) {
        if (text.isBlank() || reads(history.standing().get(partId()))) {
            return false;
        }
        return !reads(history.until(seen).standing().get(partId()))
                || (base != null && !isUnedited(drafts))
                || drafts.all().stream().anyMatch(draft -> reads(draft.typed()));
    }

    /** Whether the page merely sends back what it was given. Without a version, only a blank is taken to be so. */
    boolean isUnedited(PartDrafts drafts) {
        if (base == null) {
            return text.isBlank();
        }
        return base.equals(Draft.version(text))
                && drafts.all().stream().noneMatch(draft -> source.isSamePage(draft.source()));
    }

    /** Whether a later edit on the same page is saved already. */
    boolean isOvertaken(PartDrafts drafts) {
        return drafts.all().stream()
                .anyMatch(draft ->
                        source.isSamePage(draft.source()) && draft.source().edits() > source.edits());
    }

    /** Whether it takes a draft's place with nothing lost, since its writer began from that draft or wrote it. */
    boolean replaces(Draft draft) {
        boolean continues = base == null ? !draft.source().isKnown() : base.equals(draft.version());
        return continues || source.isSamePage(draft.source()) || reads(draft.typed());
    }

    /** Whether the part has an answer that was submitted from elsewhere after this was typed. */
    boolean predatesAnswer(History history, Instant arrival) {
        return history.hasLaterAnswer(partId(), seen, arrival.minus(age));
    }

    private boolean reads(@Nullable String other) {
        return other != null && question.normalised(other).equals(question.normalised(text));
    }
}
