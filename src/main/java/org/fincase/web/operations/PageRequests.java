package org.fincase.web.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.ServerRpcHandler;
import com.vaadin.flow.server.communication.UidlRequestHandler;
import java.io.IOException;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Vaadin's handler of what an open page sends, with less memory. Its own takes 192 KB of buffers to read a request of
 * any size, and keeps each page's {@link LastReply} as it is.
 */
@Component
class PageRequests extends UidlRequestHandler implements VaadinServiceInitListener {
    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addRequestHandler(this);
    }

    @Override
    public boolean handleRequest(VaadinSession session, VaadinRequest request, VaadinResponse response)
            throws IOException {
        if (!canHandleRequest(request)) {
            return false;
        }
        String body = new String(request.getInputStream().readAllBytes(), UTF_8);
        Optional<ResponseWriter> reply;
        session.lock();
        try {
            reply = synchronizedHandleRequest(session, request, response, body);
            Optional.ofNullable(UI.getCurrent()).ifPresent(LastReply::pack);
        } finally {
            session.unlock();
        }
        if (reply.isPresent()) {
            reply.get().writeResponse();
        }
        return reply.isPresent();
    }

    @Override
    protected ServerRpcHandler createRpcHandler() {
        return new ServerRpcHandler() {
            @Override
            public void handleRpc(UI page, String message, VaadinRequest request)
                    throws InvalidUIDLSecurityKeyException {
                try {
                    super.handleRpc(page, message, request);
                } catch (ClientResentPayloadException replyWasLost) {
                    LastReply.unpack(page);
                    throw replyWasLost;
                }
            }
        };
    }
}
