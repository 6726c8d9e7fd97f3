package org.fincase.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;

/** A formula that the browser typesets. KaTeX is fetched when the first one comes into view. */
@Tag("fc-tex")
public final class Tex extends Component {
    private Tex(String source) {
        getElement().setAttribute("source", source);
    }

    public static Tex inline(String source) {
        return new Tex(source);
    }

    public static Tex display(String source) {
        Tex tex = new Tex(source);
        tex.getElement().setAttribute("display", true);
        return tex;
    }
}
