package org.fincase.classroom;

/** {@link Rules} while they are being adjusted. */
public final class RulesDraft {
    public Mode mode;
    public int tries;
    public int choiceTries;
    public double retryCost;
    public double hintCost;
    public double followThroughCredit;
    public boolean hints;
    public Solutions solutions;
    public boolean ownVariants;
    public boolean newNumbers;
    public double latePenalty;
    public int timeLimitMinutes;
    public String roomCode;
    public boolean oneDevice;
    public boolean closeLabs;
    public boolean embargoPractice;
    public boolean workbooks;
    public double modelShare;

    RulesDraft(Rules rules) {
        mode = rules.mode();
        tries = rules.tries();
        choiceTries = rules.choiceTries();
        retryCost = rules.retryCost();
        hintCost = rules.hintCost();
        followThroughCredit = rules.followThroughCredit();
        hints = rules.hints();
        solutions = rules.solutions();
        ownVariants = rules.ownVariants();
        newNumbers = rules.newNumbers();
        latePenalty = rules.latePenalty();
        timeLimitMinutes = rules.timeLimitMinutes();
        roomCode = rules.roomCode();
        oneDevice = rules.oneDevice();
        closeLabs = rules.closeLabs();
        embargoPractice = rules.embargoPractice();
        workbooks = rules.workbooks();
        modelShare = rules.modelShare();
    }

    Rules rules() {
        return new Rules(
                mode,
                tries,
                choiceTries,
                retryCost,
                hintCost,
                followThroughCredit,
                hints,
                solutions,
                ownVariants,
                newNumbers,
                latePenalty,
                timeLimitMinutes,
                roomCode,
                oneDevice,
                closeLabs,
                embargoPractice,
                workbooks,
                modelShare);
    }
}
