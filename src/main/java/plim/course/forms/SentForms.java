package plim.course.forms;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import plim.course.store.Database;

/** The forms that are being handled, and those that have taken effect with the reply that they got. */
public final class SentForms {
    private static final Duration REMEMBERED = Duration.ofDays(7);
    /** After this long, a form whose server may have stopped no longer holds back other forms. */
    private static final Duration LONGEST_TURN = Duration.ofSeconds(20);

    /**
     * One form as it was sent.
     *
     * @param digest the same for two copies of it, and for nothing else
     * @param overwrites set if the form replaces all that earlier forms sent to its path
     */
    public record Sent(
            String digest,
            String path,
            long personId,
            @Nullable Overwrite overwrites) {}

    /** {@code seenVersion} is the course's version when the form's page was shown, and is empty for a script. */
    public record Overwrite(long courseId, OptionalLong seenVersion) {}

    /** The reply to a form that took effect. */
    public record Redirect(String location, @Nullable String notice) {}

    private final Database database;
    private final Clock clock;
    private final CourseEdits edits;

    public SentForms(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.edits = new CourseEdits(database);
    }

    /**
     * Gives the caller the sole right to handle the form, which it ends by {@link #finish} or {@link #release}. False if
     * a copy has that right or has finished, or if another form is overwriting the same path.
     *
     * @throws StaleForm if it would overwrite a form that was sent after its page was shown
     */
    public boolean claim(Sent form) {
        Overwrite overwrite = form.overwrites();
        return database.write(handle -> {
            if (overwrite != null) {
                edits.lock(overwrite.courseId());
                if (mustWait(handle, form)) {
                    return false;
                }
                overwrite
                        .seenVersion()
                        .ifPresent(seen -> edits.editorSince(overwrite.courseId(), form.path(), seen)
                                .ifPresent(editor -> {
                                    throw new StaleForm(List.of(editor + " saved this form too"));
                                }));
            }
            return handle.execute(
                            "INSERT INTO sent_form (digest, path, sent_at) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                            form.digest(),
                            form.path(),
                            clock.instant())
                    == 1;
        });
    }

    /** Empty unless a copy of the form has taken effect. */
    public Optional<Redirect> replyTo(Sent form) {
        return database.read(handle -> handle.select(
                        "SELECT location, notice FROM sent_form WHERE digest = ? AND location IS NOT NULL",
                        form.digest())
                .mapTo(Redirect.class)
                .findOne());
    }

    /** Records that the form took effect. */
    public void finish(Sent form, Redirect reply) {
        Overwrite overwrite = form.overwrites();
        database.update(handle -> {
            if (overwrite != null) {
                edits.record(overwrite.courseId(), List.of(form.path()), form.personId());
            }
            handle.execute(
                    "UPDATE sent_form SET location = ?, notice = ? WHERE digest = ?",
                    reply.location(),
                    reply.notice(),
                    form.digest());
        });
    }

    /** Lets the form be sent again, as after a refusal. */
    public void release(Sent form) {
        database.update(handle -> handle.execute("DELETE FROM sent_form WHERE digest = ?", form.digest()));
    }

    public void forgetOld() {
        database.update(handle -> handle.execute(
                "DELETE FROM sent_form WHERE sent_at < ?", clock.instant().minus(REMEMBERED)));
    }

    private boolean mustWait(Handle handle, Sent form) {
        return handle.select(
                                "SELECT COUNT(*) FROM sent_form WHERE path = ? AND (digest = ? OR (location IS NULL AND sent_at > ?))",
                                form.path(),
                                form.digest(),
                                clock.instant().minus(LONGEST_TURN))
                        .mapTo(int.class)
                        .one()
                > 0;
    }
}
