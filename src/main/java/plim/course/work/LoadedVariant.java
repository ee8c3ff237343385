package plim.course.work;

import plim.course.problems.Revision;
import plim.problem.Variant;

/** A student's data under the prompts and keys of one revision. */
public record LoadedVariant(Revision revision, Variant variant) {}
