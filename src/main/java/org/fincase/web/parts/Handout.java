package org.fincase.web.parts;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.VaadinServletRequest;
import java.util.Optional;
import java.util.regex.Pattern;

/** A link to give to someone: to scan, to read out or to copy. Needs account.css. */
public final class Handout extends Div {
    private static final Pattern THIS_COMPUTER = Pattern.compile("https?://(localhost|127\\.[\\d.]+|\\[::1])[:/].*");

    public Handout(String route) {
        addClassName("handout");
        String address = address(route);
        Span link = Box.span("address typed small", address);
        Button copy = Actions.button(Say.of("course.handout.copy"), () -> Notice.done(Say.of("course.handout.copied")));
        // Unlike the newer clipboard interface, this also works on a classroom network without TLS.
        copy.getElement()
                .executeJs(
                        "this.addEventListener('click', () => { getSelection().selectAllChildren($0); document.execCommand('copy'); })",
                        link.getElement());
        add(new QrCode(address), link, copy);
        warning().ifPresent(this::add);
    }

    /** The route as the reader's browser would address it, whatever proxy stands between. */
    public static String address(String route) {
        VaadinServletRequest request = VaadinServletRequest.getCurrent();
        String origin = request.getHeader("Origin");
        if (origin == null || !origin.startsWith("http")) {
            origin = request.getScheme() + "://" + request.getServerName() + ":" + request.getServerPort();
        }
        return origin + request.getContextPath() + "/" + route;
    }

    /** For a reader who opened the site by a name that means nothing on anyone else's device. */
    public static Optional<Notice> warning() {
        return THIS_COMPUTER.matcher(address("")).matches()
                ? Optional.of(
                        Box.styled(new Notice(Notice.Tone.WARN, Say.of("course.handout.local")), "small no-print"))
                : Optional.empty();
    }

    /** Shows a link, with its code if it has one, in a dialog. */
    public static void show(String title, String explanation, String route, String code) {
        Handout handout = new Handout(route);
        if (!code.isEmpty()) {
            handout.addComponentAsFirst(Box.span("code", code));
        }
        Dialog dialog = new Dialog(Box.of("stack dialog-body", new Paragraph(explanation), handout));
        dialog.setHeaderTitle(title);
        dialog.setCloseOnOutsideClick(false);
        dialog.getFooter().add(Actions.primary(Say.of("course.handout.done"), dialog::close));
        dialog.open();
    }
}
