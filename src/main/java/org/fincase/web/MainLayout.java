package org.fincase.web;

import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** The place for the view. */
@AnonymousAllowed
public class MainLayout extends Main implements RouterLayout {}
