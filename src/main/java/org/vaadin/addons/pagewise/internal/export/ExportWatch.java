package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.dom.DisabledUpdateMode;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * Follows a button's download for the user. The click and the download are two requests, which come in either order.
 * The browser calls back until the file is done, so no push is needed.
 */
public final class ExportWatch implements Serializable {
    private static final int POLL_MILLIS = 250;
    private static final int POLLS_WITHOUT_A_DOWNLOAD = 120;
    private static final String STARTED = "pagewise-export";

    /** In the browser, as the server cannot hold back a link. A small file is done before a double click is. */
    private static final String ONE_CLICK_AT_A_TIME = """
            this.onclick = (event) => {
              if (event.detail > 1 || this.hasAttribute('aria-busy')) {
                event.preventDefault();
              } else if (this.href) {
                this.setAttribute('aria-busy', 'true');
                this.dispatchEvent(new CustomEvent($0));
              }
            }""";

    private final Anchor link;
    private List<PagewiseI18n> i18n = List.of();
    private @Nullable ExportRun run;
    private @Nullable ExportNotice notice;
    private boolean watching;
    private int idlePolls;

    /** Tells the answers of the present poll from those of an earlier one. */
    private int poll;

    public ExportWatch(Anchor link) {
        this.link = link;
        link.getElement()
                .addEventListener(STARTED, event -> watch())
                .allowInert()
                .setDisabledUpdateMode(DisabledUpdateMode.ALWAYS);
        link.addAttachListener(event -> link.getElement().executeJs(ONE_CLICK_AT_A_TIME, STARTED));
        // The download goes on, as any other does when the user leaves a view.
        link.addDetachListener(event -> {
            stop();
            ExportNotice open = notice;
            notice = null;
            // Not at once: if it is the UI that is being detached, no component may be taken out of it meanwhile.
            if (open != null) {
                event.getUI().beforeClientResponse(event.getUI(), context -> open.close());
            }
        });
    }

    public void setI18n(PagewiseI18n replacement) {
        i18n = List.of(replacement);
    }

    /** Returns the run for a download that has come, or nothing while another is at work. Call it with the session lock. */
    public Optional<ExportRun> begin() {
        if (run != null && run.state() == ExportRun.State.WORKING) {
            return Optional.empty();
        }
        run = new ExportRun();
        watch();
        return Optional.ofNullable(run);
    }

    private void watch() {
        idlePolls = 0;
        if (!watching) {
            watching = true;
            closeNotice();
            callBack();
        }
    }

    private void callBack() {
        int own = ++poll;
        link.getUI()
                .ifPresent(ui -> ui.getPage()
                        .executeJs(
                                "return window.Pagewise?.afterPaint?.($0) ?? new Promise(done => setTimeout(done, $0, true))",
                                POLL_MILLIS)
                        .then(Boolean.class, ignored -> {
                            if (own == poll) {
                                look();
                            }
                        }));
    }

    private void look() {
        if (run == null && ++idlePolls > POLLS_WITHOUT_A_DOWNLOAD) {
            run = new ExportRun();
            run.end(ExportRun.State.FAILED);
        }
        ExportRun seen = run;
        if (seen == null || seen.state() == ExportRun.State.WORKING) {
            openNotice().showProgress(seen == null ? 0 : seen.rows, seen == null ? -1 : seen.expected);
            callBack();
            return;
        }
        stop();
        if (ExportNotice.tellsOf(seen)) {
            openNotice().showEnding(seen);
        } else {
            closeNotice();
        }
    }

    private void onButton() {
        if (watching && run != null) {
            run.end(ExportRun.State.CANCELLED);
            look();
        } else {
            stop();
            closeNotice();
        }
        if (notice == null) {
            link.focus();
        }
    }

    private void stop() {
        if (watching) {
            link.getElement().executeJs("this.removeAttribute('aria-busy')");
        }
        watching = false;
        poll++;
        run = null;
    }

    private ExportNotice openNotice() {
        if (notice == null) {
            notice = new ExportNotice(Texts.of(link, i18n), this::onButton);
            notice.open();
        }
        return notice;
    }

    private void closeNotice() {
        if (notice != null) {
            notice.close();
            notice = null;
        }
    }
}
