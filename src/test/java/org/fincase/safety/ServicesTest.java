package org.fincase.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.fincase.account.Person;
import org.fincase.storage.Database;
import org.fincase.testing.AppTest;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.util.ReflectionUtils;

/** Every public method of every service, aimed at one student's work in one course, by every asker. */
class ServicesTest extends AppTest {

    /** Asks nobody's leave, so no view may call it. */
    private static final String INNER = "INNER";

    /** Is given a password, a code or a link, or works only on what its caller already holds. */
    private static final String UNASKED = "UNASKED";

    /** Who may call what: one of {@link Allowed}, or of the two above. */
    private static final String TABLE = """
            Access          ANYONE standing isStaff isLecturer | MEMBERS requireMember | STAFF requireStaff
            Access          THE_LECTURER requireLecturer | THE_CLASS requireStudent
            AccessLinks     UNASKED firstAdministratorToken open redeem
            Administration  ADMIN accounts inviteLecturer resetAccess setDisabled setRole erase
            Answering       THE_STUDENT answer hint reveal refresh
            Assigning       THE_LECTURER create change delete setReleased moveToVersion | STAFF exercises
            AssignmentRows  INNER *
            Assignments     MEMBERS get inCourse lastClosing
            Catalog         ANYONE visibleTo copiesOf | THE_LECTURER current | INNER version latestVersion
            Claims          THE_LECTURER sheet renewSheet reset | UNASKED open redeem
            ClassImport     THE_LECTURER preview apply
            Collecting      INNER *
            Columns         THE_LECTURER create change delete | STAFF get marks enter
            CourseCopy      THE_LECTURER firstDay copy
            CourseLog       STAFF entries | INNER record recordAbout
            Courses         THE_LECTURER change setJoinOpen renewJoinCode delete | MEMBERS get
            Courses         ANY_LECTURER create | ANYONE taughtBy attendedBy
            DataExport      STUDENT_AND_ADMIN of
            Database        INNER *
            Demo            UNASKED lecturer student
            Drafts          THE_LECTURER get copy pack edit undo correction addMistake delete | ANY_LECTURER of begin unpack
            Embargoes       INNER *
            Extensions      THE_LECTURER grantToStudent grantToGroup withdraw | STAFF of
            Gradebooks      STAFF ofClass results | STUDENT_AND_STAFF ofStudent result | ANYONE own
            Insights        STAFF of
            Installed       ADMIN report reload
            Joining         UNASKED courseWith join
            Labs            ANYONE requireOpen calculate export | UNASKED reset
            Lineage         INNER *
            LiveProgress    STAFF of
            MarkingQueue    STAFF of
            Overrides       THE_LECTURER setGrade excuse restoreGrade setTotal
            OwnAccount      ANYONE rename hasPassword changePassword
            Passwords       UNASKED choose
            People          INNER *
            Practice        THE_LECTURER open newNumbers | UNASKED trial
            PriceUploads    ANYONE upload paste readBy | UNASKED files remove
            Publishing      THE_LECTURER publish share editions restore
            Queries         THE_STUDENT ask | STAFF reply
            RecurringMistakes ANYONE of
            Register        INNER *
            Regrades        THE_LECTURER offers preview apply
            Rescoring       INNER *
            Review          STAFF histories variants | THE_LECTURER reopen
            Scripts         STAFF of | THE_STUDENT own
            SignIns         UNASKED withPassword start holder browserMark
            SingleSignOn    ANYONE link isLinked | UNASKED personFor
            SiteBackups     ADMIN overview takeNow find
            Sittings        MEMBERS admission enter open unanswered handIn newNumbers | STAFF resetPreview | UNASKED titles
            Staff           THE_LECTURER colleagues addLecturer inviteAssistant remove | STAFF of | UNASKED invitedTo accept
            StepMarks       STAFF give
            Students        THE_LECTURER add change setGroup setDropped removeUnclaimed
            Students        STAFF active all groups | STUDENT_AND_STAFF get
            Throttle        INNER *
            Timetable       INNER *
            UnnamedAnswers  STAFF at
            Weighting       THE_LECTURER change
            WorkbookReview  STAFF waiting submissions file solved judge
            Workbooks       THE_STUDENT blank solved preview send files file model
            """;

