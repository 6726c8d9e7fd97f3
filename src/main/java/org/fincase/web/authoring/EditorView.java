package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.fincase.catalog.Drafts;
import org.fincase.catalog.Publishing;
import org.fincase.exercise.Finding;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;
import org.fincase.web.work.WorkPanels;

/** The editor of one of a lecturer's exercises. Its address holds the tab, the open card and the variant shown. */
@Route(value = "authoring/:draft([0-9]+)/:tab?", layout = MainLayout.class)
@RolesAllowed("LECTURER")
public class EditorView extends Page {
    private static final int MOST_VARIANT = 999_999_999;

    private final Drafts drafts;
    private final Publishing publishing;
    private final Uses uses;
    private final Preview preview;
    private final CurrentPerson current;
    private String at = "";
    private int number;

    EditorView(Drafts drafts, Publishing publishing, Uses uses, WorkPanels panels, CurrentPerson current) {
        this.drafts = drafts;
        this.publishing = publishing;
        this.uses = uses;
        this.preview = new Preview(panels);
        this.current = current;
        addClassNames("wide", "authoring");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        QueryParameters query = event.getLocation().getQueryParameters();
        at = query.getSingleParameter("at").orElse("");
        query.getSingleParameter("variant")
                .filter(digits -> digits.matches("\\d{1,9}"))
                .ifPresent(digits -> number = Integer.parseInt(digits));
        super.beforeEnter(event);
    }

    @Override
    protected void build() {
        Assets.use("authoring.css");
        Tab tab = Tab.parse(parameter("tab").orElse(Tab.STORY.id())).orElseThrow(NotFoundException::new);
        boolean checked = tab == Tab.PUBLISH || query("checked").isPresent();
        Editor editor = new Editor(drafts, current, id("draft"), number, checked, this::refresh);
        Button publish = Actions.primary(Say.of("authoring.publish"), () -> publish(editor, tab));
        Span status = new Span();
        status.getElement().setAttribute("role", "status");
        String title = Say.of(editor.exercise().title());
        heading(title.isEmpty() ? Say.of("authoring.untitled") : title, status, publish);
        Div unsaved = Box.of("unsaved");
        editor.watch(status, () -> {
            status.setText(Say.of(
                    editor.unsaved().isPresent()
                            ? "authoring.not-saved"
                            : editor.hasUnpublishedChanges() ? "authoring.draft-saved" : "authoring.published"));
            status.setClassName(
                    editor.unsaved().isPresent()
                            ? "badge bad"
                            : editor.hasUnpublishedChanges() ? "badge" : "badge good");
            publish.setVisible(editor.hasUnpublishedChanges());
            unsaved.removeAll();
            editor.unsaved().ifPresent(why -> unsaved.add(new Notice(Notice.Tone.BAD, Say.of(why))));
        });
        add(Box.of("editor-bar", tabs(editor, tab), variant(editor, tab)), unsaved, content(editor, tab));
        if (checked && editor.inputFor(at).orElse(null) instanceof Focusable<?> input) {
            input.focus();
        }
    }

    private Component content(Editor editor, Tab tab) {
        Consumer<String> opened = field -> {
            at = field;
            remember(editor, tab);
        };
        try {
            return switch (tab) {
                case STORY -> new StoryForm(editor, this::refresh);
                case GIVENS -> new GivensTab(editor, at, opened);
                case EXHIBITS -> new ExhibitsTab(editor, at, opened);
                case STEPS -> new StepsTab(editor, preview, at, opened);
                case CHARTS -> new ChartsTab(editor, at, opened);
                case PREVIEW -> preview.whole(editor);
                case SOURCE -> new SourceTab(editor);
                case PUBLISH -> new PublishTab(editor, drafts, publishing, uses, current, this::refresh);
            };
        } catch (Refusal unreadable) {
            return new EmptyState(
                    Say.of(unreadable.why()),
                    Actions.primaryLink(
                            Say.of("authoring.open-source"),
                            Tab.SOURCE.route(editor.draft().id())));
        }
    }

    private static Component tabs(Editor editor, Tab open) {
        Nav tabs = Box.styled(new Nav(), "editor-tabs");
        tabs.setAriaLabel(Say.of("authoring.tabs"));
        for (Tab tab : Tab.values()) {
            Span faults = Box.span("badge bad", "");
            Anchor link = new Anchor(tab.route(editor.draft().id()), new Span(tab.label()), faults);
            if (tab == open) {
                link.getElement().setAttribute("aria-current", "page");
            }
            editor.watch(faults, () -> {
                long count = editor.findings().stream()
                        .filter(found -> found.isFault() && Tab.of(found) == tab)
                        .count();
                faults.setText(Long.toString(count));
                faults.setTitle(Say.of("authoring.to-fix", count));
                faults.setVisible(count > 0);
            });
            tabs.add(link);
        }
        return tabs;
    }

    private Component variant(Editor editor, Tab tab) {
        IntegerField input = new IntegerField();
        input.setAriaLabel(Say.of("authoring.variant"));
        input.setMin(0);
        input.setMax(MOST_VARIANT);
        input.setStepButtonsVisible(true);
        input.setValue(number);
        input.addValueChangeListener(changed -> {
            number = Math.min(MOST_VARIANT, Math.max(0, Objects.requireNonNullElse(changed.getValue(), 0)));
            editor.showVariant(number);
            remember(editor, tab);
        });
        Span note = Box.span("muted small", "");
        editor.watch(
                note,
                () -> note.setText(
                        editor.variant().number() != editor.number()
                                ? Say.of("authoring.variant-undrawn")
                                : editor.number() == 0
                                        ? Say.of("authoring.variant-published")
                                        : Say.of("authoring.variant")));
        Div variant = Box.of("variant", note, input);
        variant.setVisible(tab != Tab.SOURCE && tab != Tab.PUBLISH);
        return variant;
    }

    private void remember(Editor editor, Tab tab) {
        QueryParameters query = QueryParameters.simple(Map.of("at", at, "variant", Integer.toString(number)));
        UI.getCurrent()
                .getPage()
                .getHistory()
                .replaceState(null, new Location(tab.route(editor.draft().id()), query), false);
    }

    private void publish(Editor editor, Tab tab) {
        editor.unsaved().ifPresent(why -> {
            throw new Refusal(why);
        });
        if (publishing.publish(current.get(), editor.draft().id()).stream().noneMatch(Finding::isFault)) {
            Notice.done(Say.of("authoring.published"));
        }
        if (tab == Tab.PUBLISH) {
            refresh();
        } else {
            Actions.go(Tab.PUBLISH.route(editor.draft().id()));
        }
    }
}
