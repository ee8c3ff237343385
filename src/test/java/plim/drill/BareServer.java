package plim.drill;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plim.course.store.Address;
import plim.course.store.Database;

/**
 * The baseline of the load benchmarks: Javalin, with one synced insert for each submission or draft and fixed replies
 * for the rest. Its arguments are an engine and a URL.
 */
public final class BareServer {
    private static final String PAGE = IntStream.range(0, 6)
                    .mapToObj(file -> "<script src=\"/static/" + file + "\"></script>")
                    .collect(Collectors.joining())
            + "x".repeat(10_000);

    private BareServer() {}

    public static void main(String[] arguments) {
        Database database = Database.open(new Address(Address.Engine.valueOf(arguments[0]), arguments[1]));
        Javalin server = Javalin.create(config -> {
                    config.http.compressionStrategy = CompressionStrategy.NONE;
                    config.jetty.modifyHttpConfiguration(http -> http.setHeaderCacheSize(0));
                    config.routes.get("/static/*", context -> context.status(304));
                    config.routes.get("*", context -> context.result(PAGE));
                    config.routes.post("*", context -> {
                        String body = context.body();
                        if (!context.path().endsWith("/reading")) {
                            database.update(handle -> handle.execute(
                                    "INSERT INTO setting VALUES (?, ?)",
                                    System.nanoTime() + "-" + UUID.randomUUID(),
                                    body));
                        }
                    });
                })
                .start("127.0.0.1", 0);
        System.out.println("plim is serving at http://127.0.0.1:" + server.port());
    }
}
