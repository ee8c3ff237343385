package plim.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The XML parts of a workbook. Elements and attributes go by their local names, which strict and transitional OOXML
 * share.
 */
final class XlsxArchive implements Closeable {
    private static final long MAX_UNPACKED = 64L << 20;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_LINKS = 10_000;
    private static final Set<String> RICH_TEXT = Set.of("si", "is", "r");

    /** Is called at the start of each element, and may read on to that element's end. */
    interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    /** A part that another refers to. The type is the last word of its URI, such as {@code styles}. */
    record Link(String type, String part) {}

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    /** Unpacks everything once to measure it, since an archive can lie about its sizes. */
    XlsxArchive(byte[] file) throws IOException {
        zip = ZipFile.builder().setByteArray(file).get();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.put(key(entry.getName()), entry);
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    total += read;
                    if (total > MAX_UNPACKED) {
                        throw new TableException("The workbook unpacks to more than " + (MAX_UNPACKED >> 20)
                                + " MB. Save the one sheet that you need as CSV.");
                    }
                }
            }
        }
    }

    /** A part that the archive lacks has no elements. */
    void walk(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new XMLStreamException("A workbook has no document type.");
                }
                if (event == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml.getLocalName(), xml);
                }
            }
        }
    }

    /** What a part refers to, by id. The empty name stands for the archive itself. */
    Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        walk(folder + "_rels/" + part.substring(folder.length()) + ".rels", (element, xml) -> {
            if (element.equals("Relationship") && links.size() < MAX_LINKS) {
                String type = attribute(xml, "Type");
                String target = attribute(xml, "Target");
                links.put(
                        attribute(xml, "Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                target.startsWith("/") ? target.substring(1) : folder + target));
            }
        });
        return links;
    }

    static Optional<String> partOfType(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }

    /** The value of the current element's attribute, which is empty if it has none. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Visits what is inside the current element, and stops at its end. The visitor must read each child to its end. */
    static void children(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                visitor.visit(xml.getLocalName(), xml);
            }
        }
    }

    /** Reads to the end of the current element. */
    static void skip(XMLStreamReader xml) throws XMLStreamException {
        children(xml, (element, child) -> skip(child));
    }

    /** Adds the text inside the current element, without the phonetic guide that Japanese workbooks keep in it. */
    static void text(XMLStreamReader xml, StringBuilder into) throws XMLStreamException {
        boolean container = RICH_TEXT.contains(xml.getLocalName());
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (xml.getLocalName().equals("t") || xml.getLocalName().equals("r")) {
                    text(xml, into);
                } else {
                    skip(xml);
                }
            } else if (!container && event != XMLStreamConstants.COMMENT && xml.hasText()) {
                // A longer text is refused if a cell of the table shows it.
                if (into.length() <= RowCollector.MAX_CELL_LENGTH) {
                    into.append(xml.getText());
                }
            }
        }
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
