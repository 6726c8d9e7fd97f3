package org.fincase.web.parts;

import static com.github.mvysny.kaributesting.v10.UploadKt._upload;
import static com.github.mvysny.kaributesting.v10.UploadKt.get_handler;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.streams.UploadEvent;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fincase.testing.ViewTest;
import org.junit.jupiter.api.Test;

class FileDropTest extends ViewTest {
    private final List<String> received = new CopyOnWriteArrayList<>();

    @Test
    void aFileIsTakenAtItsLimitAndRefusedPastIt() {
        FileDrop drop = new FileDrop("Choose", 5 << 20, (name, _content) -> received.add(name));
        UI.getCurrent().add(drop);

        _upload(drop, "full", new byte[5 << 20]);
        _upload(drop, "over", new byte[(5 << 20) + 1]);

        assertThat(received).containsExactly("full");
        assertThat(text()).contains("larger than the limit of 5 MB");
    }

    @Test
    void anUploadWaitsWhileOthersFillTheRoom() throws InterruptedException {
        int half = FileDrop.MAX_BYTES_IN_HAND / 2;
        CompletableFuture<Void> read = new CompletableFuture<>();
        FileDrop drop = new FileDrop("Choose", half, (name, _content) -> {
            received.add(name);
            read.join();
        });
        UI.getCurrent().add(drop);
        List<Thread> first = List.of(send(drop, "one", half), send(drop, "two", half));
        await().until(() -> received.size() == 2);

        Thread late = send(drop, "late", 1);
        await().until(() -> late.getState() == Thread.State.TIMED_WAITING);
        assertThat(received).doesNotContain("late");

        read.complete(null);
        for (Thread sender : List.of(first.get(0), first.get(1), late)) {
            sender.join();
        }
        assertThat(received).endsWith("late");
    }

    /** From a browser of its own, whose page is not locked by this test. */
    private static Thread send(FileDrop drop, String name, int bytes) {
        UI page = new UI() {
            @Override
            public void accessSynchronously(Command command) {
                command.execute();
            }
        };
        UploadEvent upload = new UploadEvent(null, null, null, name, bytes, "", drop.getElement(), null, null) {
            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(new byte[bytes]);
            }

            @Override
            public UI getUI() {
                return page;
            }
        };
        var handler = get_handler(drop);
        Thread sender = new Thread(() -> {
            try {
                handler.handleUploadRequest(upload);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        sender.start();
        return sender;
    }
}
