package plim.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.language.Builtin;
import plim.language.Library;
import plim.language.Names;
import plim.problem.FunctionManual;

@Command(name = "functions", description = "Prints functions' arguments, fields, formulas and R equivalents.")
final class FunctionsCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "WORD",
            description = "A function's name, or words to search for. Without any, all are printed.")
    List<String> words = new ArrayList<>();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (words.isEmpty()) {
            for (Library.Chapter chapter : FunctionManual.chapters()) {
                out.println("\n## " + chapter.title());
                chapter.functions().forEach(function -> out.print(FunctionManual.entry(function)));
            }
            return;
        }
        String sought = String.join(" ", words);
        List<Builtin> found = FunctionManual.search(sought);
        if (found.isEmpty()) {
            throw new Failure("No function's entry has \"" + Names.shorten(sought) + "\".");
        }
        List<Builtin> named = found.stream()
                .filter(function -> function.name().equals(sought))
                .toList();
        (named.isEmpty() ? found : named).forEach(function -> out.print(FunctionManual.entry(function)));
    }
}