    /** The refusals that are about who is asking, rather than about what they ask. */
    private static final String NOT_YOURS = "course\\.access\\..*|(attempt|catalog)\\.not-yours|account\\.admin\\.only"
            + "|catalog\\.(lecturers-only|admin-only|not-shared)|exercise\\.unknown";

    private static final Map<String, String> RULES = rules();

    @Autowired
    ApplicationContext site;

    @Autowired
    Database database;

    @Test
    void everyPublicMethodHasARule() {
        assertThat(methods().filter(method -> ruleOf(method) == null).map(ServicesTest::name))
                .as("methods that the table lacks")
                .isEmpty();
    }

    @Test
    void noViewCallsAMethodThatAsksNobodysLeave() {
        assertThat(methods()
                        .filter(method -> INNER.equals(ruleOf(method)))
                        .flatMap(method -> method.getAccessesToSelf().stream())
                        .filter(call -> Source.isWeb(call.getOriginOwner())))
                .isEmpty();
    }

    @Test
    void aMethodServesOnlyThoseWhomItsRuleNames() {
        Scene scene = new Scene(site);
        Arguments arguments = new Arguments(scene);
        List<JavaMethod> guarded = methods()
                .filter(method -> !List.of(INNER, UNASKED).contains(Objects.toString(ruleOf(method), INNER)))
                .toList();
        assertThat(guarded).hasSizeGreaterThan(100);
        SoftAssertions all = new SoftAssertions();
        for (JavaMethod found : guarded) {
            Method method = found.reflect();
            assertThat(method.getParameterTypes()).as(name(found)).startsWith(Person.class);
            boolean takesVisitors = method.getAnnotatedParameterTypes()[0].isAnnotationPresent(Nullable.class);
            for (Asker asker : Asker.values()) {
                if (asker != Asker.VISITOR || takesVisitors) {
                    Object outcome = callAndUndo(method, arguments.of(method, scene.person(asker)));
                    boolean refused = outcome instanceof Refusal refusal
                            && refusal.why().key().matches(NOT_YOURS);
                    all.assertThat(!refused)
                            .as("%s serves %s (%s)", name(found), asker, outcome instanceof Refusal ? outcome : "done")
                            .isEqualTo(Allowed.valueOf(ruleOf(found)).includes(asker));
                    if (!Allowed.MEMBERS.includes(asker) && asker != Asker.ADMINISTRATOR) {
                        all.assertThat(String.valueOf(outcome)).as(name(found)).doesNotContain(Words.keptFrom(asker));
                    }
                }
            }
        }
        all.assertAll();
    }

    /** What the method returned, or its refusal. Its writes are rolled back, so each call meets the same scene. */
    private Object callAndUndo(Method method, Object[] arguments) {
        Object[] outcome = new Object[1];
        try {
            database.run(() -> {
                outcome[0] = ReflectionUtils.invokeMethod(method, site.getBean(method.getDeclaringClass()), arguments);
                throw new CancellationException();
            });
        } catch (CancellationException undone) {
            return outcome[0];
        } catch (Refusal refusal) {
            return refusal;
        }
        throw new AssertionError();
    }

    private static Stream<JavaMethod> methods() {
        return Source.classes()
                .filter(type -> type.isMetaAnnotatedWith(Component.class) && !Source.isWeb(type))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC)
                        && !method.getModifiers().contains(JavaModifier.STATIC))
                .sorted(Comparator.comparing(JavaMethod::getFullName));
    }

    private static String ruleOf(JavaMethod method) {
        return RULES.getOrDefault(name(method), RULES.get(method.getOwner().getSimpleName() + ".*"));
    }

    private static String name(JavaMethod method) {
        return method.getOwner().getSimpleName() + "." + method.getName();
    }

    private static Map<String, String> rules() {
        Map<String, String> rules = new HashMap<>();
        TABLE.lines().map(line -> line.split(" +", 2)).forEach(line -> {
            for (String group : line[1].split(" \\| ", -1)) {
                List<String> words = List.of(group.split(" ", -1));
                words.stream().skip(1).forEach(method -> rules.put(line[0] + "." + method, words.get(0)));
            }
        });
        return rules;
    }
}
