package org.fincase.classroom;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.text.Accents;

/** What a column of a class list holds, with the headings that say so: without accents or spaces, the surest first. */
enum Heading {
    NUMBER("""
            studentsisid sisuserid sisid masinhvien masv mssv masosinhvien masosv msv mahocvien mahv mshv masohocvien
            manguoihoc idnumber studentnumber studentno studentcode studentid rollnumber matricnumber masoid soid maso
            sohieusv shsv id sbd sobaodanh username"""),
    FULL_NAME("""
            hovaten hoten hovatensinhvien hotensinhvien hovatensv hotensv hovatenhocvien hotenhocvien tensinhvien tensv
            tenhocvien fullname studentname studentfullname name student sinhvien hocvien"""),
    FAMILY_NAME("hodem holot hovatendem hovatenlot hovadem hovachulot hovachudem hotendem hotenlot hochulot ho"),
    MIDDLE_NAME("tendem tenlot chulot middlename"),
    GIVEN_NAME("tendemvaten ten"),
    FIRST_NAME("firstname firstnames givenname givennames forename"),
    LAST_NAME("lastname surname familyname"),
    EMAIL(
            "email emailaddress diachiemail emailsinhvien emailsv emailtruong studentemail thudientu diachithudientu mail sisloginid"),
    GROUP(
            "nhom group groups group1 groupname cacnhom sectionname section lop lophanhchinh lopsinhhoat lopsv malop tenlop class"),
    SERIAL("stt tt sott sothutu no");

    private static final Pattern ASIDE_OR_SIGN = Pattern.compile("\\([^()]*\\)|[^a-z0-9]");
    private static final int LONGEST = 80;

    private final String spellings;

    Heading(String spellings) {
        this.spellings = " " + spellings.replace('\n', ' ') + " ";
    }

    /** The column that is surest to be this one, or -1. */
    int columnIn(List<String> plainHeadings) {
        return IntStream.range(0, plainHeadings.size())
                .filter(column -> rank(plainHeadings.get(column)) >= 0)
                .boxed()
                .min(Comparator.comparingInt(column -> rank(plainHeadings.get(column))))
                .orElse(-1);
    }

    static boolean isHeading(String cell) {
        String plain = plain(cell);
        return Stream.of(values()).anyMatch(heading -> heading.rank(plain) >= 0);
    }

    /** Of a heading in two languages, such as "Họ và tên / Full name", the first. */
    static String plain(String cell) {
        if (cell.length() > LONGEST) {
            return "";
        }
        return ASIDE_OR_SIGN
                .matcher(Accents.fold(cell).replace("&", "va").split("/", 2)[0])
                .replaceAll("");
    }

    private int rank(String plain) {
        return plain.isEmpty() ? -1 : spellings.indexOf(" " + plain + " ");
    }
}
