package org.fincase.web;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;
import java.util.List;
import org.fincase.web.parts.Assets;

/** What the head of every page holds. */
public class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("FinCase");
        settings.setViewport("width=device-width, initial-scale=1");
        for (String sheet : List.of("theme.css", "base.css", "bar.css", "table.css", "prose.css")) {
            settings.addLink("stylesheet", Assets.path(sheet));
        }
        settings.addLink("icon", Assets.path("icon.svg"));
    }
}
