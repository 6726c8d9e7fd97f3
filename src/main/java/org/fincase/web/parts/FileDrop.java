package org.fincase.web.parts;

import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.server.streams.UploadHandler;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiConsumer;
import org.fincase.text.Refusal;

/** Takes a file by button or by drop, up to a stated size. A refusal of the file is shown to the reader. */
public final class FileDrop extends Upload {
    private static final double MEGABYTE = 1024 * 1024;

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
        byte[] bytes;
        try (InputStream in = event.getInputStream()) {
            bytes = in.readNBytes(mostBytes + 1);
        }
        event.getUI()
                .accessSynchronously(() -> Actions.attempt(() -> {
                    if (bytes.length > mostBytes) {
                        throw Refusal.of("site.upload.too-large", mostBytes / MEGABYTE);
                    }
                    receiver.accept(event.getFileName(), bytes);
                }));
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
