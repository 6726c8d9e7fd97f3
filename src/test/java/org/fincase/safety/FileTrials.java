package org.fincase.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fincase.safety.Trials.each;
import static org.fincase.safety.Trials.letters;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.fincase.exercise.Library;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.fincase.lab.Desk;
import org.fincase.lab.Lab;
import org.fincase.lab.Labs;
import org.fincase.lab.PriceUploads;
import org.fincase.lab.beta.ActionFields;
import org.fincase.lab.beta.IndirectMethod;
import org.fincase.lab.form.Bench;
import org.fincase.lab.form.Entries;
import org.fincase.lab.project.FlowTable;
import org.fincase.lab.project.ProjectLab;
import org.fincase.tabular.Sheets;
import org.fincase.tabular.Tables;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.fincase.text.reading.NumberReader;
import org.fincase.workbook.Stamp;
import org.fincase.workbook.Upload;
import org.fincase.workbook.WorkbookWriter;
import org.springframework.context.ApplicationContext;

/** The limits of formulas, tables, workbooks and the labs. */
final class FileTrials {

    private FileTrials() {}

    static void run(Trials trials, ApplicationContext site) {
        formulas(trials);
        tables(trials, site.getBean(PriceUploads.class), site.getBean(Labs.class));
        workbooks(trials);
        labs(trials, site.getBean(PriceUploads.class));
    }

    /** The zip at exactly this size, with a picture that does not compress. */
    static byte[] padded(Map<String, byte[]> parts, int size) {
        byte[] zip = {};
        for (int length = size; zip.length != size; length += size - zip.length) {
            byte[] picture = new byte[length];
            new Random(1).nextBytes(picture);
            System.arraycopy("GIF8".getBytes(UTF_8), 0, picture, 0, 4);
            Map<String, byte[]> all = new LinkedHashMap<>(parts);
            all.put("picture.xml", picture);
            zip = Zips.of(all);
        }
        return zip;
    }

    private static void formulas(Trials trials) {
        trials.limit(
                "NumberReader.LONGEST_TEXT",
                n -> NumberReader.readOne("-" + " ".repeat(n - 2) + "1", Unit.NUMBER, Lang.EN));
        trials.limit("Limits.LENGTH", n -> evaluate("1+" + " ".repeat(n - 3) + "1"));
        trials.limit("Limits.OPERATIONS", n -> evaluate("1" + "+1".repeat(n)));
        trials.limit("Limits.NESTING", n -> evaluate("(".repeat(n) + "1" + ")".repeat(n)));
        trials.limit("Definition.MOST_ARGUMENTS", n -> evaluate("SUM(" + each(n, "1", ",") + ")"));
        trials.limit("Limits.CELLS", n -> evaluate("SEQUENCE(" + n + ")"));
        trials.limit("Limits.TEXT", n -> evaluate('"' + letters(n) + '"'));
    }

    private static void evaluate(String formula) {
        if (Formula.parse(formula).evaluate(name -> null) instanceof Value.Fault fault) {
            throw new Refusal(fault.why());
        }
    }

    private static void tables(Trials trials, PriceUploads uploads, Labs labs) {
        trials.limit("Tables.MAX_BYTES", n -> {
            Desk desk = new Desk();
            uploads.upload(null, desk, "file", prices(n));
            labs.calculate(null, desk, Lab.BETA, Lang.EN);
        });
        trials.limit("Tables.MAX_XLS_BYTES", n -> Tables.read("file", xls(n)));
        trials.limit("Tables.MAX_ROWS", n -> Tables.paste("1,2\n".repeat(n)));
        trials.limit("Tables.MAX_COLUMNS", n -> Tables.paste((each(n, "1", "\t") + "\n").repeat(2)));
        trials.limit(
                "Tables.MAX_CELLS",
                n -> Tables.paste((each(100, "1", "\t") + "\n").repeat(n / 100) + "1".repeat(n % 100)));
        trials.limit("Tables.MAX_CELL_LENGTH", n -> Tables.paste("a\tb\n1\t" + letters(n)));
        trials.limit("Tables.MAX_SHEETS", n -> {
            Sheets book = new Sheets(Lang.EN);
            IntStream.range(0, n)
                    .forEach(at -> book.sheet(Text.of("Sheet " + at)).cells(at));
            Tables.sheets("file", book.bytes());
        });
    }

