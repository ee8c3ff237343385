package plim.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells as ECMA-376 defines them, in a strict workbook whose parts are not where Excel puts them. */
class XlsxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t="str"><f>IF(A1,1,"")</f><v></v></c>                          | ``
            <c t="str"><f t="shared" si="0"/><v/></c>                         | ``
            <c><f>A1*2</f><v></v></c>                                         | =A1*2
            <c><f>A1*2</f><v>8</v></c>                                        | 8
            <c t="e"><f>1/0</f><v>#DIV/0!</v></c>                             | #DIV/0!
            <c s="1"><v>0.85</v></c>                                          | 85%
            <c s="2"><v>0.12345</v></c>                                       | 12.345%
            <c s="3"><v>85</v></c>                                            | 85
            <c s="4"><v>43890</v></c>                                         | 2020-02-29
            <c s="4"><v>43890.5</v></c>                                       | 2020-02-29T12:00
            <c s="4" t="d"><v>2020-02-29</v></c>                              | 2020-02-29
            <c t="d"><v>2020-02-29T00:00:00.000Z</v></c>                      | 2020-02-29
            <c t="s"><v>0</v></c>                                             | 山田 _x000D_
            <c t="inlineStr"><is><t>Doe_x000D_</t></is></c>                   | Doe
            <c t="b"><v>0</v></c>                                             | FALSE
            <c s="1"/>                                                        | ``
            """)
    void aCellReadsAsItsOwnerSeesIt(String cell, String text) throws IOException {
        assertThat(Table.read(workbook(cell)).rows().get(1).cell(1)).isEqualTo(text);
    }

    @Test
    void inDataAPercentageIsAShareAndABlankFormulaIsMissing() throws IOException {
        assertThat(DataSetTest.shown(DataSet.read(workbook("<c s=\"2\"><v>0.12345</v></c>"))))
                .isEqualTo("a=[1.0] b=[0.12345]");
        assertThat(DataSetTest.shown(DataSet.read(workbook("<c t=\"str\"><f>\"\"</f><v/></c>"))))
                .isEqualTo("a=[1.0] b=[NaN]");
    }

    private static byte[] workbook(String cell) throws IOException {
        String main = " xmlns=\"http://purl.oclc.org/ooxml/spreadsheetml/main\"";
        String relations = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        String link = "<Relationship Id=\"%1$s\" Type=\"" + relations + "/%1$s\" Target=\"%2$s\"/>";
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships>" + link.formatted("officeDocument", "book/main.xml") + "</Relationships>",
                "book/main.xml",
                "<workbook" + main + " xmlns:r=\"" + relations + "\" conformance=\"strict\"><sheets>"
                        + "<sheet name=\"a\" sheetId=\"1\" r:id=\"worksheet\"/></sheets></workbook>",
                "book/_rels/main.xml.rels",
                "<Relationships>" + link.formatted("worksheet", "/book/one.xml") + link.formatted("styles", "looks.xml")
                        + link.formatted("sharedStrings", "texts.xml") + "</Relationships>",
                "book/looks.xml",
                "<styleSheet" + main + "><numFmts><numFmt numFmtId=\"164\" formatCode=\"0.0%\"/>"
                        + "<numFmt numFmtId=\"165\" formatCode=\"0&quot;%&quot;\"/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId=\"9\"/></cellStyleXfs><cellXfs><xf/><xf numFmtId=\"9\"/>"
                        + "<xf numFmtId=\"164\"><alignment/></xf><xf numFmtId=\"165\"/><xf numFmtId=\"14\"/></cellXfs></styleSheet>",
                "book/texts.xml",
                "<sst" + main + "><si><r><rPr><b/></rPr><t>山田</t></r>\n<r><t> _x005F_x000D_</t></r>"
                        + "<rPh><t>ヤマダ</t></rPh></si></sst>",
                "book/one.xml",
                "<worksheet" + main + "><sheetData><row><c t=\"str\"><v>a</v></c><c t=\"str\"><v>b</v></c></row>"
                        + "<row><c><v>1</v></c>" + cell + "</row></sheetData></worksheet>");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }
}
