package plim.problem.number;

import plim.problem.part.Reading;

/** Why a typed answer cannot be read, in a sentence for the student. */
final class Unreadable extends RuntimeException {
    Unreadable(String reason) {
        super(reason, null, false, false);
    }

    Reading reading() {
        return Reading.unreadable(String.valueOf(getMessage()));
    }
}
