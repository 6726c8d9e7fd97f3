package org.fincase.web.parts;

import com.vaadin.flow.component.UI;
import org.fincase.text.Release;

/** The style sheets and scripts of {@code frontend/}. A page loads each once, and only when it is used. */
public final class Assets {
    private Assets() {}

    public static void use(String... files) {
        for (String file : files) {
            String address = "context://" + path(file);
            if (file.endsWith(".css")) {
                UI.getCurrent().getPage().addStyleSheet(address);
            } else {
                UI.getCurrent().getPage().addJsModule(address);
            }
        }
    }

    /** Relative to the site's root, and different in each build. */
    public static String path(String file) {
        return "assets/" + file + "?v=" + Release.stamp();
    }
}
