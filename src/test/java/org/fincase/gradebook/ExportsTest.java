package org.fincase.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Listing;
import org.fincase.classroom.Rules;
import org.fincase.text.Lang;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExportsTest extends GradedCourse {
    private Assignment homework;

    @BeforeEach
    void aSmallClass() {
        homework = assign(Rules.HOMEWORK);
        students.change(lecturer, course.id(), student.id(), new Listing("=1+1 An", "0012345", "an@example.org", "A"));
        handIn(student, homework, "interest=1", "interest=200", "owed=2200", "cost=250");
        Item.Column twin = columns.create(lecturer, course.id(), homework.title(), 1, 10);
        columns.enter(lecturer, twin.id(), Map.of(student.id(), Entered.EXCUSED), "");
        students.add(lecturer, course.id(), new Listing("Student Bình", "", "", ""));
        students.setDropped(lecturer, course.id(), classes.student(course).id(), true, "");
    }

    @Test
    void excelHoldsTheGradebooksFiguresAndNamesStayText() throws IOException {
        try (var file = new XSSFWorkbook(new ByteArrayInputStream(Exports.excel(book(), Lang.VI)))) {
            var row = file.getSheet("Bảng điểm").getRow(1);
            assertThat(row.getCell(1).getStringCellValue()).isEqualTo("0012345");
            assertThat(row.getCell(2).getCellType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(5).getNumericCellValue())
                    .isEqualTo(5.8)
                    .isEqualTo(grade(homework).score());
            assertThat(row.getCell(7).getNumericCellValue()).isEqualTo(total().score());
            assertThat(row.getCell(8).getStringCellValue()).isEqualTo("C");
            assertThat(row.getSheet().getLastRowNum()).isEqualTo(2);
        }
    }

    @Test
    void csvSaysWhatIsProvisional() {
        handIn(student, assign(Rules.HOMEWORK), "view=Dear");
        assertThat(lines(Exports.csv(book(), Lang.EN)).get(1))
                .startsWith("1,0012345,'=1+1 An,an@example.org,A,5.80,0.00,Excused,2.9,F,\"Provisional; ")
                .endsWith("part is unmarked\"");
    }

    @Test
    void moodleGetsOnlyStudentsThatItCanMatch() {
        assertThat(lines(Exports.moodle(book())))
                .containsExactly(
                        "ID number,Email address,Full name,%1$s,%1$s #2,FinCase total".formatted(homework.title()),
                        "0012345,an@example.org,'=1+1 An,5.80,,5.8");
    }

    @Test
    void canvasGetsItsFiveColumnsAndThePointsPossible() {
        assertThat(lines(Exports.canvas(book())))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,%1$s,%1$s #2,FinCase total"
                                .formatted(homework.title()),
                        "Points Possible,,,,,10,10,10",
                        "'=1+1 An,,0012345,an@example.org,A,5.80,EX,5.8",
                        "Student Bình,,,,,,,");
    }

    private static List<String> lines(byte[] csv) {
        String text = new String(csv, StandardCharsets.UTF_8);
        assertThat(text).startsWith("\ufeff");
        return text.substring(1).lines().toList();
    }
}
