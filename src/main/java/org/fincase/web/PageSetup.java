package org.fincase.web;

import com.vaadin.flow.component.ReconnectDialogConfiguration;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.SystemMessages;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Gives each page its language, and puts Vaadin's own messages and unexpected faults into that language. */
@Component
class PageSetup implements VaadinServiceInitListener {
    private static final Logger LOG = LoggerFactory.getLogger(PageSetup.class);

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(PageSetup::prepareDocument);
        event.getSource().addUIInitListener(init -> prepare(init.getUI()));
        event.getSource().addSessionInitListener(init -> init.getSession().setErrorHandler(PageSetup::report));
        event.getSource().setSystemMessagesProvider(info -> systemMessages(LanguageSwitch.chosen(info.getRequest())));
    }

    private static void prepareDocument(IndexHtmlResponse response) {
        Lang lang = LanguageSwitch.chosen(response.getVaadinRequest());
        response.getDocument().getElementsByTag("html").attr("lang", lang.code());
        response.getDocument().head().appendElement("script").attr("src", Assets.path("shell.js"));
    }

    private static void prepare(UI page) {
        Lang lang = LanguageSwitch.chosen(VaadinRequest.getCurrent());
        page.setLocale(lang.locale());
        ReconnectDialogConfiguration offline = page.getReconnectDialogConfiguration();
        offline.setDialogText(Message.of("site.reconnecting").in(lang));
        offline.setDialogTextGaveUp(Message.of("site.offline").in(lang));
    }

    private static SystemMessages systemMessages(Lang lang) {
        CustomizedSystemMessages messages = new CustomizedSystemMessages();
        messages.setInternalErrorCaption(Message.of("site.fault.title").in(lang));
        messages.setInternalErrorMessage(Message.of("site.fault").in(lang));
        messages.setCookiesDisabledCaption(Message.of("site.refused").in(lang));
        messages.setCookiesDisabledMessage(Message.of("site.cookies").in(lang));
        return messages;
    }

    private static void report(ErrorEvent event) {
        Throwable fault = event.getThrowable();
        Message why = Message.of("site.fault");
        if (fault instanceof Refusal refusal) {
            why = refusal.why();
        } else {
            LOG.error("A request failed", fault);
            if (fault instanceof DataAccessException || fault instanceof TransactionException) {
                why = Message.of("site.not-saved");
            }
        }
        if (UI.getCurrent() != null) {
            Notice.problem(Say.of(why));
        }
    }
}
