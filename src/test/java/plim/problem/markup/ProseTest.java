package plim.problem.markup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.language.Budget;
import plim.language.Interpreter;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.language.ValueScope;
import plim.language.builtin.CoreLibrary;

class ProseTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '@', textBlock = """
            $a_1 * b_2 * c$ and *this*          ¦ <span class="math">a_1 * b_2 * c</span> and <em>this</em>
            $$a \\\\ b$$                        ¦ <span class="math display">a \\\\ b</span>
            It costs $5 or $10.                 ¦ It costs $5 or $10.
            \\${{ 5 }} and `$x$ {{ 2 }}`        ¦ $5 and <code>$x$ 2</code>
            {{ 2/3 }}, {{ 1234.56 }}, {{1000}}  ¦ 0.6667, 1234.56, 1000
            {{ 2e-9 }} or $p = {{ 2e-9 }}$      ¦ 2e-9 or <span class="math">p = 2 \\times 10^{-9}</span>
            $x^{{{ 3 }}} \\frac{{a}}{b}$        ¦ <span class="math">x^{3} \\frac{{a}}{b}</span>
            {{ {a: {b: 7}}.a.b }}               ¦ 7
            {{ "so $H_0$ falls }}" }}           ¦ so <span class="math">H_0</span> falls }}
            {{ "<b>" }} <script>x</script>      ¦ &lt;b&gt; &lt;script&gt;x&lt;/script&gt;
            $</span><script>$                   ¦ <span class="math">&lt;/span&gt;&lt;script&gt;</span>
            ![a plot](https://example.org/x)    ¦ a plot
            [go](javascript:alert(1))           ¦ <a rel="nofollow" href="">go</a>
            \uE0000\uE001                       ¦ \uFFFD0\uFFFD
            """)
    void proseBecomesSafeHtml(String source, String html) {
        assertThat(render(source)).isEqualTo(html);
    }

    @Test
    void aLinkMayLeadOnlyToTheWebOrToMail() {
        assertThat(Markdown.html("[a](data:text/html,x) [b](javascript:x) [c](https://example.edu)"))
                .contains("https://example.edu")
                .doesNotContain("data:", "javascript:");
    }

    @Test
    void mathematicsCannotLandInAnAttribute() {
        assertThat(render("[x](/a \"$b$\")")).doesNotContain("<span");
    }

    @Test
    void aBarInsideMathematicsDoesNotSplitATablesCell() {
        assertThat(render("| a | b |\n|---|---|\n| $E(e | X)$ | {{ 1/4 }} |"))
                .contains("<td><span class=\"math\">E(e | X)</span></td>", "<td>0.25</td>");
    }

    @Test
    void aRecordIsATableOutsideAnyParagraph() {
        assertThat(render("{{ {stat: 2, p: 0.5} }}")).startsWith("<div").contains("<th scope=\"row\">stat</th>");
    }

    private static String render(String source) {
        Interpreter interpreter = new Interpreter(CoreLibrary.ALL, new Budget(Budget.Limits.ANSWER));
        return Prose.parse(source, Span.START, new ScriptReader(CoreLibrary.ALL::has))
                .inline(expr -> interpreter.evaluate(expr, ValueScope.empty()));
    }
}
