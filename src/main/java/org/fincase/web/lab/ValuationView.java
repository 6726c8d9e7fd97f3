package org.fincase.web.lab;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.fincase.lab.Lab;
import org.fincase.lab.Labs;
import org.fincase.lab.valuation.MergerPart;
import org.fincase.lab.valuation.ValuationFields;
import org.fincase.lab.valuation.ValuationLab;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The valuation lab. */
@Route(value = "labs/valuation", layout = MainLayout.class)
@AnonymousAllowed
public final class ValuationView extends LabPage {
    ValuationView(Labs labs, CurrentPerson person) {
        super(labs, person, Lab.VALUATION);
    }

    @Override
    void compose() {
        introduce("valuation.title", "valuation.lead");
        part(
                ValuationLab.SUMMARY,
                fields(ValuationFields.OF_SHARE),
                Box.paragraph("remark", Say.of("valuation.stages")));
        part(ValuationLab.CAPITAL, fields(ValuationFields.OF_CAPITAL));
        part(ValuationLab.DIVIDEND_MODEL, fields(ValuationFields.OF_DIVIDENDS));
        part(ValuationLab.FLOW_TO_FIRM, fields(ValuationFields.OF_FIRM));
        part(ValuationLab.FLOW_TO_EQUITY, fields(ValuationFields.OF_EQUITY));
        part(ValuationLab.EARNINGS, fields(ValuationFields.OF_EARNINGS));
        part(ValuationLab.ASSETS, fields(ValuationFields.OF_ASSETS));
        part(ValuationLab.SENSITIVITY, fields(List.of(ValuationFields.VARIED, ValuationFields.STEP)));
        part(ValuationLab.MERGER, fields(MergerPart.FIELDS));
    }
}
