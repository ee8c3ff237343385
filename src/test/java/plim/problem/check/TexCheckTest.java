package plim.problem.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TexCheckTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\operatorname{Var}(e \\mid X) = \\sigma^2 (X'X)^{-1}",
                "\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix} \\begin{smallmatrix} a & b \\end{smallmatrix}",
                "\\begin{aligned} a &= b \\\\ c &= d \\end{aligned} \\tag{1}",
                "\\begin{array}{c|c} a & b \\\\ \\hline c & d \\end{array}",
                "\\begin{cases} 1 & \\text{if $x > 0$} \\\\ 0 & \\text{otherwise} \\end{cases}",
                "\\hat\\beta \\xrightarrow{p} \\underbrace{\\beta}_{\\text{truth}} + \\dots \\in \\mathbb{R}, β ≤ 1",
                "\\left\\| \\widetilde{x} \\right\\| \\bigl( \\binom{n}{k} \\bigr) \\stackrel{d}{\\to} \\not= \\sqrt[3]{x}",
                "\\newcommand{\\E}[1]{\\mathrm{E}[#1]} \\E{x} \\set{x | x > 0} \\textcolor{red}{5\\%} \\, \\ ",
                "\\operatorname*{arg\\,min}_b \\sum_{\\substack{i \\\\ j}} x² \\kern1em \\verb|a| \\boldsymbol\\theta"
            })
    void soundTexRenders(String tex) {
        assertThat(TexCheck.complaint(tex, true)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            \\frac{a}{b; Expected '}'
            \\Var(b); Undefined control sequence: \\Var
            x^2^3; Double superscript
            \\left( x; Expected '\\right'
            a & b; got '&'
            \\begin{pmatrix} 1 \\end{bmatrix}; Mismatch
            x \\tag{1}; only in display
            \\text{a_b}; Unexpected '_'
            \\def\\a{\\a}\\a; without end
            """)
    void brokenTexGetsItsReason(String tex, String reason) {
        assertThat(TexCheck.complaint(tex, false)).get().asString().contains(reason);
    }

    @Test
    void aDigitIsAnArgument() {
        assertThat(TexCheck.complaint("\\frac12", false)).isEmpty();
        assertThat(TexCheck.complaint("\\frac1", false)).isPresent();
    }

    @Test
    void endlessNestingAndMultiplyingMacrosAreFound() {
        assertThat(TexCheck.complaint("{".repeat(20_000) + "}".repeat(20_000), false))
                .isPresent();
        assertThat(TexCheck.complaint("\\def\\a#1{\\a{#1#1}}\\a{x}", false)).isPresent();
    }
}
