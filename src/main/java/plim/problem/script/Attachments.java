package plim.problem.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import plim.language.ScriptException;

/** The files that {@code load} may read, by plain name. */
@FunctionalInterface
public interface Attachments {
    Attachments NONE = name -> Optional.empty();
    int MAX_BYTES = 20_000_000;

    Optional<byte[]> read(String name);

    static Attachments of(Map<String, byte[]> files) {
        return name -> Optional.ofNullable(files.get(name));
    }

    /** The files that lie directly in a folder. A link that leads out of it is not followed. */
    static Attachments in(Path folder) {
        return name -> {
            try {
                Path home = folder.toRealPath();
                Path file = home.resolve(name).toRealPath();
                if (!home.equals(file.getParent()) || !Files.isRegularFile(file)) {
                    return Optional.empty();
                }
                if (Files.size(file) > MAX_BYTES) {
                    throw new ScriptException(
                            "The file " + name + " is too large: the limit is " + MAX_BYTES + " bytes.");
                }
                return Optional.of(Files.readAllBytes(file));
            } catch (IOException | InvalidPathException absent) {
                return Optional.empty();
            }
        };
    }
}
