package plim.solver.autodiff;

/** The highest derivative that an evaluation carries. */
public enum Order {
    VALUE,
    FIRST,
    SECOND
}
