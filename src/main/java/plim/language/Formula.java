package plim.language;

/** A model that is not yet evaluated. The function that receives it decides what its terms mean, in its own scope. */
public record Formula(Expr.Model model) implements Value {
    @Override
    public String description() {
        return "a formula";
    }
}
