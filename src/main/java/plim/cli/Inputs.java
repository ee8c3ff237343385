package plim.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import plim.problem.Problem;
import plim.problem.script.Attachments;
import plim.table.TableException;
import plim.table.TextFile;

/** Reads the files that a command names. A file that cannot be read ends the command with one sentence. */
final class Inputs {
    private static final int MAX_BYTES = 200_000_000;

    private Inputs() {}

    /** The path {@code -} is standard input. */
    static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new Failure(file + " is a folder, not a file.");
        }
        try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
            int limit = (int) Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 12);
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new Failure(file + " is too large: the limit is " + limit + " bytes.");
            }
            return bytes;
        } catch (NoSuchFileException absent) {
            throw new Failure("There is no file " + file + ".", absent);
        } catch (AccessDeniedException denied) {
            throw new Failure("You have no permission to read " + file + ".", denied);
        } catch (IOException unreadable) {
            throw new Failure(file + " cannot be read: " + unreadable.getMessage(), unreadable);
        }
    }

    static String text(Path file) {
        try {
            return TextFile.decode(bytes(file));
        } catch (TableException notText) {
            throw new Failure(file + ": " + notText.getMessage(), notText);
        }
    }

    static Attachments beside(Path file) {
        return Attachments.in(Objects.requireNonNullElse(file.getParent(), Path.of(".")));
    }

    static Problem problem(Path file) {
        return Problem.parse(file.toString(), text(file), beside(file));
    }
}
