package plim.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * On two cores, the JVM's optimising compiler would take one of them for minutes, just as a class arrives at a new
 * server. So there it compiles only the numerical code, and the quick compiler does the rest.
 */
final class CompilerSettings {
    private static final Logger LOG = LoggerFactory.getLogger(CompilerSettings.class);
    private static final int MOST_CORES = 2;

    /** HotSpot's compiler directives. Of those that match a method, the first applies. */
    private static final String DIRECTIVES = """
            [{match: ["plim/solver/*.*", "plim/derivation/numeric/*.*", "org/ejml/*.*", "org/apache/commons/math3/*.*",
                      "com/password4j/*.*", "java/lang/FdLibm*.*", "java/util/zip/*.*", "sun/security/provider/*.*"],
              c2: {Exclude: false}},
             {match: "*.*", c2: {Exclude: true}}]""";

    private CompilerSettings() {}

    static void suitServer() {
        if (Runtime.getRuntime().availableProcessors() > MOST_CORES || Boolean.getBoolean("plim.optimiseAll")) {
            return;
        }
        try {
            Path file = Files.writeString(Files.createTempFile("plim-compiler", ".json"), DIRECTIVES);
            try {
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {file.toString()}},
                                new String[] {String[].class.getName()});
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException e) {
            LOG.info("The JVM keeps its own compiler settings: {}", e.toString());
        }
    }
}
