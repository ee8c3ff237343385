package plim.problem.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import plim.problem.Problems;
import plim.problem.Variant;

class SolutionCodeTest {
    private static final String PROBLEM = """
            ```simulate
            x = 1:5
            rate = 1/3
            V = [[1, 2], [3, -4]]
            publish("costs", [x])
            ```
            ```r
            sample <- "stays in the prompt"
            ```
            ```number lambda
            answer(rate mean(x))
            ```
            ```number total
            answer(sum(x))
            ```
            """;

    @Test
    void theCodeLoadsTheStudentsFileAndPrintsThePartsThatItComputes() {
        Variant variant = Problems.of(PROBLEM + """
                ```solution python
                import numpy as np
                lambda_, total = {{ rate }} * np.mean(df.x), df.x.sum()
                ```
                ```solution r
                V <- matrix(c({{ V }}), 2, byrow = TRUE)
                total <- sum(df$x)
                ```
                """).draw(1);

        List<Listing> code = variant.code(file -> "costs-v7.csv");

        assertThat(code).extracting(Listing::text).containsExactly("""
                df <- read.csv("costs-v7.csv")

                V <- matrix(c(1, 2, 3, -4), 2, byrow = TRUE)
                total <- sum(df$x)

                print(list(part2 = total))
                """, """
                import numpy as np
                import pandas as pd
                df = pd.read_csv("costs-v7.csv")

                lambda_, total = 0.3333 * np.mean(df.x), df.x.sum()

                print("Part 1:", lambda_)
                print("Part 2:", total)
                """);
        assertThat(variant.promptHtml("lambda")).contains("stays in the prompt");
        assertThat(variant.promptHtml("total")
                        + variant.closingHtml()
                        + variant.solution().plain())
                .isEmpty();
    }

    @Test
    void anAuthorsSlipIsReportedAtItsLine() {
        assertThatThrownBy(() -> Problems.of(PROBLEM + "```solution pyhton\n1\n```"))
                .hasMessageContaining("test.md:19:")
                .hasMessageContaining("`r`, `python` and `stata`");
        assertThatThrownBy(() -> Problems.of(PROBLEM + "```solution r\n1\n```\n```solution R\n2\n```"))
                .hasMessageContaining("two blocks of R code");
        assertThatThrownBy(() -> Problems.of(PROBLEM + "```solution r\n{{ histogram(x) }}\n```")
                        .draw(1)
                        .code())
                .hasMessageContaining("test.md:20:")
                .hasMessageContaining("Code takes numbers and texts");
    }
}
