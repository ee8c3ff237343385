package plim.web;

import io.javalin.http.HttpStatus;

/** Turns a request away before its route has acted. */
final class Rejection extends RuntimeException {
    private final HttpStatus status;

    Rejection(HttpStatus status, String sentence) {
        super(sentence, null, false, false);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
