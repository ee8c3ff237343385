package plim.problem.check;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;

/**
 * Asks KaTeX's own parser whether a formula renders. Loading takes about half a second, at first use, and a formula
 * about a millisecond, so formulas that differ only in their numbers are asked about once. Threads may share it.
 */
public final class Typesetter {
    private static final int MAX_INSTRUCTIONS = 30_000_000;
    private static final int MAX_CALL_DEPTH = 2_000;
    private static final int REMEMBERED_CHARACTERS = 1_000_000;
    private static final String TOO_LARGE = "It is too long or too deeply nested";

    /** One digit is not several: {@code \frac12} renders and {@code \frac1} does not. */
    private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+|\\d{2,}");

    private record Shape(String tex, boolean display) {}

    private static final class TooMuchWork extends Error {}

    /** Stops a formula whose macros multiply without end. Scripts cannot catch an {@code Error}. */
    private static final class Engine extends ContextFactory {
        @Override
        protected Context makeContext() {
            Context context = super.makeContext();
            context.setLanguageVersion(Context.VERSION_ES6);
            context.setInterpretedMode(true);
            context.setMaximumInterpreterStackDepth(MAX_CALL_DEPTH);
            context.setInstructionObserverThreshold(MAX_INSTRUCTIONS);
            return context;
        }

        @Override
        protected void observeInstructionCount(Context context, int instructions) {
            throw new TooMuchWork();
        }
    }

    private final Engine engine = new Engine();
    private final Cache<Shape, Boolean> sound = Caffeine.newBuilder()
            .maximumWeight(REMEMBERED_CHARACTERS)
            .weigher((Shape shape, Boolean renders) -> shape.tex().length())
            .build();
    private @Nullable Function parser;

    /** Why the formula does not render, if it does not. */
    public Optional<String> complaint(String tex, boolean display) {
        Shape shape = new Shape(NUMBER.matcher(tex).replaceAll("00"), display);
        if (sound.getIfPresent(shape) != null) {
            return Optional.empty();
        }
        String message = parse(tex, display);
        if (message.isEmpty()) {
            sound.put(shape, true);
            return Optional.empty();
        }
        return Optional.of(message.replaceFirst("^KaTeX parse error: ", "")
                .replaceFirst("(?s) at (position \\d+|end of input): .*", ""));
    }

    private synchronized String parse(String tex, boolean display) {
        Function katex = parser();
        try (Context context = engine.enterContext()) {
            Scriptable scope = katex.getParentScope();
            return Context.toString(katex.call(context, scope, scope, new Object[] {tex, display}));
        } catch (TooMuchWork | StackOverflowError | RhinoException stopped) {
            return TOO_LARGE;
        }
    }

    private Function parser() {
        if (parser == null) {
            try (Context context = engine.enterContext()) {
                Scriptable scope = context.initSafeStandardObjects();
                parser = (Function) context.evaluateString(scope, KatexScript.source(), "katex.js", 1, null);
            }
        }
        return parser;
    }
}
