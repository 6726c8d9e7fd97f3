package org.fincase.web.parts;

import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.server.streams.UploadHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.fincase.text.Message;

/** Takes a file by button or by drop, up to a stated size. A refusal of the file is shown to the reader. */
public final class FileDrop extends Upload {
    /** Of all the uploads that are being read at one time, whoever sent them. */
    public static final int MAX_BYTES_IN_HAND = 80 * 1024 * 1024;

    private static final double MEGABYTE = 1024 * 1024;
    private static final int PATIENCE_SECONDS = 20;
    private static final Semaphore ROOM = new Semaphore(MAX_BYTES_IN_HAND);

    /** The receiver gets the file's name and content, and may change the page. */
    public FileDrop(String label, int mostBytes, BiConsumer<String, byte[]> receiver) {
        String tooLarge = Say.of("site.upload.too-large", mostBytes / MEGABYTE);
        setUploadHandler((UploadHandler) event -> receive(event, mostBytes, receiver));
        setMaxFileSize(mostBytes);
        setI18n(words(label, tooLarge));
        addFileRejectedListener(rejected -> Notice.problem(rejected.getErrorMessage()));
        addAllFinishedListener(finished -> clearFileList());
    }

    private static void receive(UploadEvent event, int mostBytes, BiConsumer<String, byte[]> receiver)
            throws IOException {
        long declared = event.getFileSize();
        int room = (int) Math.min(MAX_BYTES_IN_HAND, declared < 0 ? mostBytes : declared);
        if (declared > mostBytes) {
            refuse(event, Message.of("site.upload.too-large", mostBytes / MEGABYTE));
        } else if (!takeRoom(room)) {
            refuse(event, Message.of("site.upload.busy"));
        } else {
            try (InputStream in = event.getInputStream()) {
                byte[] bytes = in.readNBytes(room + 1);
                if (bytes.length > room) {
                    refuse(event, Message.of("site.upload.too-large", mostBytes / MEGABYTE));
                } else {
                    event.getUI()
                            .accessSynchronously(
                                    () -> Actions.attempt(() -> receiver.accept(event.getFileName(), bytes)));
                }
            } finally {
                ROOM.release(room);
            }
        }
    }

    private static boolean takeRoom(int bytes) throws InterruptedIOException {
        try {
            return ROOM.tryAcquire(bytes, PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private static void refuse(UploadEvent event, Message why) {
        event.getUI().accessSynchronously(() -> Notice.problem(Say.of(why)));
    }

    private static UploadI18N words(String label, String tooLarge) {
        String drop = Say.of("site.upload.drop");
        String failed = Say.of("site.upload.failed");
        String sending = Say.of("site.upload.sending");
        return new UploadI18N()
                .setAddFiles(new UploadI18N.AddFiles().setOne(label).setMany(label))
                .setDropFiles(new UploadI18N.DropFiles().setOne(drop).setMany(drop))
                .setError(new UploadI18N.Error()
                        .setFileIsTooBig(tooLarge)
                        .setIncorrectFileType(Say.of("site.upload.wrong-type"))
                        .setTooManyFiles(Say.of("site.upload.too-many")))
                .setUploading(new UploadI18N.Uploading()
                        .setStatus(new UploadI18N.Uploading.Status()
                                .setConnecting(sending)
                                .setStalled(sending)
                                .setHeld(sending)
                                .setProcessing(Say.of("site.upload.reading")))
                        .setRemainingTime(new UploadI18N.Uploading.RemainingTime()
                                .setPrefix("")
                                .setUnknown("…"))
                        .setError(new UploadI18N.Uploading.Error()
                                .setForbidden(failed)
                                .setServerUnavailable(failed)
                                .setUnexpectedServerError(failed)));
    }
}
