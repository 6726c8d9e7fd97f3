package org.fincase.web.lab;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.server.VaadinSession;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fincase.account.Person;
import org.fincase.lab.Desk;
import org.fincase.lab.Lab;
import org.fincase.lab.Labs;
import org.fincase.lab.form.Entries;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Outcome;
import org.fincase.tabular.Sheets;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Downloads;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** A lab's page: fields beside the results that they lead to, worked out again at every change. */
abstract class LabPage extends Page {
    private final Labs labs;
    private final CurrentPerson person;
    private final Lab lab;
    private final Map<String, LabInput> inputs = new HashMap<>();
    private final Map<String, Results> results = new HashMap<>();
    private int shownRevision;

    LabPage(Labs labs, CurrentPerson person, Lab lab) {
        this.labs = labs;
        this.person = person;
        this.lab = lab;
        addClassName("lab");
    }

    /** Adds the page's content, starting with {@link #introduce}. */
    abstract void compose();

    /** Whether the page still lists something of the desk's that has since been let go. */
    boolean showsWhatIsGone() {
        return false;
    }

    @Override
    protected final void build() {
        Assets.use("lab.css");
        inputs.clear();
        results.clear();
        Outcome outcome = labs.calculate(who(), desk(), lab, Say.lang());
        compose();
        add(working());
        show(outcome);
    }

    final void introduce(String titleKey, String leadKey) {
        heading(Say.of(titleKey), export(), Actions.button(Say.of("lab.reset"), this::confirmReset));
        lead(Say.of(leadKey));
    }

    /** A section under the part's title, with these beside the part's results. */
    final Section part(String part, Component... asks) {
        return section(Say.of(part), Box.of("lab-part", Box.of("lab-asks", asks), results(part)));
    }

    final Results results(String part) {
        return results.computeIfAbsent(part, unused -> new Results());
    }

    final Div fields(List<Field> fields) {
        Div grid = Box.of("lab-fields");
        for (Field field : fields) {
            LabInput input = new LabInput(field, entries().text(field, Say.lang()), text -> enter(field, text));
            inputs.put(field.id(), input);
            grid.add(input.component());
        }
        return grid;
    }

    final void recalculate() {
        try {
            show(labs.calculate(who(), desk(), lab, Say.lang()));
        } catch (Refusal closed) {
            refresh();
        }
    }

    final @Nullable Person who() {
        return person.find().orElse(null);
    }

    final Entries entries() {
        return desk().entries(lab);
    }

    /** Kept with the visit, so that a reload or a change of language loses nothing. */
    static Desk desk() {
        VaadinSession visit = VaadinSession.getCurrent();
        if (visit.getAttribute(Desk.class) == null) {
            visit.setAttribute(Desk.class, new Desk());
        }
        return visit.getAttribute(Desk.class);
    }

    /** If another tab has changed the entries, this one's fields no longer show what is calculated. */
    private void enter(Field field, String text) {
        boolean stale = entries().revision() != shownRevision || showsWhatIsGone();
        entries().put(field, text, Say.lang());
        if (stale) {
            refresh();
        } else {
            recalculate();
        }
    }

    private void show(Outcome outcome) {
        shownRevision = entries().revision();
        inputs.values().forEach(input -> input.show(outcome));
        results.forEach((part, shown) -> shown.show(outcome.parts().getOrDefault(part, List.of())));
    }

    private void confirmReset() {
        Actions.confirm(Say.of("lab.reset"), Say.of("lab.reset.question"), Say.of("lab.reset.confirm"), () -> {
            labs.reset(desk(), lab);
            refresh();
        });
    }

    private Component export() {
        Lang lang = Say.lang();
        Desk desk = desk();
        VaadinSession visit = VaadinSession.getCurrent();
        return Downloads.link(Say.of("lab.export"), "fincase-" + lab.name().toLowerCase(Locale.ROOT) + ".xlsx", () -> {
            Sheets workbook;
            visit.lock();
            try {
                workbook = labs.export(who(), desk, lab, lang);
            } finally {
                visit.unlock();
            }
            return workbook.bytes();
        });
    }

    /** {@code lab.css} shows it while the server takes longer than a moment. */
    private static Component working() {
        ProgressBar bar = new ProgressBar();
        bar.setIndeterminate(true);
        bar.getElement().setAttribute("aria-label", Say.of("lab.working"));
        return Box.of("lab-working", Box.span("small", Say.of("lab.working")), bar);
    }
}
