package plim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plim.course.demo.Demo;
import plim.course.demo.GradesScene;
import plim.course.demo.RosterScene;
import plim.course.demo.StudioScene;
import plim.course.store.Address;
import plim.course.store.Database;
import plim.course.store.PrivateFiles;
import plim.problem.CourseFolder;
import plim.web.Pages;
import plim.web.Site;
import plim.web.demo.DemoPages;

@Command(name = "demo", description = "Serve the course on this machine, with a fictional class and one-click sign-in.")
final class DemoCommand implements Callable<Integer> {
    private static final List<Demo.Scene> SCENES = List.of(new GradesScene(), new RosterScene(), new StudioScene());

    @Spec
    CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "P",
            defaultValue = "8080",
            description = "Default: ${DEFAULT-VALUE}. 0 takes any free port.")
    int port;

    @Option(
            names = "--data-dir",
            paramLabel = "D",
            description = "Keep the demo's data in this folder. Without it, each start is a fresh demo.")
    @Nullable
    Path folder;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "A port is a number from 0 to 65535.");
        }
        Clock clock = Clock.system(ZoneId.systemDefault());
        try (Database database = Database.open(Address.inFolder(dataFolder()))) {
            var wiring = new Wiring(database, clock);
            var demo = new Demo(wiring.coursework(), clock);
            var courseLoaded = new CompletableFuture<Boolean>();
            List<Pages> pages = new ArrayList<>(List.of(new DemoPages(demo, courseLoaded)));
            pages.addAll(wiring.pages());
            var server = new Server(Site.loopback(port), database, clock, pages, wiring.jobs());
            var stopped = new AtomicBoolean();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stopped.set(true)));
            PrintWriter out = spec.commandLine().getOut();
            out.println("plim is serving at " + server.site().origin());
            out.println("Open that address and choose a role. Ctrl-C stops the demo.");
            try {
                demo.loadCourse(CourseFolder.bundled());
                courseLoaded.complete(true);
                demo.holdClass(SCENES, stopped::get);
                out.println("The fictional class has handed in its work.");
            } catch (RuntimeException e) {
                // Stopping closes the database under the step that is running.
                if (!stopped.get()) {
                    throw e;
                }
            }
            server.await();
        }
        return 0;
    }

    private Path dataFolder() {
        try {
            if (folder != null) {
                PrivateFiles.createFolder(folder);
                return folder;
            }
            Path fresh = Files.createTempDirectory("plim-demo");
            fresh.toFile().deleteOnExit();
            fresh.resolve("plim.mv.db").toFile().deleteOnExit();
            return fresh;
        } catch (IOException e) {
            throw new Failure("Cannot make the demo's data folder" + (folder == null ? "." : " " + folder + "."), e);
        }
    }
}
