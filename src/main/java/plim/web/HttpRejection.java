package plim.web;

import io.javalin.http.HttpStatus;

/** Turns a request away before its route has acted. */
final class HttpRejection extends RuntimeException {
    private final HttpStatus status;

    HttpRejection(HttpStatus status, String sentence) {
        super(sentence, null, false, false);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
