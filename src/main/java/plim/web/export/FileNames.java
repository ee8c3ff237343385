package plim.web.export;

import plim.course.Alphabet;
import plim.problem.paper.PaperProblem;
import plim.problem.script.DataFile;

/** Names that are safe in a zip, an address and any file system. */
final class FileNames {
    private static final int LONGEST = 60;

    private FileNames() {}

    /** "O'Brien, Zoë" gives "o-brien-zoe". */
    static String plain(String text) {
        String name = Alphabet.plain(text).replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return name.isEmpty() ? "x" : name.substring(0, Math.min(name.length(), LONGEST));
    }

    /** It differs between problems and between variants, so that files cannot be confused. */
    static String of(DataFile file, PaperProblem problem) {
        return file.stem().replaceAll("[^\\w-]", "_") + "-" + problem.number() + "-" + problem.code() + ".csv";
    }
}
