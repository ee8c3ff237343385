package plim.language;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tree of an expression. It is passive: evaluating, printing and differentiating are passes of their own. */
public sealed interface Expr {
    /** Where an error in this node points: at its operator, name or opening bracket. */
    Span span();

    default List<Expr> children() {
        return List.of();
    }

    /** This expression without the round brackets around it. */
    default Expr unbracketed() {
        return this instanceof Group group ? group.inner().unbracketed() : this;
    }

    /** The names that it reads, in order of first use. Functions and fields do not count. */
    default Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        collectNames(this, names);
        return names;
    }

    private static void collectNames(Expr expr, Set<String> names) {
        if (expr instanceof Name name) {
            names.add(name.name());
        }
        expr.children().forEach(child -> collectNames(child, names));
    }

    record Literal(double value, Span span) implements Expr {}

    record Quoted(String text, Span span) implements Expr {}

    record Name(String name, Span span) implements Expr {}

    /** Round brackets. They stay in the tree, because in a formula {@code (a + b)} is one term. */
    record Group(Expr inner, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(inner);
        }
    }

    record Negate(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    record Not(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    record Transpose(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(operand);
        }
    }

    record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(left, right);
        }
    }

    /** {@code response ~ body | given}, with at least one of the two signs. */
    record Model(
            @Nullable Expr response, Expr body, @Nullable Expr given, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return Stream.of(response, body, given).filter(Objects::nonNull).toList();
        }
    }

    record Call(String function, List<Argument> arguments, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return arguments.stream().map(Argument::value).toList();
        }
    }

    record Index(Expr target, List<Expr> indices, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return Stream.concat(Stream.of(target), indices.stream()).toList();
        }
    }

    record Field(Expr target, String name, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return List.of(target);
        }
    }

    record ListOf(List<Expr> items, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return items;
        }
    }

    record RecordOf(List<Entry> entries, Span span) implements Expr {
        @Override
        public List<Expr> children() {
            return entries.stream().map(Entry::value).toList();
        }
    }

    /** An argument of a call, by position or by name. */
    record Argument(@Nullable String name, Expr value, Span span) {}

    record Entry(String name, Expr value, Span span) {}
}
