package org.fincase;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The site as a Spring application. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableScheduling
public class Server {
    static void start(String[] args) {
        SpringApplication.run(Server.class, args);
    }

    @EventListener
    void announce(ApplicationReadyEvent ready) {
        Environment settings = ready.getApplicationContext().getEnvironment();
        String port = settings.getProperty("local.server.port");
        if (port != null) {
            String path = settings.getProperty("server.servlet.context-path", "");
            System.out.println("FinCase is running at http://localhost:" + port + path + "/");
        }
    }
}
