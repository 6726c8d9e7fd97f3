package org.fincase.web.lab;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import org.fincase.lab.PriceUploads;
import org.fincase.lab.prices.Columns;
import org.fincase.lab.prices.PriceFile;
import org.fincase.tabular.Tables;
import org.fincase.text.Refusal;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.FileDrop;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;

/** Takes price files and pasted tables, and lists those that are in use. */
final class PriceFiles extends Div {
    private static final int MOST_REFUSALS_SHOWN = 3;

    private final LabPage page;
    private final PriceUploads uploads;
    private final Runnable changed;
    private final Div refusals = new Div();
    private final Div list = Box.of("lab-files");

    PriceFiles(LabPage page, PriceUploads uploads, Runnable changed) {
        this.page = page;
        this.uploads = uploads;
        this.changed = changed;
        add(
                Box.of(
                        "lab-intake",
                        new FileDrop(Say.of("beta.upload"), Tables.MAX_BYTES, this::upload),
                        Actions.button(Say.of("beta.paste"), this::paste)),
                Box.paragraph(
                        "remark",
                        Say.of(
                                "beta.upload.how",
                                Tables.MAX_BYTES / Tables.MEGABYTE,
                                Tables.MAX_ROWS,
                                PriceFile.MAX_TICKERS)),
                refusals,
                list);
        showFiles();
    }

    /** A refusal stays on the page: among many files sent at once, a passing notice would be missed. */
    private void upload(String name, byte[] content) {
        try {
            uploads.upload(page.who(), LabPage.desk(), name, content);
            update();
        } catch (Refusal refusal) {
            Notice notice = new Notice(Notice.Tone.BAD, Say.of(refusal.why()) + " ");
            notice.add(Actions.quiet(Say.of("lab.dismiss"), notice::removeFromParent));
            refusals.add(notice);
            if (refusals.getComponentCount() > MOST_REFUSALS_SHOWN) {
                refusals.remove(refusals.getComponentAt(0));
            }
        }
    }

    private void paste() {
        TextArea table = Box.styled(new TextArea(Say.of("lab.paste-here")), "lab-paste");
        table.setHelperText(Say.of("beta.paste.hint"));
        TextField name = new TextField(Say.of("beta.paste.name"));
        Runnable use = () -> {
            uploads.paste(page.who(), LabPage.desk(), name.getValue(), table.getValue(), Say.lang());
            update();
        };
        Actions.dialog(Say.of("beta.paste"), Say.of("lab.use-pasted"), use, table, name);
        table.focus();
    }

    private void readBy(PriceFile file, Columns columns) {
        uploads.readBy(page.who(), LabPage.desk(), file.name(), columns);
        update();
    }

    private void remove(PriceFile file) {
        uploads.remove(LabPage.desk(), file.name());
        update();
    }

    private void update() {
        showFiles();
        changed.run();
    }

    private void showFiles() {
        list.removeAll();
        Optional<List<PriceFile>> files = uploads.files(LabPage.desk());
        if (!LabPage.desk().hasOwnPrices()) {
            list.add(new Notice(Notice.Tone.INFO, Say.of("beta.sample")));
        } else if (files.isEmpty()) {
            list.add(new Notice(Notice.Tone.WARN, Say.of("beta.files-let-go")));
        } else if (files.get().isEmpty()) {
            list.add(new EmptyState(Say.of("beta.no-files")));
        } else {
            files.get()
                    .forEach(file ->
                            list.add(new PriceFileCard(file, columns -> readBy(file, columns), () -> remove(file))));
        }
    }
}
