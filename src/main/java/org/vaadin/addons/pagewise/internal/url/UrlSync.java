package org.vaadin.addons.pagewise.internal.url;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.PendingJavaScriptResult;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationListener;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.vaadin.FlowLocation;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;

/** The query string of one UI, shared by its bindings so that one response changes the URL once. */
final class UrlSync implements Serializable {
    private final UI ui;
    private final List<UrlLink> bindings = new ArrayList<>();
    private final ResponseTask writing;
    private @Nullable Registration navigationRegistration;
    private transient @Nullable PendingJavaScriptResult lastWrite;
    private boolean lastWritePushes;
    private String lastWriteAwaits = "";

    /** Flow's location as the latest write left it. Any other is that of a navigation since then. */
    private @Nullable Location written;

    /** The application has set the URL, which may have dropped the bindings' parameters. */
    private boolean setByApplication;

    private UrlSync(UI ui) {
        this.ui = ui;
        writing = new ResponseTask(ui.getElement(), this::write);
    }

    static UrlSync of(UI ui) {
        UrlSync sync = ComponentUtil.getData(ui, UrlSync.class);
        if (sync == null) {
            sync = new UrlSync(ui);
            ComponentUtil.setData(ui, UrlSync.class, sync);
        }
        return sync;
    }

    void add(UrlLink binding) {
        bindings.add(binding);
        if (navigationRegistration == null) {
            navigationRegistration = ui.addAfterNavigationListener(new NavigationListener());
        }
    }

    void remove(UrlLink binding) {
        bindings.remove(binding);
        if (bindings.isEmpty() && navigationRegistration != null) {
            navigationRegistration.remove();
            navigationRegistration = null;
        }
    }

    /** Returns whether no earlier binding uses the same names. If one does, this binding is reported and dropped. */
    boolean claimNames(UrlLink binding) {
        boolean taken = bindings.stream()
                .takeWhile(other -> other != binding)
                .anyMatch(other -> !Collections.disjoint(other.names(), binding.names()));
        if (taken) {
            binding.remove();
            ui.getSession()
                    .getErrorHandler()
                    .error(new ErrorEvent(new IllegalStateException("Two components are bound to the URL parameters "
                            + binding.names() + ". Give one a prefix with UrlBinding.withPrefix.")));
        }
        return !taken;
    }

    List<UrlLink> bindings() {
        return List.copyOf(bindings);
    }

    List<String> values(String name) {
        return ui.getActiveViewLocation().getQueryParameters().getParameters(name);
    }

    void requestWrite() {
        writing.request();
    }

    private void write() {
        boolean sharesResponse = FlowLocation.isBeingSet(ui);
        setByApplication |= sharesResponse;
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        boolean changed = false;
        boolean push = false;
        boolean allSettled = true;
        for (UrlLink binding : List.copyOf(bindings)) {
            Map<String, List<String>> own = binding.settledParameters();
            boolean differs =
                    own.entrySet().stream().anyMatch(entry -> !entry.getValue().equals(values(entry.getKey())));
            boolean replaces = !own.isEmpty() && binding.takeReplacesEntry();
            changed |= differs;
            push |= differs && !binding.continuesTyping() && !replaces;
            allSettled &= !own.isEmpty();
            wanted.putAll(own);
        }
        if (changed || (setByApplication && !wanted.isEmpty())) {
            // One action makes one history entry, and the application has made it.
            send(wanted, push && !setByApplication, sharesResponse);
        }
        setByApplication &= !allSettled;
    }

    private void send(Map<String, List<String>> wanted, boolean push, boolean sharesResponse) {
        boolean supersedes = lastWrite != null && !lastWrite.isSentToBrowser() && lastWrite.cancelExecution();
        if (!supersedes) {
            Location active = ui.getActiveViewLocation();
            lastWriteAwaits = active == written ? "" : "./" + active.getPathWithQueryParameters();
        }
        lastWritePushes = !sharesResponse && (push || (supersedes && lastWritePushes));
        written = FlowLocation.update(ui, wanted);
        String query = wanted.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(value -> encode(entry.getKey()) + "=" + encode(value)))
                .collect(Collectors.joining("&"));
        String names = wanted.keySet().stream().map(UrlSync::encode).collect(Collectors.joining("&"));
        boolean react =
                ui.getSession().getService().getDeploymentConfiguration().isReactEnabled();
        lastWrite = ui.getPage()
                .executeJs(
                        "Pagewise.writeQuery($0, $1, $2, $3, $4)",
                        names,
                        query,
                        lastWritePushes,
                        react,
                        lastWritePushes || setByApplication ? "" : lastWriteAwaits);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("%2C", ",");
    }

    private final class NavigationListener implements AfterNavigationListener {
        @Override
        public void afterNavigation(AfterNavigationEvent event) {
            List.copyOf(bindings).forEach(UrlLink::requestRead);
        }
    }
}
