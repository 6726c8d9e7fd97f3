package org.fincase.tabular;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/**
 * One XML file of a workbook, read as a stream of elements. A zip can lie about its sizes, so the stream stops at the size
 * that was declared, and at any single piece of XML that would fill the memory.
 */
final class XmlPart implements AutoCloseable {
    private static final int LONGEST_PIECE = 1 << 20;
    private static final int DEEPEST = 100;

    private final InputStream in;
    private final XMLStreamReader xml;
    private long left;
    private int sincePiece;
    private int depth;

    XmlPart(InputStream unpacked, long declaredSize) throws XMLStreamException {
        left = declaredSize;
        in = new FilterInputStream(unpacked) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                left -= Math.max(0, count);
                sincePiece += count;
                if (left < 0 || sincePiece > LONGEST_PIECE) {
                    throw new IOException("More XML than a workbook holds");
                }
                return count;
            }
        };
        XMLInputFactory withoutEntities = XMLHelper.newXMLInputFactory();
        xml = withoutEntities.createXMLStreamReader(in);
    }

    /** Moves to the start of the next element, at any depth. */
    boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the start of the next element inside the one at that depth; false when that one ends. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    /** Names are compared without their namespace, which differs between Excel's usual and strict formats. */
    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** The text of the current element, which this passes over. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = depth; depth >= outer; ) {
            if (advance() != XMLStreamConstants.COMMENT && xml.hasText()) {
                TableBuilder.checkLength(text.append(xml.getText()));
            }
        }
        return text.toString();
    }

    private int advance() throws XMLStreamException {
        sincePiece = 0;
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("Nested deeper than a workbook is");
        }
        return event;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
