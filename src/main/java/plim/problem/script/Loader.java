package plim.problem.script;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.TextColumn;
import plim.language.Value;
import plim.solver.random.RandomSource;
import plim.table.DataSet;
import plim.table.TableException;

/** The function {@code load}. It parses each file once, however many variants read it. */
public final class Loader {
    private static final Pattern PLAIN_NAME = Pattern.compile("[^/\\\\:.\\p{Cntrl}][^/\\\\:\\p{Cntrl}]{0,150}");

    private final Attachments attachments;
    private final Map<String, RecordValue> parsed = new ConcurrentHashMap<>();

    public Loader(Attachments attachments) {
        this.attachments = attachments;
    }

    static RecordValue columns(DataSet data) {
        Map<String, Value> columns = new LinkedHashMap<>();
        for (DataSet.Column column : data.columns()) {
            columns.put(
                    column.name(),
                    column instanceof DataSet.Numbers numbers
                            ? new Column(numbers.values())
                            : new TextColumn(((DataSet.Texts) column).values()));
        }
        return new RecordValue(columns);
    }

    Builtin function(RandomSource random) {
        return Builtin.named(
                        "load",
                        "Reads a data file that lies beside the problem. On a line of its own it defines the file's columns; otherwise it gives them as a record.")
                .takes("file", "the name of a CSV or xlsx file, without a folder")
                .optional("rows", "how many rows to draw at random, without replacement and in the file's order")
                .inR("read.csv(file)")
                .does(call -> {
                    RecordValue all = parsed.computeIfAbsent(call.text("file"), name -> read(name, call));
                    return call.has("rows") ? subsample(all, call, random) : all;
                });
    }

    private RecordValue read(String name, Invocation call) {
        if (!PLAIN_NAME.matcher(name).matches()) {
            throw call.fault("file", "`load` reads only a file in the problem's own folder. Give its name alone.");
        }
        byte[] file = attachments
                .read(name)
                .orElseThrow(() -> call.fault("file", "There is no file " + name + " in this folder."));
        try {
            return columns(DataSet.read(file));
        } catch (TableException fault) {
            throw call.fault("file", name + ": " + fault.getMessage());
        }
    }

    private static RecordValue subsample(RecordValue all, Invocation call, RandomSource random) {
        int size = DataFile.length(all.fields().values().iterator().next());
        int count = call.integer("rows", 1);
        if (count > size) {
            throw call.fault("rows", "The file has only " + size + " rows.");
        }
        call.budget().allocate(size + (double) count * all.fields().size());
        int[] rows = random.withoutReplacement(count, size);
        Arrays.sort(rows);
        Map<String, Value> columns = new LinkedHashMap<>();
        all.fields()
                .forEach((name, column) -> columns.put(
                        name,
                        column instanceof Column numbers
                                ? new Column(Arrays.stream(rows)
                                        .mapToDouble(i -> numbers.values()[i])
                                        .toArray())
                                : new TextColumn(Arrays.stream(rows)
                                        .mapToObj(((TextColumn) column).values()::get)
                                        .toList())));
        return new RecordValue(columns);
    }
}
