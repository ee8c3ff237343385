package plim.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataSetTest {
    private static final String CLEAN = "town,wage,age\nZürich,1.5,30\nBern,,41\nChur,-2.25,52\n";
    private static final String READ = "town=[Zürich, Bern, Chur] wage=[1.5, NaN, -2.25] age=[30.0, 41.0, 52.0]";

    private static final String SPACED =
            "town     wage  age\nZürich    1.5   30\nBern        .   41\nChur    -2.25   52\n";

    static Stream<String> savedDifferently() {
        String continental = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                continental,
                continental.replace(';', '\t'),
                "Wages, by town\n\n" + continental,
                "sep=;\n" + continental,
                "Wages\n" + CLEAN,
                "Wages,,\n,,\n" + CLEAN + ",,\n",
                "Wages, by town, in 2020\n" + CLEAN,
                "Source,Census\nRows,3\n\n" + CLEAN,
                "```csv\n" + CLEAN + "```\n",
                CLEAN.replace("\n", "\n  \n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("Bern", " \"Bern\" "),
                CLEAN.replace(",,", ",NA,"),
                CLEAN.replace(",,", ",.,"),
                CLEAN.replace("ü", "u\u0308").replace("-", "−").replace("30", "３０\u00A0"),
                CLEAN.replace("1.5", "1.5E+00"),
                SPACED,
                SPACED.replace("\n", "\r\n\r\n"),
                SPACED.replaceAll(" +", " "),
                SPACED.replace(".5", ",5").replace(".25", ",25"),
                SPACED.replace("  ", "\t"),
                SPACED.replace("age\n", "age\n------ ----- ---\n"),
                "# " + SPACED,
                "Wages in 2020\n" + SPACED,
                "Table F2.1: Wages, by town\n3 observations\n\n" + SPACED + "\nSource: Census, 2020\n",
                SPACED + "\nCopyright 2020 Somebody\n",
                CLEAN + "Source: Census, table 4, 2020\n",
                CLEAN + "\n* provisional\nAll figures are rounded.\n",
                CLEAN + ",,\nData from database: Towns,,\nLast Updated: 01/02/2020,,\n",
                CLEAN + "\n Annual figures \ntown,wage,age\nBern,3,4\n\nCopyright 2020\n",
                CLEAN + ",,\nData from database: Towns,,\n,,\nCode,License,Long definition\nW,CC,Pay per hour\n");
    }

    @ParameterizedTest
    @MethodSource("savedDifferently")
    void aFileSavedAnotherWayReadsAsTheCleanOne(String file) {
        assertEquals(READ, read(file));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "X-UTF-32LE-BOM",
                "windows-1252",
                "x-MacRoman"
            })
    void theEncodingDoesNotMatter(String encoding) {
        assertEquals(READ, shown(DataSet.read(CLEAN.getBytes(Charset.forName(encoding)))));
    }

    @Test
    void aWorkbookReadsAsItsCsv() {
        assertEquals(
                READ,
                shown(DataSet.read(Sheet.of(Table.read(CLEAN.getBytes(UTF_8))).xlsx("wages"))));
    }

    static Stream<Arguments> readings() {
        return Stream.of(
                arguments("\"\",\"x\"\n\"a\",5\n\"b\",6", "rownames=[a, b] x=[5.0, 6.0]"),
                arguments("\"x\",\"y\"\n\"1\",5,7\n\"2\",6,8", "rownames=[1.0, 2.0] x=[5.0, 6.0] y=[7.0, 8.0]"),
                arguments("log.wage,GDP (real),1990\n1,2,3", "log_wage=[1.0] GDP_real=[2.0] x1990=[3.0]"),
                arguments("x y\n1 100\n2 200", "x=[1.0, 2.0] y=[100.0, 200.0]"),
                arguments("x\n1 100\n2 200", "x=[1100.0, 2200.0]"),
                arguments("month\nJan 2020\nFeb 2020", "month=[Jan 2020, Feb 2020]"),
                arguments(
                        "\"x\" \"a b\"\n\"1\" 5 \"u v\"\n\"2\" NA \"w\"",
                        "rownames=[1.0, 2.0] x=[5.0, NaN] a_b=[u v, w]"),
                arguments(
                        "State       Real GDP\nNew York    1.5\nOhio        2",
                        "State=[New York, Ohio] Real_GDP=[1.5, 2.0]"),
                arguments(
                        "unit 1990 1991\na 1.5 2\nb 3 4\nc 5 6",
                        "unit=[a, b, c] x1990=[1.5, 3.0, 5.0] x1991=[2.0, 4.0, 6.0]"),
                arguments("road\tn\nRoute 66\t1\nRoute 1\t2", "road=[Route 66, Route 1] n=[1.0, 2.0]"),
                arguments(
                        "Made from the 202401 database.\n\n        Mkt-RF   RF\n192607   2.96  0.22\n192608  -1.5  0.25\n\n"
                                + " Annual Factors: January-December\n        Mkt-RF   RF\n  1927  29.47  3.12\n\nCopyright 2024 A. Person",
                        "rownames=[192607.0, 192608.0] Mkt_RF=[2.96, -1.5] RF=[0.22, 0.25]"),
                arguments("""
                        It is made of six portfolios, formed monthly, on size.
                        Missing data are marked.

                        ,Mom
                        192701, 0.36
                        192702, -2.14

                        Annual Factors:
                        January-December

                        ,Mom
                        1927, 24.1
                        """, "rownames=[192701.0, 192702.0] Mom=[0.36, -2.14]"),
                arguments(
                        "sasdate,a,b\nfactors,0,1\ntransform,5,2\n3/1/1959,7.5,8",
                        "sasdate=[3/1/1959] a=[7.5] b=[8.0]"),
                arguments("kind,a\nfactor,1\nlevel,2", "kind=[factor, level] a=[1.0, 2.0]"),
                arguments("land,a\nPeru,1\nPapua New Guinea,", "land=[Peru, Papua New Guinea] a=[1.0, NaN]"),
                arguments("land,a\nPeru,1\n\nChad,\n\nMali,2", "land=[Peru, Chad, Mali] a=[1.0, NaN, 2.0]"),
                arguments("x\n1,5\n2\n-0,25", "x=[1.5, 2.0, -0.25]"),
                arguments("Monthly prices\nx\n1\n2", "x=[1.0, 2.0]"),
                arguments("Prices\nx,y\n1,\n2,\n3,4", "x=[1.0, 2.0, 3.0] y=[NaN, NaN, 4.0]"),
                arguments("x;y\n1.234,5;1,234\n2.000;2,468", "x=[1234.5, 2000.0] y=[1.234, 2.468]"),
                arguments("x,y\n\"1,234\",0.5\n987,1", "x=[1234.0, 987.0] y=[0.5, 1.0]"),
                arguments("a,b\nTRUE,NA\nFALSE,yes", "a=[1.0, 0.0] b=[, yes]"),
                arguments("Names\n\na,b\nx,y\nu,v", "a=[x, u] b=[y, v]"),
                arguments("day,x\n2020-01-31,1\n2020-02-29,2", "day=[2020-01-31, 2020-02-29] x=[1.0, 2.0]"));
    }

    @ParameterizedTest
    @MethodSource("readings")
    void columnsGetTheirNamesAndKinds(String file, String expected) {
        assertEquals(expected, read(file));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("", "empty"),
                arguments("x,y\n", "no data below the header in row 1"),
                arguments("1,2.5\n3,4", "Row 1 should name the columns"),
                arguments("x,y\n1,2\n\n3,about 4\n5,6", "Row 4, column y (cell B4): \"about 4\" is not a number"),
                arguments("x,y\nkg,m\n1,2\n3,4", "Row 2, column x (cell A2): \"kg\""),
                arguments("x,y\n1,(2.5)\n2,(3)", "\"(2.5)\" is not a plain"),
                arguments("x,y\n1,2\n2,Inf", "\"Inf\" is not a plain, finite"),
                arguments("x,y\n1,1e999", "too large"),
                arguments("x;y\n1;2,5\n2;3.5\n3;4,5", "(cell B3): \"3.5\" has another decimal mark"),
                arguments("x;y\n1;2,5\n2;1.234", "\"1.234\" is ambiguous"),
                arguments("x;y\n1;987\n2;1.234", "\"1.234\" is ambiguous"),
                arguments("x\ty\n1\t1,234\n2\t987", "\"1,234\" is ambiguous"),
                arguments("1 2.5 3\n4 5 6", "Row 1 should name the columns"),
                arguments("x y z\n1 2 3\n4 5\n6 7 8", "Row 3 has 2 cells"),
                arguments("x y z\n1 2 3\n6 7 8\n4 5", "Row 4 has 2 cells"),
                arguments("x,y\n1,2\n3,4\nfive,six", "\"five\" is not a number"),
                arguments("x,y\n1,2\n3,4,5\n6,7", "Row 3 has 3 cells"),
                arguments("x,y\n1,2\n3\n6,7", "Row 3 has 1 cell,"),
                arguments("x,y\n1,2\n\"3,4\n5,6", "Row 3 opens a quotation mark"),
                arguments("x,y,x\n1,2,3", "columns A and C the same name"),
                arguments("x,,z\n1,2,3", "column B, which has no name"),
                arguments("unit,y\na,1\nb,2\nTotal,3", "Row 4 starts with \"Total\""),
                arguments("<html><table>", "not a table"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void anAmbiguousFileIsRefusedWithThePlaceAndTheCause(String file, String expected) {
        String message = assertThrows(TableException.class, () -> read(file)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void whatIsLeftOutIsNamed() {
        byte[] file = "Macro data\n\ndate,x\nTransform:,5\n1/1/2001,2.5\n\nSource: a bank\nMonthly".getBytes(UTF_8);
        assertEquals(
                List.of(
                        "Row 1 was left out, as text above the header: \"Macro data\".",
                        "Row 4 was left out, as codes under the header: \"Transform:, 5\".",
                        "Rows 7 to 8 were left out, as notes under the table: \"Source: a bank\"."),
                DataSet.read(file).remarks());
        assertEquals(List.of(), DataSet.read(CLEAN.getBytes(UTF_8)).remarks());
    }

    @Test
    void aMixedColumnThatNobodyUsesStaysText() {
        byte[] file = "kids,y\n1,5\n2,6\n3+,7".getBytes(UTF_8);
        assertEquals("kids=[1, 2, 3+] y=[5.0, 6.0, 7.0]", shown(DataSet.read(file, "y"::equals)));
    }

    private static String read(String file) {
        return shown(DataSet.read(file.getBytes(UTF_8)));
    }

    static String shown(DataSet data) {
        return data.columns().stream()
                .map(column -> column.name() + "="
                        + (column instanceof DataSet.Numbers numbers
                                ? Arrays.toString(numbers.values())
                                : ((DataSet.Texts) column).values().toString()))
                .collect(Collectors.joining(" "));
    }
}
