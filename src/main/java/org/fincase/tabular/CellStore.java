package org.fincase.tabular;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A growing list of cells, packed as bytes: millions of them take little more room than the file did. */
final class CellStore {
    private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());
    private static final int BLOCK_BITS = 12;
    private static final int BLOCK = 1 << BLOCK_BITS;

    // Blocks of cells, so that growing never copies more than one block.
    private byte[][] bytes = new byte[1][];
    private int[][] ends = new int[1][];
    private int size;
    private long weight;

    void add(Cell cell) {
        int block = size >> BLOCK_BITS;
        int at = size & (BLOCK - 1);
        if (at == 0) {
            open(block);
        }
        byte[] text = cell.text().getBytes(StandardCharsets.UTF_8);
        int start = at == 0 ? 0 : ends[block][at - 1];
        int end = start + 1 + text.length;
        if (end > bytes[block].length) {
            bytes[block] = Arrays.copyOf(bytes[block], end + end / 2);
        }
        bytes[block][start] = (byte) KINDS.indexOf(cell.kind());
        System.arraycopy(text, 0, bytes[block], start + 1, text.length);
        ends[block][at] = end;
        weight += Integer.BYTES + end - start;
        size++;
    }

    private void open(int block) {
        if (block == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * block);
            ends = Arrays.copyOf(ends, 2 * block);
        }
        if (block > 0) {
            bytes[block - 1] = Arrays.copyOf(bytes[block - 1], ends[block - 1][BLOCK - 1]);
        }
        bytes[block] = new byte[BLOCK];
        ends[block] = new int[BLOCK];
    }

    Cell get(int index) {
        int block = index >> BLOCK_BITS;
        int at = index & (BLOCK - 1);
        int start = at == 0 ? 0 : ends[block][at - 1];
        int length = ends[block][at] - start - 1;
        return length == 0
                ? Cell.EMPTY
                : new Cell(
                        KINDS.get(bytes[block][start]),
                        new String(bytes[block], start + 1, length, StandardCharsets.UTF_8));
    }

    int size() {
        return size;
    }

    /** The bytes of memory held. */
    long weight() {
        return weight;
    }
}
