package org.fincase.web;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;
import org.fincase.web.parts.Assets;

/** What the head of every page holds. */
public class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("FinCase");
        settings.setViewport("width=device-width, initial-scale=1");
        settings.addLink("stylesheet", Assets.path("base.css"));
        settings.addLink("icon", Assets.path("icon.svg"));
    }
}
