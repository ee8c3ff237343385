package plim.derivation.study;

/** The notations in which the study writes its lines. */
enum Spelling {
    PLAIN("%s'", "%s^-1", " ", "(%s)"),
    LATEX("{%s}^\\top ", "{%s}^{-1}", "\\,", "\\left(%s\\right)"),
    UNICODE("%s′", "%s⁻¹", "·", "[%s]"),
    R("t(%s)", "solve(%s)", " %*% ", "(%s)"),
    MATLAB("%s.'", "inv(%s)", "*", "(%s)");

    private final String transpose;
    private final String inverse;
    private final String times;
    private final String brackets;

    Spelling(String transpose, String inverse, String times, String brackets) {
        this.transpose = transpose;
        this.inverse = inverse;
        this.times = times;
        this.brackets = brackets;
    }

    String write(Node node) {
        if (node.op() == Node.Op.SYMBOL) {
            return name(node.name());
        }
        Node first = node.part(0);
        return switch (node.op()) {
            case TRANSPOSE -> transpose.replace("%s", tight(first));
            case INVERSE -> inverse.replace("%s", tight(first));
            case NEGATE -> "-" + tight(first);
            case TRACE -> "tr(" + write(first) + ")";
            case DETERMINANT -> "det(" + write(first) + ")";
            case TIMES -> {
                String right = factor(node.part(1));
                boolean twoNumbers = node.part(1).equals(Node.symbol("2"));
                yield (first.op() == Node.Op.TIMES ? write(first) : factor(first))
                        + (twoNumbers ? " * " : times)
                        + right;
            }
            case PLUS -> write(first) + " + " + write(node.part(1));
            case VARIANCE -> "Var(" + factor(first) + " e)";
            case QUADRATIC_MEAN -> "E[e'" + factor(first) + " e]";
            case GRADIENT -> "grad(c'" + factor(first) + " c, c)";
            case LIMIT -> "plim(" + factor(first) + " W'W / n)";
            default -> "Avar(" + factor(first) + " W'u / sqrt(n))";
        };
    }

    private String name(String name) {
        if (this == LATEX) {
            return name.length() > 1 ? "\\boldsymbol{\\" + name + "}" : "\\mathbf{" + name + "}";
        }
        return this == UNICODE ? name.replace("beta", "β").replace("sigma", "σ").replace("Omega", "Ω") : name;
    }

    private String factor(Node node) {
        return switch (node.op()) {
            case PLUS, NEGATE, TIMES -> tight(node);
            default -> write(node);
        };
    }

    private String tight(Node node) {
        return node.op() == Node.Op.SYMBOL ? write(node) : brackets.replace("%s", write(node));
    }
}
