package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.server.VaadinResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file on its way to the browser. Its start is held back, so that a failure or Cancel in that time leaves no file. */
public final class Download extends OutputStream {
    private static final int MOST_BYTES_HELD = 4 << 20;

    /** Shorter than the time for which a proxy waits. */
    private static final long LONGEST_HOLD_NANOS = TimeUnit.SECONDS.toNanos(15);

    private final VaadinResponse response;
    private final ExportRun run;
    private final long start = System.nanoTime();
    private @Nullable ByteArrayOutputStream held = new ByteArrayOutputStream();
    private String fileName = "";
    private String contentType = "";

    /** Writes a file. */
    public interface Writing {
        void to(Download download) throws IOException;
    }

    private Download(VaadinResponse response, ExportRun run) {
        this.response = response;
        this.run = run;
    }

    /** Sends a file, and ends the run. A failure is passed on, unless it only follows from Cancel. */
    public static void send(VaadinResponse response, ExportRun run, Writing writing, Consumer<Throwable> onFailure) {
        Download download = new Download(response, run);
        try {
            run.call(() -> {
                writing.to(download);
                return true;
            });
            // Cancel may have come after the last row.
            run.advance(0);
            download.finish();
            run.end(ExportRun.State.DONE);
        } catch (Throwable failure) {
            // Once bytes have left, the status stays, and the file itself shows the failure.
            response.setStatus(run.state() == ExportRun.State.CANCELLED ? 410 : 500);
            if (run.end(ExportRun.State.FAILED)) {
                onFailure.accept(failure);
            }
        }
    }

    public void describe(String name, String type) {
        fileName = name;
        contentType = type;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (held == null) {
            toBrowser(bytes, offset, length);
            return;
        }
        held.write(bytes, offset, length);
        if (run.state() == ExportRun.State.WORKING
                && (held.size() > MOST_BYTES_HELD || System.nanoTime() - start > LONGEST_HOLD_NANOS)) {
            release(held);
        }
    }

    private void finish() throws IOException {
        if (held != null) {
            response.setContentLength(held.size());
            release(held);
        }
    }

    private void release(ByteArrayOutputStream first) throws IOException {
        held = null;
        run.begun = true;
        response.setHeader("Content-Disposition", Attachment.header(fileName));
        response.setHeader("Cache-Control", "no-store");
        response.setContentType(contentType);
        toBrowser(first.toByteArray(), 0, first.size());
    }

    private void toBrowser(byte[] bytes, int offset, int length) throws IOException {
        try {
            response.getOutputStream().write(bytes, offset, length);
            response.getOutputStream().flush();
        } catch (IOException hungUp) {
            // The user has stopped the download in the browser.
            run.end(ExportRun.State.CANCELLED);
            throw hungUp;
        }
    }
}
