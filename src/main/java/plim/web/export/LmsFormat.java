package plim.web.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import plim.problem.paper.ExamPlan;
import plim.web.Templates;

/** The formats in which an LMS imports questions. */
public enum LmsFormat {
    MOODLE("xml", "application/xml"),
    QTI("zip", "application/zip");

    private final String ending;
    private final String mediaType;

    LmsFormat(String ending, String mediaType) {
        this.ending = ending;
        this.mediaType = mediaType;
    }

    public static Optional<LmsFormat> named(String word) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(word))
                .findFirst();
    }

    public LmsExport start(Templates templates, ExamPlan plan) {
        return this == MOODLE ? new MoodleExport(templates, plan) : new CanvasExport(templates, plan);
    }

    /** "midterm-moodle.xml" */
    String fileName(ExamPlan plan) {
        return FileNames.plain(plan.title()) + "-" + name().toLowerCase(Locale.ROOT) + "." + ending;
    }

    String mediaType() {
        return mediaType;
    }
}
