package plim.derivation.notation;

import java.util.List;
import java.util.stream.Collectors;
import plim.language.Expr;
import plim.language.Numerals;
import plim.language.Operator;

/** Writes a tree as TeX, in a form that leaves no doubt about how it was read: a quotient is always a fraction. */
public final class TexWriter {
    /** How tightly a piece of TeX holds together, from the loosest. */
    private enum Binding {
        SUM,
        PRODUCT,
        FACTOR,
        ATOM
    }

    private TexWriter() {}

    public static String name(String name) {
        return name.equals(Notation.INFINITY) ? "\\infty" : NameParts.of(name).tex();
    }

    public static String tex(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return Numerals.exact(literal.value()).replaceFirst("e(.+)", "\\\\cdot 10^{$1}");
        } else if (expr instanceof Expr.Name name) {
            return name(name.name());
        } else if (expr instanceof Expr.Group group) {
            return isUnseen(group) ? tex(group.inner()) : bracketed(tex(group.unbracketed()));
        } else if (expr instanceof Expr.Negate negate) {
            return "-" + tex(negate.operand(), Binding.PRODUCT);
        } else if (expr instanceof Expr.Transpose transpose) {
            return base(transpose.operand()) + "'";
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Index index) {
            return "\\left[" + inner(index.target()) + "\\right]_{" + joined(index.indices(), ",") + "}";
        }
        return matrix(expr.children());
    }

    private static boolean isUnseen(Expr expr) {
        return expr instanceof Expr.Group && expr.span().length() == 0;
    }

    private static String tex(Expr expr, Binding needed) {
        return binding(expr).compareTo(needed) < 0 ? bracketed(tex(expr)) : tex(expr);
    }

    private static String inner(Expr expr) {
        return tex(expr.unbracketed());
    }

    private static String base(Expr expr) {
        return tex(expr, Binding.ATOM);
    }

    /** Brackets grow only around what is tall, since KaTeX pads the growing ones. */
    private static String bracketed(String tex) {
        return isTall(tex) ? "\\left(" + tex + "\\right)" : "(" + tex + ")";
    }

    private static boolean isTall(String tex) {
        return tex.contains("\\frac") || tex.contains("\\sum") || tex.contains("\\int") || tex.contains("\\begin");
    }

    private static Binding binding(Expr expr) {
        if (isUnseen(expr)) {
            return binding(expr.children().get(0));
        } else if (expr instanceof Expr.Binary binary) {
            return switch (binary.operator()) {
                case MULTIPLY -> Binding.PRODUCT;
                case DIVIDE, POWER -> Binding.FACTOR;
                default -> Binding.SUM;
            };
        } else if (expr instanceof Expr.Call call) {
            return switch (MathFunction.spelled(call.function()).orElse(MathFunction.SUM)) {
                case KRONECKER -> Binding.SUM;
                case INVERSE, LEFT_INVERSE, TRANSPOSE, GRADIENT, IDENTITY -> Binding.FACTOR;
                case CROSS_PRODUCT, OUTER_PRODUCT -> Binding.PRODUCT;
                case INTEGRAL -> Binding.FACTOR;
                default -> Binding.ATOM;
            };
        }
        return expr instanceof Expr.Negate
                ? Binding.SUM
                : expr instanceof Expr.Transpose ? Binding.FACTOR : Binding.ATOM;
    }

    private static String binary(Expr.Binary binary) {
        Expr left = binary.left();
        Expr right = binary.right();
        return switch (binary.operator()) {
            case ADD, SUBTRACT -> tex(left) + " " + binary.operator().symbol() + " " + tex(right, Binding.PRODUCT);
            case MULTIPLY -> product(left instanceof Expr.Negate ? tex(left) : tex(left, Binding.PRODUCT), right);
            case DIVIDE -> "\\frac{" + inner(left) + "}{" + inner(right) + "}";
            case POWER -> base(left) + "^{" + exponent(right.unbracketed()) + "}";
            case AND -> tex(left) + ",\\ " + tex(right);
            case OR -> tex(left) + " \\text{ or } " + tex(right);
            default ->
                tex(left) + " "
                        + RelationSign.ofToken(binary.operator().symbol())
                                .map(RelationSign::tex)
                                .orElse(binary.operator().symbol())
                        + " " + tex(right);
        };
    }

    private static String product(String left, Expr right) {
        String factor = tex(right, Binding.PRODUCT);
        boolean needsDot =
                Character.isDigit(factor.charAt(0)) || (factor.startsWith("\\frac") && left.matches("[\\d.]+"));
        return left + (needsDot ? " \\cdot " : left.endsWith("'") ? "" : "\\,") + factor;
    }

    private static String exponent(Expr expr) {
        return expr instanceof Expr.Binary quotient && quotient.operator() == Operator.DIVIDE
                ? tex(quotient.left()) + "/" + tex(quotient.right(), Binding.ATOM)
                : tex(expr);
    }

    private static String call(Expr.Call call) {
        List<Expr> arguments = call.children();
        MathFunction function = MathFunction.spelled(call.function())
                .filter(known -> known.takes(arguments.size()))
                .orElse(null);
        if (function == null) {
            String stem = call.function().replace("'", "");
            int order = call.function().length() - stem.length();
            String head = stem.length() == 1 ? stem : "\\operatorname{" + name(stem) + "}";
            return head + (order > 3 ? "^{(" + order + ")}" : "'".repeat(order)) + bracketed(joined(arguments, ", "));
        }
        Expr first = arguments.get(0);
        Expr last = arguments.get(arguments.size() - 1);
        return switch (function) {
            case INVERSE -> base(first) + "^{-1}" + (arguments.size() == 1 ? "" : tex(last, Binding.PRODUCT));
            case LEFT_INVERSE -> base(first) + "^{+}";
            case TRANSPOSE -> base(first) + "'";
            case CROSS_PRODUCT -> base(first) + "'" + tex(last, Binding.PRODUCT);
            case OUTER_PRODUCT -> tex(first, Binding.PRODUCT) + "\\," + base(last) + "'";
            case ROOT -> "\\sqrt{" + inner(first) + "}";
            case KRONECKER -> tex(first, Binding.PRODUCT) + " \\otimes " + tex(last, Binding.PRODUCT);
            case IDENTITY -> "I_{" + inner(first) + "}";
            case ABS, BARS -> "\\left|" + inner(first) + "\\right|";
            case NORM -> "\\left\\|" + inner(first) + "\\right\\|";
            case SUM, SIGMA -> "\\sum" + range(arguments) + "\\left[" + inner(last) + "\\right]";
            case GRADIENT -> "\\frac{\\partial\\," + tex(first, Binding.PRODUCT) + "}{\\partial " + tex(last) + "}";
            case NABLA -> "\\nabla_{" + inner(first) + "}" + bracketed(inner(last));
            case PARTIAL -> "\\partial\\," + tex(first, Binding.PRODUCT);
            case AT -> "\\left." + tex(first, Binding.PRODUCT) + "\\right|_{" + settings(call) + "}";
            case OBSERVED -> base(first);
            case BIG_O, LITTLE_O, BIG_O_P, LITTLE_O_P, F_LAW ->
                function.spelling() + bracketed(joined(arguments, ", "));
            case NORMAL_LAW -> "\\mathcal{N}" + bracketed(joined(arguments, ", "));
            case CHI_SQUARED_LAW -> "\\chi^2" + bracketed(joined(arguments, ", "));
            case STUDENT_LAW -> "t" + bracketed(joined(arguments, ", "));
            case INDICATOR -> "\\mathbf{1}\\{" + joined(arguments, ", ") + "\\}";
            case INTEGRAL ->
                "\\int" + (arguments.size() < 4 ? "" : "_{" + inner(arguments.get(2)) + "}^{" + inner(last) + "}") + " "
                        + tex(first, Binding.PRODUCT) + "\\,d" + tex(arguments.get(1));
            case ROW -> base(first) + "{}_{i}";
            case NORMAL_CDF, NORMAL_DENSITY -> "\\" + function.spelling() + bracketed(inner(first));
            default -> "\\operatorname{" + function.spelling() + "}" + bracketed(conditioned(arguments));
        };
    }

    private static String range(List<Expr> arguments) {
        if (arguments.size() == 1) {
            return "";
        }
        String from = arguments.size() > 2 ? "=" + inner(arguments.get(1)) : "";
        return "_{" + tex(arguments.get(0)) + from + "}"
                + (arguments.size() > 3 ? "^{" + inner(arguments.get(2)) + "}" : "");
    }

    private static String settings(Expr.Call call) {
        return call.arguments().stream()
                .skip(1)
                .map(setting -> (setting.name() == null ? "" : name(setting.name()) + " = ") + tex(setting.value()))
                .collect(Collectors.joining(", "));
    }

    private static String conditioned(List<Expr> arguments) {
        int last = arguments.size() - 1;
        return arguments.get(last) instanceof Expr.Call given
                        && given.function().equals(MathFunction.GIVEN.spelling())
                ? joined(arguments.subList(0, last), ", ") + " \\mid " + joined(given.children(), ", ")
                : joined(arguments, ", ");
    }

    private static String matrix(List<Expr> items) {
        if (!items.stream().allMatch(Expr.ListOf.class::isInstance)) {
            return "\\left[" + joined(items, ",\\ ") + "\\right]";
        }
        return items.stream()
                .map(row -> joined(row.children(), " & "))
                .collect(Collectors.joining(" \\\\ ", "\\begin{pmatrix}", "\\end{pmatrix}"));
    }

    private static String joined(List<Expr> items, String separator) {
        return items.stream().map(TexWriter::inner).collect(Collectors.joining(separator));
    }
}
