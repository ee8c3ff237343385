package plim.problem;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import plim.functions.FunctionReference;
import plim.language.Builtin;
import plim.language.Library;
import plim.problem.choice.ChoicePart;
import plim.problem.number.NumberPart;
import plim.problem.part.Directives;
import plim.problem.proof.ProofPart;
import plim.problem.script.Stage;
import plim.problem.text.MarkingGuide;

/** The reference of every function that a problem can call: the short page docs/functions.md, and the full entries. */
public final class FunctionManual {
    private FunctionManual() {}

    public static String markdown() {
        return FunctionReference.markdown(Stage.ALL.chapters());
    }

    /** The lines of each kind of part, and then the functions. */
    public static List<Library.Chapter> chapters() {
        Stream<Library.Chapter> parts = Stream.of(
                new Library.Chapter("In any part", List.of(Directives.POINTS, Directives.CARRY)),
                new Library.Chapter("In a number or a matrix", NumberPart.manual()),
                new Library.Chapter("In a choice", ChoicePart.manual()),
                new Library.Chapter("In a proof", ProofPart.manual()),
                new Library.Chapter("In a written answer or a file", MarkingGuide.manual()));
        return Stream.concat(parts, Stage.ALL.chapters().stream()).toList();
    }

    /** One function's entry, as Markdown. */
    public static String entry(Builtin function) {
        return FunctionReference.entry(function);
    }

    /** The functions whose entry has these words, the closest first. */
    public static List<Builtin> search(String typed) {
        SearchWords words = SearchWords.of(typed);
        return chapters().stream()
                .flatMap(chapter -> chapter.functions().stream())
                .filter(function -> !words.isEmpty() && words.areIn(entry(function)))
                .sorted(Comparator.comparingInt(function -> distance(function, words)))
                .toList();
    }

    /** Names that have the words come first, the shortest leading. Then come summaries, then entries that have them together. */
    private static int distance(Builtin function, SearchWords words) {
        if (words.areIn(function.name())) {
            return function.name().length();
        }
        if (words.areIn(function.name(), function.manual().summary())) {
            return Integer.MAX_VALUE - 2;
        }
        return words.together().areIn(entry(function)) ? Integer.MAX_VALUE - 1 : Integer.MAX_VALUE;
    }
}
