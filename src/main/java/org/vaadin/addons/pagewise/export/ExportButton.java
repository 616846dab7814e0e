package org.vaadin.addons.pagewise.export;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import org.vaadin.addons.pagewise.internal.context.RequestRelay;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.export.Attachment;

/**
 * A button that downloads an {@link Export}. The export is created at each click, with the session lock, and written
 * without it. A failure goes to the session's error handler.
 *
 * <pre>{@code
 * add(new ExportButton("Export", "orders.csv", () -> Export.allRows(grid)));
 * }</pre>
 */
@StyleSheet("context://pagewise/pagewise.css")
public final class ExportButton extends Composite<Anchor> implements HasEnabled, HasStyle {
    private final SerializableSupplier<Export<?>> export;
    private String fileName;
    private CsvFormat csvFormat = CsvFormat.RFC_4180;

    /**
     * Creates a button. The file name's ending chooses the format.
     *
     * @throws IllegalArgumentException if it ends in neither {@code .csv} nor {@code .xlsx}
     */
    public ExportButton(String text, String fileName, SerializableSupplier<Export<?>> export) {
        this.fileName = checked(fileName);
        this.export = requireNonNull(export, "export is null");
        getContent().setText(requireNonNull(text, "text is null"));
        getContent().setHref(new Download(), AttachmentType.DOWNLOAD);
        // The download is no request of the UI, and may have to ask one what the user sees.
        getElement().addEventListener("click", event -> getUI().ifPresent(RequestRelay::expectWorker));
        getContent().addClassNames("pagewise-button", "pagewise-export");
    }

    /** Sets the button's text. */
    public void setText(String text) {
        getContent().setText(requireNonNull(text, "text is null"));
    }

    /**
     * Sets the file name. Characters that a file name cannot have become underscores.
     *
     * @throws IllegalArgumentException if it ends in neither {@code .csv} nor {@code .xlsx}
     */
    public void setFileName(String fileName) {
        this.fileName = checked(fileName);
    }

    /** Sets the dialect for CSV; {@link CsvFormat#RFC_4180} by default. */
    public void setCsvFormat(CsvFormat csvFormat) {
        this.csvFormat = requireNonNull(csvFormat, "csvFormat is null");
    }

    @Override
    public void onEnabledStateChanged(boolean enabled) {
        getContent().onEnabledStateChanged(enabled);
    }

    private static String checked(String fileName) {
        if (isXlsx(requireNonNull(fileName, "fileName is null"))) {
            Export.requireXlsxLibrary();
        } else if (!fileName.toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new IllegalArgumentException("The file name must end in .csv or .xlsx, but was '" + fileName + "'");
        }
        return fileName;
    }

    private static boolean isXlsx(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    private record Order(Export<?> export, String fileName, CsvFormat csvFormat) implements Serializable {}

    private final class Download implements DownloadHandler {
        @Override
        public void handleDownloadRequest(DownloadEvent event) throws IOException {
            VaadinResponse response = event.getResponse();
            try {
                AtomicReference<Order> order = new AtomicReference<>();
                event.getUI().accessSynchronously(() -> order.set(new Order(export.get(), fileName, csvFormat)));
                send(requireNonNull(order.get()), response);
            } catch (RuntimeException failure) {
                // Once bytes have left, the status stays, and the file itself shows the failure.
                response.setStatus(500);
                SessionTasks.queue(event.getUI(), () -> SessionTasks.report(ExportButton.this, failure));
            }
        }

        private void send(Order order, VaadinResponse response) throws IOException {
            response.setHeader("Content-Disposition", Attachment.header(order.fileName()));
            response.setHeader("Cache-Control", "no-store");
            if (isXlsx(order.fileName())) {
                response.setContentType("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
                order.export().writeXlsx(response.getOutputStream());
            } else {
                response.setContentType("text/csv;charset=UTF-8");
                order.export().writeCsv(response.getOutputStream(), order.csvFormat());
            }
        }
    }
}
