package plim.cli;

import java.io.PrintWriter;
import java.time.Duration;

/** Shows how far a check has come: on one line that is written over in a terminal, and as occasional lines in a log. */
final class CheckProgress {
    private static final Duration IN_TERMINAL = Duration.ofMillis(100);
    private static final Duration IN_LOG = Duration.ofSeconds(5);

    private final PrintWriter err;
    private final boolean terminal;
    private final long total;
    private long done;
    private long due = System.nanoTime();
    private int width;

    CheckProgress(PrintWriter err, boolean terminal, long total) {
        this.err = err;
        this.terminal = terminal;
        this.total = total;
    }

    void advance() {
        done++;
        if (System.nanoTime() - due < 0) {
            return;
        }
        due = System.nanoTime() + (terminal ? IN_TERMINAL : IN_LOG).toNanos();
        String line = "Checking: " + done + " of " + total + " variants (" + 100 * done / total + "%)";
        if (terminal) {
            err.print("\r" + line);
            err.flush();
            width = line.length();
        } else {
            err.println(line);
        }
    }

    /** Makes way for a report. */
    void clear() {
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
            err.flush();
            width = 0;
        }
    }
}
