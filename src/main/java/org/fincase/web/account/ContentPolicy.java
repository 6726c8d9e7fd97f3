package org.fincase.web.account;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import org.fincase.account.Secrets;
import org.springframework.stereotype.Component;

/**
 * Lets a page load only the site's own files, and run no script written into its HTML but Vaadin's own. Vaadin needs
 * eval for what the server tells the page to do; it and KaTeX need inline styles.
 */
@Component
class ContentPolicy implements VaadinServiceInitListener {
    private static final String POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline';"
            + " img-src 'self' data: blob:; font-src 'self' data:; object-src 'none'; base-uri 'self';"
            + " frame-ancestors 'none'; script-src 'self' 'unsafe-eval' 'nonce-";

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(ContentPolicy::protect);
    }

    private static void protect(IndexHtmlResponse page) {
        String nonce = Secrets.token();
        page.getVaadinResponse().setHeader("Content-Security-Policy", POLICY + nonce + "'");
        page.getDocument().getElementsByTag("script").attr("nonce", nonce);
    }
}
