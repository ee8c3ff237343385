package plim.problem.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import plim.problem.check.TexCommands.Kind;
import plim.problem.check.TexCommands.Signature;

/**
 * Finds why KaTeX would refuse a formula, by parsing it with the {@link TexCommands} that KaTeX has. It does not look
 * into lengths, colours or the bodies of macros. TexAgreementTest compares its verdicts with KaTeX's own.
 */
final class TexCheck {
    private static final int DEEPEST = 200;
    private static final String END = "";

    /** A comment, a command whose argument is taken literally, a command, primes with any superscript's sign, or a character. */
    private static final Pattern TOKEN = Pattern.compile(
            "%.*|\\\\verb\\*?([^a-zA-Z*]).*?\\1|\\\\(?:url|href)\\{[^{}]*\\}|\\\\[a-zA-Z]+|\\\\(?s:.)|'+\\^?|\\S");

    private static final Pattern PLAIN_COMMAND = Pattern.compile("\\\\(?:[a-zA-Z]+|\\S)");
    private static final Set<String> CLOSERS = Set.of(END, "}", "&", "$", "\\)", "\\right", "\\end");
    private static final Set<String> DEFINERS =
            Set.of("\\def", "\\gdef", "\\edef", "\\xdef", "\\newcommand", "\\renewcommand", "\\providecommand");

    private static final class Broken extends RuntimeException {
        Broken(String reason) {
            super(reason, null, false, false);
        }
    }

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Map<String, List<String>> macros = new HashMap<>();
    private final boolean display;
    private int depth;

    private TexCheck(String tex, boolean display) {
        this.display = display;
        TOKEN.matcher(tex)
                .results()
                .map(MatchResult::group)
                .filter(token -> !token.startsWith("%"))
                .forEach(tokens::add);
    }

    /** Why the formula does not render, if it does not. */
    static Optional<String> complaint(String tex, boolean display) {
        try {
            new TexCheck(tex, display).upTo(END, Kind.MATH);
            return Optional.empty();
        } catch (Broken broken) {
            return Optional.ofNullable(broken.getMessage());
        }
    }

    private void upTo(String closer, Kind mode) {
        atoms(mode);
        expect(closer);
    }

    private void atoms(Kind mode) {
        while (!CLOSERS.contains(peek()) || (mode == Kind.TEXT && peek().equals("$"))) {
            if (mode == Kind.TEXT || !isAtScript()) {
                atom(mode);
            }
            if (mode == Kind.MATH) {
                scripts();
            }
        }
    }

    private boolean isAtScript() {
        return peek().equals("^") || peek().equals("_") || peek().startsWith("'");
    }

    private void scripts() {
        boolean above = false;
        boolean below = false;
        while (true) {
            if (peek().equals("^") || peek().startsWith("'")) {
                require(!above, "Double superscript");
                above = true;
                if (next().endsWith("^")) {
                    script("^");
                }
            } else if (take("_")) {
                require(!below, "Double subscript");
                below = true;
                script("_");
            } else if (!take("\\limits") && !take("\\nolimits")) {
                return;
            }
        }
    }

    private void script(String sign) {
        require(!CLOSERS.contains(peek()) && !isAtScript(), "Expected a group after '" + sign + "'");
        require(
                TexCommands.find(Kind.MATH, peek())
                                .filter(Signature::restricted)
                                .isEmpty()
                        && !peek().equals("\\left"),
                "Put braces around " + peek() + " after '" + sign + "'");
        atom(Kind.MATH);
    }

    private void atom(Kind mode) {
        require(++depth < DEEPEST, "It is too deeply nested");
        String token = next();
        switch (token) {
            case "{" -> upTo("}", mode);
            case "$" -> upTo("$", Kind.MATH);
            case "^", "_", "#", "\\" -> throw new Broken("Unexpected '" + token + "'");
            case "\\begin" -> environment();
            case "\\let" -> {
                macros.put(next(), List.of());
                take("=");
                next();
            }
            default -> {
                if (DEFINERS.contains(token)) {
                    definition();
                } else if (macros.containsKey(token)) {
                    require(!macros.get(token).contains(token), "The macro " + token + " expands without end");
                } else if (PLAIN_COMMAND.matcher(token).matches()) {
                    command(token, mode);
                }
            }
        }
        depth--;
    }

