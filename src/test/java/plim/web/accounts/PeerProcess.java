package plim.web.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** Another program that a test runs, with the first line that it printed. A server among them ends when its input does. */
record PeerProcess(Process process, String firstLine) {
    static PeerProcess start(Path needed, String... command) {
        assertThat(Files.exists(needed) || !"true".equals(System.getenv("CI")))
                .as("CI needs " + needed)
                .isTrue();
        assumeTrue(Files.exists(needed), "Needs " + needed + ", which .ci/run installs");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String line = process.inputReader(UTF_8).readLine();
            assertThat(line).as("What " + command[0] + " printed").isNotNull();
            return new PeerProcess(process, line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What an authenticator app would show, by oathtool. */
    static String appCode(String key, Instant at) {
        return start(
                        Path.of("/usr/bin/oathtool"),
                        "oathtool",
                        "--totp",
                        "--base32",
                        "--now=@" + at.getEpochSecond(),
                        key)
                .firstLine();
    }
}
