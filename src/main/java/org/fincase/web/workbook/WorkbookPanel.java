package org.fincase.web.workbook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.ModelCell;
import org.fincase.attempt.UploadPreview;
import org.fincase.attempt.Work;
import org.fincase.attempt.Workbooks;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Downloads;
import org.fincase.web.parts.FileDrop;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;
import org.fincase.web.work.WorkPanel;
import org.fincase.workbook.SheetAnswer;
import org.fincase.workbook.Upload;

/** Download, upload, see what was read, send it, and learn whether it is a model. */
final class WorkbookPanel extends Div {
    private final WorkPanel page;
    private final transient Workbooks workbooks;
    private final transient Answering answering;
    private final Div downloads = Box.of("actions");
    private final Div outcome = Box.of("stack");

    WorkbookPanel(WorkPanel page, Workbooks workbooks, Answering answering) {
        this.page = page;
        this.workbooks = workbooks;
        this.answering = answering;
        addClassName("stack");
    }

    void open() {
        offerDownloads();
        if (getComponentCount() > 0) {
            return;
        }
        Work work = page.work();
        boolean uploads = Workbooks.takesUploads(work);
        String how = uploads ? "upload.how" : work.conditions().isOpen() ? "upload.how.typed" : "upload.how.over";
        add(Box.paragraph("muted", Say.of(how)), downloads);
        if (uploads) {
            add(new FileDrop(Say.of("upload.choose"), Upload.MAX_BYTES, this::preview));
        }
        add(outcome);
        outcome.getElement().setAttribute("tabindex", "-1");
        showModel(work.seat() == null ? List.of() : workbooks.model(page.person(), work));
    }

    void preview(String fileName, byte[] file) {
        try {
            UploadPreview preview = workbooks.preview(page.person(), page.work(), fileName, file, Say.lang());
            page.show(answering.refresh(page.person(), page.work()));
            boolean any = preview.answers().stream().anyMatch(SheetAnswer.Filled.class::isInstance);
            Div actions = Box.of("actions", Actions.button(Say.of("site.cancel"), this::show));
            if (any) {
                actions.addComponentAsFirst(Actions.primary(Say.of("upload.send"), () -> send(preview)));
            }
            show(
                    new H2(Say.of("upload.preview", preview.fileName())),
                    Box.paragraph("muted", Say.of(any ? "upload.preview.how" : "upload.preview.empty")),
                    PreviewTable.of(page.work(), preview),
                    actions);
        } catch (Refusal refusal) {
            show(new Notice(Notice.Tone.BAD, Say.of("upload.refused", refusal.why())));
        }
    }

    private void send(UploadPreview preview) {
        Workbooks.Sent sent = workbooks.send(page.person(), page.work(), preview);
        page.show(sent.work());
        offerDownloads();
        show(new Notice(
                Notice.Tone.GOOD, Say.of(sent.work().conditions().verdicts() ? "upload.sent" : "upload.saved")));
        showModel(sent.model());
    }

    private void show(Component... content) {
        outcome.removeAll();
        outcome.add(content);
        outcome.getElement().callJsFunction("focus");
    }

    private void showModel(List<ModelCell> model) {
        if (model.stream().anyMatch(cell -> cell.status() != null)) {
            boolean scored = page.work().conditions().rules().modelShare() > 0;
            outcome.add(
                    new H2(Say.of("upload.model")),
                    Box.paragraph("muted", Say.of("upload.model.how")),
                    ModelTable.forStudent(page.work().exercise(), model, scored));
        }
    }

    private void offerDownloads() {
        Person who = page.person();
        Work work = page.work();
        Lang lang = Say.lang();
        String name = work.exercise().id();
        downloads.removeAll();
        downloads.add(Downloads.link(
                Say.of("upload.download"), name + ".xlsx", () -> workbooks.blank(who, page.work(), lang)));
        if (work.seat() != null) {
            workbooks.files(who, work).stream()
                    .limit(1)
                    .forEach(file -> downloads.add(Downloads.link(
                            Say.of("upload.download.own"),
                            name + "-sent.xlsx",
                            () -> workbooks.file(who, page.work(), file.id()))));
        }
        if (Workbooks.offersSolved(who, work)) {
            downloads.add(Downloads.link(
                    Say.of("upload.download.solved"),
                    name + "-solved.xlsx",
                    () -> workbooks.solved(who, page.work(), lang)));
        } else if (work.conditions().solutionsOnRequest()) {
            downloads.add(Actions.quiet(Say.of("upload.reveal"), this::askToReveal));
        }
    }

    private void askToReveal() {
        Actions.confirm(Say.of("upload.reveal"), Say.of("upload.reveal.costs"), Say.of("upload.reveal.confirm"), () -> {
            page.show(answering.reveal(
                    page.person(), page.work(), page.work().exercise().steps()));
            offerDownloads();
        });
    }
}
