package org.vaadin.addons.pagewise.export;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasStyle;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AttachmentType;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.vaadin.addons.pagewise.internal.context.RequestRelay;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.export.Download;
import org.vaadin.addons.pagewise.internal.export.ExportRun;
import org.vaadin.addons.pagewise.internal.export.ExportWatch;
import org.vaadin.addons.pagewise.internal.filter.UserZone;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/**
 * A button that downloads an {@link Export}. The export is created at each click, with the session lock, and written
 * without it. Meanwhile the button ignores clicks, and a notification shows the progress and lets the user cancel. A
 * failure is shown there too, and goes to the session's error handler.
 *
 * <pre>{@code
 * add(new ExportButton("Export", "orders.csv", () -> Export.allRows(grid)));
 * }</pre>
 */
@StyleSheet("context://pagewise/pagewise.css")
public final class ExportButton extends Composite<Anchor> implements HasEnabled, HasStyle {
    private final SerializableSupplier<Export<?>> export;
    private final ExportWatch watch = new ExportWatch(getContent());
    private SerializableSupplier<String> fileName;
    private CsvFormat csvFormat = CsvFormat.RFC_4180;

    /**
     * Creates a button. The file name's ending chooses the format.
     *
     * @throws IllegalArgumentException if it ends in neither {@code .csv} nor {@code .xlsx}
     */
    public ExportButton(String text, String fileName, SerializableSupplier<Export<?>> export) {
        this(text, fixed(fileName), export);
    }

    /**
     * Creates a button whose file name is computed at each click, with the session lock. A name that ends in neither
     * {@code .csv} nor {@code .xlsx} fails that export.
     */
    public ExportButton(String text, SerializableSupplier<String> fileName, SerializableSupplier<Export<?>> export) {
        this.fileName = requireNonNull(fileName, "fileName is null");
        this.export = requireNonNull(export, "export is null");
        getContent().setText(requireNonNull(text, "text is null"));
        getContent().setHref(new Handler(), AttachmentType.DOWNLOAD);
        // The download is no request of the UI, and may have to ask one what the user sees.
        getElement().addEventListener("click", event -> getUI().ifPresent(RequestRelay::expectWorker));
        getContent().addClassNames("pagewise-button", "pagewise-export");
        addAttachListener(event -> {
            if (UserZone.known(this).isEmpty()) {
                UserZone.ask(event.getUI(), () -> {});
            }
        });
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
        this.fileName = fixed(fileName);
    }

    /** Sets the dialect for CSV; {@link CsvFormat#RFC_4180} by default. */
    public void setCsvFormat(CsvFormat csvFormat) {
        this.csvFormat = requireNonNull(csvFormat, "csvFormat is null");
    }

    /** Replaces texts in this button's notification. */
    public void setI18n(PagewiseI18n i18n) {
        watch.setI18n(requireNonNull(i18n, "i18n is null"));
    }

    @Override
    public void onEnabledStateChanged(boolean enabled) {
        getContent().onEnabledStateChanged(enabled);
    }

    private static SerializableSupplier<String> fixed(String fileName) {
        String name = checked(fileName);
        return () -> name;
    }

    private static String checked(String fileName) {
        if (!isXlsx(requireNonNull(fileName, "fileName is null"))
                && !fileName.toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new IllegalArgumentException("The file name must end in .csv or .xlsx, but was '" + fileName + "'");
        }
        return fileName;
    }

    private static boolean isXlsx(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    private record Order(Export<?> export, String fileName, CsvFormat csvFormat) implements Serializable {}

    private final class Handler implements DownloadHandler {
        @Override
        public void handleDownloadRequest(DownloadEvent event) {
            UI ui = event.getUI();
            locked(ui, watch::begin)
                    .ifPresentOrElse(
                            run -> Download.send(
                                    event.getResponse(),
                                    run,
                                    download -> write(locked(ui, this::order), download, run),
                                    failure -> SessionTasks.queue(
                                            ui, () -> SessionTasks.report(ExportButton.this, failure))),
                            () -> event.getResponse().setStatus(409));
        }

        private Order order() {
            return new Order(export.get(), checked(fileName.get()), csvFormat);
        }

        private void write(Order order, Download download, ExportRun run) throws IOException {
            if (isXlsx(order.fileName())) {
                download.describe(
                        order.fileName(), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
                order.export().writeXlsx(download, run);
            } else {
                download.describe(
                        order.fileName(),
                        "text/csv;charset=" + order.csvFormat().dialect().charset());
                order.export().writeCsv(download, order.csvFormat(), run);
            }
        }

        private static <R> R locked(UI ui, Supplier<R> work) {
            AtomicReference<R> result = new AtomicReference<>();
            ui.accessSynchronously(() -> result.set(work.get()));
            return requireNonNull(result.get());
        }
    }
}
