package plim.course.work;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The stored drafts of one variant. Read and change them under the student's lock. */
final class Drafts {
    private final Handle handle;
    private final long variantId;
    private final Map<String, PartDrafts> parts = new HashMap<>();

    private record Row(String partId, boolean current, Draft draft) {}

    Drafts(Handle handle, long variantId) {
        this.handle = handle;
        this.variantId = variantId;
        handle.select("""
                SELECT part_id, 0 AS ordinal, typed, saved_at, page_id, page_edits FROM draft WHERE variant_id = ?
                UNION ALL
                SELECT part_id, ordinal, typed, saved_at, page_id, page_edits FROM other_draft WHERE variant_id = ?
                ORDER BY ordinal""", variantId, variantId)
                .map((row, context) -> new Row(
                        row.getString(1),
                        row.getInt(2) == 0,
                        new Draft(
                                row.getString(3),
                                row.getObject(4, OffsetDateTime.class).toInstant(),
                                new PageEdit(row.getString(5), row.getLong(6)))))
                .forEach(this::add);
    }

    PartDrafts of(String partId) {
        return parts.getOrDefault(partId, PartDrafts.NONE);
    }

    /** Of the parts that have any. */
    Map<String, PartDrafts> byPart() {
        return Map.copyOf(parts);
    }

    /** Stores a part's drafts, and says whether that changed anything. */
    boolean put(String partId, PartDrafts drafts) {
        PartDrafts old = of(partId);
        if (!Objects.equals(old.current(), drafts.current())) {
            putCurrent(partId, old.current() != null, drafts.current());
        }
        if (!old.others().equals(drafts.others())) {
            putOthers(partId, drafts.others());
        }
        parts.put(partId, drafts);
        parts.remove(partId, PartDrafts.NONE);
        return !old.equals(drafts);
    }

    /** Records that a page has submitted all that it held at this edit. */
    void markSubmitted(PageEdit source) {
        if (source.isKnown()
                && handle.execute(
                                "UPDATE submitted_edit SET page_edits = GREATEST(page_edits, ?) WHERE variant_id = ? AND page_id = ?",
                                source.edits(),
                                variantId,
                                source.page())
                        == 0) {
            handle.execute("INSERT INTO submitted_edit VALUES (?, ?, ?)", variantId, source.page(), source.edits());
        }
    }

    boolean wasSubmitted(PageEdit source) {
        return handle.select(
                        "SELECT 1 FROM submitted_edit WHERE variant_id = ? AND page_id = ? AND page_edits >= ?",
                        variantId,
                        source.page(),
                        source.edits())
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }

    private void add(Row row) {
        PartDrafts old = of(row.partId());
        parts.put(
                row.partId(),
                row.current()
                        ? new PartDrafts(row.draft(), old.others())
                        : new PartDrafts(
                                old.current(),
                                Stream.concat(old.others().stream(), Stream.of(row.draft()))
                                        .toList()));
    }

    private void putCurrent(String partId, boolean exists, @Nullable Draft draft) {
        if (draft == null) {
            handle.execute("DELETE FROM draft WHERE variant_id = ? AND part_id = ?", variantId, partId);
            return;
        }
        handle.execute(
                exists
                        ? "UPDATE draft SET typed = ?, saved_at = ?, page_id = ?, page_edits = ? WHERE variant_id = ? AND part_id = ?"
                        : "INSERT INTO draft (typed, saved_at, page_id, page_edits, variant_id, part_id) VALUES (?, ?, ?, ?, ?, ?)",
                draft.typed(),
                draft.savedAt(),
                draft.source().page(),
                draft.source().edits(),
                variantId,
                partId);
    }

    private void putOthers(String partId, List<Draft> others) {
        handle.execute("DELETE FROM other_draft WHERE variant_id = ? AND part_id = ?", variantId, partId);
        for (int i = 0; i < others.size(); i++) {
            Draft draft = others.get(i);
            handle.execute(
                    "INSERT INTO other_draft VALUES (?, ?, ?, ?, ?, ?, ?)",
                    variantId,
                    partId,
                    i + 1,
                    draft.typed(),
                    draft.savedAt(),
                    draft.source().page(),
                    draft.source().edits());
        }
    }
}
