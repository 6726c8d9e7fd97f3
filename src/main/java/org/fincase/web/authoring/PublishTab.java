package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.fincase.account.Person;
import org.fincase.catalog.Audience;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.catalog.Edition;
import org.fincase.catalog.Publishing;
import org.fincase.classroom.Course;
import org.fincase.exercise.Finding;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Downloads;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;

/** The whole check, then what comes of publishing: assigning, regrading, sharing and the earlier versions. */
final class PublishTab extends Div {
    private final Editor editor;
    private final Publishing publishing;
    private final CurrentPerson current;
    private final Runnable redraw;

    PublishTab(Editor editor, Drafts drafts, Publishing publishing, Uses uses, CurrentPerson current, Runnable redraw) {
        this.editor = editor;
        this.publishing = publishing;
        this.current = current;
        this.redraw = redraw;
        addClassName("editor-part");
        Draft draft = editor.draft();
        add(check());
        if (draft.isPublished()) {
            add(uses.of(current.get(), draft), sharing(), editions());
        }
        Person who = current.get();
        Button delete = Actions.button(
                Say.of("authoring.delete-exercise"),
                () -> Actions.confirm(
                        Say.of("authoring.delete-exercise"),
                        Say.of("authoring.delete-question"),
                        Say.of("authoring.delete"),
                        () -> {
                            drafts.delete(current.get(), draft.id());
                            Actions.go("authoring");
                        }));
        delete.addThemeVariants(ButtonVariant.LUMO_ERROR, ButtonVariant.LUMO_TERTIARY);
        add(new Section(
                new H2(Say.of("authoring.files")),
                Box.paragraph("muted", Say.of("authoring.files-lead")),
                Box.of(
                        "actions",
                        Downloads.link(
                                Say.of("authoring.export"),
                                Drafts.folderName(draft) + ".zip",
                                () -> drafts.pack(who, draft.id())),
                        delete)));
    }

    private Component check() {
        long faults = editor.findings().stream().filter(Finding::isFault).count();
        Section section = new Section();
        if (faults > 0) {
            section.add(new Notice(Notice.Tone.BAD, Say.of("authoring.check-failed", faults)));
        } else {
            section.add(new Notice(
                    Notice.Tone.GOOD,
                    Say.of(editor.hasUnpublishedChanges() ? "authoring.check-passed" : "authoring.up-to-date")));
        }
        if (!editor.findings().isEmpty()) {
            DataTable table = Box.styled(new DataTable(Say.of("authoring.findings")), "stacks findings");
            table.column(Say.of("authoring.where")).column("").column(Say.of("authoring.what"));
            for (Finding found : editor.findings()) {
                Span badge = found.isFault()
                        ? Box.span("badge bad", Say.of("authoring.fault"))
                        : Box.span("badge warn", Say.of("authoring.remark"));
                table.row(place(found), badge, found.why());
            }
            section.add(table);
        }
        return section;
    }

    private Anchor place(Finding found) {
        Tab tab = Tab.of(found);
        String thing = Part.holding(found.field()).stream()
                .flatMap(part -> editor.outline().within(part.field()).stream())
                .filter(one -> one.holds(found.field()))
                .map(one -> " › " + Part.nameOf(editor.outline(), one))
                .findFirst()
                .orElse("");
        return new Anchor(
                tab.route(editor.draft().id()) + "?checked=1&at="
                        + URLEncoder.encode(found.field(), StandardCharsets.UTF_8),
                tab.label() + thing);
    }

    private Component sharing() {
        RadioButtonGroup<Audience> audience = new RadioButtonGroup<>(Say.of("authoring.audience"), Audience.values());
        audience.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        audience.setItemLabelGenerator(
                one -> Say.of("authoring.audience." + one.name().toLowerCase(Locale.ROOT)));
        audience.setHelperText(Say.of("authoring.audience-help"));
        audience.setValue(editor.draft().audience());
        audience.addValueChangeListener(chosen -> Actions.attempt(() -> {
            publishing.share(current.get(), editor.draft().id(), chosen.getValue());
            Notice.done(Say.of("authoring.saved"));
        }));
        return new Section(new H2(Say.of("authoring.sharing")), audience);
    }

    private Component editions() {
        DataTable table = Box.styled(new DataTable(Say.of("authoring.versions")), "stacks");
        table.column(Say.of("authoring.version"))
                .column(Say.of("authoring.published-at"))
                .column("");
        List<Edition> editions = new ArrayList<>(
                publishing.editions(current.get(), editor.draft().id()));
        editions.sort(Comparator.comparing(Edition::number).reversed());
        for (Edition edition : editions) {
            Div state = Box.of("actions");
            if (edition.version().equals(editor.draft().version())) {
                state.add(Box.span("badge good", Say.of("authoring.current")));
            }
            if (!edition.version().equals(editor.exercise().version())) {
                state.add(Actions.quiet(Say.of("authoring.restore"), () -> restore(edition)));
            }
            table.row(
                    Say.of("authoring.version-number", edition.number()),
                    Say.time(edition.storedAt(), Course.USUAL_ZONE),
                    state);
        }
        return new Section(new H2(Say.of("authoring.versions")), table);
    }

    private void restore(Edition edition) {
        String restore = Say.of("authoring.restore");
        Actions.confirm(restore, Say.of("authoring.restore-question", edition.number()), restore, () -> {
            publishing.restore(current.get(), editor.draft(), edition.version());
            redraw.run();
        });
    }
}
