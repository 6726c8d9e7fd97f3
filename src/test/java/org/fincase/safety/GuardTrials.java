package org.fincase.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fincase.safety.Trials.each;
import static org.fincase.safety.Trials.letters;
import static org.fincase.testing.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fincase.classroom.Student;
import org.fincase.exercise.Library;
import org.fincase.exercise.Variant;
import org.fincase.exercise.YamlNodes;
import org.fincase.gradebook.MarkFile;
import org.fincase.lab.Desk;
import org.fincase.lab.Lab;
import org.fincase.lab.Labs;
import org.fincase.lab.PriceUploads;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.tabular.Sheets;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;
import org.fincase.testing.Cli;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.fincase.text.reading.NumberReader;
import org.fincase.text.reading.Reading;
import org.fincase.workbook.Stamp;
import org.fincase.workbook.Upload;
import org.fincase.workbook.WorkbookWriter;
import org.springframework.context.ApplicationContext;

/** The limits of the command line's files, and those that stop a small file from costing a great deal. */
final class GuardTrials {
    private static final Variant BANK = Variant.of(Library.bundled().get("bank-ddm"), 0);

    private GuardTrials() {}

    static void run(Trials trials, ApplicationContext site, Path file) {
        files(trials, site, file);
        yaml(trials);
        tables(trials);
        workbooks(trials);
        prices(trials, site.getBean(PriceUploads.class), site.getBean(Labs.class));
        trials.holds("NumberReader.LARGEST_NUMBER", _most -> {
            assertThat(NumberReader.readOne("1e30", Unit.NUMBER, Lang.EN)).isEqualTo(1e30);
            assertRefused("reading.range", () -> NumberReader.readOne("1.1e30", Unit.NUMBER, Lang.EN));
        });
    }

    private static void files(Trials trials, ApplicationContext site, Path file) {
        trials.limit(
                "ClassList.MAX_BYTES",
                n -> run("roster", file, wideList("Student ID,Name,Note\n", "S#,Student #,", n)));
        trials.holds("MarkFile.MAX_BYTES", most -> {
            List<Student> listed = List.of(new Student(1, "Student 1", "S1", "", "", "", false));
            MarkFile marks = MarkFile.of(Tables.sheets("file", wideList("ID,Mark,Note\n", "S#,5,", most)), listed);
            assertThat(marks.sources(new Scene(site).column)).isNotEmpty();
        });

        trials.limit("AnswerLines.LONGEST_LINE", n -> {
            String line = "{\"exercise\": \"bank-ddm\", \"answers\": {}}";
            run("mark", file, (line + " ".repeat(n - line.length())).getBytes(UTF_8));
        });
        trials.limit("CellReader.LONGEST_CELL", n -> {
            List<String> cells = List.of("=1+" + " ".repeat(n - 4) + "1");
            if (MarkSheet.blank(BANK, Scoring.FREE).readings("price", cells).get(0)
                    instanceof Reading.Unreadable unreadable) {
                throw new Refusal(unreadable.why());
            }
        });
    }

    /** 5,000 rows, whose notes bring the file to exactly this size. */
    private static byte[] wideList(String header, String row, int size) {
        String rows = header + each(5_000, row + letters(size / 5_000 - 30), "\n");
        return (rows + "\n".repeat(size - rows.length())).getBytes(UTF_8);
    }

