package plim.language.builtin;

import plim.language.Library;

/** The libraries on which all others build. */
public final class CoreLibrary {
    /** All that a student's typed number may call. */
    public static final Library ELEMENTARY = Library.EMPTY.plus(ElementaryFunctions.chapter());

    public static final Library ALL = ELEMENTARY.plus(ListFunctions.chapter(), MatrixFunctions.chapter());

    private CoreLibrary() {}
}
