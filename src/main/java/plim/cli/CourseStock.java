package plim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import plim.course.Course;
import plim.course.folder.CourseFiles;
import plim.course.planning.CourseLoader;
import plim.problem.CourseFolder;
import plim.problem.ProblemException;
import plim.problem.ProblemFile;
import plim.problem.ProblemSet;
import plim.web.accounts.CourseListPages;

/** The course folder from which a server fills each new course. */
record CourseStock(CourseLoader loader, CourseFiles holdings, Supplier<CourseFolder> folder, Clock clock)
        implements CourseListPages.Stock {
    @Override
    public List<ProblemSet> sets() {
        return folder.get().sets();
    }

    @Override
    public String fill(Course course, Set<String> chosen) {
        List<ProblemException> faults = loader.load(course.id(), folder.get().choosing(chosen), clock.instant());
        holdings.markLoaded(course.id());
        String ready = "The course is ready. Students see an assignment once you give it dates.";
        return faults.isEmpty()
                ? ready
                : ready + " Files left out as broken: " + faults.size() + ". The first is "
                        + faults.get(0).getMessage();
    }

    /** Reads the folder, and reports each broken file with its line, column and cause. */
    static CourseFolder read(Path path, PrintWriter report) {
        if (!Files.isDirectory(path)) {
            throw new Failure("There is no course folder at " + path + ".");
        }
        CourseFolder folder;
        try {
            folder = CourseFolder.read(path);
        } catch (IOException e) {
            throw new Failure("The course folder " + path + " cannot be read: " + e.getMessage() + ".");
        }
        folder.faults().forEach(fault -> report.println(fault.getMessage()));
        for (ProblemFile file : folder.problems()) {
            try {
                file.parse().draw(1);
            } catch (ProblemException fault) {
                report.println(fault.getMessage());
            }
        }
        return folder;
    }
}
