package plim.table;

import java.nio.BufferUnderflowException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plim.table.DtaInput.Storage;

/**
 * Reads Stata's .dta formats 113 to 119, as {@code help dta} in Stata specifies them. All have the same sections in the
 * same order. From 117 on, tags enclose the sections, and several fields are wider.
 */
final class DtaReader {
    private static final String OPENING = "<stata_dta><header><release>";
    private static final int OLDEST = 113;
    private static final int FIRST_TAGGED = 117;
    private static final int NEWEST = 119;
    private static final int MAX_LABELS = 500_000;

    /** Where a long text is filed: under the variable and the observation in which it first occurs. */
    private record LongText(long variable, long observation) {}

    private final DtaInput in;
    private int format;
    private boolean bigEndian;
    private int count;
    private int rows;

    private DtaReader(byte[] file) {
        in = new DtaInput(file);
    }

    static boolean isDta(byte[] file) {
        boolean untagged = file.length > 4
                && file[0] >= 102
                && file[0] < FIRST_TAGGED
                && (file[1] == 1 || file[1] == 2)
                && file[2] == 1;
        return untagged || new DtaInput(file).accept("<stata_dta>");
    }

    static DataSet read(byte[] file) {
        try {
            return DtaColumns.of(new DtaReader(file).variables());
        } catch (BufferUnderflowException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new TableException("This Stata file is damaged or cut short. Save it again.", e);
        }
    }

