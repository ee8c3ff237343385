package plim.course.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import plim.course.Digest;
import plim.course.Refusal;
import plim.course.store.Database;
import plim.problem.markup.AttachedFile;
import plim.problem.markup.FileFormat;

/**
 * Uploaded files, as rows of 64 KB. A file is written in several short transactions, and counts for nothing until a last
 * one accepts it. An accepted file never changes, and goes only with its course.
 */
public final class StoredFiles {
    public static final int LARGEST_FILE = 50 << 20;

    private static final int CHUNK = 64 << 10;
    private static final int CHUNKS_AT_ONCE = 16;
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    /** A file whose bytes are all stored, and which is still to be accepted or deleted. */
    public record Written(AttachedFile file, long variantId, String partId, String digest) {}

    public record Owned(AttachedFile file, long studentId) {}

    private final Database database;

    public StoredFiles(Database database) {
        this.database = database;
    }

    public Written write(long variantId, String partId, IncomingFile incoming, Instant at) throws IOException {
        MessageDigest digest = Digest.start();
        try (InputStream content = incoming.content().open()) {
            List<byte[]> chunks = nextChunks(content);
            var file = new AttachedFile(
                    UUID.randomUUID().toString().replace("-", ""),
                    incoming.size(),
                    FileFormat.of(chunks.get(0)),
                    incoming.name());
            database.update(handle -> handle.execute(
                    "INSERT INTO answer_file VALUES (?, ?, ?, ?, ?, ?, NULL, ?)",
                    file.id(),
                    variantId,
                    partId,
                    file.name(),
                    file.size(),
                    file.format().name(),
                    at));
            long bytes = 0;
            for (int first = 0; !chunks.isEmpty(); first += CHUNKS_AT_ONCE) {
                insert(file.id(), first, chunks);
                for (byte[] chunk : chunks) {
                    digest.update(chunk);
                    bytes += chunk.length;
                }
                chunks = nextChunks(content);
            }
            if (bytes != file.size()) {
                throw new IOException("An upload of " + file.size() + " bytes had " + bytes);
            }
            return new Written(file, variantId, partId, HexFormat.of().formatHex(digest.digest()));
        }
    }

    /** The accepted file of the same part, name and content, if the upload is a second copy. */
    public Optional<AttachedFile> earlierCopy(Written written) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM answer_file WHERE variant_id = ? AND part_id = ? AND name = ? AND digest = ?",
                        written.variantId(),
                        written.partId(),
                        written.file().name(),
                        written.digest())
                .map((row, context) -> file(row))
                .findFirst());
    }

    /** Call it in the transaction that puts the file into a draft. */
    public void accept(Written written) {
        database.update(handle -> handle.execute(
                "UPDATE answer_file SET digest = ? WHERE id = ?",
                written.digest(),
                written.file().id()));
    }

    /** Deletes a file, unless it has been accepted. */
    public void discard(String id) {
        int first = 0;
        while (discardChunks(id, first)) {
            first += CHUNKS_AT_ONCE;
        }
    }

    /** Says whether more are left. The lock waits for an acceptance whose reply was lost while it was being committed. */
    private boolean discardChunks(String id, int first) {
        int end = first + CHUNKS_AT_ONCE;
        return database.write(handle -> {
            Optional<Long> size = handle.select(
                            "SELECT size FROM answer_file WHERE id = ? AND digest IS NULL FOR UPDATE", id)
                    .mapTo(long.class)
                    .findOne();
            if (size.isEmpty()) {
                return false;
            }
            handle.execute(
                    "DELETE FROM answer_file_chunk WHERE file_id = ? AND ordinal >= ? AND ordinal < ?", id, first, end);
            if ((long) end * CHUNK < size.get()) {
                return true;
            }
            handle.execute("DELETE FROM answer_file WHERE id = ?", id);
            return false;
        });
    }

    /** Deletes what a crash or an outage left of uploads that were never acknowledged. */
    public void deleteUnfinished(Instant now) {
        database.read(handle -> handle.select(
                                "SELECT id FROM answer_file WHERE digest IS NULL AND received_at < ?",
                                now.minus(ABANDONED_AFTER))
                        .mapTo(String.class)
                        .list())
                .forEach(this::discard);
    }

    /** Of all that a student has uploaded to a problem, in any variant. */
    public long bytesUploaded(long itemId, long studentId) {
        return database.read(handle ->
                handle.select("""
                SELECT COALESCE(SUM(f.size), 0) FROM variant v JOIN answer_file f ON f.variant_id = v.id
                WHERE v.item_id = ? AND v.student_id = ? AND f.digest IS NOT NULL""", itemId, studentId).mapTo(long.class).one());
    }

    /** Refuses files that were not uploaded to this part, exactly as they are described. */
    public void requireStored(long variantId, String partId, List<AttachedFile> files) {
        if (files.isEmpty()) {
            return;
        }
        List<AttachedFile> stored = database.read(handle -> handle.select(
                        "SELECT * FROM answer_file WHERE variant_id = ? AND part_id = ? AND digest IS NOT NULL",
                        variantId,
                        partId)
                .map((row, context) -> file(row))
                .list());
        if (!stored.containsAll(files)) {
            throw new Refusal("An answer names a file that was not uploaded to it. Take it out, and upload it again.");
        }
    }

    public Optional<Owned> find(long courseId, String id) {
        return database.read(handle -> handle.select("""
                SELECT f.*, v.student_id FROM answer_file f
                JOIN variant v ON v.id = f.variant_id JOIN problem p ON p.id = v.problem_id
                WHERE f.id = ? AND f.digest IS NOT NULL AND p.course_id = ?""", id, courseId)
                .map((row, context) -> new Owned(file(row), row.getLong("student_id")))
                .findOne());
    }

    /** Holds no connection while it waits for a slow reader. */
    public void copy(AttachedFile file, OutputStream out) throws IOException {
        long copied = 0;
        for (int ordinal = 0; copied < file.size(); ordinal++) {
            byte[] chunk = chunk(file.id(), ordinal);
            out.write(chunk);
            copied += chunk.length;
        }
    }

    private byte[] chunk(String id, int ordinal) {
        return database.read(handle -> handle.select(
                        "SELECT content FROM answer_file_chunk WHERE file_id = ? AND ordinal = ?", id, ordinal)
                .mapTo(byte[].class)
                .one());
    }

    private static List<byte[]> nextChunks(InputStream content) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        while (chunks.size() < CHUNKS_AT_ONCE) {
            byte[] chunk = content.readNBytes(CHUNK);
            if (chunk.length == 0) {
                break;
            }
            chunks.add(chunk);
        }
        return chunks;
    }

    private void insert(String id, int first, List<byte[]> chunks) {
        database.update(handle -> {
            for (int i = 0; i < chunks.size(); i++) {
                handle.execute("INSERT INTO answer_file_chunk VALUES (?, ?, ?)", id, first + i, chunks.get(i));
            }
        });
    }

    private static AttachedFile file(ResultSet row) throws SQLException {
        return new AttachedFile(
                row.getString("id"),
                row.getLong("size"),
                FileFormat.valueOf(row.getString("format")),
                row.getString("name"));
    }
}
