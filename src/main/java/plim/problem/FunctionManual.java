package plim.problem;

import plim.functions.FunctionReference;
import plim.problem.script.Stage;

/** The reference of every function that a problem can call: the text of docs/functions.md. */
public final class FunctionManual {
    private FunctionManual() {}

    public static String markdown() {
        return FunctionReference.markdown(Stage.ALL.chapters());
    }
}
