package org.fincase.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fincase.workbook.Books.type;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.fincase.exercise.Library;
import org.fincase.exercise.Variant;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.junit.jupiter.api.Test;

class UploadTest {
    static final Variant SHOP = Variant.of(Library.resolve("src/test/resources/workbook/shop"), 0);
    static final byte[] BLANK = Books.blank(SHOP, Lang.EN);

    @Test
    void readsEachKindOfStepAsItWouldBeTyped() {
        List<SheetAnswer> answers = answers(book -> {
            type(book, "flows", 110, "=sales*1.21", "133,1 đ");
            type(book, "value", 68.125);
            type(book, "margin", "=1/3");
            type(book, "decision", "b)");
            type(book, "costs", "x", "Không", "yes");
            type(book, "kinds", "B", "fixed");
            type(book, "advice", "Buy it.");
        });
        assertThat(answers)
                .map(answer -> ((SheetAnswer.Filled) answer).cells())
                .containsExactly(
                        List.of("110", "121", "133,1 đ"),
                        List.of("68.1250"),
                        List.of("33.333333%"),
                        List.of("pass"),
                        List.of("rent", "sunk"),
                        List.of("variable", "fixed"),
                        List.of("Buy it."));
    }

    @Test
    void findsTheAnswersAfterRowsAndSheetsAreAddedAndRenamed() {
        byte[] file = Books.edit(Books.solved(SHOP, Lang.VI), book -> {
            XSSFSheet work = book.getSheetAt(1);
            work.shiftRows(Books.cell(book, "kinds", 1).getRowIndex(), work.getLastRowNum(), 2);
            work.shiftRows(2, work.getLastRowNum(), 5);
            book.setSheetName(1, "It's mine");
            book.createSheet("Scratch").createRow(0).createCell(0).setCellFormula("1/0");
            book.removeSheetAt(0);
        });
        Upload upload = Upload.read(file);
        assertThat(Books.missed(upload, SHOP)).isEmpty();
        assertThat(upload.model(SHOP)).hasSize(5).allMatch(finding -> finding.status() == ModelFinding.Status.LIVE);
    }

    @Test
    void namesWhatIsWrongWithACellAndStillReadsTheRest() {
        List<SheetAnswer> answers = answers(book -> {
            book.getName("_flows__2").setRefersToFormula("#REF!");
            type(book, "value", "=1/0");
            type(book, "margin", "=WEBSERVICE(\"http://example.invalid\")");
            type(book, "decision", "Z");
            type(book, "costs", "maybe");
            type(book, "advice", "Buy it.");
        });
        assertThat(answers.subList(0, 5))
                .map(answer -> ((SheetAnswer.Unusable) answer).why().key())
                .containsExactly(
                        "workbook.cell.deleted",
                        "workbook.cell.error",
                        "workbook.cell.no-result",
                        "workbook.cell.not-letter",
                        "workbook.cell.not-yes");
        assertThat(answers.get(6)).isInstanceOf(SheetAnswer.Filled.class);
    }

    @Test
    void refusesAGivenThatWasLeftChanged() {
        assertThatThrownBy(() -> answers(book -> type(book, "rate", 0.25)))
                .hasMessageContainingAll("Discount rate", "Put it back to 20%");
    }

    @Test
    void refusesAClassmatesWorkbookAndAnotherExercises() {
        Upload upload = Upload.read(WorkbookWriter.blank(SHOP, Stamp.ofAttempt("shop", "a-1"), Lang.EN));
        assertThat(upload.stamp().variant()).isEmpty();
        assertThatThrownBy(() -> upload.requireStamp(Stamp.ofAttempt("shop", "b-2")))
                .hasMessageContaining("someone else");
        assertThatThrownBy(() -> upload.requireStamp(Stamp.ofAttempt("bank", "a-1")))
                .hasMessageContaining("another exercise");
    }

    @Test
    void refusesFilesOfOtherKinds() throws IOException {
        assertRefused(new byte[0], "empty");
        assertRefused("a,b\n1,2".getBytes(StandardCharsets.UTF_8), "not an Excel workbook");
        assertRefused(zip("word/document.xml", 10), "not an Excel workbook");
        assertRefused(zip("content.xml", 10), "another format");
        assertRefused(Arrays.copyOf(BLANK, BLANK.length / 2), "damaged");
        assertRefused(Books.edit(BLANK, book -> book.setWorkbookType(XSSFWorkbookType.XLSM)), "macros");
        assertRefused(zip("xl/vbaProject.bin", 10), "macros");
        try (HSSFWorkbook old = new HSSFWorkbook();
                XSSFWorkbook own = new XSSFWorkbook()) {
            ByteArrayOutputStream first = new ByteArrayOutputStream();
            old.write(first);
            assertRefused(first.toByteArray(), "another format");
            ByteArrayOutputStream second = new ByteArrayOutputStream();
            own.write(second);
            assertRefused(second.toByteArray(), "did not come from FinCase");
        }
    }

    @Test
    void refusesAPassword() throws Exception {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream locked = encryptor.getDataStream(container)) {
                locked.write(BLANK);
            }
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            container.writeFilesystem(file);
            assertRefused(file.toByteArray(), "password");
        }
    }

    @Test
    void refusesWhatIsTooLargePackedOrUnpacked() throws IOException {
        assertRefused(new byte[Upload.MAX_BYTES + 1], "larger than 5 MB");
        assertRefused(zip("xl/workbook.xml", 2 * Upload.MAX_UNPACKED_BYTES), "holds too much");
    }

    @Property(seed = "1", tries = 60)
    void aDamagedFileIsReadOrRefused(@ForAll @IntRange(max = 100_000) int place, @ForAll byte noise) {
        byte[] file = BLANK.clone();
        file[place % file.length] = noise;
        try {
            assertThat(Upload.read(file).answers(SHOP, Lang.EN)).hasSize(7);
        } catch (Refusal refusal) {
            assertThat(refusal.why().in(Lang.VI)).isNotBlank();
        }
    }

    @Test
    void anAuthorsTextStaysText() {
        Books.edit(
                BLANK,
                book -> assertThat(book.getSheetAt(1).getRow(0).getCell(1).getStringCellValue())
                        .isEqualTo("=A shop"));
        assertThat(PlainText.of("Use **$$\\frac{D_1}{r - g} \\times \\beta$$**\nhere:\n\n- one\n- two"))
                .isEqualTo("Use D₁/(r - g) × β here:\n• one\n• two");
    }

    private static List<SheetAnswer> answers(Consumer<XSSFWorkbook> work) {
        return Upload.read(Books.edit(BLANK, work)).answers(SHOP, Lang.EN);
    }

    private static void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> Upload.read(file)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    private static byte[] zip(String part, int size) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry(part));
            zip.write(new byte[size]);
        }
        return file.toByteArray();
    }
}
