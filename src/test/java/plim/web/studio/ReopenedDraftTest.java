package plim.web.studio;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.web.Client.Reply;
import plim.web.TestServer;

/** An editor without a script, left open on a draft that has gone. */
class ReopenedDraftTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @Test
    void itsTextDoesNotOverwriteANewerDraft() {
        var studio = new Studio(server);
        String old = studio.draft(studio.ta, text -> text + "\nFirst.\n");
        Document page = studio.ta.get(old).html();
        studio.publish(studio.ta, old);
        String newer = studio.draft(studio.ta, text -> text + "\nNewer.\n");

        Reply reply = studio.ta.post(
                old,
                "source",
                "Older tab.",
                "version",
                Studio.value(page, "version"),
                "path",
                Studio.value(page, "path"),
                "base",
                Studio.value(page, "base"),
                "do",
                "publish");
        assertThat(reply.text()).contains("Save this text over it");
        assertThat(Studio.source(reply.html())).isEqualTo("Older tab.");
        assertThat(Studio.source(studio.ta.get(newer).html())).contains("Newer.");
    }

    @Test
    void aProblemThatWasNeverPublishedBecomesADraftAgain() {
        var studio = new Studio(server);
        Reply reply = studio.ta.post(
                studio.problems + "/drafts/99",
                "source",
                "Kept.",
                "version",
                "4",
                "path",
                "sums/new.md",
                "do",
                "check");
        assertThat(reply.text()).contains("Your text is saved as a new draft.");
        String draft = reply.html().expectFirst("#editor").attr("action");
        assertThat(Studio.source(studio.ta.get(draft).html())).isEqualTo("Kept.");
    }
}
