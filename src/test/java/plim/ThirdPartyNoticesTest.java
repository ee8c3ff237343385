package plim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/**
 * Holds the jar's notices to the libraries on the class path. {@code PLIM_RENEW_DOCS=1} rewrites them, from each
 * library's POM and its own licence and notice files. What a library's jar lacks is in src/test/resources/notices.
 */
class ThirdPartyNoticesTest {
    private static final Path NOTICES = Path.of("src/main/resources/static/third-party-notices.txt");
    private static final Path SUPPLIED = Path.of("src/test/resources/notices");
    private static final Pattern LEGAL_FILE = Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice)[^/]*(?<!\\.class)");

    /** The groups that only tests use. Any other library counts as bundled, so that a new one cannot be missed. */
    private static final Pattern FOR_TESTS = Pattern.compile("("
            + String.join(
                    "|",
                    "org.junit",
                    "junit",
                    "org.hamcrest",
                    "org.opentest4j",
                    "org.apiguardian",
                    "org.assertj",
                    "net.bytebuddy",
                    "org.jsoup",
                    "com.tngtech",
                    "net.jqwik",
                    "org.seleniumhq",
                    "com.google.auto",
                    "com.google.guava",
                    "com.google.j2objc",
                    "com.google.code.gson",
                    "io.opentelemetry",
                    "com.deque",
                    "io.github.bonigarcia",
                    "com.github.docker-java",
                    "net.java.dev.jna",
                    "org.brotli",
                    "org.apache.httpcomponents",
                    "org.apache.maven",
                    "org.slf4j:jcl-over-slf4j",
                    "org.apache.commons:commons-csv")
            + ")[.:].*");

    private record Library(Path jar, Path repository, String group, String artifact, String version) {
        /** A jar lies at REPOSITORY/GROUP/ARTIFACT/VERSION, beside its POM. */
        static Library of(Path jar) {
            Document pom = read(pomOf(jar));
            String group = pom.select("project > groupId").isEmpty()
                    ? pom.select("project > parent > groupId").text()
                    : pom.select("project > groupId").text();
            Path version = jar.getParent();
            Path repository = version.getParent().resolve("../".repeat(group.split("\\.", -1).length + 1));
            return new Library(
                    jar,
                    repository,
                    group,
                    version.getParent().getFileName().toString(),
                    version.getFileName().toString());
        }

        String name() {
            return group + ":" + artifact + ":" + version;
        }

        /** From its POM, or the nearest parent that names any. */
        List<String> licences() {
            Document pom = read(pomOf(jar));
            while (pom.select("project > licenses").isEmpty()) {
                Element parent = pom.selectFirst("project > parent");
                assertThat(parent).as("a licence in the POM of " + name()).isNotNull();
                String id = parent.select("artifactId").text();
                String number = parent.select("version").text();
                pom = read(repository.resolve(Path.of(
                        parent.select("groupId").text().replace('.', '/'), id, number, id + "-" + number + ".pom")));
            }
            return pom.select("project > licenses > license > name").eachText();
        }

        List<String> texts() throws IOException {
            List<String> texts = new ArrayList<>();
            try (var zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (!entry.isDirectory()
                            && LEGAL_FILE.matcher(entry.getName()).matches()) {
                        texts.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
                    }
                }
            }
            for (String supplied : List.of(group, group + "." + artifact)) {
                if (Files.exists(SUPPLIED.resolve(supplied + ".txt"))) {
                    texts.add(Files.readString(SUPPLIED.resolve(supplied + ".txt")));
                }
            }
            if (licences().stream().anyMatch(licence -> licence.contains("Apache"))
                    && texts.stream().noneMatch(text -> text.contains("TERMS AND CONDITIONS FOR USE"))) {
                texts.add(Files.readString(SUPPLIED.resolve("Apache-2.0.txt")));
            }
            assertThat(texts)
                    .as("%s carries no licence. Put its text in %s/%s.txt", name(), SUPPLIED, group)
                    .isNotEmpty();
            return texts;
        }
    }

    @Test
    void everyBundledLibraryHasItsLicenceAndNotices() throws IOException {
        var notices = new StringBuilder("""
                plim's jar bundles the libraries below, unchanged. Each line gives a library's Maven coordinates, its
                licences, and the numbers of its texts, which follow the list. Where a library offers a choice of licences,
                plim uses it under the one whose text is given. The source code of each is in Maven Central, under the same
                coordinates with the classifier "sources", or for org.webjars.npm in the npm package of that name.

                """);
        Map<String, String> textsByWords = new LinkedHashMap<>();
        for (Library library : bundled()) {
            List<Integer> numbers = new ArrayList<>();
            for (String text : library.texts()) {
                String words = text.replaceAll("\\s+", " ").strip();
                textsByWords.putIfAbsent(words, text.replace("\r", "").stripTrailing());
                numbers.add(List.copyOf(textsByWords.keySet()).indexOf(words) + 1);
            }
            notices.append("%s (%s) %s\n"
                    .formatted(
                            library.name(),
                            String.join("; ", library.licences()),
                            numbers.stream().distinct().sorted().toList()));
        }
        int number = 0;
        for (String text : textsByWords.values()) {
            notices.append("\n======== [%d] ========\n\n%s\n".formatted(++number, text));
        }
        if (System.getenv("PLIM_RENEW_DOCS") != null) {
            Files.writeString(NOTICES, notices);
        }

        assertThat(notices).contains("io.javalin:javalin:", "com.h2database:h2:");
        String stored = Files.readString(NOTICES);
        String advice = "stale: run this test with PLIM_RENEW_DOCS=1, or add a library for tests to FOR_TESTS";
        assertThat(notices.toString()
                        .lines()
                        .filter(line -> !stored.contains(line))
                        .limit(5))
                .as(advice)
                .isEmpty();
        assertThat(stored.contentEquals(notices)).as(advice).isTrue();
    }

    private static List<Library> bundled() {
        String classPath = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        return Stream.of(classPath.split(File.pathSeparator))
                .map(Path::of)
                .filter(path -> path.toString().endsWith(".jar") && Files.exists(pomOf(path)))
                .map(Library::of)
                .filter(library -> !FOR_TESTS.matcher(library.name()).matches())
                .distinct()
                .sorted(Comparator.comparing(Library::name))
                .toList();
    }

    private static Path pomOf(Path jar) {
        Path version = jar.toAbsolutePath().getParent();
        return version.resolve(version.getParent().getFileName() + "-" + version.getFileName() + ".pom");
    }

    private static Document read(Path pom) {
        try {
            return Jsoup.parse(pom.toFile(), null, "", Parser.xmlParser());
        } catch (IOException e) {
            throw new AssertionError("Cannot read " + pom, e);
        }
    }
}
