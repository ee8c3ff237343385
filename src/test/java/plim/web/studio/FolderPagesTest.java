package plim.web.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.assignments.Item;
import plim.course.studio.Zip;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.TestServer;

class FolderPagesTest {
    private static final String MEAN = "assignments/sums/mean.md";
    private static final String SET = "assignments/sums/assignment.md";

    @RegisterExtension
    final TestServer server = new TestServer();

    private Studio studio;
    private Client instructor;
    private Map<String, String> folder;

    @BeforeEach
    void export() {
        studio = new Studio(server);
        instructor = server.as(server.instructor());
        folder = Studio.unzip(studio.ta.get(studio.problems + "/folder/export").bytes());
    }

    @Test
    void anExportThatWentThroughWindowsImportsAsNoChangeAndAnEditedOneAsItsEdits() {
        folder.replaceAll((path, text) -> "\uFEFF" + text.replace("\n", "\r\n"));
        assertThat(preview(instructor).text()).contains("already has all", "3 files are the same");

        studio.course.submit(studio.student, 1, Map.of("m", "" + studio.course.mean(studio.student)));
        long worked = studio.course.assignment().items().get(0).id();
        folder.put(MEAN, folder.get(MEAN).replace("Double it.", "Multiply it by two."));
        folder.put(
                "assignments/sums/real.md",
                "---\ntitle: Real\n---\n```simulate\nload(\"d.csv\")\npublish(\"d\", [x])\n```\n```number s\nanswer(sum(x))\n```\n");
        folder.put("assignments/sums/d.csv", "x\n1\n2\n");
        folder.put(SET, "---\ntitle: More sums\nproblems: [real, mean]\n---\n");
        Document preview = preview(instructor);
        assertThat(preview.text()).contains("1 student has opened", "This assignment has dates");
        assertThat(studio.published()).contains("Double it.");

        assertThat(instructor.follow(apply(instructor, preview)).text()).contains("Imported 3 files", "More sums");

        assertThat(studio.course.assignment().items())
                .extracting(Item::id)
                .hasSize(2)
                .endsWith(worked);
        assertThat(studio.course.score(studio.student)).isEqualTo("2");
        assertThat(Studio.unzip(
                        instructor.get(studio.problems + "/folder/export").bytes()))
                .containsEntry("assignments/sums/d.csv", "x\n1\n2\n")
                .hasEntrySatisfying(MEAN, text -> assertThat(text).contains("Multiply it by two."));
    }

    @Test
    void aSetWithNotesThatUsesAProblemOfTheCourseIsImportedByItself() {
        folder.clear();
        folder.put("review/assignment.md", "---\ntitle: Review\nproblems: [../sums/meen]\n---\n");
        folder.put("review/notes.md", "# For the TAs\n\nGo slowly.\n");
        assertThat(preview(instructor).text()).contains("nothing can be imported", "Did you mean sums/mean.md");

        folder.put("review/assignment.md", "---\ntitle: Review\nproblems: [../sums/mean]\n---\n");
        Document preview = preview(instructor);

        assertThat(preview.text()).contains("not problems: review/notes.md");
        assertThat(instructor.follow(apply(instructor, preview)).text()).contains("Imported 1 file");
        assertThat(Studio.unzip(instructor
                                .get(studio.problems + "/folder/export")
                                .bytes())
                        .get("assignments/review/assignment.md"))
                .contains("sums/mean");
    }

    @Test
    void aFileThatTwoProblemsShareIsReplacedForBothUnlessItBreaksOne() {
        String problem =
                "---\ntitle: Real %s\n---\n```simulate\nload(\"d.csv\")\npublish(\"d\", [%<s])\n```\n```number s\nanswer(sum(%<s))\n```\n";
        folder.put("assignments/sums/x.md", problem.formatted("x"));
        folder.put("assignments/sums/y.md", problem.formatted("y"));
        folder.put("assignments/sums/d.csv", "x,y\n1,2\n3,4\n");
        assertThat(instructor.follow(apply(instructor, preview(instructor))).text())
                .contains("Imported 2 files");
        String page = instructor
                .get(studio.problems)
                .html()
                .expectFirst("a:containsOwn(Real x)")
                .attr("href");
        String draft = instructor.post(page + "/edit").location().replaceFirst("\\?.*", "");

        upload(draft, "x,first name\n5,Ann\n6,\n");
        assertThat(instructor.get(draft).text()).contains("2 rows of x, first_name (text, 1 missing).");
        assertThat(studio.publish(instructor, draft).text()).contains("breaks a problem that shares it", "sums/y.md");

        upload(draft, "x,y\n5,6\n7,8\n");
        assertThat(instructor.get(draft + "/publish").text()).contains("sums/y.md also uses d.csv");
        assertThat(studio.publish(instructor, draft).status()).isEqualTo(303);
        assertThat(Studio.unzip(
                        instructor.get(studio.problems + "/folder/export").bytes()))
                .containsEntry("assignments/sums/d.csv", "x,y\n5,6\n7,8\n");
    }

