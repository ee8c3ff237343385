package plim.problem.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The commands of the KaTeX that browsers get. Each line of {@code katex-commands.txt} has a kind, a signature and
 * names. A signature has a letter for each argument: {@code m} for mathematics, {@code t} for text, {@code r} for what
 * is not checked, such as a length, and {@code d} for a delimiter. A capital means that the argument may be a command
 * with arguments of its own, without braces. {@code [} is an optional argument, and {@code -} is none at all.
 */
final class TexCommands {
    enum Kind {
        MATH,
        TEXT,
        DELIMITER,
        ENVIRONMENT
    }

    /** A restricted command needs braces as a subscript or superscript. A restricted environment needs a display. */
    record Signature(boolean restricted, String arguments) {}

    private static final Map<String, Signature> SIGNATURES = read();

    private TexCommands() {}

    static Optional<Signature> find(Kind kind, String name) {
        return Optional.ofNullable(SIGNATURES.get(kind + " " + name));
    }

    private static Map<String, Signature> read() {
        Map<String, Signature> signatures = new HashMap<>();
        try (InputStream file = Objects.requireNonNull(TexCommands.class.getResourceAsStream("katex-commands.txt"))) {
            new String(file.readAllBytes(), UTF_8).lines().skip(1).forEach(line -> {
                List<String> words = List.of(line.split(" ", -1));
                Kind kind = Kind.valueOf(words.get(0).toUpperCase(Locale.ROOT));
                var signature =
                        new Signature(words.get(1).startsWith("!"), words.get(1).replaceAll("[!-]", ""));
                words.subList(2, words.size()).forEach(name -> signatures.put(kind + " " + name, signature));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.copyOf(signatures);
    }
}
