package plim.drill;

import io.javalin.Javalin;
import java.util.UUID;
import plim.course.store.Address;
import plim.course.store.Database;

/** The baseline of the rush: Javalin, and one synced insert for each request. Its arguments are an engine and a URL. */
public final class BareServer {
    private BareServer() {}

    public static void main(String[] arguments) {
        Database database = Database.open(new Address(Address.Engine.valueOf(arguments[0]), arguments[1]));
        Javalin server = Javalin.create(config -> config.routes.post("/", context -> {
                    String body = context.body();
                    database.update(handle -> handle.execute(
                            "INSERT INTO setting VALUES (?, ?)", System.nanoTime() + "-" + UUID.randomUUID(), body));
                }))
                .start("127.0.0.1", 0);
        System.out.println("plim is serving at http://127.0.0.1:" + server.port());
    }
}
