package plim.web;

import io.javalin.http.HttpStatus;
import plim.course.store.Database;

/** GET /health: 200 if the database takes a synced write just now, and 503 if not. */
record Health(Database database) implements Pages {
    @Override
    public void register(Router router) {
        router.get("/health", Access.PUBLIC, request -> {
            if (database.isWritable()) {
                request.text("ok\n");
            } else {
                request.exchange().text(HttpStatus.SERVICE_UNAVAILABLE, "The database cannot be written.\n");
            }
        });
    }
}