    private static void run(String subcommand, Path file, byte[] content) {
        try {
            Files.write(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Cli done = Cli.run(subcommand, file.toString());
        if (done.status() != 0) {
            throw Refusal.of("mark.line", "", done.err());
        }
    }

    private static void yaml(Trials trials) {
        Consumer<String> parse = text -> YamlNodes.parse(text, fault -> {
            throw new Refusal(fault.why());
        });
        trials.limit("YamlNodes.MOST_NODES", n -> parse.accept("[" + each(n - 1, "1", ",") + "]"));
        trials.limit(
                "YamlNodes.MOST_DEPTH", "more than 20 levels", n -> parse.accept("[".repeat(n) + "1" + "]".repeat(n)));
    }

    private static void tables(Trials trials) {
        trials.limit("Tables.MAX_UNPACKED_BYTES", n -> Tables.read("file", unpackingTo(n)));
        // One long text, which the workbook stores once and the table in every cell.
        trials.holds("Tables.MAX_WEIGHT", most -> {
            assertThat(Tables.read("file", repeating(most / 32_000 - 1)).size()).isEqualTo(most / 32_000 - 1);
            assertThatThrownBy(() -> Tables.read("file", repeating(most / 32_000 + 1)))
                    .hasMessageContaining("holds too much");
        });
        // The text is read in blocks, so the limit is met to within one of them.
        trials.holds("DelimitedReader.LONGEST_ROW", most -> {
            String cell = letters(1023) + "\t";
            assertThat(Tables.paste("a\tb\n" + cell.repeat(most / 1024 - 16)).size())
                    .isEqualTo(2);
            assertRefused("tabular.open-quote", () -> Tables.paste("a\tb\n" + cell.repeat(most / 1024 + 16)));
        });
    }

    private static Map<String, byte[]> oneCell() {
        Sheets book = new Sheets(Lang.EN);
        book.sheet(Text.of("Sheet")).cells(1);
        return Zips.parts(book.bytes());
    }

    /** The parts that are read come to this size, nearly all of it comments in the sheet. */
    private static byte[] unpackingTo(int size) {
        Map<String, byte[]> parts = oneCell();
        int read = parts.entrySet().stream()
                .filter(part -> part.getKey().startsWith("xl/"))
                .mapToInt(part -> part.getValue().length)
                .sum();
        byte[] comment = ("<!--" + letters(65_536 - 7) + "-->").getBytes(UTF_8);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
                if (part.getKey().startsWith("xl/worksheets/")) {
                    for (int left = size - read; left > 0; left -= comment.length) {
                        zip.write(left < comment.length ? " ".repeat(left).getBytes(UTF_8) : comment);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static byte[] repeating(int rows) {
        Map<String, byte[]> parts = oneCell();
        parts.put("xl/sharedStrings.xml", ("<sst><si><t>" + letters(31_995) + "</t></si></sst>").getBytes(UTF_8));
        String cells = each(rows, "<row r=\"#\"><c r=\"A#\" t=\"s\"><v>0</v></c></row>", "");
        parts.put(
                "xl/worksheets/sheet1.xml",
                ("<worksheet><sheetData>" + cells + "</sheetData></worksheet>").getBytes(UTF_8));
        return Zips.of(parts);
    }

    private static void workbooks(Trials trials) {
        Map<String, byte[]> blank = Zips.parts(WorkbookWriter.blank(BANK, Stamp.ofVariant(BANK), Lang.EN));
        String tooFull = "holds too much";
        trials.limit("UploadedFile.MOST_PARTS", tooFull, n -> {
            Map<String, byte[]> parts = new LinkedHashMap<>(blank);
            IntStream.range(blank.size(), n).forEach(at -> parts.put("part" + at + ".xml", "<a/>".getBytes(UTF_8)));
            Upload.read(Zips.of(parts));
        });
        // The first four bytes of each part, by which a picture is told, do not count.
        int tags = blank.values().stream()
                .mapToInt(part -> (int) IntStream.range(4, part.length)
                        .filter(at -> part[at] == '<')
                        .count())
                .sum();
        String fullRow = "<row r='#'>" + "ABCDEFGHIJ".replaceAll("[A-J]", "<c r='$0#'><v>#</v></c>") + "</row>";
        trials.limit("UploadedFile.MOST_TAGS", tooFull, n -> {
            StringBuilder rows = new StringBuilder();
            int left = n - tags;
            for (int row = 1000; left > 0; row++) {
                // A row of ten cells is 42 tags, and an empty one makes up the count.
                boolean full = left >= 42;
                rows.append((full ? fullRow : "<row r='#'/>").replace("#", Integer.toString(row)));
                left -= full ? 42 : 1;
            }
            Map<String, byte[]> parts = new LinkedHashMap<>(blank);
            parts.compute(
                    "xl/worksheets/sheet2.xml",
                    (_name, sheet) -> new String(sheet, UTF_8)
                            .replace("</sheetData>", rows + "</sheetData>")
                            .getBytes(UTF_8));
            Upload.read(Zips.of(parts));
        });
        trials.limit("UploadedFile.MOST_PICTURE_BYTES", tooFull, n -> {
            byte[] picture = Arrays.copyOf("GIF8".getBytes(UTF_8), 4 + n);
            // Not so plain that POI takes it for a zip bomb.
            new Random(1).ints(n / 50, 4, n).forEach(at -> picture[at] = (byte) at);
            Map<String, byte[]> parts = new LinkedHashMap<>(blank);
            parts.put("picture.xml", picture);
            Upload.read(Zips.of(parts));
        });
    }

    private static void prices(Trials trials, PriceUploads uploads, Labs labs) {
        // In a heap this small, the fifth that all price files share is reached first.
        trials.holds("PriceShelf.MAX_BYTES_EACH", most -> {
            Desk desk = new Desk();
            byte[] file = FileTrials.prices(most / 8);
            assertRefused(
                    "lab.too-much-held",
                    () -> IntStream.range(0, 8).forEach(at -> uploads.upload(null, desk, "file " + at, file)));
            labs.reset(desk, Lab.BETA);
        });
        trials.holds("ReturnSheets.MAX_ROWS", most -> {
            int days = 5_001;
            int shares = most / 5_000 + 3;
            StringBuilder rows = new StringBuilder("Date,VNINDEX," + each(shares, "T#", ","));
            for (int day = 0; day < days; day++) {
                rows.append('\n').append(LocalDate.ofEpochDay(10_000 + day));
                for (int share = 0; share <= shares; share++) {
                    rows.append(',').append(1_000 + day * (share + 7) % 31);
                }
            }
            Desk desk = new Desk();
            uploads.upload(null, desk, "file", rows.toString().getBytes(UTF_8));

            List<Table> sheets = Tables.sheets(
                    "file", labs.export(null, desk, Lab.BETA, Lang.EN).bytes());
            assertThat(sheets).map(Table::name).endsWith("Other shares");
            assertThat(sheets).filteredOn(sheet -> sheet.size() > 5_000).hasSize(shares - 2);
        });
    }
}
