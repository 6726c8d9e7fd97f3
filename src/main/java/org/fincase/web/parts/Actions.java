package org.fincase.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Location;
import org.fincase.text.Refusal;

/** Buttons, links and dialogs. If an action is refused, the reader is told why and the page stays as it was. */
public final class Actions {
    private Actions() {}

    public static Button button(String label, Runnable action) {
        return new Button(label, click -> attempt(action));
    }

    /** The page's one obvious next action. */
    public static Button primary(String label, Runnable action) {
        Button button = button(label, action);
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }

    /** A lesser action, as in a table's row. */
    public static Button quiet(String label, Runnable action) {
        Button button = button(label, action);
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        return button;
    }

    /** A link that looks like a button. The route is relative, so that the site works under a sub-path. */
    public static Anchor link(String label, String route) {
        return Box.styled(new Anchor(route.isEmpty() ? "." : route, label), "button");
    }

    public static Anchor primaryLink(String label, String route) {
        return Box.styled(link(label, route), "primary");
    }

    /** Opens the browser's print dialog. */
    public static Button print() {
        Button button = new Button(Say.of("site.print"));
        button.getElement().setAttribute("data-print", true);
        return button;
    }

    public static void go(String route) {
        Location location = new Location(route);
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }

    /** Opens a small form. It stays open, with what was typed, if the action is refused. */
    public static Dialog dialog(String title, String confirmLabel, Runnable action, Component... content) {
        Dialog dialog = new Dialog(Box.of("stack dialog-body", content));
        dialog.setHeaderTitle(title);
        dialog.setCloseOnOutsideClick(false);
        Button confirm = primary(confirmLabel, () -> {
            action.run();
            dialog.close();
        });
        dialog.getFooter().add(new Button(Say.of("site.cancel"), click -> dialog.close()), confirm);
        dialog.open();
        return dialog;
    }

    public static void confirm(String title, String question, String confirmLabel, Runnable action) {
        dialog(title, confirmLabel, action, new Paragraph(question));
    }

    public static void attempt(Runnable action) {
        try {
            action.run();
        } catch (Refusal refusal) {
            Notice.problem(Say.of(refusal.why()));
        }
    }
}
