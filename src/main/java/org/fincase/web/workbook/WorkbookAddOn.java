package org.fincase.web.workbook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Workbooks;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;
import org.fincase.web.work.WorkAddOn;
import org.fincase.web.work.WorkPanel;

/** One folded line above the exercise, whose panel is built only when it is opened. */
@SpringComponent
class WorkbookAddOn implements WorkAddOn {
    private final Workbooks workbooks;
    private final Answering answering;

    WorkbookAddOn(Workbooks workbooks, Answering answering) {
        this.workbooks = workbooks;
        this.answering = answering;
    }

    @Override
    public Place place() {
        return Place.TOP;
    }

    @Override
    public Optional<Component> panel(WorkPanel page) {
        if (!page.work().attempt().focus().isEmpty()) {
            return Optional.empty();
        }
        Assets.use("workbook.css");
        NativeDetails fold = Box.styled(new NativeDetails(Say.of("upload.title")), "workbook no-print");
        WorkbookPanel panel = new WorkbookPanel(page, workbooks, answering);
        fold.setContent(panel);
        fold.addToggleListener(toggle -> {
            if (toggle.isOpened()) {
                Actions.attempt(panel::open);
            }
        });
        fold.setOpen(Workbooks.takesUploads(page.work())
                && page.work().conditions().rules().modelShare() > 0);
        if (fold.isOpen()) {
            panel.open();
        }
        return Optional.of(fold);
    }
}
