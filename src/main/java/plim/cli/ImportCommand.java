package plim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.People;
import plim.course.changes.Author;
import plim.course.changes.Change;
import plim.course.changes.Changes;
import plim.course.changes.Impact;
import plim.course.changes.NeedsConsent;
import plim.course.folder.CourseImport;
import plim.course.folder.FileStatus;
import plim.course.folder.ImportPlan;
import plim.course.folder.IncomingFolder;
import plim.course.problems.ProblemBank;
import plim.course.store.Database;
import plim.course.studio.Workshop;

@Command(
        name = "import",
        description =
                "Show what a folder would change in a course, and with --apply change it. The server may be running.")
final class ImportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    Storage storage;

    @Mixin
    CourseChoice course;

    @Parameters(paramLabel = "DIR", description = "A folder like assignments/, one set's folder, or a zip of either.")
    Path folder;

    @Option(names = "--apply", description = "Make the changes. Without it nothing changes.")
    boolean apply;

    @Option(
            names = "--take",
            paramLabel = "FILE",
            description = "Take the folder's version of a file, over edits in the browser.")
    Set<String> taken = Set.of();

    @Option(names = "--keep", paramLabel = "FILE", description = "Keep the course's version of a file.")
    Set<String> kept = Set.of();

    @Option(
            names = "--as",
            paramLabel = "USER",
            description = "Who the history names. Needed if the course has several instructors.")
    @Nullable
    String login;

    @Option(
            names = "--consent",
            paramLabel = "CODE",
            description = "Agree to what students lose by the import. The refusal that names them gives the code.")
    String consent = "";

    @Override
    public Integer call() {
        IncomingFolder incoming = read();
        PrintWriter out = spec.commandLine().getOut();
        try (Database database = storage.visit()) {
            CourseImport.Importer importer =
                    importer(database, course.in(database).id());
            var imports = new CourseImport(database, new ProblemBank(database), new Workshop());
            ImportPlan plan = imports.plan(importer, incoming);
            print(plan, out);
            plan.notes().forEach(path -> out.println("Left out, as it is notes and not a problem: " + path));
            Set<String> chosen = chosen(plan);
            if (apply) {
                make(database, importer, imports.checked(importer, incoming, plan.fingerprint(), chosen), out);
            }
            out.println(
                    apply
                            ? "Files imported: " + chosen.size() + "."
                            : "Nothing has changed. --apply imports " + chosen.size() + " of them.");
        }
        return 0;
    }

    private void make(Database database, CourseImport.Importer importer, Change change, PrintWriter out) {
        var author = new Author(importer.person().id(), Clock.systemUTC().instant(), OptionalLong.empty(), consent);
        try {
            new Changes(database).make(importer.courseId(), change, author);
        } catch (NeedsConsent needed) {
            Impact impact = needed.impact();
            impact.warnings().forEach(out::println);
            impact.losses()
                    .forEach(loss -> out.println(loss.student().name() + ", " + loss.subject() + ": " + loss.what()));
            throw new Failure("Nothing was imported. To agree to the above, add --consent " + impact.code(), needed);
        }
    }

    private IncomingFolder read() {
        if (!Files.isDirectory(folder)) {
            return IncomingFolder.unzip(Inputs.bytes(folder));
        }
        try {
            IncomingFolder incoming = IncomingFolder.read(folder);
            if (incoming.folder().problems().isEmpty()
                    && incoming.folder().sets().isEmpty()
                    && incoming.folder().faults().isEmpty()) {
                throw new Failure("There is no set in " + folder + ". A course has a folder for each set.");
            }
            return incoming;
        } catch (IOException unreadable) {
            throw new Failure("The folder " + folder + " cannot be read: " + unreadable.getMessage(), unreadable);
        }
    }

    private CourseImport.Importer importer(Database database, long courseId) {
        Optional<Long> named =
                Optional.ofNullable(login).flatMap(new People(database)::find).map(Person::id);
        List<Enrolment> staff = new Courses(database)
                .enrolments(courseId).stream()
                        .filter(member -> !member.dropped() && member.role() != Role.STUDENT)
                        .filter(member -> login == null
                                ? member.role() == Role.INSTRUCTOR
                                : named.equals(Optional.of(member.person().id())))
                        .toList();
        if (staff.size() != 1) {
            throw new Failure(
                    "Say who imports: --as takes the email address or username of one of the course's staff.");
        }
        return new CourseImport.Importer(
                courseId, staff.get(0).person(), staff.get(0).role());
    }

    private static void print(ImportPlan plan, PrintWriter out) {
        for (ImportPlan.Row row : plan.rows()) {
            out.println(
                    String.format(Locale.ROOT, "%-9s %s", row.verdict().name().toLowerCase(Locale.ROOT), row.path()));
            row.cautions().forEach(caution -> out.println(" ".repeat(10) + caution));
        }
        out.println("The same: " + plan.same() + ". Only in the course, and left alone: "
                + plan.courseOnly().size() + ".");
        plan.faults().forEach(out::println);
    }

    /** Refuses a plan that has faults, or conflicts that no option settles. */
    private Set<String> chosen(ImportPlan plan) {
        if (!plan.faults().isEmpty()) {
            throw new Failure("The folder has faults, so nothing was imported.");
        }
        List<String> open = plan.rows().stream()
                .filter(row -> row.verdict() == FileStatus.CONFLICT)
                .map(ImportPlan.Row::path)
                .filter(path -> taken.contains(path) == kept.contains(path))
                .toList();
        if (!open.isEmpty()) {
            throw new Failure("Nothing was imported. Settle each conflict with --take FILE or --keep FILE: "
                    + String.join(", ", open) + ".");
        }
        return plan.rows().stream()
                .filter(row -> (row.verdict().isSafe() || taken.contains(row.path())) && !kept.contains(row.path()))
                .map(ImportPlan.Row::path)
                .collect(Collectors.toSet());
    }
}
