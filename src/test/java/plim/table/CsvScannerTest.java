package plim.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class CsvScannerTest {
    @Test
    void anyTextSplitsAsCommonsCsvSplitsIt() throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(15), 0, 9).forEach(i -> text.append("ab,,\"\" \n\r".charAt(i)));
            text.append('z');
            List<List<String>> rows = new ArrayList<>();
            for (CsvScanner scanner = new CsvScanner(text.toString(), ','); scanner.hasMore(); ) {
                rows.add(stripped(scanner.row()));
            }
            try (CSVParser parser = CSVParser.parse(text.toString(), format)) {
                assertThat(rows)
                        .as(text.toString())
                        .isEqualTo(parser.stream()
                                .map(row -> stripped(row.toList()))
                                .toList());
            }
        }
    }

    private static List<String> stripped(List<String> cells) {
        return cells.stream().map(String::strip).toList();
    }
}
