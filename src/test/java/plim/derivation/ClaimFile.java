package plim.derivation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import plim.derivation.symbols.Declarations;
import plim.derivation.symbols.MathStatement;
import plim.derivation.symbols.Model;

/** A file of claims, each with the verdicts that it may get written after {@code #>}. */
public record ClaimFile(Path path, Model model, List<Claim> claims) {
    public static final Path REFERENCE = Path.of("src/test/resources/reference/derivations");
    public static final Path THEORY = Path.of("src/test/resources/reference/theory");
    public static final Path FURTHER = Path.of("src/test/resources/derivations");

    /** A claim with the declarations above it. */
    public record Claim(MathStatement statement, Model model, List<String> verdicts) {
        public ClaimVerdict judge(long seed) {
            return Claims.judge(statement, model, seed);
        }

        public boolean allows(ClaimVerdict verdict) {
            List<String> words = switch (verdict.kind()) {
                case HOLDS -> List.of("equal", "holds");
                case FAILS -> List.of("different", "fails");
                case INVALID -> List.of("invalid");
                case UNDECIDED -> List.of("invalid", "undecided");
            };
            return words.stream().anyMatch(verdicts::contains);
        }
    }

    public static List<ClaimFile> in(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<ClaimFile> read = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                read.add(read(file));
            }
            return read;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static ClaimFile read(Path file) throws IOException {
        Declarations declarations = new Declarations();
        List<Claim> claims = new ArrayList<>();
        for (MathStatement statement : MathStatement.split(Files.readString(file), 1)) {
            int mark = statement.text().indexOf("#> ");
            if (mark < 0) {
                declarations.read(statement);
            } else {
                List<String> verdicts =
                        List.of(statement.text().substring(mark + 3).split(" or "));
                claims.add(new Claim(statement, declarations.model(), verdicts));
            }
        }
        return new ClaimFile(file, declarations.model(), claims);
    }
}
