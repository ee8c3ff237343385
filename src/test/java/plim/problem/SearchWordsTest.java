package plim.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            newey west | Newey–West errors | true
            west newey | R's NeweyWest | true
            Newey-West | newey and west | true
            newey white | Newey-West | false
            "newey west" | the Newey-West kernel | true
            "west newey" | the Newey-West kernel | false
            "newey | Newey-West | true
            celik, soren | Søren Çelik | true
            o’neil | Pat O'Neil | true
            ols( | ols(y ~ x) | true
            ols( | the tools | false
            100% | 100 rows | false
            """)
    void eachWordMustOccurInAnyOrder(String typed, String text, boolean found) {
        assertThat(SearchWords.of(typed).areIn(text)).isEqualTo(found);
    }
}
