package plim.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class ChartTest {
    private static final Labels PLAIN = new Labels("", "x", "y");

    @Test
    void ticksFallOnRoundNumbers() {
        assertThat(Axis.over(DoubleStream.of(-0.13, 0.42), 5, false).ticks())
                .map(Axis::label)
                .containsExactly("−0.1", "0.0", "0.1", "0.2", "0.3", "0.4");
        assertThat(Axis.over(DoubleStream.of(1, 2), 5, true).ticks())
                .map(Axis::label)
                .containsExactly("0", "1", "2");
        assertThat(Axis.over(DoubleStream.of(1e12, 3e12), 2, false).ticks())
                .map(Axis::label)
                .containsExactly("1e12", "2e12", "3e12");
    }

    @Test
    void anAuthorsWordsStayText() throws Exception {
        String words = "<script>\"a\" & b</script>";
        double[] values = {1, 2};
        Document chart = parse(new Chart("Plot", new Labels(words, words, words))
                .line(words, values, values)
                .svg());
        Document bars = parse(Charts.bars(words, List.of(new Charts.Bar(words, 1, "<b>")), 1));

        for (Document document : List.of(chart, bars)) {
            assertThat(document.getElementsByTagName("script").getLength()).isZero();
            assertThat(document.getDocumentElement().getAttribute("aria-label")).startsWith(words);
        }
    }

    @Test
    void aMissingValueLeavesAGapInALine() {
        String svg = new Chart("Plot", PLAIN)
                .line("", new double[] {1, 2, 3, 4, 5}, new double[] {1, 2, Double.NaN, 2, 1})
                .svg();
        assertThat(series(svg).replaceAll("[^ML]", "")).isEqualTo("MLML");
    }

    @Test
    void theHeightsOfAHistogramAreItsCounts() {
        String svg = Charts.histogram(PLAIN, new double[] {0, 0.1, 0.1, 0.3, 0.35, 0.4, Double.NaN}, 0, 0.4, 4);
        List<Double> heights = Pattern.compile("M\\S+ ([\\d.]+)L\\S+ [\\d.]+L\\S+ ([\\d.]+)")
                .matcher(series(svg))
                .results()
                .map(bar -> Double.parseDouble(bar.group(2)) - Double.parseDouble(bar.group(1)))
                .toList();
        assertThat(heights).map(height -> Math.round(height / heights.get(0))).containsExactly(1L, 2L, 3L);
    }

    @Test
    void aHundredThousandPointsMakeASmallFile() {
        Random random = new Random(1);
        double[] x = DoubleStream.generate(random::nextGaussian).limit(100_000).toArray();
        double[] y = DoubleStream.generate(random::nextGaussian).limit(100_000).toArray();
        assertThat(new Chart("Plot", PLAIN).points("", x, y).svg()).hasSizeLessThan(250_000);
    }

    @Property(tries = 200, seed = "1")
    void anyValuesAreDrawnInsideTheChart(@ForAll @Size(max = 6) double[] values) throws Exception {
        for (String svg :
                List.of(new Chart("Plot", PLAIN).points("", values, values).svg(), Charts.histogram(PLAIN, values))) {
            assertThat(parse(svg).getDocumentElement().getAttribute("role")).isEqualTo("img");
            Pattern.compile("-?[\\d.]+")
                    .matcher(series(svg))
                    .results()
                    .forEach(number ->
                            assertThat(Double.parseDouble(number.group())).isBetween(0.0, 560.0));
        }
    }

    /** The outline of the first series, if anything of it is drawn. */
    private static String series(String svg) {
        return Pattern.compile("plot-0[^>]* d=\"([^\"]*)")
                .matcher(svg)
                .results()
                .map(path -> path.group(1))
                .findFirst()
                .orElse("");
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    }
}
