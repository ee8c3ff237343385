package plim.derivation.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.derivation.notation.MathFunction;
import plim.derivation.notation.Notation;
import plim.derivation.notation.Quotation;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.term.Algebra;
import plim.derivation.term.Calculus;
import plim.derivation.term.Misfit;
import plim.derivation.term.Operation;
import plim.derivation.term.Size;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Names;
import plim.language.Numerals;
import plim.language.Operator;
import plim.language.Printer;
import plim.language.ScriptException;

/** Turns a tree into a term, or says in the writer's own words which name is unknown or which sizes clash. */
final class Compiler {
    private static final int MAX_READINGS = 27;
    private static final double LARGEST_NUMBER = 1e100;
    private static final int NAMES_LISTED = 14;

    private final Scope scope;
    private final @Nullable BiFunction<Expr.Call, Compiler, Term> declarer;
    private final IdentityHashMap<Expr, Term> terms = new IdentityHashMap<>();
    private final Map<String, Term> counters = new HashMap<>();
    private final Map<String, Term> laws = new HashMap<>();

    /** The digits of this number, in base "how many sizes", give each I of unknown size its size. */
    private final int reading;

    private int readings = 1;

    private Compiler(Scope scope, @Nullable BiFunction<Expr.Call, Compiler, Term> declarer, int reading) {
        this.scope = scope;
        this.declarer = declarer;
        this.reading = reading;
    }

    static MathFormula compile(Expr expr, Scope scope) {
        List<Compiler> fitting = new ArrayList<>();
        List<ScriptException> faults = new ArrayList<>();
        int readings = 1;
        for (int reading = 0; reading < Math.min(readings, MAX_READINGS); reading++) {
            Compiler compiler = new Compiler(scope, null, reading);
            try {
                compiler.term(expr);
                fitting.add(compiler);
            } catch (ScriptException fault) {
                faults.add(fault);
            }
            readings = Math.max(readings, compiler.readings);
        }
        if (fitting.isEmpty()) {
            throw faults.get(0);
        }
        return new MathFormula(expr, fitting.stream().map(one -> one.term(expr)).toList(), fitting.get(0).terms, scope);
    }

    /** For a declaration, whose calls may draw new symbols. It has one reading. */
    static MathFormula declare(Expr expr, Scope scope, BiFunction<Expr.Call, Compiler, Term> declarer) {
        Compiler compiler = new Compiler(scope, declarer, 0);
        return new MathFormula(expr, List.of(compiler.term(expr)), compiler.terms, scope);
    }

    Scope scope() {
        return scope;
    }

    Term term(Expr expr) {
        Term term = terms.get(expr);
        if (term == null) {
            term = rule(expr, expr.children(), () -> build(expr));
            terms.put(expr, term);
        }
        return term;
    }

    /** Applies a rule, and words its complaint with the operands as they were written. */
    static Term rule(Expr place, List<Expr> operands, Supplier<Term> rule) {
        try {
            return rule.get();
        } catch (Misfit misfit) {
            throw new ScriptException(
                    place.span(),
                    misfit.naming(operands.stream().map(Quotation::of).toList()));
        }
    }

