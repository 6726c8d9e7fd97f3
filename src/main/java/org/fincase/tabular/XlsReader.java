package org.fincase.tabular;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.fincase.text.Refusal;

/** Reads the workbooks of Excel 97 to 2003. Newer ones with a password, and old Word files, come in the same container. */
final class XlsReader {
    private XlsReader() {}

    static void read(byte[] content, TableBuilder builder) throws IOException {
        if (content.length > Tables.MAX_XLS_BYTES) {
            throw Refusal.of("tabular.xls-too-large", Tables.MAX_XLS_BYTES / Tables.MEGABYTE);
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntry("EncryptedPackage")) {
                throw Refusal.of("tabular.password");
            }
            if (root.hasEntry("WordDocument") || root.hasEntry("PowerPoint Document")) {
                throw Format.foreign("tabular.kind.document");
            }
            try (HSSFWorkbook workbook = new HSSFWorkbook(root, false)) {
                for (int at = 0; at < workbook.getNumberOfSheets(); at++) {
                    if (!workbook.isSheetHidden(at) && !workbook.isSheetVeryHidden(at)) {
                        read(
                                workbook.getSheetAt(at),
                                workbook.getInternalWorkbook().isUsing1904DateWindowing(),
                                builder);
                    }
                }
            }
        } catch (EncryptedDocumentException locked) {
            throw Refusal.of("tabular.password");
        } catch (OldFileFormatException old) {
            throw Format.foreign("tabular.kind.spreadsheet");
        }
    }

    private static void read(Sheet sheet, boolean countsFrom1904, TableBuilder builder) {
        for (var row : sheet) {
            for (var cell : row) {
                CellType type =
                        cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
                builder.put(
                        cell.getColumnIndex(),
                        switch (type) {
                            case NUMERIC ->
                                StoredNumber.cell(
                                        cell.getNumericCellValue(),
                                        Objects.requireNonNullElse(
                                                cell.getCellStyle().getDataFormatString(), ""),
                                        countsFrom1904);
                            case STRING -> Cell.of(cell.getStringCellValue());
                            case BOOLEAN -> Cell.of(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
                            case ERROR ->
                                Cell.of(FormulaError.forInt(cell.getErrorCellValue())
                                        .getString());
                            default -> Cell.EMPTY;
                        });
            }
            builder.endRow(row.getRowNum() + 1);
        }
        builder.endSheet(sheet.getSheetName());
    }
}
