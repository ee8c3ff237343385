package plim.course.marking;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.files.StoredFiles;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.course.work.StoredVariant;
import plim.problem.file.AnswerWithFiles;
import plim.problem.markup.AttachedFile;
import plim.problem.script.DataFile;
import plim.table.Sheet;

/**
 * Each student's last answer to every part of an assignment. {@code answers.csv} lists them all. Uploaded files are in
 * {@code STUDENT/problem-N/PART/}, with the data on which the student worked.
 */
public final class AssignmentZip {
    private static final List<String> COLUMNS =
            List.of("student", "login", "problem", "part", "received", "late", "status", "typed", "files");
    private static final int LONGEST_NAME = 80;

    private final Coursework work;
    private final Assignment assignment;
    private final BiFunction<DataFile, StoredVariant, String> dataName;
    private final StoredFiles files;

    /** {@code dataName} is the name under which a student got a data file, and so the one that their code reads. */
    public AssignmentZip(Coursework work, Assignment assignment, BiFunction<DataFile, StoredVariant, String> dataName) {
        this.work = work;
        this.assignment = assignment;
        this.dataName = dataName;
        this.files = new StoredFiles(work.database());
    }

    public void writeTo(OutputStream out) throws IOException {
        Map<Long, Person> people = new HashMap<>();
        for (Enrolment enrolment : new Courses(work.database()).enrolments(assignment.courseId())) {
            people.put(enrolment.person().id(), enrolment.person());
        }
        // Not closed after a fault, since that would finish the zip as if it were whole.
        var zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        var index = new Sheet(COLUMNS);
        for (Item item : assignment.items()) {
            for (StudentAnswers answers : new ClassAnswers(work.database()).of(assignment, item)) {
                Person student = people.get(answers.stored().studentId());
                if (student != null) {
                    add(zip, index, student, answers);
                }
            }
        }
        zip.putNextEntry(new ZipEntry("answers.csv"));
        zip.write(index.csv());
        zip.close();
    }

    private void add(ZipOutputStream zip, Sheet index, Person student, StudentAnswers answers) throws IOException {
        int problem = answers.studentItem().item().number();
        String folder = safe(student.sortName()) + " (" + student.id() + ")/problem-" + problem + "/";
        for (String part : answers.history().standing().keySet()) {
            Answer last = answers.history().last(part).orElseThrow();
            AnswerWithFiles answer = AnswerWithFiles.of(last.typed());
            index.addTexts(List.of(
                    student.sortName(),
                    student.login(),
                    Integer.toString(problem),
                    part,
                    last.receivedAt().toString(),
                    answers.rule().isLate(last.receivedAt()) ? "yes" : "no",
                    last.mark().status().word(),
                    answer.written(),
                    String.join("\n", addFiles(zip, folder + part + "/", answer.files(), answers.stored()))));
        }
    }

    /** Gives their paths. Phones call every photograph image.jpg, so each has its number in front. */
    private List<String> addFiles(
            ZipOutputStream zip, String folder, List<AttachedFile> attached, StoredVariant variant) throws IOException {
        List<String> paths = new ArrayList<>();
        for (AttachedFile file : attached) {
            String path = folder + (paths.size() + 1) + "-" + safe(file.name());
            zip.putNextEntry(new ZipEntry(path));
            files.copy(file, zip);
            paths.add(path);
        }
        if (attached.stream().anyMatch(file -> !file.format().isImage())) {
            for (DataFile data : work.variants().drawOf(variant).files()) {
                zip.putNextEntry(new ZipEntry(folder + dataName.apply(data, variant)));
                zip.write(data.csv().getBytes(UTF_8));
            }
        }
        return paths;
    }

    /** A name that any system can unpack, and that keeps its ending. */
    private static String safe(String name) {
        String plain = name.replaceAll("[^\\p{L}\\p{M}\\p{N} ,.'()+_-]|^\\.|[. ]$", "_");
        while (plain.getBytes(UTF_8).length > LONGEST_NAME) {
            plain = plain.substring(plain.offsetByCodePoints(0, 1));
        }
        return plain;
    }
}
