package org.fincase.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Limits that a test of their own goes past. It is run again here, in the small heap. */
final class TestedLimits {
    private static final String TESTS = """
            RequestBodies.MAX_UPLOAD_BYTES web.operations.RequestsTest#aBodyPastTheLimitIsRefusedWhetherOrNotItStatesItsLength
            RequestBodies.MAX_BYTES        web.operations.RequestsTest#aBodyPastTheLimitIsRefusedWhetherOrNotItStatesItsLength
            RequestBodies.MAX_WAITING      web.operations.RequestsTest#visitorsLargeRequestsTakeTurnsAndOnlySoManyWait
            OpenPages.MAX_SIGNED_IN        web.operations.RequestsTest#theOldestPageIsLetGoBeyondTheLimit
            OpenPages.MAX_FOR_VISITOR      web.operations.RequestsTest#theOldestPageIsLetGoBeyondTheLimit
            VisitorSessions.IDLE           web.operations.RequestsTest#aSessionIsShortUntilItIsSignedIn
            FileDrop.MAX_BYTES_IN_HAND     web.parts.FileDropTest#anUploadWaitsWhileOthersFillTheRoom
            VisitorWork.MAX_EXERCISES      web.work.WorkViewsTest#aVisitorKeepsOnlyTheirLastFewExercises
            PaperView.SHEETS_AT_ONCE       web.paper.PaperViewTest#aLargeClassIsPrintedInBatches
            PriceShelf.MAX_IDLE            lab.PriceShelfTest#idleFilesAreLetGo
            Workbooks.MAX_KEPT_FILES       attempt.WorkbookUploadsTest#keepsOnlyTheLatestFiles
            AccessLinks.LIFE               account.AccountsTest#anInvitationWorksOnceAndForAWeek
            RecoveryFile.LIFE              account.AccountsTest#theCommandLineRecoversADisabledAdministratorWhileTheServerRuns
            Throttle.GUESSES               account.AccountsTest#guessesSentTogetherAreStillCountedAndTheWaitEnds
            Throttle.WINDOW                account.AccountsTest#guessesSentTogetherAreStillCountedAndTheWaitEnds
            Claims.RESET_LIFE              classroom.ClaimsTest#aResetLapsesWithTimeWithItsIssuerAndWithTheAccount
            Staff.INVITATION_LIFE          classroom.RolesTest#anInvitationLapses
            Limits.WORK                    formula.FormulaTest#boundsTheWork
            Budget.MOST_WORK               workbook.ModelCheckTest#followsALongChainAndGivesUpOnTooMuchWork
            OwnWork.MOST_MIXES             marking.MarkSheetTest#aStepThatRestsOnManyWrongAnswersStillFollowsThrough
            Drawing.MOST_ROUNDS            exercise.CheckTest#numbersThatAreNeverSoundAreGivenUpOn
            Check.MOST_TIME                exercise.CheckTest#aCheckStopsWhenItsTimeIsUp
            Notebook.MOST_FINDINGS         exercise.CheckTest#aFileThatIsWrongThroughoutIsReportedInPart
            """;

    private TestedLimits() {}

    static void run(Trials trials) {
        TESTS.lines().map(line -> line.split(" +", -1)).forEach(row -> trials.holds(row[0], _most -> pass(row[1])));
    }

    private static void pass(String test) {
        String[] names = test.split("#", -1);
        Class<?> type =
                ReflectionSupport.tryToLoadClass("org.fincase." + names[0]).getOrThrow(IllegalStateException::new);
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Stream.of(type.getDeclaredMethods())
                                        .filter(method -> method.getName().equals(names[1]))
                                        .map(method -> selectMethod(type, method))
                                        .toList())
                                .build(),
                        results);
        assertThat(results.getSummary().getFailures())
                .map(failure -> failure.getException())
                .isEmpty();
        assertThat(results.getSummary().getTestsSucceededCount()).as(test).isPositive();
    }
}
