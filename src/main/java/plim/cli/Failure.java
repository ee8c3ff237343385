package plim.cli;

/** Ends a command with one sentence on standard error and exit status 1. */
final class Failure extends RuntimeException {
    Failure(String sentence) {
        super(sentence);
    }

    Failure(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
