package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.problem.Variant;
import plim.problem.code.Listing;
import plim.problem.code.LoadLines;
import plim.problem.script.DataFile;
import plim.table.Sheet;
import plim.table.TableException;

/**
 * A variant's data file, as templates/student/data.ftlh offers it.
 *
 * @param name of the download without its ending; it differs between variants, so that files cannot be confused
 * @param loads for each program, the line that reads the CSV
 */
public record DataCard(String name, int rows, List<String> header, List<List<String>> head, Map<String, String> loads) {
    private static final int ROWS_SHOWN = 6;

    /** {@code tag} tells the variant from others: "v17". */
    public static List<DataCard> of(Variant variant, String tag) {
        return at("", variant, tag);
    }

    /** Cards whose lines read the files from an address that ends in a slash. */
    public static List<DataCard> at(String address, Variant variant, String tag) {
        return variant.loadLines(file -> address + fileStem(file, tag) + ".csv").stream()
                .map(lines -> of(lines, tag))
                .toList();
    }

    /** The solution's code, which reads the files that these cards offer. */
    public static List<Listing> code(Variant variant, String tag) {
        return variant.code(file -> fileStem(file, tag) + ".csv");
    }

    /** Answers with the variant's file of this name, which ends in .csv, .xlsx or .dta. */
    public static void download(Request request, Variant variant, String tag, String fileName) {
        for (DataFile file : variant.files()) {
            String name = fileStem(file, tag);
            if (fileName.equals(name + ".csv")) {
                request.download(fileName, "text/csv;charset=utf-8", file.csv().getBytes(UTF_8));
                return;
            }
            if (fileName.equals(name + ".dta")) {
                request.download(fileName, "application/x-stata-dta", dta(file));
                return;
            }
            if (fileName.equals(name + ".xlsx")) {
                request.download(
                        fileName,
                        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                        sheet(file).xlsx("data"));
                return;
            }
        }
        throw new NotFound("There is no such file. Reload the problem's page, and download it from there.");
    }

    private static DataCard of(LoadLines lines, String tag) {
        DataFile file = lines.file();
        Map<String, String> loads = new LinkedHashMap<>();
        loads.put("R", lines.r());
        loads.put("Stata", lines.stata());
        loads.put("Python", "import pandas as pd; " + lines.python());
        loads.put("MATLAB", lines.matlab());
        return new DataCard(fileStem(file, tag), file.rows(), file.header(), file.head(ROWS_SHOWN), loads);
    }

    private static byte[] dta(DataFile file) {
        try {
            return file.dta();
        } catch (TableException tooLarge) {
            throw new Refusal(String.valueOf(tooLarge.getMessage()), tooLarge);
        }
    }

    private static Sheet sheet(DataFile file) {
        List<String> header = file.header();
        var sheet = new Sheet(header);
        for (List<String> row : file.head(file.rows())) {
            sheet.add(IntStream.range(0, row.size())
                    .mapToObj(i -> file.isText(header.get(i)) || row.get(i).isEmpty()
                            ? Sheet.Cell.text(row.get(i))
                            : Sheet.Cell.number(new BigDecimal(row.get(i))))
                    .toList());
        }
        return sheet;
    }

    /** The name of the download, without its ending. */
    public static String fileStem(DataFile file, String tag) {
        return file.stem().replaceAll("[^\\w-]", "_") + "-" + tag;
    }
}
