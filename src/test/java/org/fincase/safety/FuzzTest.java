package org.fincase.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fincase.account.Person;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.classroom.ClassImport;
import org.fincase.classroom.ClassList;
import org.fincase.classroom.Student;
import org.fincase.exercise.Check;
import org.fincase.exercise.Finding;
import org.fincase.exercise.Library;
import org.fincase.exercise.Variant;
import org.fincase.gradebook.Item;
import org.fincase.gradebook.MarkFile;
import org.fincase.lab.Desk;
import org.fincase.lab.Lab;
import org.fincase.lab.Labs;
import org.fincase.lab.PriceUploads;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.marking.WorkedSolution;
import org.fincase.tabular.Sheets;
import org.fincase.tabular.Tables;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.fincase.workbook.SheetAnswer;
import org.fincase.workbook.Stamp;
import org.fincase.workbook.Upload;
import org.fincase.workbook.WorkbookWriter;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/**
 * Damaged files, each followed from its reader to where it is used. Nothing but a refusal may come out. The readers of
 * formulas, answers and plain text have property tests of their own. {@code -Dfincase.fuzz=N} makes the run N times as long.
 */
class FuzzTest extends AppTest {

    private static final int LENGTH = Integer.getInteger("fincase.fuzz", 1);
    private static final String SHEETS = "xl/(worksheets/sheet\\d+|sharedStrings|workbook|styles)\\.xml|xl/_rels/.*";

    private static final String CLASS = """
            STT,MSSV,Họ,Tên,Email,Nhóm,Điểm
            1,0071,Sinh viên,An,an@example.org,N1,"7,5"
            2,0072,Sinh viên,Bình,binh@example.org,N1,8
            3,0073,Sinh viên,Chi,chi@example.org,N2,vắng
            """;

    @Autowired
    Classes classes;

    @Test
    void aWorkbookIsReadRecalculatedAndMarked() {
        Variant variant = Variant.of(Library.bundled().get("bank-ddm"), 7);
        Map<String, byte[]> solved = Zips.parts(WorkbookWriter.solved(variant, Stamp.ofVariant(variant), Lang.EN));
        fuzz(150, damage -> {
            Upload upload = Upload.read(damage.toZip(solved, "xl/(worksheets/sheet2|workbook)\\.xml"));
            MarkSheet sheet = MarkSheet.blank(variant, Scoring.FREE);
            for (SheetAnswer answer : upload.answers(variant, Lang.VI)) {
                if (answer instanceof SheetAnswer.Filled filled) {
                    sheet = sheet.answer(answer.step().id(), filled.cells());
                }
            }
            upload.model(variant).forEach(finding -> finding.why().in(Lang.VI));
        });
    }

    @Test
    void aClassListIsImported(@Autowired ClassImport imports) {
        Person lecturer = classes.lecturer();
        long course = classes.course(lecturer).id();
        fuzzTable(
                CLASS,
                file -> ClassList.in(Tables.sheets("list", file)).forEach(list -> {
                    list.problems().forEach(problem -> problem.in(Lang.VI));
                    imports.apply(lecturer, course, list);
                }));
    }

    @Test
    void marksAreMatchedToAClass() {
        List<Student> students = List.of(
                new Student(1, "Sinh viên An", "0071", "an@example.org", "", "", false),
                new Student(2, "Sinh viên Bình", "0072", "", "", "", false));
        Item.Column column = new Item.Column(1, 1, "Điểm", 1, 10);
        fuzzTable(CLASS, file -> {
            MarkFile marks = MarkFile.of(Tables.sheets("marks", file), students);
            marks.sources(column)
                    .forEach(source -> assertThat(
                                    marks.read(source, column, Lang.VI).marks().values())
                            .allMatch(entered -> entered.excused() || (entered.mark() >= 0 && entered.mark() <= 10)));
        });
    }

    @Test
    void pricesGiveABeta(@Autowired PriceUploads uploads, @Autowired Labs labs) {
        Person lecturer = classes.lecturer();
        StringBuilder prices = new StringBuilder("Date,AAA,VNINDEX\n");
        for (int month = 1; month <= 9; month++) {
            prices.append("2024-0%d-15,%d,%d\n".formatted(month, 20 + month * month % 7, 1200 + 17 * month % 50));
        }
        fuzzTable(prices.toString(), file -> {
            Desk desk = new Desk();
            uploads.upload(lecturer, desk, "prices", file);
            labs.calculate(lecturer, desk, Lab.BETA, Lang.VI);
            labs.reset(desk, Lab.BETA);
        });
    }

    @Test
    void anExercisesZipIsEditedCheckedAndWorked(@Autowired Drafts drafts) {
        Person author = classes.lecturer();
        Map<String, byte[]> files = new TreeMap<>(OwnExercise.files());
        Consumer<byte[]> use = zip -> {
            Draft draft = drafts.unpack(author, zip);
            drafts.pack(author, draft.id());
            drafts.delete(author, draft.id());
            draft.manuscript().isBilingual();
            List<Finding> findings = Check.of(draft.examine(), 5);
            findings.forEach(finding -> finding.in(Lang.VI));
            if (findings.stream().noneMatch(Finding::isFault)) {
                Variant variant = Variant.of(draft.examine().sound(), 3);
                WorkbookWriter.solved(variant, Stamp.ofVariant(variant), Lang.VI);
                variant.exercise().charts().forEach(variant::plot);
                variant.exercise().steps().forEach(step -> WorkedSolution.of(variant, step.id(), Lang.VI));
            }
        };
        fuzz(150, damage -> use.accept(damage.toZip(files, ".*\\.(yaml|csv)")));
        fuzz(100, damage -> use.accept(damage.toBytes(Zips.of(files))));
    }

    /** As CSV, and as a workbook. */
    private static void fuzzTable(String csv, Consumer<byte[]> use) {
        Sheets book = new Sheets(Lang.EN);
        Sheets.Sheet sheet = book.sheet(Text.of("Sheet"));
        Tables.paste(csv)
                .rows()
                .forEach(row -> sheet.row(row.cells().stream()
                        .map(cell ->
                                cell.text().matches("[1-9]\\d*") ? (Object) Double.valueOf(cell.text()) : cell.text())
                        .toList()));
        Map<String, byte[]> parts = Zips.parts(book.bytes());
        fuzz(200, damage -> use.accept(damage.toText(csv).getBytes(UTF_8)));
        fuzz(100, damage -> use.accept(damage.toZip(parts, SHEETS)));
    }

    /** Some files must get through, or the damage is too heavy to test much. */
    private static void fuzz(int runs, Consumer<Damage> trial) {
        int refused = 0;
        for (int seed = 0; seed < runs * LENGTH; seed++) {
            try {
                trial.accept(new Damage(new SplittableRandom(seed).nextLong()));
            } catch (Refusal refusal) {
                assertThat(refusal.why().in(Lang.VI)).isNotEqualTo(refusal.why().in(Lang.EN));
                refused++;
            } catch (RuntimeException | StackOverflowError fault) {
                throw new AssertionError("Seed " + seed, fault);
            }
        }
        assertThat(refused).as("refused of %d", runs * LENGTH).isLessThan(runs * LENGTH);
    }
}
