package plim.problem.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The KaTeX that browsers get from the jar, in the JavaScript that Rhino runs. Rhino lacks three things that KaTeX
 * uses: classes, spread arguments, and {@code const} inside loops. The rewriting rests on the regular layout of KaTeX's
 * unminified build, and TypesetterTest guards it against a new version.
 */
final class KatexScript {
    private static final Pattern CLASS = Pattern.compile("(?ms)^class (\\w+)[^\\n]*\\{\\n(.*?)^\\}");
    private static final Pattern SPREAD_CALL =
            Pattern.compile("(?<![\\w.])([\\w.]+)\\.(\\w+)\\(((?:\\w+, )*\\.\\.\\.(?:[^()\\n]|\\([^()\\n]*\\))*)\\)");

    private static final String BEFORE = """
            var self = this;
            function classOf(members) {
              members.constructor.prototype = members;
              return Object.assign(members.constructor, members);
            }
            """;

    /** The options are those of static/plim.js. */
    private static final String AFTER = """
            ;(function (tex, display) {
              try {
                katex.__parse(tex, { displayMode: display, strict: false });
                return "";
              } catch (error) {
                return String(error.message);
              }
            })
            """;

    private KatexScript() {}

    /** A script whose value is a function from TeX and display mode to KaTeX's complaint, or to an empty text. */
    static String source() {
        String script = resource("/META-INF/resources/webjars/katex/" + version() + "/dist/katex.js");
        script = CLASS.matcher(script).replaceAll(match -> Matcher.quoteReplacement(asObject(match)));
        script = SPREAD_CALL.matcher(script).replaceAll("$1.$2.apply($1, [$3])");
        return BEFORE + script.replaceAll("\\bconst ", "let ") + AFTER;
    }

    private static String asObject(MatchResult declaration) {
        String members = declaration
                .group(2)
                .replaceAll("(?m)^ {2}\\}$", "  },")
                .replaceAll("(?m)^ {2}(?:static )?(\\w+)\\(", "  $1: function (")
                .replace("super(error);", "this.message = error;");
        return "var " + declaration.group(1) + " = classOf({\n" + members + "});";
    }

    private static String version() {
        Properties pom = new Properties();
        try {
            pom.load(new StringReader(resource("/META-INF/maven/org.webjars.npm/katex/pom.properties")));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return pom.getProperty("version", "");
    }

    private static String resource(String name) {
        try (InputStream content = Objects.requireNonNull(KatexScript.class.getResourceAsStream(name), name)) {
            return new String(content.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
