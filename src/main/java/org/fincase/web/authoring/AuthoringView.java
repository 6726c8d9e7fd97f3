package org.fincase.web.authoring;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Locale;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.catalog.Installed;
import org.fincase.classroom.Course;
import org.fincase.exercise.Exercise;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** A lecturer's own exercises, and for the administrator the state of the folder of extra ones. */
@Route(value = "authoring", layout = MainLayout.class)
@RolesAllowed("LECTURER")
public class AuthoringView extends Page {
    private final Drafts drafts;
    private final Installed installed;
    private final CurrentPerson current;

    AuthoringView(Drafts drafts, Installed installed, CurrentPerson current) {
        this.drafts = drafts;
        this.installed = installed;
        this.current = current;
    }

    @Override
    protected void build() {
        List<Draft> own = drafts.of(current.get());
        Anchor begin = Actions.primaryLink(Say.of("authoring.new"), "authoring/new");
        if (own.isEmpty()) {
            heading(Say.of("authoring.own"));
            add(new EmptyState(Say.of("authoring.none"), begin));
        } else {
            heading(Say.of("authoring.own"), begin);
            add(list(own));
        }
        if (current.get().isAdmin()) {
            folder(installed.report(current.get()));
        }
    }

    private static DataTable list(List<Draft> own) {
        DataTable table = Box.styled(new DataTable(Say.of("authoring.own")), "stacks");
        table.column(Say.of("authoring.title"))
                .column(Say.of("authoring.state"))
                .column(Say.of("authoring.sharing"))
                .column(Say.of("authoring.edited"));
        for (Draft draft : own) {
            Exercise exercise = draft.examine().asFarAsRead();
            Span state = !draft.isPublished()
                    ? Box.span("badge", Say.of("authoring.draft"))
                    : exercise.version().equals(draft.version())
                            ? Box.span("badge good", Say.of("authoring.published"))
                            : Box.span("badge warn", Say.of("authoring.changed"));
            table.row(
                    new Anchor(
                            Tab.STORY.route(draft.id()),
                            exercise.title().isEmpty() ? Say.of("authoring.untitled") : Say.of(exercise.title())),
                    state,
                    Say.of("authoring.shared." + draft.audience().name().toLowerCase(Locale.ROOT)),
                    Say.time(draft.editedAt(), Course.USUAL_ZONE));
        }
        return table;
    }

    private void folder(Installed.Report report) {
        if (report.folder().isEmpty() && report.faults().isEmpty()) {
            return;
        }
        Section section = section(
                Say.of("authoring.folder"),
                Box.paragraph("typed", Say.of("authoring.folder-state", report.folder(), report.offered())));
        report.faults().forEach(fault -> section.add(new Notice(Notice.Tone.BAD, Say.of(fault))));
        section.add(Actions.button(Say.of("authoring.folder-reload"), () -> {
            installed.reload(current.get());
            refresh();
        }));
    }
}
