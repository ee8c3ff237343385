package plim.language;

/** Something in a script that runs, but may not do what its author meant. The message has code between backticks. */
public record Warning(Span span, String message) {}
