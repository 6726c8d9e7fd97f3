package org.fincase.web.account;

import org.fincase.account.AccessLinks;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.web.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** There is no default password: until an administrator exists, each start prints a one-time link that creates one. */
@Component
class SetupNotice {
    private final AccessLinks links;
    private final String contextPath;

    SetupNotice(AccessLinks links, @Value("${server.servlet.context-path:}") String contextPath) {
        this.links = links;
        this.contextPath = contextPath;
    }

    @EventListener
    void print(WebServerInitializedEvent started) {
        if (started.getApplicationContext().getServerNamespace() == null) {
            String site = "http://localhost:" + started.getWebServer().getPort() + contextPath;
            links.firstAdministratorToken().ifPresent(token -> {
                System.out.println("Open this link once, to create the administrator's account.");
                System.out.println("FinCase set-up: " + site + "/setup/" + token);
            });
        }
    }
}
