package org.fincase.web.work;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import java.util.List;
import org.fincase.attempt.Work;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Exhibit;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.UsableName;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Downloads;
import org.fincase.web.parts.Html;
import org.fincase.web.parts.Say;

/** The story, givens and exhibits, which stay in reach beside the steps. {@code brief.js} makes it a sheet on a phone. */
@Tag("fc-brief")
final class Brief extends Component {
    private final Lang lang = Say.lang();
    private final Element panel =
            new Element("div").setAttribute("class", "panel").setAttribute("tabindex", "0");
    private final Html jumps = new Html(lang);

    Brief(Work work) {
        Variant variant = work.variant();
        Exercise exercise = work.exercise();
        if (!exercise.story().isEmpty()) {
            fill(
                    part("story"),
                    titled("story")
                            .prose("", variant.fill(exercise.story()))
                            .prose("muted small", variant.fill(exercise.source())));
        }
        List<Step> givenSteps = work.givenSteps();
        if (!givenSteps.isEmpty() || exercise.givens().stream().anyMatch(given -> !given.hidden())) {
            Html givens = titled("givens");
            BriefHtml.givens(variant, givenSteps, givens);
            fill(part("givens"), givens);
        }
        if (!exercise.exhibits().isEmpty()) {
            Element exhibits = fill(part("exhibits"), exhibits(variant));
            Lang fileLang = lang;
            Component file = Downloads.link(
                    Say.of("work.exhibits.download"),
                    exercise.id() + "-exhibits.xlsx",
                    () -> ExhibitFile.of(variant, fileLang));
            exhibits.appendChild(Box.styled(file, "small no-print").getElement());
        }
        if (work.steps().stream().anyMatch(Step.Numeric.class::isInstance)) {
            fill(part("typing"), typing(work));
        }
        jumps.open("button", "type", "button", "class", "link close", "data-part", "")
                .say("work.brief.close")
                .close();
        Element bar = new Element("div").setAttribute("class", "jumps").setProperty("innerHTML", jumps.shared());
        getElement().setAttribute("role", "complementary").setAttribute("aria-label", Say.of("work.brief"));
        getElement().appendChild(bar, panel);
    }

    private Element part(String name) {
        jumps.open("button", "type", "button", "class", "link", "data-part", name)
                .say("work.brief." + name)
                .close();
        Element part = new Element("section").setAttribute("class", name).setAttribute("tabindex", "-1");
        panel.appendChild(part);
        return part;
    }

    private Html titled(String name) {
        return new Html(lang).open("h2").say("work.brief." + name).close();
    }

    private static Element fill(Element part, Html content) {
        return part.appendChild(new Element("div").setProperty("innerHTML", content.shared()));
    }

    private Html exhibits(Variant variant) {
        Html html = titled("exhibits");
        List<Exhibit> exhibits = variant.exhibits();
        for (Exhibit exhibit : exhibits) {
            html.open("details", "open", exhibits.size() <= 2 ? "" : null);
            html.open("summary").inline(variant.fill(exhibit.title())).close();
            BriefHtml.table(exhibit, html);
            html.prose("muted small", variant.fill(exhibit.note()));
            html.open("button", "type", "button", "class", "link small", "data-copied", Say.of("work.exhibits.copied"));
            html.say("work.exhibits.copy").close().close();
        }
        return html;
    }

    private Html typing(Work work) {
        Html html = titled("typing").prose("small", Message.of("work.typing"));
        Variant variant = work.variant();
        names("work.typing.given", work.marks().sheet().names(), html);
        List<UsableName> own = work.steps().stream()
                .filter(Step.Numeric.class::isInstance)
                .map(step -> new UsableName(step.id(), variant.fill(step.title())))
                .toList();
        names("work.typing.own", own, html);
        return html;
    }

    private static void names(String key, List<UsableName> names, Html html) {
        if (!names.isEmpty()) {
            html.open("details", "class", "small")
                    .open("summary")
                    .say(key)
                    .close()
                    .open("ul");
            names.forEach(name -> html.open("li")
                    .open("code")
                    .text(name.name())
                    .close()
                    .text(": ")
                    .inline(name.label())
                    .close());
            html.close().close();
        }
    }
}
