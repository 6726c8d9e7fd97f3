package org.fincase.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fincase.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fincase.tabular.Tables;
import org.fincase.testing.Cli;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names are simulated. In a row of a test, a slash starts a new line. */
class ClassListTest {
    static ClassList read(String text) {
        return ClassList.in(List.of(Tables.paste(text))).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STT,Mã sinh viên,Họ đệm,Tên,Lớp,Ngày sinh/1,007123,Nguyễn Văn,Mẫu,TC1,02-03-2005            | Nguyễn Văn Mẫu | 007123 | ''       | TC1
            Lớp;MSHV;HỌ LÓT;TÊN;NƠI SINH/CH1;M01;Lê Thị;Thử;Huế                                        | Lê Thị Thử     | M01    | ''       | CH1
            Mã SV,Họ,Tên đệm,Tên,E-mail/123,Lê,Thị,Na,Na@X.test                                        | Lê Thị Na      | 123    | na@x.test| ''
            STT,MSSV,Họ và tên,,Lớp,Nhóm/1,123,Lê Thị,Thử,TC1,2                                        | Lê Thị Thử     | 123    | ''       | 2
            STT,MSSV,Họ và tên,,Lớp/,,Họ đệm,Tên,/(1),(2),(3),(4),(5)/1,123,Lê Thị,Thử,TC1              | Lê Thị Thử     | 123    | ''       | TC1
            MSSV,Họ và tên,Tên/123,Lê Thị Thử,Thử                                                      | Lê Thị Thử     | 123    | ''       | ''
            First name,Last name,ID number,Email address,Groups/Văn Mẫu,Nguyễn,123,m@x.test,A          | Nguyễn Văn Mẫu | 123    | m@x.test | A
            First name,Surname,ID number,Email address/Mau,Tran Van,,m@x.test                          | Tran Van Mau   | ''     | m@x.test | ''
            First name,Last name,ID number/Nguyễn Văn,Mẫu,123                                          | Nguyễn Văn Mẫu | 123    | ''       | ''
            First name,Last name,ID number/Sam,Sample,123                                              | Sam Sample     | 123    | ''       | ''
            Student Name,Student ID,Student SIS ID,Email,Section Name/Sam Sample,99,0123,s@x.test,S1   | Sam Sample     | 0123   | s@x.test | S1
            Student,ID,SIS User ID,SIS Login ID,Section/Points Possible,,,,/"Lê, Thị Thử",9,0123,thu,S1/"Student, Test",8,,f00,S1 | Lê Thị Thử | 0123 | '' | S1
            Student,ID,SIS User ID,SIS Login ID,Section/"Sample, Sam",9,0123,s@x.test,S1               | Sam Sample     | 0123   | s@x.test | S1
            MSSV,Họ tên/"=""00123""\",Lê   Thị Thử                                                     | Lê Thị Thử     | 00123  | ''       | ''
            MSSV,Họ tên/2700123.0,Lê Thị Thử                                                           | Lê Thị Thử     | 2700123| ''       | ''
            1,2700123,Lê Thị,Thử,t@x.test                                                              | Lê Thị Thử     | 2700123| t@x.test | ''
            Họ và tên/Lê Thị Thử                                                                       | Lê Thị Thử     | ''     | ''       | ''
            """)
    void readsEachLayout(String rows, String name, String number, String email, String group) {
        ClassList list = read(rows.replace('/', '\n'));
        assertThat(list.listings()).containsExactly(new Listing(name, number, email, group));
        assertThat(list.problems()).isEmpty();
    }

    @Test
    void passesOverTitlesRepeatedHeadersTotalsAndSignatures() {
        ClassList list = read("""
                TRƯỜNG ĐẠI HỌC MẪU,,,
                Lớp,TC1,Học kỳ,2
                STT,Mã SV,Họ lót,Tên
                1,001,Tống Văn,Mẫu
                STT,Mã SV,Họ lót,Tên
                2,002,Lê Thị,Thử
                Tổng số: 2 sinh viên,,,
                ,,,
                ,Người lập,Giảng viên,
                ,,Trần Văn,Ký
                """);
        assertThat(list.listings()).extracting(Listing::name).containsExactly("Tống Văn Mẫu", "Lê Thị Thử");
        assertThat(list.problems()).isEmpty();
    }

    @Test
    void aFamilyNameThatReadsLikeATotalIsStillAStudent() {
        assertThat(read("Họ tên,MSSV\nTống Công Mẫu,001").listings())
                .extracting(Listing::number)
                .containsExactly("001");
    }

    @Test
    void namesEachBadRowAndTakesTheRest() {
        ClassList list = read("""
                MSSV,Họ tên,Email
                001,Student A,a@x.test
                001,Student B,b@x.test
                003,,c@x.test
                3.12E+12,Student D,
                005,Nguy?n E,
                ,Student F,
                007,Student G,not-an-address
                008,Student H,A@x.test
                """);
        assertThat(list.listings())
                .extracting(Listing::number, Listing::email)
                .containsExactly(tuple("001", "a@x.test"), tuple("007", ""), tuple("008", ""));
        assertThat(list.problems().stream().map(problem -> problem.in(Lang.EN)))
                .satisfiesExactly(
                        why -> assertThat(why).contains("Row 3", "duplicate of row 2"),
                        why -> assertThat(why).contains("Row 4", "no name"),
                        why -> assertThat(why).contains("Row 5", "shortened"),
                        why -> assertThat(why).contains("Row 6", "lost letters"),
                        why -> assertThat(why).contains("Row 7", "neither"),
                        why -> assertThat(why).contains("Row 8", "not an address"),
                        why -> assertThat(why).contains("Row 9", "also in row 2"));
    }

    @Test
    void refusesWhatIsNoClassList() {
        assertRefused("course.list.noHeader", () -> read("Date,Close\n2020-01-02,10\n2020-01-03,11"));
        assertRefused("course.list.noStudents", () -> read("MSSV,Họ tên"));
        assertRefused("course.list.allBad", () -> read("MSSV,Họ tên\n3.1E+12,Student A"));
        assertRefused(
                "course.refused.full", () -> read("MSSV,Họ tên\n" + "001,Student A\n".repeat(ClassList.MAX_ROWS)));
    }

    @Test
    void theSubcommandPrintsComposedNamesAndNamesProblemsApart(@TempDir Path folder) throws IOException {
        String text =
                Normalizer.normalize("Mã SV\tHọ lót\tTên\n007\tLê Thị\tThử\n007\tLê Thị\tThử\n", Normalizer.Form.NFD);
        Path file = Files.writeString(folder.resolve("list.txt"), text, StandardCharsets.UTF_16);

        Cli run = Cli.run("roster", file.toString());
        assertThat(run.out())
                .isEqualToIgnoringNewLines("{\"student_id\":\"007\",\"name\":\"Lê Thị Thử\",\"email\":\"\"}");
        assertThat(run.err()).contains("Row 3");
        assertThat(run.status()).isZero();
    }

    /** That code page writes most tones as a mark after the letter. */
    @Test
    void readsAListSavedInWindows1258() {
        byte[] file = "Ma\u0303 SV,Ho\u0323 lót,Tên\r\n007,Nguyê\u0303n Đư\u0301c,Mâ\u0303u"
                .getBytes(Charset.forName("windows-1258"));
        assertThat(ClassList.in(Tables.sheets("list.csv", file)).get(0).listings())
                .containsExactly(new Listing("Nguyễn Đức Mẫu", "007", "", ""));
    }

    @Property(tries = 400, seed = "5")
    void anyTableIsRefusedOrGivesDistinctTidyStudents(@ForAll("tables") String table) {
        try {
            ClassList list = read(table);
            assertThat(list.listings())
                    .allSatisfy(listing -> assertThat(listing.checked()).isEqualTo(listing));
            assertThat(list.listings().stream().map(Listing::numberKey).filter(key -> !key.isEmpty()))
                    .doesNotHaveDuplicates();
            assertThat(list.listings().stream().map(Listing::email).filter(key -> !key.isEmpty()))
                    .doesNotHaveDuplicates();
        } catch (Refusal refusal) {
            assertThat(refusal.why().in(Lang.VI)).isNotBlank();
        }
    }

    @Provide
    Arbitrary<String> tables() {
        Arbitrary<String> cell = Arbitraries.oneOf(
                Arbitraries.of(
                        "",
                        "MSSV",
                        "Họ tên",
                        "Tên",
                        "Họ",
                        "First name",
                        "Last name",
                        "Email",
                        "00123",
                        "Lê, Thử",
                        "Lê Thị",
                        "a@x.test",
                        "$1",
                        "'",
                        "Tổng số"),
                Arbitraries.strings().ofMaxLength(6));
        return cell.list()
                .ofMaxSize(5)
                .map(cells -> String.join("\t", cells))
                .list()
                .ofMaxSize(8)
                .map(rows -> String.join("\n", rows));
    }
}
