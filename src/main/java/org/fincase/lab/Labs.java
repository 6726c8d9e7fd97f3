package org.fincase.lab;

import java.util.List;
import org.fincase.account.Person;
import org.fincase.lab.beta.BetaLab;
import org.fincase.lab.form.Export;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Outcome;
import org.fincase.lab.prices.Market;
import org.fincase.lab.project.ProjectLab;
import org.fincase.lab.valuation.ValuationLab;
import org.fincase.tabular.Sheets;
import org.fincase.text.Lang;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Works out a lab from what is on a desk, for whoever may use the labs. A visitor is a null person. */
@Service
public class Labs {
    private final LabDoor door;
    private final PriceUploads uploads;

    Labs(LabDoor door, PriceUploads uploads) {
        this.door = door;
        this.uploads = uploads;
    }

    public void requireOpen(@Nullable Person who) {
        door.require(who);
    }

    public Outcome calculate(@Nullable Person who, Desk desk, Lab lab, Lang lang) {
        door.require(who);
        Form form = new Form(desk.entries(lab), lang);
        return switch (lab) {
            case BETA -> new BetaLab(form, market(desk)).outcome();
            case VALUATION -> ValuationLab.calculate(form);
            case PROJECTS -> new ProjectLab(form).outcome();
        };
    }

    /** The workbook no longer depends on the desk, so it can be written while the user types on. */
    public Sheets export(@Nullable Person who, Desk desk, Lab lab, Lang lang) {
        door.require(who);
        Form form = new Form(desk.entries(lab), lang);
        return switch (lab) {
            case BETA -> new BetaLab(form, market(desk)).workbook();
            case VALUATION -> Export.of(ValuationLab.calculate(form), lang);
            case PROJECTS -> new ProjectLab(form).workbook();
        };
    }

    /** Back to the worked example. */
    public void reset(Desk desk, Lab lab) {
        desk.entries(lab).reset();
        if (lab == Lab.BETA) {
            uploads.showSample(desk);
        }
    }

    private Market market(Desk desk) {
        return Market.of(uploads.files(desk).orElse(List.of()));
    }
}
