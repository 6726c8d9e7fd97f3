package org.fincase.web.operations;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import jakarta.annotation.security.RolesAllowed;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.ZoneId;
import java.util.List;
import org.fincase.account.SiteBackups;
import org.fincase.classroom.Course;
import org.fincase.storage.Backup;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** The backups that this node holds, to download. */
@Route(value = "admin/backups", layout = MainLayout.class)
@RolesAllowed("ADMIN")
public class BackupsView extends Page {
    private static final ZoneId ZONE = Course.USUAL_ZONE;
    private static final double KILO = 1024;

    private final transient CurrentPerson current;
    private final transient SiteBackups backups;

    BackupsView(CurrentPerson current, SiteBackups backups) {
        this.current = current;
        this.backups = backups;
        Assets.use("operations.css");
        addClassName("backups");
    }

    @Override
    protected void build() {
        backups.overview(current.get()).ifPresentOrElse(this::show, () -> {
            heading(Say.of("operations.backups"));
            add(new EmptyState(Say.of("storage.backup.throw-away")));
        });
    }

    private void show(SiteBackups.Overview overview) {
        heading(Say.of("operations.backups"), Actions.primary(Say.of("operations.backups.take"), this::take));
        lead(Say.of("operations.backups.lead"));
        overview.failure().ifPresent(why -> add(new Notice(Notice.Tone.BAD, Say.of(why))));
        add(
                overview.backups().isEmpty()
                        ? new EmptyState(Say.of("operations.backups.none"))
                        : table(overview.backups()));
        add(Box.styled(
                new Paragraph(Say.of(
                        "operations.backups.where",
                        overview.keep(),
                        overview.folder().toString())),
                "small where"));
        section(
                Say.of("operations.restore"),
                new Paragraph(Say.of("operations.restore.how")),
                new Paragraph(new Code("java -jar fincase.jar restore FILE --fincase.data=DIR")));
    }

    private void take() {
        backups.takeNow(current.get());
        Notice.done(Say.of("operations.backups.taken"));
        refreshFromTop();
    }

    private DataTable table(List<Backup> all) {
        DataTable table = Box.styled(new DataTable(Say.of("operations.backups")), "stacks")
                .column(Say.of("operations.backups.when"))
                .column(Say.of("operations.backups.why"))
                .figures(Say.of("operations.backups.size"))
                .figures("");
        Lang lang = Say.lang();
        for (Backup backup : all) {
            String when = Say.time(backup.taken(), ZONE);
            String name = backup.name();
            Anchor link = new Anchor(
                    (DownloadHandler) event -> send(event, name, lang), Say.of("operations.backups.download"));
            link.setAriaLabel(Say.of("operations.backups.download.named", when));
            table.row(when, reason(backup.reason()), size(backup.bytes()), link);
        }
        return table;
    }

    /** Straight from the disk, since a backup may be larger than the memory to spare. */
    private void send(DownloadEvent event, String name, Lang lang) throws IOException {
        try {
            Backup backup = backups.find(current.get(), name);
            event.setFileName(backup.name());
            event.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
            event.setContentLength(backup.bytes());
            Files.copy(backup.file(), event.getOutputStream());
        } catch (Refusal refusal) {
            event.getResponse().setStatus(HttpStatus.FORBIDDEN.value());
            event.setContentType("text/plain;charset=UTF-8");
            event.getOutputStream().write(refusal.why().in(lang).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static Message reason(Backup.Reason reason) {
        return Message.of(
                switch (reason) {
                    case DAILY -> "operations.backups.daily";
                    case UPGRADE -> "operations.backups.upgrade";
                    case MANUAL -> "operations.backups.manual";
                });
    }

    private static Message size(long bytes) {
        double kilobytes = Math.ceil(bytes / KILO);
        return kilobytes < KILO
                ? Message.of("operations.kilobytes", kilobytes)
                : Message.of("operations.megabytes", Math.rint(kilobytes / KILO * 10) / 10);
    }
}
