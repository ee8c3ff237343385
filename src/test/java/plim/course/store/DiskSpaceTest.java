package plim.course.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class DiskSpaceTest {
    private long freeMegabytes;

    private final DiskSpace space = new DiskSpace(new File("/var/lib/plim") {
        @Override
        public long getTotalSpace() {
            return 20L << 30;
        }

        @Override
        public long getUsableSpace() {
            return freeMegabytes << 20;
        }
    });

    @Test
    void asTheDiskFillsTheOperatorIsWarnedThenBackupsStopAndThenWrites() {
        assertThat(logOfAWriteWith(600)).doesNotContain("MB free");
        assertThat(logOfAWriteWith(500)).contains("has only 500 MB free. At 128 MB plim will stop saving work.");
        assertThat(space.hasRoomForBackup()).isTrue();

        assertThat(logOfAWriteWith(200)).as("so soon after the last warning").doesNotContain("MB free");
        assertThat(space.hasRoomForBackup()).isFalse();

        assertThatThrownBy(() -> logOfAWriteWith(100))
                .isInstanceOf(NotSaved.class)
                .hasMessageContaining("has only 100 MB free");
    }

    private String logOfAWriteWith(long megabytes) {
        freeMegabytes = megabytes;
        PrintStream standard = System.err;
        var log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        try {
            space.requireRoomToWrite();
        } finally {
            System.setErr(standard);
        }
        return log.toString(UTF_8);
    }
}
