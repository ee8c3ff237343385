package plim.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import plim.bench.Browsers.Reply;
import plim.drill.Paper;

/**
 * Students who type without a pause, with the requests that the problem's page makes. Each sends a reading every 2 s
 * and a draft every 4 s. Every 40 s they submit and load the result. One in ten has yet to fetch the scripts and styles.
 * They arrive during the first 40 s. A request's time runs from when it was due.
 */
final class TypingClass implements AutoCloseable {
    private static final long READING_NANOS = 2_000_000_000L;
    private static final int READINGS_TO_A_DRAFT = 2;
    private static final int READINGS_TO_A_SUBMISSION = 20;
    private static final Pattern STATIC_FILE = Pattern.compile("\"(/static/[^\"]+)\"");

    private final Browsers browsers;
    private final Random random = new Random(1);
    private Map<String, Latencies> times = new TreeMap<>();
    private double pace = 1;
    private int serial;
    private int acknowledged;

    TypingClass(String origin, List<Paper> papers) throws IOException {
        this.browsers = new Browsers(origin);
        long start = System.nanoTime();
        for (Paper paper : papers) {
            long arrival = start + (long) (random.nextDouble() * READINGS_TO_A_SUBMISSION * READING_NANOS);
            browsers.at(arrival, () -> new Student(paper).load(arrival));
        }
    }

    /** Works at a multiple of the usual pace. Returns the times by kind of request, and under "all" and "refused". */
    Map<String, Latencies> work(double pace, BooleanSupplier over) throws IOException {
        this.pace = pace;
        times = new TreeMap<>();
        browsers.runUntil(over);
        return times;
    }

    /** Sends nothing more, and waits for the replies that are due. They count with the last {@link #work}. */
    void stop() throws IOException {
        pace = 0;
        long limit = System.nanoTime() + 60_000_000_000L;
        browsers.runUntil(() -> browsers.inFlight() == 0 || System.nanoTime() > limit);
        for (int unanswered = browsers.inFlight(); unanswered > 0; unanswered--) {
            note("all", limit - 60_000_000_000L, false);
        }
    }

    int acknowledged() {
        return acknowledged;
    }

    int mostConnections() {
        return browsers.mostOpen();
    }

    private void note(String kind, long due, boolean succeeded) {
        times.computeIfAbsent(kind, any -> new Latencies()).add(due, succeeded);
    }

    private Consumer<Reply> timed(String kind, long due, Consumer<Reply> then) {
        return reply -> {
            note("all", due, succeeded(reply));
            note(kind, due, succeeded(reply));
            if (reply.status() == 503) {
                note("refused", due, true);
            }
            then.accept(reply);
        };
    }

    private static boolean succeeded(Reply reply) {
        return reply.status() / 100 == 2 || reply.status() == 304;
    }

    private final class Student {
        private final Paper paper;
        private final Browsers.Session browser;

        private final Map<String, String> bases = new HashMap<>();
        private Map<String, String> answers;
        private List<String> parts;
        private String pageFields;
        private int edits;
        private boolean draftInFlight;
        private boolean hasFiles = random.nextInt(10) > 0;

        Student(Paper paper) {
            this.paper = paper;
            this.browser = browsers.new Session(paper.student().token());
        }

        void load(long due) {
            browser.get(paper.path(), "", timed("page", due, page -> {
                long now = System.nanoTime();
                if (!succeeded(page)) {
                    browsers.at(pauseAfter(now), () -> load(System.nanoTime()));
                    return;
                }
                answers = Rush.answers(paper, ++serial);
                parts = new ArrayList<>(answers.keySet());
                pageFields = "variant=" + paper.variantId() + "&seen=" + hidden(page, "seen") + "&page=page" + serial;
                parts.forEach(part -> bases.put(part, hidden(page, "base-" + part)));
                edits = 0;
                if (!hasFiles) {
                    STATIC_FILE
                            .matcher(page.body())
                            .results()
                            .forEach(file -> browser.get(file.group(1), "", timed("file", now, reply -> {})));
                    hasFiles = true;
                }
                typeAfter(now);
            }));
        }

        private void typeAfter(long previous) {
            long due = pauseAfter(previous);
            browsers.at(due, () -> type(due));
        }

        private long pauseAfter(long previous) {
            return previous + (long) ((0.5 + random.nextDouble()) * READING_NANOS / Math.max(pace, 1e-3));
        }

        private void type(long due) {
            if (pace == 0) {
                return;
            }
            edits++;
            String part = parts.get((edits - 1) * parts.size() / READINGS_TO_A_SUBMISSION);
            String whole = answers.get(part);
            int typed = Math.max(whole.length() * edits / READINGS_TO_A_SUBMISSION, 1);
            String text = whole.substring(0, typed);
            browser.post(
                    paper.path() + "/reading?part=" + part, answer(part, text), timed("reading", due, reply -> {}));
            if (edits == READINGS_TO_A_SUBMISSION) {
                submit(due);
                return;
            }
            if (edits % READINGS_TO_A_DRAFT == 1 && !draftInFlight) {
                saveDraft(part, text, due);
            }
            typeAfter(due);
        }

        private void saveDraft(String part, String text, long due) {
            draftInFlight = true;
            String form = pageFields + "&edit=" + edits + withBase(part, text) + "&age-" + part + "=0";
            browser.post(paper.path() + "/draft", form, timed("draft", due, reply -> {
                draftInFlight = false;
                if (succeeded(reply)) {
                    bases.put(part, Browsers.between(reply.body() + "\n", "\nbase " + part + " ", "\n"));
                }
            }));
        }

        private void submit(long due) {
            var form = new StringBuilder(pageFields + "&edit=" + edits);
            answers.forEach((part, text) -> form.append(withBase(part, text)));
            browser.post(paper.path(), form.toString(), timed("submission", due, reply -> {
                if (succeeded(reply)) {
                    acknowledged++;
                    load(System.nanoTime());
                } else {
                    browsers.at(pauseAfter(System.nanoTime()), () -> submit(System.nanoTime()));
                }
            }));
        }

        private String withBase(String part, String text) {
            return "&" + answer(part, text) + "&base-" + part + "=" + bases.get(part);
        }
    }

    private static String answer(String part, String text) {
        return "answer-" + part + "=" + URLEncoder.encode(text, UTF_8);
    }

    private static String hidden(Reply page, String name) {
        return Browsers.between(page.body(), "name=\"" + name + "\" value=\"", "\"");
    }

    @Override
    public void close() throws IOException {
        browsers.close();
    }
}
