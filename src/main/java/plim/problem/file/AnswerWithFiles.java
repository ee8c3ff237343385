package plim.problem.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.problem.markup.AttachedFile;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;

/** An answer's text taken apart: what the student wrote, and then a line for each file. */
public record AnswerWithFiles(String written, List<AttachedFile> files) {
    public AnswerWithFiles {
        files = files.stream().distinct().toList();
    }

    public static AnswerWithFiles of(String typed) {
        List<String> written = new ArrayList<>();
        List<AttachedFile> files = new ArrayList<>();
        for (String line : typed.split("\n", -1)) {
            AttachedFile.parse(line).ifPresentOrElse(files::add, () -> written.add(line));
        }
        return new AnswerWithFiles(String.join("\n", written), files);
    }

    /** With the file at its end, unless it has it already. */
    public AnswerWithFiles with(AttachedFile file) {
        return new AnswerWithFiles(
                written, Stream.concat(files.stream(), Stream.of(file)).toList());
    }

    /** As one text again. */
    public String typed() {
        return Stream.concat(Stream.of(written), files.stream().map(AttachedFile::line))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    RichText shownFiles() {
        return files.isEmpty() ? RichText.EMPTY : RichText.of(new Piece.Files(files));
    }
}
