package plim.web;

import io.javalin.http.HttpStatus;

/** Turns a request away before its route has acted. */
public final class HttpRejection extends RuntimeException {
    private final HttpStatus status;

    public HttpRejection(HttpStatus status, String sentence) {
        super(sentence, null, false, false);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