    private Term build(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            if (literal.value() > LARGEST_NUMBER) {
                throw new Misfit("This number is too large.");
            }
            return literal.value() == 0 ? Algebra.ZERO : Algebra.number(Real.of(Numerals.decimal(literal.value())));
        } else if (expr instanceof Expr.Name name) {
            return name(name);
        } else if (expr instanceof Expr.Group group) {
            return term(group.inner());
        } else if (expr instanceof Expr.Negate negate) {
            Term operand = term(negate.operand());
            return operand.operation() instanceof Operation.Infinite endless
                    ? Calculus.infinite(-endless.sign())
                    : Algebra.negate(operand);
        } else if (expr instanceof Expr.Transpose transpose) {
            return Algebra.transpose(term(transpose.operand()));
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.ListOf list) {
            return new Blocks(this).list(list);
        } else if (expr instanceof Expr.Index index) {
            return new Blocks(this).entry(index);
        }
        throw new ScriptException(expr.span(), "Expected mathematics here, but found text.");
    }

    private Term name(Expr.Name name) {
        Term counter = counters.get(name.name());
        if (counter != null) {
            return counter;
        }
        if (scope.vocabulary().isUnspecifiedFunction(name.name())) {
            throw new ScriptException(name.span(), "`" + name.name() + "` is a function, so brackets must follow it.");
        }
        return scope.find(name.name())
                .map(Binding::term)
                .or(() -> new LaggedNames(scope, counters).find(name.name()))
                .orElseGet(() -> {
                    if (name.name().equals(Notation.INFINITY)) {
                        return Calculus.infinite(1);
                    }
                    if (name.name().equals("pi")) {
                        return Algebra.number(RealFunction.PI);
                    }
                    throw new ScriptException(name.span(), unknown(name.name()));
                });
    }

    private String unknown(String name) {
        if (scope.vocabulary().isFunction(name) && name.length() > 1) {
            return "`" + name + "` is a function, so brackets must follow it.";
        }
        List<String> known = scope.bindings().stream()
                .filter(binding -> binding.origin() != Binding.Origin.IMPLIED)
                .map(Binding::name)
                .toList();
        List<String> candidates = new ArrayList<>(known);
        MathFunction.allSpellings().stream().filter(word -> word.length() > 2).forEach(candidates::add);
        String advice = Names.suggestion(name, candidates);
        String stem = name.replaceFirst("\\d+$", "");
        if (!stem.equals(name) && scope.find(stem).isPresent()) {
            advice = " For a power write `" + stem + "^" + Names.shorten(name.substring(stem.length())) + "`.";
        } else if (advice.isEmpty() && !known.isEmpty() && known.size() <= NAMES_LISTED) {
            advice = known.stream().collect(Collectors.joining(", ", " The symbols are ", "."));
        }
        return "`" + Names.shorten(name) + "` is not a symbol here." + advice;
    }

    private Term binary(Expr.Binary binary) {
        return switch (binary.operator()) {
            case ADD -> Algebra.add(term(binary.left()), term(binary.right()));
            case SUBTRACT -> Algebra.subtract(term(binary.left()), term(binary.right()));
            case MULTIPLY, DIVIDE -> new Products(this).product(binary);
            case POWER -> power(term(binary.left()), binary.right());
            default ->
                throw new ScriptException(
                        binary.span(),
                        binary.operator() == Operator.EQUAL
                                ? "An equation cannot stand inside brackets."
                                : "An inequality can stand in brackets only as an event, as in `Pr(z > 0)`.");
        };
    }

    /** Where T is a symbol, X^T still transposes a matrix, and rho^T is a power. */
    private Term power(Term base, Expr exponent) {
        Expr bare = exponent.unbracketed();
        if (bare instanceof Expr.Name name
                && name.name().equalsIgnoreCase("T")
                && !base.shape().isNumber()) {
            return Algebra.transpose(base);
        }
        if (Quotation.isMinusOne(bare)) {
            return Algebra.inverse(base);
        }
        return Algebra.power(base, term(exponent));
    }

    private Term call(Expr.Call call) {
        if (scope.vocabulary().isUnspecifiedFunction(call.function())) {
            String name = call.function().replace("'", "");
            return Calculus.unspecified(
                    scope.find(name).orElseThrow().term(),
                    call.function().length() - name.length(),
                    call.children().stream().map(this::term).toList());
        }
        MathFunction function = MathFunction.spelled(call.function()).orElse(null);
        if (function != null) {
            return new Calls(call, function, this).term();
        }
        if (declarer != null && scope.vocabulary().isFunction(call.function())) {
            return declarer.apply(call, this);
        }
        throw new ScriptException(
                call.span(),
                "`" + Names.shorten(call.function()) + "` is not a function."
                        + Names.suggestion(call.function(), MathFunction.allSpellings()));
    }

    /** Compiles the body of a sum, in which the counter hides any symbol of its name. */
    Term counting(String name, Term counter, Expr body) {
        Term outer = counters.put(name, counter);
        Term term = term(body);
        if (outer == null) {
            counters.remove(name);
        } else {
            counters.put(name, outer);
        }
        return term;
    }

    /** Gives a multiple of I a size where nothing else does. Each declared size makes one reading, the last first. */
    Term sized(Term term) {
        List<Size.Name> sizes = scope.sizes();
        if (!term.shape().equals(Algebra.IDENTITY.shape()) || sizes.isEmpty()) {
            return term;
        }
        if (declarer != null && sizes.size() > 1) {
            throw new Misfit("Nothing here fixes the size of I. Write I_"
                    + sizes.get(sizes.size() - 1).text() + ", or the size that you mean.");
        }
        int choice = reading / readings % sizes.size();
        readings = Math.min(MAX_READINGS, readings * sizes.size());
        Size size = Size.of(sizes.get(sizes.size() - 1 - choice));
        return Algebra.multiply(term, Algebra.identity(size));
    }

    /** A law that is written twice may be one random variable, as in a quadratic form, or two. Each is a reading. */
    Term variable(Expr.Call law, Term fresh) {
        Term earlier = laws.putIfAbsent(Printer.print(law), fresh);
        if (earlier == null || !earlier.shape().equals(fresh.shape())) {
            return fresh;
        }
        int choice = reading / readings % 2;
        readings = Math.min(MAX_READINGS, readings * 2);
        return choice == 0 ? earlier : fresh;
    }

    /** An expression that counts rows: declared sizes and whole numbers, added and multiplied. */
    Size size(Expr expr) {
        Expr bare = expr.unbracketed();
        if (bare instanceof Expr.Literal literal && literal.value() >= 1 && literal.value() % 1 == 0) {
            return Size.of((long) Math.min(literal.value(), Integer.MAX_VALUE));
        }
        if (bare instanceof Expr.Name name) {
            return scope.sizes().stream()
                    .filter(size -> size.text().equals(name.name()))
                    .map(Size::of)
                    .findFirst()
                    .orElseThrow(() -> new ScriptException(
                            name.span(), "`" + Names.shorten(name.name()) + "` is not one of the declared sizes."));
        }
        if (bare instanceof Expr.Binary binary) {
            switch (binary.operator()) {
                case ADD -> {
                    return size(binary.left()).plus(size(binary.right()));
                }
                case SUBTRACT -> {
                    return size(binary.left()).plus(size(binary.right()).times(Size.of(-1)));
                }
                case MULTIPLY -> {
                    return size(binary.left()).times(size(binary.right()));
                }
                default -> {}
            }
        }
        throw new ScriptException(expr.span(), "Expected a size, such as `n`, `k + 1` or `3`.");
    }
}
