package org.fincase.web.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Tabs.assertUsable;
import static org.fincase.testing.Tabs.button;
import static org.fincase.testing.Tabs.field;
import static org.fincase.testing.Tabs.link;
import static org.fincase.testing.Tabs.signIn;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.fincase.account.Person;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.annotation.Autowired;

/** From the registrar's list to students who are signed in, in a browser. */
class EnrolmentIT extends AppTest {
    private static final String HOSTILE = "<img src=x onerror=alert(1)> Mẫu";

    @RegisterExtension
    final Tabs tabs = new Tabs();

    @Autowired
    Classes classes;

    @Autowired
    Courses courses;

    @Test
    void aStudentScansTheirSlipAndLaterHasTheirAccessReset() throws Exception {
        Course course = classes.course(classes.lecturer());
        Page lecturer = tabs.desktop("en");
        lecturer.navigate(url("courses/" + course.id() + "/students/import"));
        signIn(lecturer, classes.lecturerOf(course));
        byte[] list = ("Mã SV;Họ và tên\n0070001;" + HOSTILE).getBytes(StandardCharsets.UTF_16);
        lecturer.locator("input[type=file]").setInputFiles(new FilePayload("list.csv", "text/csv", list));
        button(lecturer, "Import").click();
        link(lecturer, "Print personal codes").click();
        assertThat(lecturer.locator(".slip")).containsText(HOSTILE);

        Page phone = tabs.phone("en");
        phone.navigate(scan(lecturer.locator(".slip .qr")));
        assertThat(field(phone, "Login")).hasValue("0070001");
        assertUsable(phone);
        field(phone, "Password").fill("the first phrase");
        field(phone, "Password").press("Enter");
        phone.waitForURL(url(""));
        phone.navigate(url("account"));
        assertThat(field(phone, "Full name")).hasValue(HOSTILE);

        link(lecturer, "Students").click();
        button(lecturer, "Manage " + HOSTILE).click();
        button(lecturer, "Reset access").click();
        Page laptop = tabs.desktop("en");
        laptop.navigate(lecturer.locator(".address").innerText());
        field(laptop, "Password").fill("the second phrase");
        button(laptop, "Save and sign in").click();
        laptop.waitForURL(url(""));

        button(phone, "Save name").click();
        phone.waitForURL(url("login"));

        laptop.navigate(url("account"));
        field(laptop, "Current password").fill("the second phrase");
        field(laptop, "New password").fill("the third phrase");
        button(laptop, "Change password").click();
        assertThat(laptop.locator("main")).containsText("Your password is changed");
    }

    @Test
    void aStudentWithAnAccountSignsInAndComesBackToJoin() {
        Course course = classes.course(classes.lecturer());
        Person student = classes.student();
        Page phone = tabs.phone("en");
        phone.navigate(url("join/" + course.joinCode()));
        button(phone, "I already have an account").click();
        phone.waitForURL(url("login"));
        assertUsable(phone);
        signIn(phone, student);
        button(phone, "Join the course").click();
        phone.waitForURL(url(""));
        assertThat(courses.attendedBy(student)).containsExactly(course);
    }

    @Test
    void theLecturersPagesAreUsableOnAPhone() {
        Person administrator = classes.administrator();
        Course course = classes.course(administrator);
        classes.students(course, 2);
        long id = classes.assignment(
                        course,
                        Rules.EXAM,
                        new Schedule(null, null, clock.instant().plus(Duration.ofDays(1))),
                        "bank-ddm")
                .id();
        Page phone = tabs.phone("en");
        phone.navigate(url("admin"));
        signIn(phone, administrator);
        phone.waitForURL(address -> address.contains("/admin"));
        assertUsable(phone);
        for (String route : List.of(
                "",
                "/students",
                "/students/import",
                "/staff",
                "/settings",
                "/log",
                "/assignments/new",
                "/assignments/" + id)) {
            phone.navigate(url("courses/" + course.id() + route));
            assertUsable(phone);
        }
    }

    /** As a plain grid, since ZXing's search for the corners misses a few sound codes, and this one is random. */
    private static String scan(Locator qrCode) throws IOException, ReaderException {
        qrCode.evaluate(
                "image => { image.style.cssText = 'width:296px;max-width:none;border-radius:0'; return image.decode(); }");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(qrCode.screenshot()));
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        return new QRCodeReader()
                .decode(
                        new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, image.getHeight(), pixels))),
                        Map.of(DecodeHintType.PURE_BARCODE, true))
                .getText();
    }
}