    private void command(String name, Kind mode) {
        Signature signature = TexCommands.find(mode, name).orElseThrow(() -> unknown(name, mode));
        switch (name) {
            case "\\(" -> upTo("\\)", Kind.MATH);
            case "\\middle" -> delimiter(name);
            case "\\left" -> {
                delimiter(name);
                upTo("\\right", Kind.MATH);
                delimiter("\\right");
            }
            default -> {
                require(display || !name.equals("\\tag"), "\\tag works only in display equations");
                if (Set.of("\\operatorname", "\\hspace", "\\tag").contains(name)) {
                    take("*");
                }
                signature.arguments().chars().forEach(kind -> argument(name, (char) kind));
            }
        }
    }

    private static Broken unknown(String name, Kind mode) {
        boolean inText = mode == Kind.TEXT;
        return new Broken(
                TexCommands.find(inText ? Kind.MATH : Kind.TEXT, name).isPresent()
                        ? name + " works only in " + (inText ? "mathematics" : "text")
                        : "Undefined control sequence: " + name);
    }

    private void argument(String command, char kind) {
        if (kind == '[') {
            if (take("[")) {
                skipTo("]");
            }
            return;
        }
        require(!CLOSERS.contains(peek()), command + " lacks an argument");
        Kind mode = Character.toLowerCase(kind) == 't' ? Kind.TEXT : Kind.MATH;
        if (kind == 'd') {
            delimiter(command);
        } else if (Character.toLowerCase(kind) == 'r') {
            unchecked();
        } else {
            boolean takesArguments = peek().equals("\\left")
                    || TexCommands.find(mode, peek())
                            .filter(inner -> !inner.arguments().isEmpty())
                            .isPresent();
            require(Character.isUpperCase(kind) || !takesArguments, "Put braces around the argument of " + command);
            atom(mode);
        }
    }

    private void delimiter(String command) {
        String given = String.join("", unchecked());
        require(
                TexCommands.find(Kind.DELIMITER, given).isPresent()
                        || macros.containsKey(given)
                        || given.chars().anyMatch(character -> character > 127),
                "Invalid delimiter '" + given + "' after " + command);
    }

    private void environment() {
        String name = String.join("", unchecked());
        Signature signature =
                TexCommands.find(Kind.ENVIRONMENT, name).orElseThrow(() -> new Broken("No such environment: " + name));
        require(display || !signature.restricted(), "{" + name + "} works only in display equations");
        signature.arguments().chars().forEach(kind -> argument("\\begin{" + name + "}", (char) kind));
        do {
            atoms(Kind.MATH);
        } while (take("&"));
        expect("\\end");
        String closed = String.join("", unchecked());
        require(closed.equals(name), "Mismatch: \\begin{" + name + "} is closed by \\end{" + closed + "}");
    }

    private void definition() {
        String name = String.join("", unchecked());
        while (!peek().equals("{") && !peek().equals(END)) {
            next();
        }
        macros.put(name, unchecked());
    }

    /** One token, or those inside a pair of braces. */
    private List<String> unchecked() {
        return take("{") ? skipTo("}") : List.of(next());
    }

    private List<String> skipTo(String closer) {
        List<String> skipped = new ArrayList<>();
        for (int open = 0; !peek().equals(END) && (open > 0 || !peek().equals(closer)); skipped.add(next())) {
            open += peek().equals("{") ? 1 : peek().equals("}") ? -1 : 0;
        }
        expect(closer);
        return skipped;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw new Broken("Expected " + quoted(token) + ", got " + quoted(peek()));
        }
    }

    private static String quoted(String token) {
        return token.equals(END) ? "the end of the formula" : "'" + token + "'";
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw new Broken(reason);
        }
    }

    private boolean take(String token) {
        boolean found = peek().equals(token);
        if (found) {
            next();
        }
        return found;
    }

    private String peek() {
        return Objects.requireNonNullElse(tokens.peek(), END);
    }

    private String next() {
        return Objects.requireNonNullElse(tokens.poll(), END);
    }
}
