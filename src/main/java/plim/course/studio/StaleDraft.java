package plim.course.studio;

import plim.course.Refusal;

/** A change to a draft that has changed in another window since this one last saw it. */
public final class StaleDraft extends Refusal {
    StaleDraft() {
        super("This draft has changed in another window since this one last saved it.");
    }
}
