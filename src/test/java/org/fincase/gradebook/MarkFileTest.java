package org.fincase.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Refusals.assertRefused;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.fincase.classroom.Student;
import org.fincase.tabular.Tables;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkFileTest {
    private static final Item.Column PAPER = new Item.Column(1, 1, "Giữa kỳ", 1, 10);
    private static final Student AN = new Student(1, "Sinh Viên An", "0012345", "an@example.org", "", "", false);
    private static final Student BINH = new Student(2, "Sinh Viên Bình", "0012346", "binh@example.org", "", "", false);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "STT,Mã SV,Điểm\n1,0012345,7.5\n2,0012346,9",
                "BẢNG ĐIỂM 2027\n\nSTT;Mã SV;Chuyên cần;Điểm giữa kỳ\n1;12345;10;7,5\n2;12346;10;9\n;Trung bình;10;8,25",
                "STT\tHọ lót\tTên\tKết quả\n1\tSinh Viên\tAn\t7,50\n2\tSinh Viên\tBình\t9,00",
                "Email address,Quiz\nAN@example.org,75%\nbinh@example.org,90%",
                "Student,ID,SIS User ID,Section,Quiz\nPoints Possible,,,,10\n\"An, Sinh Viên\",3,0012345,A,7.5\n\"Bình, Sinh Viên\",4,0012346,A,9",
                "STT,Mã SV,Điểm\n(số),(mã),(thang 10)\n5,0012345,7.5\nSTT,Mã SV,Điểm\n6,0012346,9",
                "0012345,7.500\n0012346,9.000",
                "1,0012345,7.5\n2,0012346,9"
            })
    void readsMarksAsPeopleKeepThem(String file) {
        assertThat(read(file))
                .isEqualTo(new MarkFile.Reading(Map.of(AN, Entered.of(7.5), BINH, Entered.of(9)), List.of()));
    }

    @Test
    void readsExcusalsAndAbsences() {
        assertThat(read("Mã SV,Điểm\n0012345,Miễn\n0012346,vắng").marks())
                .isEqualTo(Map.of(AN, Entered.EXCUSED, BINH, Entered.of(0)));
    }

    @Test
    void namesEachRowThatItLeavesOut() {
        MarkFile.Reading reading = read("Number,Mark\n0099999,5\n0012345,5\n0012345,6\n0012346,11");
        assertThat(reading.marks()).isEmpty();
        assertThat(reading.problems())
                .extracting(problem -> problem.in(Lang.EN).substring(0, 16))
                .containsExactly("Row 2: \"0099999\"", "Row 4: Sinh Viên", "Row 5: \"11\" is n");
    }

    @Test
    void refusesAFileWithoutThisClassOrWithoutMarks() {
        assertRefused("grades.import.nobody", () -> read("Number,Mark\n0099999,5"));
        assertRefused("grades.import.no-marks", () -> read("STT,Number\n1,0012345"));
        assertRefused("grades.import.too-large", () -> read("0012345,5\n".repeat(MarkFile.MAX_ROWS + 1)));
    }

    @Property(seed = "5", tries = 300)
    void whateverIsTypedIsAMarkInRangeOrIsRefused(
            @ForAll @CharRange(from = '%', to = 'E') @StringLength(max = 5) String typed) {
        try {
            Double mark = Entered.parse(typed, PAPER, Lang.VI).mark();
            assertThat(mark == null ? 0 : mark).isBetween(0.0, 10.0);
        } catch (Refusal refusal) {
            assertThat(refusal.why().key()).isEqualTo("grades.column.unreadable");
        }
    }

    private static MarkFile.Reading read(String text) {
        MarkFile file =
                MarkFile.of(Tables.sheets("marks.csv", text.getBytes(StandardCharsets.UTF_8)), List.of(AN, BINH));
        return file.read(file.sources(PAPER).get(0), PAPER, Lang.EN);
    }
}