    /** Daily prices of a hundred tickers, as a portal writes them, to exactly this size. */
    static byte[] prices(int size) {
        byte[] file = new byte[size];
        Arrays.fill(file, (byte) '\n');
        ByteBuffer out = ByteBuffer.wrap(file).put("Ticker,Date,Open,High,Low,Close,Volume\n".getBytes(UTF_8));
        for (int row = 0; out.remaining() > 100; row++) {
            String price = 10_000 + row % 9_973 + ".255,";
            out.put(("T" + row % 100 + "," + LocalDate.ofEpochDay(10_000 + row / 100) + "," + price.repeat(4) + row
                            + "\n")
                    .getBytes(UTF_8));
        }
        return file;
    }

    /** Nearly all of it is cells. */
    private static byte[] xls(int size) {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            var sheet = book.createSheet();
            for (int row = 0; row < size / 220; row++) {
                var cells = sheet.createRow(row);
                IntStream.range(0, 10)
                        .forEach(column -> cells.createCell(column).setCellValue(column + 0.123));
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return Arrays.copyOf(out.toByteArray(), size);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void workbooks(Trials trials) {
        Variant variant = Variant.of(Library.bundled().get("bank-ddm"), 0);
        Map<String, byte[]> blank = Zips.parts(WorkbookWriter.blank(variant, Stamp.ofVariant(variant), Lang.EN));
        trials.limit("Upload.MAX_BYTES", n -> Upload.read(padded(blank, n)).model(variant));
        // The first four bytes of each part, by which a picture is told, do not count.
        int used = blank.values().stream().mapToInt(part -> part.length - 4).sum();
        trials.limit(
                "Upload.MAX_UNPACKED_BYTES",
                Message.of("workbook.file.too-full").in(Lang.EN),
                n -> {
                    StringBuilder rows = new StringBuilder();
                    for (int row = 1000; rows.length() < n - used - 1000; row++) {
                        rows.append("<row r=\"%d\">".formatted(row));
                        for (char column = 'A'; column < 'K'; column++) {
                            rows.append("<c r=\"%c%d\" s=\"0\" t=\"n\"><v>%s</v></c>"
                                    .formatted(column, row, row * Math.PI + column));
                        }
                        rows.append("</row>");
                    }
                    String filling = rows + " ".repeat(n - used - rows.length());
                    Map<String, byte[]> parts = new LinkedHashMap<>(blank);
                    parts.compute(
                            "xl/worksheets/sheet2.xml",
                            (name, sheet) -> new String(sheet, UTF_8)
                                    .replace("</sheetData>", filling + "</sheetData>")
                                    .getBytes(UTF_8));
                    Upload.read(Zips.of(parts)).model(variant);
                });
    }

    private static void labs(Trials trials, PriceUploads uploads) {
        String days = "Date,Close\n2024-01-15,10\n2024-01-16,11\n";
        Desk files = new Desk();
        trials.count("PriceShelf.MAX_FILES", n -> uploads.paste(null, files, "T" + n, days, Lang.EN));
        trials.limit("PriceFile.MAX_TICKERS", n -> {
            String rows = "Ticker,Date,Close\n" + each(n, "T#,2024-01-15,10\nT#,2024-01-16,11", "\n");
            Desk desk = new Desk();
            uploads.paste(null, desk, "", rows, Lang.EN);
            uploads.files(desk).orElseThrow().get(0).problem().ifPresent(why -> {
                throw new Refusal(why);
            });
        });
        trials.limit(
                "PriceUploads.MAX_PASTE",
                n -> uploads.paste(null, new Desk(), "", new String(prices(n), UTF_8), Lang.EN));
        Map.of(
                        "ActionFields.MAX_ACTIONS",
                        ActionFields.ROWS,
                        "IndirectMethod.MAX_SEGMENTS",
                        IndirectMethod.SEGMENTS,
                        "ProjectLab.MAX_PROJECTS",
                        ProjectLab.PROJECTS)
                .forEach((constant, rows) -> {
                    Entries entries = new Entries();
                    entries.removeAll(rows);
                    trials.count(constant, n -> entries.add(rows));
                });
        trials.limit(
                "FlowTable.MAX_LENGTH", n -> FlowTable.paste("-9\t5\t6" + "\n".repeat(n - 6), new Entries(), Lang.EN));
        trials.limit("Form.MAX_LIST", n -> typeIntoProjects("project.flows#0=-900; " + each(n - 1, "#", "; ")));
        trials.limit("Simulation.MAX_RUNS", n -> typeIntoProjects("project.runs=" + n));
    }

    private static void typeIntoProjects(String entry) {
        new Bench(form -> new ProjectLab(form).outcome())
                .type(entry)
                .outcome()
                .faults()
                .values()
                .forEach(why -> {
                    throw new Refusal(why);
                });
    }
}
