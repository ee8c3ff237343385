package plim.derivation.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import plim.derivation.notation.MathFunction;
import plim.derivation.notation.Notation;
import plim.derivation.notation.Vocabulary;
import plim.derivation.symbols.Binding.Origin;
import plim.derivation.term.Algebra;
import plim.derivation.term.Observations;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Span;

/** The names that a line may use. A reader that adds names works on its own {@link #copy}. */
public final class Scope {
    private static final Pattern INDEXED_NAME = Pattern.compile("(.+)_[it]");
    private static final List<String> USUAL_SAMPLE_SIZES = List.of("n", "T", "N");

    private final Map<String, Binding> bindings = new LinkedHashMap<>();
    private final List<Size.Name> sizes = new ArrayList<>();
    private final Vocabulary vocabulary;
    private @Nullable Size observations;

    Scope(Set<String> keywords) {
        this(new Vocabulary(keywords));
        imply("I", Algebra.IDENTITY, null);
    }

    private Scope(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The same names, without the words that declare symbols. */
    public Scope copy() {
        Scope copy = new Scope(vocabulary.copy(Set.of()));
        copy.bindings.putAll(bindings);
        copy.sizes.addAll(sizes);
        copy.observations = observations;
        return copy;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Optional<Binding> find(String name) {
        return Optional.ofNullable(bindings.get(name));
    }

    public Collection<Binding> bindings() {
        return Collections.unmodifiableCollection(bindings.values());
    }

    /** Checks the names and sizes of an expression. */
    public MathFormula compile(Expr expr) {
        return Compiler.compile(expr, this);
    }

    /** Adds a name of the student's own. */
    public void name(String name, MathFormula definition) {
        define(new Binding(name, Origin.OWN, Algebra.named(definition.term()), definition));
    }

    List<Size.Name> sizes() {
        return sizes;
    }

    Size.Name addSize(String text) {
        Size.Name name = new Size.Name(sizes.size(), text);
        sizes.add(name);
        define(new Binding(text, Origin.SIZE, Algebra.count(Size.of(name)), null));
        vocabulary.markSize(text);
        imply("I_" + text, Algebra.identity(Size.of(name)), null);
        return name;
    }

    /** The size that a sum runs over and a limit lets grow, unless the expression itself shows it. */
    Optional<Size> observations() {
        if (observations != null) {
            return Optional.of(observations);
        }
        return sizes.stream()
                .filter(size -> USUAL_SAMPLE_SIZES.contains(size.text()))
                .findFirst()
                .or(() -> sizes.stream().reduce((earlier, later) -> later))
                .map(Size::of);
    }

    void observe(Size count) {
        observations = count;
    }

    void define(Binding binding) {
        String name = binding.name();
        withdraw(name);
        bindings.put(name, binding);
        vocabulary.add(name);
        if (binding.term().unnamed().operation() instanceof Symbol symbol
                && symbol.kind().isFunction()) {
            vocabulary.markUnspecifiedFunction(name);
        }
        if (binding.term().isIndexed() && observations == null) {
            observations = binding.term().observations();
        }
        implyRows(binding);
        implyMeanAndPartner(binding);
    }

    /** A name that only came with another gives way. */
    private void withdraw(String name) {
        vocabulary
                .find(name)
                .flatMap(this::find)
                .filter(earlier -> earlier.origin() == Origin.IMPLIED)
                .ifPresent(implied -> {
                    vocabulary.remove(implied.name());
                    bindings.remove(implied.name());
                });
    }

    /** X brings x_i, and y brings y_i. */
    private void implyRows(Binding binding) {
        Term term = binding.term();
        boolean hasRows = !term.isIndexed()
                && !term.shape().isSquare()
                && observations().filter(term.shape().rows()::equals).isPresent();
        if (hasRows && !binding.name().contains("_i")) {
            String lower = binding.name().length() == 1 ? binding.name().toLowerCase(Locale.ROOT) : binding.name();
            for (String stem : List.of(lower, binding.name())) {
                implyCall(stem + "_i", MathFunction.ROW, binding).ifPresent(this::implyMeanAndPartner);
            }
        }
    }

    /** x_i brings xbar and x_j. */
    private void implyMeanAndPartner(Binding binding) {
        Matcher name = INDEXED_NAME.matcher(binding.name());
        if (binding.term().isIndexed() && name.matches()) {
            vocabulary.markSeries(name.group(1));
            if (binding.origin() != Origin.IMPLIED) {
                withdraw(name.group(1) + "_bar");
                withdraw(name.group(1) + "_" + Notation.SECOND_INDEX);
            }
            implyCall(name.group(1) + "_bar", MathFunction.MEAN, binding);
            imply(
                    name.group(1) + "_" + Notation.SECOND_INDEX,
                    Observations.atSecondIndex(binding.term()),
                    use(binding));
        }
    }

    private Optional<Binding> implyCall(String name, MathFunction function, Binding argument) {
        Expr.Argument only = new Expr.Argument(null, use(argument).expr(), Span.START);
        Expr call = new Expr.Call(function.spelling(), List.of(only), Span.START);
        MathFormula formula = compile(call);
        return imply(name, formula.term(), formula);
    }

    private MathFormula use(Binding binding) {
        return compile(new Expr.Name(binding.name(), Span.START));
    }

    private Optional<Binding> imply(String name, Term term, @Nullable MathFormula definition) {
        if (!vocabulary.offer(name)) {
            return Optional.empty();
        }
        Binding binding = new Binding(name, Origin.IMPLIED, term, definition);
        bindings.put(name, binding);
        return Optional.of(binding);
    }
}
