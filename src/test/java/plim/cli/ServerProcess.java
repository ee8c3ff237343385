package plim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import plim.course.store.Address;
import plim.course.store.TestDatabase;

/** {@code plim serve} in a process of its own on loopback, for tests that send it signals or measure it. */
public final class ServerProcess implements AutoCloseable {
    /** Starts sooner than the default compiler, and runs slower. */
    public static final List<String> QUICK_JVM = List.of("-Xmx384m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    private static final String READY = "plim is serving at ";

    private final Process process;
    private final Thread reader;
    private final List<String> output = new CopyOnWriteArrayList<>();
    private final CompletableFuture<String> origin = new CompletableFuture<>();

    /** Runs a main class that prints its address as {@code plim serve} does. */
    public ServerProcess(List<String> jvm, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvm);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(arguments);
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        reader = new Thread(this::readOutput);
        reader.setDaemon(true);
        reader.start();
    }

    public static ServerProcess serve(TestDatabase db, List<String> jvm, String... more) {
        List<String> arguments = new ArrayList<>(List.of("serve", "--port", "0"));
        arguments.addAll(storageOptions(db));
        arguments.addAll(List.of(more));
        return new ServerProcess(jvm, Main.class, arguments);
    }

    static List<String> storageOptions(TestDatabase db) {
        return db.address().engine() == Address.Engine.H2
                ? List.of("--data-dir", db.folder().toString())
                : List.of(
                        "--data-dir",
                        db.folder().toString(),
                        "--db",
                        db.address().url());
    }

    /** The JVM of a benchmark's server, with the options in SERVER_OPTS if that is set. */
    public static List<String> measuredJvm() {
        String options = System.getenv().getOrDefault("SERVER_OPTS", "");
        return List.of(("-Xmx512m " + options).strip().split("\\s+", -1));
    }

    private void readOutput() {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                output.add(line);
                if (line.startsWith(READY)) {
                    origin.complete(line.substring(READY.length()));
                }
            }
        } catch (IOException killed) {
            output.add(killed.toString());
        }
        origin.completeExceptionally(new IllegalStateException("The server ended before it served:\n" + output()));
    }

    /** Waits until the server listens. */
    public String origin() {
        return origin.orTimeout(180, TimeUnit.SECONDS).join();
    }

    public String output() {
        return String.join("\n", output);
    }

    /** Waits for a command that ends by itself, and for all of its output. */
    public int status() {
        try {
            reader.join(Duration.ofMinutes(3).toMillis());
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return process.onExit().orTimeout(10, TimeUnit.SECONDS).join().exitValue();
    }

    public long pid() {
        return process.pid();
    }

    public Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** Sends SIGTERM, and waits for the end. */
    public void terminate() {
        process.toHandle().destroy();
        process.onExit().orTimeout(90, TimeUnit.SECONDS).join();
    }

    /** Sends SIGKILL, and waits for the end. */
    public void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