    private void upload(String draft, String csv) {
        Document editor = instructor.get(draft).html();
        instructor.upload(
                draft,
                "data",
                "d.csv",
                csv.getBytes(UTF_8),
                "source",
                Studio.source(editor),
                "version",
                Studio.value(editor, "version"),
                "do",
                "upload");
    }

    @Test
    void anEditInTheBrowserIsReplacedOnlyWhenItsConflictIsTicked() {
        studio.publish(studio.ta, studio.draft(studio.ta, text -> text.replace("Double it.", "From the browser.")));
        assertThat(preview(instructor).select("h2").eachText()).containsExactly("Newer in the course");

        folder.put(MEAN, folder.get(MEAN).replace("Double it.", "From git."));
        Document preview = preview(instructor);
        assertThat(preview.select("h2").eachText()).containsExactly("Conflicts");
        apply(instructor, preview);
        assertThat(studio.published()).contains("From the browser.");

        apply(instructor, preview(instructor), "sums/mean.md");
        assertThat(studio.published()).contains("From git.");
    }

    @Test
    void anOldCopyOfTheFolderNeverUndoesAnEditThatWentThroughGit() {
        Map<String, String> old = new TreeMap<>(folder);
        old.remove("assignments/.plim-export");
        studio.publish(studio.ta, studio.draft(studio.ta, text -> text.replace("Double it.", "From the browser.")));
        folder = Studio.unzip(instructor.get(studio.problems + "/folder/export").bytes());
        folder.put(MEAN, folder.get(MEAN) + "From git.\n");
        apply(instructor, preview(instructor));

        folder = old;
        apply(instructor, preview(instructor));

        assertThat(studio.published()).contains("From the browser.", "From git.");
    }

    @Test
    void aRevisionPublishedAfterThePreviewStopsTheImport() {
        folder.put(MEAN, folder.get(MEAN).replace("Double it.", "From git."));
        Document preview = preview(instructor);
        studio.publish(studio.ta, studio.draft(studio.ta, text -> text.replace("Double it.", "From the browser.")));

        Reply refused = apply(instructor, preview);

        assertThat(refused.text()).contains("changed since the preview", "Conflicts");
        assertThat(refused.html().select("input[checked]")).isEmpty();
        assertThat(studio.published()).contains("From the browser.");
    }

    @Test
    void aFaultyFileOrARefusedSetChangesNothing() {
        folder.put(MEAN, folder.get(MEAN).replace("Double it.", "From git."));
        folder.put("assignments/sums/bad.md", "---\ntitle: Bad\n---\n```number a\nanswer(1 / 0)\n```\n");
        Document faulty = preview(instructor);
        assertThat(faulty.text()).contains("nothing can be imported", "sums/bad.md:5:");
        assertThat(apply(instructor, faulty, "sums/mean.md").status()).isEqualTo(422);

        folder.remove("assignments/sums/bad.md");
        folder.put(SET, "---\ntitle: Sums\nproblems: [essay]\n---\n");
        studio.course.submit(studio.student, 1, Map.of("m", "1"));
        assertThat(apply(studio.ta, preview(studio.ta), "sums/assignment.md").text())
                .contains("Only an instructor");
        assertThat(apply(instructor, preview(instructor)).text()).contains("Nothing was imported", "submitted answers");

        assertThat(studio.current().number()).isEqualTo(1);
        assertThat(instructor
                        .upload(studio.problems + "/folder", "zip", "a.zip", new byte[9])
                        .text())
                .contains("not a whole zip");
    }

    private Document preview(Client client) {
        var zip = new Zip();
        folder.forEach((path, text) -> zip.add(path, text.getBytes(UTF_8)));
        return client.follow(client.upload(studio.problems + "/folder", "zip", "course.zip", zip.finish()))
                .html();
    }

    /** Sends the preview's form as it stands, with some more ticks. */
    private Reply apply(Client client, Document preview, String... ticked) {
        List<String> fields = new ArrayList<>(List.of("fingerprint", Studio.value(preview, "fingerprint")));
        preview.select("input[checked]").forEach(box -> fields.addAll(List.of("take", box.val())));
        for (String path : ticked) {
            fields.addAll(List.of("take", path));
        }
        return client.post(studio.problems + "/folder/import", fields.toArray(String[]::new));
    }
}
