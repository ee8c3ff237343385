package plim.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Together;
import plim.web.Route.Priority;

class LoadLimiterTest {
    private final Semaphore started = new Semaphore(0);
    private final CompletableFuture<Void> released = new CompletableFuture<>();

    @RegisterExtension
    final TestServer server = new TestServer().with(router -> {
        router.postWhileTyping("/slow", Access.PUBLIC, Priority.PREVIEW, request -> {
            started.release();
            released.join();
            request.text("slow");
        });
        router.postWhileTyping("/reading", Access.PUBLIC, Priority.PREVIEW, request -> request.text("read"));
        router.postWhileTyping("/draft", Access.PUBLIC, Priority.DRAFT, request -> request.text("saved"));
        router.postRepeatable("/submit", Access.PUBLIC, request -> request.text("submitted"));
    });

    @Test
    void whileReadingsAreRefusedWithTheirTextDraftsAndSubmissionsAreServed() {
        Client student = server.stranger();
        int slow = LoadLimiter.previewsAtOnce();

        Together.run(slow + 1, thread -> {
            if (thread < slow) {
                return student.post("/slow");
            }
            try {
                started.acquireUninterruptibly(slow);
                Client.Reply refused = student.post("/reading", "answer", "1.25");
                assertThat(refused.status()).isEqualTo(503);
                assertThat(refused.html().select("form [name=answer]").val()).isEqualTo("1.25");
                assertThat(List.of(
                                student.post("/draft").body(),
                                student.post("/submit").body()))
                        .containsExactly("saved", "submitted");
                return refused;
            } finally {
                released.complete(null);
            }
        });

        assertThat(student.post("/reading").body()).isEqualTo("read");
    }
}
