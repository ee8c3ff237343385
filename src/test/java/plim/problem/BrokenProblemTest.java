package plim.problem;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.problem.script.Attachments;

class BrokenProblemTest {
    /** In these tables a semicolon ends a line and a tilde is a fence. */
    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '@', textBlock = """
            Only prose.                                                 | 1:1  | at least one part
            ~number;answer(1);~                                         | 4:1  | needs an id
            ~nubmer a;answer(1);~                                       | 4:1  | Did you mean `number`
            ~number a;answer(1);~number b;answer(2);~                   | 4:1  | never closed
            ~number a;answer(1);~;~number a;answer(2);~                 | 7:1  | Two parts
            ~number a;~                                                 | 4:1  | exactly one `answer
            ~number a;anwser(1);~                                       | 5:1  | Did you mean `answer`
            ~number a;answer(1, relativ = 0.1);~                        | 5:11 | Did you mean `relative`
            ~solve;k = 2;~;~number a;answer(1, points = k);~            | 8:20 | must be a constant
            ~number a;answer(1:3);~                                     | 5:9  | Expected a number
            ~number a;answer(NA);~                                      | 5:8  | not finite
            ~number a;answer(1);mistake(1.0005, "Near.");~              | 4:1  | cannot be told from the key
            ~simulate;x = (1 + 2;y = 3;~;~number a;answer(1);~          | 5:5  | never closed
            ~simulate;x = 1:3;~;~number a;answer(sum(x));~              | 8:12 | not part of this variant's data
            ~simulate;x = 1:3;y = 1:4;publish("d", [x, y]);~;~text a;~  | 7:14 | has 4 rows
            ~simulate;publish("d", {x: rep("=1+1", 2)});~;~text a;~     | 5:1  | formula in a spreadsheet
            ~simulate;load("../secret.csv");~;~text a;~                 | 5:6  | own folder
            ~solve;load("data.csv");~;~text a;~                         | 5:1  | belongs in the `simulate` block
            ~solve;require(1 > 2);~;~text a;~                           | 5:11 | no acceptable draw
            Text;and {{ 1 + }} here.;~text a;~                          | 5:12 | Expected a value
            And {{ 1 here.;~text a;~                                    | 4:5  | never closed
            And {{ nothing }} here.;~text a;~                           | 4:8  | `nothing` is not defined
            ~choice a;option("A");option("B");~                         | 4:1  | no right option
            ~proof a;line("p", "P", ["q"]);line("q", "Q", ["p"]);~      | 5:1  | no valid order
            """)
    void aFaultInTheBodyIsGivenWithFileLineColumnAndCause(String body, String place, String cause) {
        assertThatThrownBy(() -> Problems.of(body.replace(";", "\n").replace("~", "```"))
                        .draw(1)
                        .promptHtml("a"))
                .isInstanceOf(ProblemException.class)
                .hasMessageStartingWith("test.md:" + place + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            title: A                    | 1:1  | must begin with a header
            ---;---                     | 1:1  | needs a `title`
            ---;titel: A;---            | 2:1  | Did you mean `title`
            ---;title: IV: a trap;---   | 2:10 | colon needs quotes
            ---;title: [A];---          | 2:8  | plain text
            """)
    void soIsAFaultInTheHeader(String header, String place, String cause) {
        assertThatThrownBy(() -> Problem.parse("test.md", header.replace(";", "\n"), Attachments.NONE))
                .hasMessageStartingWith("test.md:" + place + ": ")
                .hasMessageContaining(cause);
    }
}