    private List<DtaColumns.Variable> variables() {
        header();
        int nameWidth = format > FIRST_TAGGED ? 129 : 33;
        if (isTagged()) {
            tag("<map>");
            in.skip(14 * 8);
        }
        tag("</map><variable_types>");
        int[] codes = new int[count];
        Arrays.setAll(codes, j -> (int) in.unsigned(isTagged() ? 2 : 1));
        List<String> names = texts("</variable_types><varnames>", nameWidth);
        tag("</varnames><sortlist>");
        in.skip((count + 1L) * (format == NEWEST ? 4 : 2));
        List<String> formats = texts("</sortlist><formats>", format == OLDEST ? 12 : format > FIRST_TAGGED ? 57 : 49);
        List<String> labelSets = texts("</formats><value_label_names>", nameWidth);
        texts("</value_label_names><variable_labels>", format > FIRST_TAGGED ? 321 : 81);
        skipCharacteristics();
        List<DataSet.Column> columns = data(names, codes);
        Map<String, Map<Integer, String>> labels = valueLabels(nameWidth);
        List<DtaColumns.Variable> variables = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            variables.add(new DtaColumns.Variable(
                    columns.get(j), formats.get(j), labels.getOrDefault(labelSets.get(j), Map.of())));
        }
        return variables;
    }

    private void header() {
        boolean tagged = in.accept(OPENING);
        format = tagged ? Integer.parseInt(in.text(3)) : (int) in.unsigned(1);
        if (format < OLDEST || format > NEWEST || tagged != isTagged()) {
            throw new TableException("This Stata file has format " + format + ", and plim reads " + OLDEST + " to "
                    + NEWEST + ". In Stata, save it with: saveold NAME, version(13)");
        }
        tag("</release><byteorder>");
        bigEndian = tagged ? in.text(3).equals("MSF") : in.unsigned(1) == 1;
        in.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.skip(tagged ? 0 : 2);
        tag("</byteorder><K>");
        long variables = in.unsigned(format == NEWEST ? 4 : 2);
        tag("</K><N>");
        long observations = in.unsigned(format > FIRST_TAGGED ? 8 : 4);
        RowCollector.requireSize(observations, variables);
        if (variables == 0 || observations == 0) {
            throw new TableException("This Stata file has no observations.");
        }
        count = (int) variables;
        rows = (int) observations;
        tag("</N><label>");
        in.skip(tagged ? in.unsigned(format > FIRST_TAGGED ? 2 : 1) : 81);
        tag("</label><timestamp>");
        in.skip(tagged ? in.unsigned(1) : 18);
        tag("</timestamp></header>");
    }

    private void skipCharacteristics() {
        tag("</variable_labels><characteristics>");
        while (isTagged() ? in.accept("<ch>") : in.unsigned(1) != 0) {
            in.skip(in.unsigned(4));
            tag("</ch>");
        }
        in.skip(isTagged() ? 0 : 4);
        tag("</characteristics><data>");
    }

    private List<DataSet.Column> data(List<String> names, int[] codes) {
        Storage[] types = Arrays.stream(codes).mapToObj(this::type).toArray(Storage[]::new);
        double[][] numbers = new double[count][];
        String[][] texts = new String[count][];
        long[][] references = new long[count][];
        for (int j = 0; j < count; j++) {
            numbers[j] = new double[types[j].compareTo(Storage.STR) < 0 ? rows : 0];
            texts[j] = new String[types[j] == Storage.STR ? rows : 0];
            references[j] = new long[types[j] == Storage.STRL ? rows : 0];
        }
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < count; j++) {
                switch (types[j]) {
                    case STR -> texts[j][i] = RowCollector.clean(in.text(codes[j]));
                    case STRL -> references[j][i] = in.unsigned(8);
                    default -> numbers[j][i] = in.number(types[j]);
                }
            }
        }
        Map<LongText, String> longTexts = longTexts();
        List<DataSet.Column> columns = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            columns.add(
                    switch (types[j]) {
                        case STR -> new DataSet.Texts(names.get(j), List.of(texts[j]));
                        case STRL -> new DataSet.Texts(names.get(j), resolve(references[j], longTexts));
                        default -> new DataSet.Numbers(names.get(j), numbers[j]);
                    });
        }
        return columns;
    }

    /** A reference is a variable and an observation in eight bytes. In format 119, haven divides them as 118 does. */
    private List<String> resolve(long[] references, Map<LongText, String> texts) {
        for (int bits : format == FIRST_TAGGED ? List.of(32) : format == NEWEST ? List.of(24, 16) : List.of(16)) {
            List<LongText> keys = Arrays.stream(references)
                    .mapToObj(both -> bigEndian
                            ? new LongText(both >>> (64 - bits), both << bits >>> bits)
                            : new LongText(both & ((1L << bits) - 1), both >>> bits))
                    .toList();
            if (texts.keySet().containsAll(keys)) {
                return keys.stream().map(key -> texts.getOrDefault(key, "")).toList();
            }
        }
        throw new BufferUnderflowException();
    }

    private Storage type(int code) {
        if (code >= 1 && code <= (isTagged() ? 2045 : 244)) {
            return Storage.STR;
        }
        return switch (code) {
            case 251, 65530 -> Storage.BYTE;
            case 252, 65529 -> Storage.INT;
            case 253, 65528 -> Storage.LONG;
            case 254, 65527 -> Storage.FLOAT;
            case 255, 65526 -> Storage.DOUBLE;
            case 32768 -> Storage.STRL;
            default -> throw new TableException("This Stata file has a variable of the unknown type " + code + ".");
        };
    }

    private Map<LongText, String> longTexts() {
        tag("</data><strls>");
        Map<LongText, String> texts = new HashMap<>(Map.of(new LongText(0, 0), ""));
        while (isTagged() && in.accept("GSO")) {
            LongText key = new LongText(in.unsigned(4), in.unsigned(format == FIRST_TAGGED ? 4 : 8));
            in.skip(1);
            texts.put(key, RowCollector.clean(in.text(in.unsigned(4))));
            RowCollector.requireSize(texts.size(), 1);
        }
        tag("</strls><value_labels>");
        return texts;
    }

    /** Each set of labels by its name. A set has the offsets of its texts, then its codes, then the texts. */
    private Map<String, Map<Integer, String>> valueLabels(int nameWidth) {
        Map<String, Map<Integer, String>> sets = new HashMap<>();
        long total = 0;
        long characters = 0;
        while (isTagged() ? in.accept("<lbl>") : in.remaining() > nameWidth) {
            in.skip(4);
            String name = in.text(nameWidth);
            in.skip(3);
            long size = in.unsigned(4);
            long textLength = in.unsigned(4);
            total += size + 1;
            if (total > MAX_LABELS) {
                throw new TableException("This Stata file has more than " + MAX_LABELS + " value labels.");
            }
            int[] offsets = new int[(int) size];
            int[] codes = new int[(int) size];
            Arrays.setAll(offsets, i -> in.signed());
            Arrays.setAll(codes, i -> in.signed());
            int start = in.position();
            in.skip(textLength);
            Map<Integer, String> labels = new HashMap<>();
            for (int i = 0; i < size; i++) {
                String label = in.textAt(start + offsets[i], in.position());
                characters += label.length();
                RowCollector.requireCharacters(characters);
                labels.put(codes[i], RowCollector.clean(label));
            }
            sets.put(name, labels);
            tag("</lbl>");
        }
        tag("</value_labels>");
        return sets;
    }

    private List<String> texts(String opening, int width) {
        tag(opening);
        List<String> texts = new ArrayList<>();
        while (texts.size() < count) {
            texts.add(in.text(width));
        }
        return texts;
    }

    private boolean isTagged() {
        return format >= FIRST_TAGGED;
    }

    /** Requires the tags, in a format that has tags. */
    private void tag(String tags) {
        if (isTagged() && !in.accept(tags)) {
            throw new BufferUnderflowException();
        }
    }
}
