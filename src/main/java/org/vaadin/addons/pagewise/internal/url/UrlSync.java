package org.vaadin.addons.pagewise.internal.url;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.PendingJavaScriptResult;
import com.vaadin.flow.function.SerializableRunnable;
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
import java.util.stream.Stream;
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

    /** The location that the bindings last read or wrote. */
    private @Nullable Location seen;

    private final List<Departure> leaving = new ArrayList<>();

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

    /** Returns a parameter's values, under its name and under other spellings of that. */
    List<String> values(String name) {
        seen = ui.getActiveViewLocation();
        return Stream.concat(
                        exactValues(name).stream(), misspellingsOf(name).flatMap(other -> valuesUnder(other, name)))
                .toList();
    }

    /** Takes the parameters of a component that has gone out of the URL, unless it went in a navigation. */
    void withdraw(List<String> names, SerializableRunnable then) {
        leaving.add(new Departure(names, then));
        requestWrite();
    }

    private List<String> exactValues(String name) {
        return ui.getActiveViewLocation().getQueryParameters().getParameters(name);
    }

    /** A query that was encoded once too often arrives as one long name. */
    private Stream<String> valuesUnder(String nameInLink, String name) {
        if (!nameInLink.contains("=")) {
            return Spellings.isSameName(nameInLink, name) ? exactValues(nameInLink).stream() : Stream.empty();
        }
        return Stream.of(nameInLink.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2 && Spellings.isSameName(pair[0], name))
                .map(pair -> pair[1]);
    }

    private Stream<String> misspellingsOf(String name) {
        return ui.getActiveViewLocation().getQueryParameters().getParameters().keySet().stream()
                .filter(other -> !other.equals(name)
                        && valuesUnder(other, name).findAny().isPresent()
                        && bindings.stream()
                                .noneMatch(binding -> binding.names().contains(other)))
                .sorted();
    }

    @SuppressWarnings("ReferenceEquality") // Each navigation has its own, even to the same URL.
    private boolean takeDepartures(Map<String, List<String>> wanted) {
        for (Departure departure : ui.getActiveViewLocation() == seen ? leaving : List.<Departure>of()) {
            if (bindings.stream().allMatch(binding -> Collections.disjoint(binding.names(), departure.names))) {
                departure.names.forEach(name -> wanted.put(name, List.of()));
                departure.then.run();
            }
        }
        leaving.clear();
        return wanted.keySet().stream().anyMatch(name -> !exactValues(name).isEmpty());
    }

    void requestWrite() {
        writing.request();
    }

    private void write() {
        boolean sharesResponse = FlowLocation.isBeingSet(ui);
        setByApplication |= sharesResponse;
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        boolean changed = takeDepartures(wanted);
        boolean push = false;
        boolean allSettled = true;
        for (UrlLink binding : List.copyOf(bindings)) {
            Map<String, List<String>> own = new LinkedHashMap<>(binding.settledParameters());
            List.copyOf(own.keySet()).forEach(name -> misspellingsOf(name).forEach(other -> own.put(other, List.of())));
            boolean differs =
                    own.entrySet().stream().anyMatch(entry -> !entry.getValue().equals(exactValues(entry.getKey())));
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
        seen = written;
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

    private static final class Departure implements Serializable {
        final List<String> names;
        final SerializableRunnable then;

        Departure(List<String> names, SerializableRunnable then) {
            this.names = names;
            this.then = then;
        }
    }

    private final class NavigationListener implements AfterNavigationListener {
        @Override
        public void afterNavigation(AfterNavigationEvent event) {
            List.copyOf(bindings).forEach(UrlLink::requestRead);
        }
    }
}
