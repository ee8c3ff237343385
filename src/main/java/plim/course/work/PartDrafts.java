package plim.course.work;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The drafts of one part. Text replaces only the version that its writer began from. When two pages disagree, the text
 * typed last is current, and the others are kept until the student chooses.
 *
 * @param current what the part's field shows, and the end of an exam hands in
 */
public record PartDrafts(@Nullable Draft current, List<Draft> others) {
    static final PartDrafts NONE = new PartDrafts(null, List.of());

    public PartDrafts {
        others = List.copyOf(others);
    }

    /** The current one first. */
    public List<Draft> all() {
        return Stream.concat(Stream.ofNullable(current), others.stream()).toList();
    }

    /** After a page has saved its text for the part. */
    PartDrafts saved(TypedAnswer typed, WorkState state, Instant arrival) {
        if (typed.isUnedited(this) || typed.isOvertaken(this)) {
            return this;
        }
        PartDrafts rest = without(typed);
        if (!typed.isNew(state.history(), this)) {
            return rest;
        }
        // Text that is saved again keeps its time, which decides whether it is late.
        Instant savedAt = current != null && current.typed().equals(typed.text()) ? current.savedAt() : arrival;
        var draft = new Draft(typed.text(), savedAt, typed.source());
        boolean latest = !typed.predatesAnswer(state.history(), arrival)
                && (rest.current == null || !rest.current.savedAt().isAfter(arrival.minus(typed.age())));
        return latest && state.hasAttemptLeft(typed.partId())
                ? new PartDrafts(draft, rest.all())
                : rest.withOther(draft);
    }

    /** After the text has used an attempt. Whatever else was typed is kept, and no longer stands in its way. */
    PartDrafts submitted(TypedAnswer typed) {
        if (typed.isOvertaken(this)) {
            return this;
        }
        return new PartDrafts(null, without(typed).all());
    }

    /**
     * After the student has chosen among versions. One that they were not offered stays.
     *
     * @param kept empty to keep none of them
     */
    PartDrafts chosen(String kept, Set<String> offered, Instant at) {
        Optional<Draft> choice =
                all().stream().filter(draft -> draft.version().equals(kept)).findFirst();
        if (choice.isEmpty() && !kept.isEmpty()) {
            return this;
        }
        List<Draft> unseen = all().stream()
                .filter(draft ->
                        !offered.contains(draft.version()) && !draft.version().equals(kept))
                .toList();
        return choice.map(draft -> new PartDrafts(
                        draft.equals(current) ? draft : new Draft(draft.typed(), at, draft.source()), unseen))
                .orElseGet(() -> retaining(unseen));
    }

    private PartDrafts without(TypedAnswer typed) {
        return retaining(all().stream().filter(draft -> !typed.replaces(draft)).toList());
    }

    private PartDrafts retaining(List<Draft> drafts) {
        return new PartDrafts(
                current != null && drafts.contains(current) ? current : null,
                others.stream().filter(drafts::contains).toList());
    }

    private PartDrafts withOther(Draft draft) {
        List<Draft> more = new ArrayList<>(others);
        more.add(0, draft);
        return new PartDrafts(current, more);
    }
}
