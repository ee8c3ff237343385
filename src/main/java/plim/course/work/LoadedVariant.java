package plim.course.work;

import plim.course.problems.Revision;
import plim.problem.Variant;

/** A stored variant made ready to show and grade: its data, with the prompts and keys of one revision. */
public record LoadedVariant(Revision revision, Variant variant) {}
