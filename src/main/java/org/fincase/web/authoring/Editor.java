package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.catalog.Field;
import org.fincase.catalog.Manuscript;
import org.fincase.catalog.Outline;
import org.fincase.exercise.Check;
import org.fincase.exercise.Examined;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Finding;
import org.fincase.exercise.Variant;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** One draft as an open page knows it. Each change is saved at once, and then whatever watches the draft is redrawn. */
final class Editor {
    private static final int UNDO_MILLIS = 12_000;

    private final Drafts drafts;
    private final CurrentPerson current;
    private final Runnable redraw;
    private final Map<Component, Runnable> watchers = new LinkedHashMap<>();
    private final Map<Component, Field> shown = new HashMap<>();
    private final boolean checked;
    private State state;
    private Optional<Message> unsaved = Optional.empty();

    private record State(
            Draft draft,
            Manuscript manuscript,
            Examined examined,
            List<Finding> findings,
            int number,
            Variant variant) {}

    /** With {@code checked}, the findings are those of the whole check until the next change. */
    Editor(Drafts drafts, CurrentPerson current, long id, int number, boolean checked, Runnable redraw) {
        this.drafts = drafts;
        this.current = current;
        this.redraw = redraw;
        this.checked = checked;
        this.state = stateOf(drafts.get(current.get(), id), number, checked ? Check.VARIANTS : 0);
    }

    Draft draft() {
        return state.draft();
    }

    /** For reading: only {@link #edit} changes the draft. */
    Manuscript manuscript() {
        return state.manuscript();
    }

    Outline outline() {
        return manuscript().outline();
    }

    /** With a stand-in for each faulty part. */
    Exercise exercise() {
        return state.examined().asFarAsRead();
    }

    /** The one asked for, or else the published figures while it cannot be drawn. */
    Variant variant() {
        return state.variant();
    }

    int number() {
        return state.number();
    }

    List<Finding> findings() {
        return state.findings();
    }

    /** A field that is merely not filled in yet is not held against its author before the whole check. */
    List<Finding> findingsToShow() {
        return findings().stream()
                .filter(found -> checked || !found.why().key().equals("exercise.read.missing"))
                .toList();
    }

    long faultsWithin(Field field) {
        return findings().stream()
                .filter(found -> found.isFault() && field.holds(found.field()))
                .count();
    }

    boolean hasUnpublishedChanges() {
        return !exercise().version().equals(draft().version());
    }

    /** Why the last change was not saved. */
    Optional<Message> unsaved() {
        return unsaved;
    }

    /** Runs {@code show} now, and after each change for as long as the component is on the page. */
    void watch(Component component, Runnable show) {
        Runnable before = watchers.get(component);
        watchers.put(
                component,
                before == null
                        ? show
                        : () -> {
                            before.run();
                            show.run();
                        });
        component.addDetachListener(detached -> {
            watchers.remove(component);
            shown.remove(component);
        });
        show.run();
    }

    /** Notes that this input shows a field's findings. */
    void claim(Component input, Field field) {
        shown.put(input, field);
    }

    Optional<Component> inputFor(String field) {
        return shown.entrySet().stream()
                .filter(one -> one.getValue().holds(field))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    void showVariant(int number) {
        state = stateOf(draft(), number, 0);
        tell();
    }

    void edit(Consumer<Manuscript> change) {
        become(drafts.edit(current.get(), draft(), change));
    }

    /** For an input, which keeps what was typed in it while the page says that it is not saved. */
    void type(Consumer<Manuscript> change) {
        try {
            edit(change);
        } catch (Refusal refusal) {
            failed(refusal.why());
        } catch (DataAccessException | TransactionException lost) {
            failed(Message.of("authoring.database-lost"));
        }
    }

    /** A change that takes something away, which can be undone until the next one. */
    void discard(Consumer<Manuscript> change) {
        Draft before = draft();
        edit(change);
        Draft after = draft();
        Notification offer = new Notification();
        offer.add(Box.of(
                "actions", new Span(Say.of("authoring.removed")), Actions.quiet(Say.of("authoring.undo"), () -> {
                    offer.close();
                    if (draft().revision() != after.revision()) {
                        throw Refusal.of("authoring.undo-too-late");
                    }
                    drafts.undo(current.get(), after, before);
                    redraw.run();
                })));
        offer.setDuration(UNDO_MILLIS);
        offer.open();
    }

    private void failed(Message why) {
        unsaved = Optional.of(why);
        tell();
    }

    private void become(Draft saved) {
        state = stateOf(saved, number(), 0);
        unsaved = Optional.empty();
        tell();
    }

    private void tell() {
        List.copyOf(watchers.keySet())
                .forEach(component -> watchers.getOrDefault(component, () -> {}).run());
    }

    private static State stateOf(Draft draft, int number, int variantsChecked) {
        Examined examined = draft.examine();
        List<Finding> findings = Check.of(examined, variantsChecked);
        boolean drawable = findings.stream().noneMatch(Finding::isFault);
        Variant variant;
        try {
            variant = Variant.of(examined.asFarAsRead(), drawable ? number : 0);
        } catch (Refusal noSoundDraw) {
            variant = Variant.of(examined.asFarAsRead(), 0);
        }
        return new State(draft, draft.manuscript(), examined, findings, number, variant);
    }
}
