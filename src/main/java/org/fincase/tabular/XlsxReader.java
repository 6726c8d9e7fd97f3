package org.fincase.tabular;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.fincase.text.Refusal;

/** Streams the cells out of an Excel workbook. POI's own reader holds every part, or every string, in memory. */
final class XlsxReader {
    private static final int MOST_STYLES = 65_536;
    private static final int MOST_PARTS = 10_000;
    private static final int LONGEST_NAME = 255;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final ZipFile zip;
    private final TableBuilder builder;
    private final CellStore strings = new CellStore();
    private final List<String> formats = new ArrayList<>();
    private boolean countsFrom1904;
    private long unpacked;

    private XlsxReader(ZipFile zip, TableBuilder builder) {
        this.zip = zip;
        this.builder = builder;
    }

    static void read(byte[] content, TableBuilder builder) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            if (zip.getEntry("xl/workbook.xml") == null) {
                throw Format.foreign(kindOf(zip));
            }
            new XlsxReader(zip, builder).readWorkbook();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static String kindOf(ZipFile zip) {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = entry.getName();
            if (name.startsWith("word/") || name.startsWith("ppt/")) {
                return "tabular.kind.document";
            }
            if (name.equals("xl/workbook.bin") || name.equals("content.xml") || name.endsWith(".iwa")) {
                return "tabular.kind.spreadsheet";
            }
        }
        return "tabular.kind.archive";
    }

    private void readWorkbook() throws IOException, XMLStreamException {
        Map<String, String> paths = new HashMap<>();
        try (XmlPart links = open("xl/_rels/workbook.xml.rels")) {
            for (int count = 0; count < MOST_PARTS && links.next(); count++) {
                String target = clipped(links.attribute("Target"));
                String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                paths.put(clipped(links.attribute("Id")), path);
                if (links.attribute("Type").endsWith("/sharedStrings") && zip.getEntry(path) != null) {
                    readStrings(path);
                } else if (links.attribute("Type").endsWith("/styles") && zip.getEntry(path) != null) {
                    readFormats(path);
                }
            }
        }
        Map<String, String> sheets = new LinkedHashMap<>();
        try (XmlPart book = open("xl/workbook.xml")) {
            while (sheets.size() < MOST_PARTS && book.next()) {
                if (book.is("workbookPr")) {
                    countsFrom1904 |= book.attribute("date1904").matches("1|true");
                } else if (book.is("sheet") && book.attribute("state").matches("|visible")) {
                    sheets.put(paths.getOrDefault(book.attribute("id"), ""), clipped(book.attribute("name")));
                }
            }
        }
        for (Map.Entry<String, String> sheet : sheets.entrySet()) {
            readSheet(sheet.getKey());
            builder.endSheet(sheet.getValue());
        }
    }

    private XmlPart open(String path) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = zip.getEntry(path);
        if (entry == null || entry.getSize() < 0) {
            throw new IOException("No part " + path);
        }
        if (entry.getSize() > Tables.MAX_UNPACKED_BYTES - unpacked) {
            throw Refusal.of("tabular.unpacks-too-large", Tables.MAX_UNPACKED_BYTES / Tables.MEGABYTE);
        }
        unpacked += entry.getSize();
        return new XmlPart(zip.getInputStream(entry), entry.getSize());
    }

    private void readStrings(String path) throws IOException, XMLStreamException {
        try (XmlPart part = open(path)) {
            while (part.next()) {
                if (part.is("si")) {
                    strings.add(Cell.of(content(part)));
                }
                if (strings.weight() > Tables.MAX_BYTES) {
                    throw Refusal.of("tabular.too-many-cells", Tables.MAX_CELLS);
                }
            }
        }
    }

    private void readFormats(String path) throws IOException, XMLStreamException {
        Map<Integer, String> custom = new HashMap<>();
        try (XmlPart part = open(path)) {
            while (part.next() && !part.is("cellXfs")) {
                if (part.is("numFmt") && custom.size() < MOST_STYLES) {
                    custom.put(Integer.valueOf(part.attribute("numFmtId")), clipped(part.attribute("formatCode")));
                }
            }
            for (int list = part.depth(); formats.size() < MOST_STYLES && part.nextWithin(list); ) {
                if (part.is("xf")) {
                    int id = number(part.attribute("numFmtId"), 0);
                    String builtIn = id == 0 ? "" : Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "");
                    formats.add(custom.getOrDefault(id, builtIn));
                }
            }
        }
    }

    private void readSheet(String path) throws IOException, XMLStreamException {
        try (XmlPart part = open(path)) {
            int row = 0;
            while (part.next()) {
                if (part.is("row")) {
                    row = number(part.attribute("r"), row + 1);
                    int column = -1;
                    for (int outer = part.depth(); part.nextWithin(outer); ) {
                        if (part.is("c")) {
                            column = Math.max(column + 1, columnOf(part.attribute("r")));
                            builder.put(column, cell(part));
                        }
                    }
                    builder.endRow(row);
                }
            }
        }
    }

    private Cell cell(XmlPart part) throws XMLStreamException {
        String type = part.attribute("t");
        int style = number(part.attribute("s"), 0);
        String value = content(part);
        if (value.isBlank()) {
            return Cell.EMPTY;
        }
        return switch (type) {
            case "s" -> strings.get(Objects.checkIndex(Integer.parseInt(value.strip()), strings.size()));
            case "b" -> Cell.of(value.equals("1") ? "TRUE" : "FALSE");
            case "d" -> StoredNumber.isoDate(value);
            case "", "n" ->
                StoredNumber.cell(
                        Double.parseDouble(value), style < formats.size() ? formats.get(style) : "", countsFrom1904);
            default -> Cell.of(value);
        };
    }

    /** The value or the runs of text inside an element, without its formula or phonetic guide. */
    private static String content(XmlPart part) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = part.depth(); part.nextWithin(outer); ) {
            if (part.is("v") || part.is("t")) {
                TableBuilder.checkLength(text.append(part.text()));
            } else if (part.is("rPh")) {
                part.text();
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int at = 0; at < Math.min(3, reference.length()) && reference.charAt(at) >= 'A'; at++) {
            column = column * 26 + reference.charAt(at) - 'A' + 1;
        }
        return column - 1;
    }

    private static int number(String digits, int otherwise) {
        return digits.isEmpty() ? otherwise : Integer.parseInt(digits);
    }

    private static String clipped(String name) {
        return name.substring(0, Math.min(LONGEST_NAME, name.length()));
    }
}
