package plim.course.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * The format of {@code plim.journal}: a log of changes to another file. Each record is a kind, a position and a length,
 * then that many bytes, then a checksum. The first record is a salt that enters all later checksums, so records left
 * from before a {@link #restart} are never read. One thread at a time may append.
 */
final class Journal {
    /** A record holds its kind's initial. */
    enum Kind {
        /** The position is the salt, and the bytes say which file the journal belongs to. */
        START,
        WRITE,
        /** The position is the new size. */
        TRUNCATE,
        /** The changes since the previous commit count from here on. */
        COMMIT;

        byte initial() {
            return (byte) name().charAt(0);
        }
    }

    /** The bytes are in the journal, at {@code offset}. */
    record Change(Kind kind, long position, int length, long offset) {}

    /** What a journal held when it was opened. */
    record Recovered(byte[] owner, List<Change> committed) {}

    private static final int HEAD = 1 + Long.BYTES + Integer.BYTES;
    private static final int TAIL = Integer.BYTES;
    private static final int BYTES_PER_COPY = 256 << 10;

    private final FileChannel channel;
    private long salt;
    private long end;

    Journal(FileChannel channel) {
        this.channel = channel;
    }

    /** Reads up to the first record that is not whole. Empty if the journal was never started. */
    Optional<Recovered> recover() throws IOException {
        Optional<Change> start = recordAt(0).filter(first -> first.kind() == Kind.START);
        if (start.isEmpty()) {
            return Optional.empty();
        }
        salt = start.get().position();
        ByteBuffer owner = ByteBuffer.allocate(start.get().length());
        read(start.get(), 0, owner);
        List<Change> changes = new ArrayList<>();
        int committed = 0;
        for (Optional<Change> next = after(start.get()); next.isPresent(); next = after(next.get())) {
            if (next.get().kind() == Kind.COMMIT) {
                committed = changes.size();
            } else {
                changes.add(next.get());
            }
        }
        return Optional.of(new Recovered(owner.array(), changes.subList(0, committed)));
    }

    /** Forgets every record. Space up to {@code keptBytes} is kept, since a sync is quicker if no size has changed. */
    void restart(byte[] owner, long keptBytes) throws IOException {
        salt = 0;
        end = 0;
        long fresh = new SecureRandom().nextLong();
        append(Kind.START, fresh, ByteBuffer.wrap(owner));
        salt = fresh;
        sync();
        channel.truncate(Math.max(end, keptBytes));
    }

    Change append(Kind kind, long position, ByteBuffer bytes) throws IOException {
        var change = new Change(kind, position, bytes.remaining(), end + HEAD);
        ByteBuffer head = ByteBuffer.allocate(HEAD)
                .put(kind.initial())
                .putLong(position)
                .putInt(change.length())
                .flip();
        CRC32C checksum = checksumOf(head);
        checksum.update(bytes.duplicate());
        write(channel, head, end);
        write(channel, bytes, change.offset());
        write(
                channel,
                ByteBuffer.allocate(TAIL).putInt(0, (int) checksum.getValue()),
                change.offset() + change.length());
        end = change.offset() + change.length() + TAIL;
        return change;
    }

    void sync() throws IOException {
        channel.force(false);
    }

    long size() {
        return end;
    }

    /** Fills {@code target} from a change's bytes, after skipping some. */
    void read(Change change, long skipped, ByteBuffer target) throws IOException {
        read(channel, target, change.offset() + skipped);
    }

    void apply(Change change, FileChannel file) throws IOException {
        if (change.kind() == Kind.TRUNCATE) {
            file.truncate(change.position());
        }
        inPieces(change, (piece, skipped) -> write(file, piece, change.position() + skipped));
    }

    private Optional<Change> after(Change previous) throws IOException {
        return recordAt(previous.offset() + previous.length() + TAIL);
    }

    private Optional<Change> recordAt(long start) throws IOException {
        long room = channel.size() - start - HEAD - TAIL;
        if (room < 0) {
            return Optional.empty();
        }
        ByteBuffer head = ByteBuffer.allocate(HEAD);
        read(channel, head, start);
        CRC32C checksum = checksumOf(head.flip());
        byte initial = head.get();
        Optional<Kind> kind =
                Stream.of(Kind.values()).filter(one -> one.initial() == initial).findFirst();
        long position = head.getLong();
        int length = head.getInt();
        if (kind.isEmpty() || length < 0 || length > room) {
            return Optional.empty();
        }
        var change = new Change(kind.get(), position, length, start + HEAD);
        inPieces(change, (piece, skipped) -> checksum.update(piece));
        ByteBuffer tail = ByteBuffer.allocate(TAIL);
        read(change, length, tail);
        return tail.getInt(0) == (int) checksum.getValue() ? Optional.of(change) : Optional.empty();
    }

    private CRC32C checksumOf(ByteBuffer head) {
        var checksum = new CRC32C();
        checksum.update(ByteBuffer.allocate(Long.BYTES).putLong(0, salt));
        checksum.update(head.duplicate());
        return checksum;
    }

    private interface PieceReader {
        void accept(ByteBuffer piece, long skipped) throws IOException;
    }

    private void inPieces(Change change, PieceReader reader) throws IOException {
        ByteBuffer piece = ByteBuffer.allocate(Math.min(change.length(), BYTES_PER_COPY));
        for (long skipped = 0; skipped < change.length(); skipped += piece.capacity()) {
            read(change, skipped, piece.clear().limit((int) Math.min(piece.capacity(), change.length() - skipped)));
            reader.accept(piece.flip(), skipped);
        }
    }

    static void read(FileChannel source, ByteBuffer target, long position) throws IOException {
        for (long at = position; target.hasRemaining(); ) {
            int count = source.read(target, at);
            if (count < 0) {
                throw new EOFException();
            }
            at += count;
        }
    }

    private static void write(FileChannel target, ByteBuffer source, long position) throws IOException {
        for (long at = position; source.hasRemaining(); ) {
            at += target.write(source, at);
        }
    }
}
