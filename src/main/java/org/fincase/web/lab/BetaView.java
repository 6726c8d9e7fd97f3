package org.fincase.web.lab;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.fincase.lab.Lab;
import org.fincase.lab.Labs;
import org.fincase.lab.PriceUploads;
import org.fincase.lab.beta.ActionFields;
import org.fincase.lab.beta.BetaLab;
import org.fincase.lab.beta.IndirectMethod;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The beta lab. */
@Route(value = "labs/beta", layout = MainLayout.class)
@AnonymousAllowed
public final class BetaView extends LabPage {
    private final PriceUploads uploads;
    private final Div actions = new Div();
    private final Div settings = new Div();
    private boolean listsFiles;

    BetaView(Labs labs, CurrentPerson person, PriceUploads uploads) {
        super(labs, person, Lab.BETA);
        this.uploads = uploads;
    }

    @Override
    void compose() {
        introduce("beta.title", "beta.lead");
        Details folded =
                new Details(Say.of("beta.actions"), Box.paragraph("remark", Say.of("beta.actions.how")), actions);
        section(Say.of("beta.prices"), new PriceFiles(this, uploads, this::pricesChanged), folded);
        showEntries();
        part(BetaLab.ESTIMATE, settings);
        section(Say.of(BetaLab.COMPARISON), results(BetaLab.COMPARISON));
        part(
                IndirectMethod.PART,
                Box.paragraph("remark", Say.of("beta.indirect.how")),
                fields(List.of(
                        IndirectMethod.US_RATE,
                        IndirectMethod.US_PREMIUM,
                        IndirectMethod.RATING,
                        IndirectMethod.OWN_SPREAD,
                        IndirectMethod.DONG_DEPOSIT,
                        IndirectMethod.DOLLAR_DEPOSIT)),
                new RowList(this, IndirectMethod.SEGMENTS, "beta.add-segment"));
    }

    @Override
    boolean showsWhatIsGone() {
        return listsFiles && uploads.files(desk()).isEmpty();
    }

    /** Leaving the sample clears its dividends and its window. The page is not rebuilt, as more files may be on their way. */
    private void pricesChanged() {
        showEntries();
        recalculate();
    }

    private void showEntries() {
        listsFiles = uploads.files(desk()).isPresent();
        actions.removeAll();
        actions.add(new RowList(this, ActionFields.ROWS, "beta.add-action"));
        settings.removeAll();
        settings.add(fields(List.of(
                BetaLab.SHARE,
                BetaLab.INDEX,
                BetaLab.FROM,
                BetaLab.TO,
                BetaLab.PERIOD,
                BetaLab.ROLLING,
                BetaLab.DROP_UNTRADED,
                BetaLab.RISK_FREE,
                BetaLab.PREMIUM)));
    }
}
