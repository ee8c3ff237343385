package plim.derivation.reading;

/**
 * A stretch of mathematics between words or punctuation.
 *
 * @param from where it begins in its line's text
 * @param sentence the number of its sentence in the answer
 * @param lead the words of that sentence before it, in lower case
 * @param link the words between it and the mathematics before it, in lower case
 * @param amongWords whether its line has words, other than a number or a remark in brackets
 * @param beforeWords whether a word follows it directly
 */
record Fragment(
        TextLine line,
        int from,
        int to,
        int sentence,
        String lead,
        String link,
        boolean amongWords,
        boolean beforeWords) {
    String text() {
        return line.text().substring(from, to);
    }
}
