package org.fincase.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fincase.tabular.Tables;
import org.fincase.text.Refusal;

/** Opens a file that nobody vouches for. It is told by its content, and measured before POI is given it. */
final class UploadedFile {
    private static final int MOST_PARTS = 500;
    private static final int MOST_TAGS = 400_000;
    private static final int MOST_PICTURE_BYTES = 4 * Upload.MAX_BYTES;
    private static final List<String> PICTURES =
            List.of("\u0089PNG", "\u00ff\u00d8\u00ff", "GIF8", "\u0001\u0000\u0000\u0000");

    /** An open workbook takes some thirty times its unpacked size in memory, so a class's uploads take turns. */
    private static final Semaphore OPENING = new Semaphore(2, true);

    private UploadedFile() {}

    static Grid read(byte[] file) {
        requireZip(file);
        OPENING.acquireUninterruptibly();
        try {
            inspect(file);
            try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(file))) {
                if (book.isMacroEnabled()) {
                    throw Refusal.of("workbook.file.macros");
                }
                return GridReader.read(book);
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException | StackOverflowError damage) {
            // POI and the zip and XML readers report a damaged file with failures of every kind.
            throw Refusal.of("workbook.file.damaged");
        } finally {
            OPENING.release();
        }
    }

    private static void requireZip(byte[] file) {
        if (file.length > Upload.MAX_BYTES) {
            throw Refusal.of("workbook.file.too-large", Upload.MAX_BYTES / Tables.MEGABYTE);
        } else if (file.length == 0) {
            throw Refusal.of("workbook.file.empty");
        }
        FileMagic kind = FileMagic.valueOf(file);
        if (kind == FileMagic.OLE2) {
            // A workbook with a password is wrapped in the old format, whose directory names its parts in UTF-16.
            String part =
                    new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
            boolean locked = new String(file, StandardCharsets.ISO_8859_1).contains(part);
            throw Refusal.of(locked ? "workbook.file.password" : "workbook.file.other-format");
        } else if (kind != FileMagic.OOXML) {
            throw Refusal.of("workbook.file.not-workbook");
        }
    }

    /** Parts are measured by unpacking them, since the sizes that a zip declares may be false. */
    private static void inspect(byte[] file) throws IOException {
        long contents = 0;
        long pictures = 0;
        long tags = 0;
        int parts = 0;
        String refusal = "workbook.file.not-workbook";
        boolean workbook = false;
        try (ZipArchiveInputStream zip =
                new ZipArchiveInputStream(new ByteArrayInputStream(file), "UTF-8", false, true)) {
            for (ZipArchiveEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                if (name.endsWith("vbaproject.bin") || name.contains("macrosheets/")) {
                    throw Refusal.of("workbook.file.macros");
                }
                workbook |= name.equals("xl/workbook.xml");
                if (name.equals("xl/workbook.bin") || name.equals("content.xml") || name.endsWith(".iwa")) {
                    refusal = "workbook.file.other-format";
                }
                String head = new String(zip.readNBytes(4), StandardCharsets.ISO_8859_1);
                if (PICTURES.stream().anyMatch(head::startsWith)) {
                    pictures += zip.skip(MOST_PICTURE_BYTES + 1L);
                } else {
                    byte[] part = zip.readNBytes(Upload.MAX_UNPACKED_BYTES + 1);
                    contents += part.length;
                    tags += IntStream.range(0, part.length)
                            .filter(at -> part[at] == '<')
                            .count();
                }
                if (contents > Upload.MAX_UNPACKED_BYTES
                        || tags > MOST_TAGS
                        || pictures > MOST_PICTURE_BYTES
                        || ++parts > MOST_PARTS) {
                    throw Refusal.of("workbook.file.too-full");
                }
            }
        }
        if (!workbook) {
            throw Refusal.of(refusal);
        }
    }
}
