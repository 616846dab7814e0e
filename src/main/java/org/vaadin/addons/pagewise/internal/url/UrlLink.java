package org.vaadin.addons.pagewise.internal.url;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.paging.LoadCycle;
import org.vaadin.addons.pagewise.internal.paging.PageState;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** Ties one component's parameters to its UI's URL: when they are read and written, and what that does to the history. */
public final class UrlLink implements Serializable {
    private static final String READS = UrlLink.class.getName();

    private final Component component;
    private final LoadCycle cycle;
    private final Pagination pagination;
    private final PageParameters page;
    private final FieldParameters fields = new FieldParameters();
    private final List<Registration> registrations = new ArrayList<>();
    private final Notice notice;
    private @Nullable UrlSync sync;
    private @Nullable Registration dialogWatch;
    /** Its parameters were taken out of the URL while it was not on show, so their absence resets nothing. */
    private boolean withdrawn;

    private List<String> toldTooLarge = List.of();
    private boolean unread;
    private boolean replacesEntry;
    private boolean movedByApplication;

    public <C extends Component & HasPagination> UrlLink(C component, SerializablePredicate<String> sizeOnOffer) {
        this.component = component;
        notice = new Notice(component);
        pagination = component.getPagination();
        cycle = LoadCycle.of(pagination);
        page = new PageParameters(component, sizeOnOffer);
        movedByApplication = !component.isAttached();
        registrations.add(component.addAttachListener(event -> attached(event.getUI())));
        registrations.add(component.addDetachListener(event -> detached()));
        registrations.add(pagination.addStateChangeListener(any -> requestWrite()));
        registrations.add(pagination.addPageBoundsCorrectionListener(event -> replacesEntry = true));
        registrations.add(pagination.addPageChangeListener(event -> movedByApplication = !event.isFromClient()));
        component.getUI().ifPresent(this::attached);
    }

    /** Returns whether the URL names one of a component's filters, even with its default or with a bad value. */
    public static boolean namesFilterOf(Component component) {
        return component.getUI().map(UrlSync::of).stream()
                .anyMatch(url -> url.bindings().stream()
                        .filter(link -> link.component == component)
                        .flatMap(link -> link.fields.names().stream())
                        .anyMatch(name -> !url.values(name).isEmpty()));
    }

    /** Returns how often a URL has given a component other values than it had. */
    public static int readsOf(Component component) {
        return ComponentUtil.getData(component, READS) instanceof Integer reads ? reads : 0;
    }

    public void rename(String pageName, String sizeName, String sortName) {
        checkNames(Stream.concat(Stream.of(pageName, sizeName, sortName), fields.names().stream())
                .toList());
        page.rename(pageName, sizeName, sortName);
        requestRead();
    }

    public void add(FieldParameter<?> parameter) {
        checkNames(Stream.concat(names().stream(), Stream.of(parameter.name)).toList());
        registrations.add(fields.add(parameter, this::onNewValue));
        requestRead();
    }

    public void add(ParameterGroup group) {
        checkNames(Stream.concat(names().stream(), group.names().stream()).toList());
        registrations.add(fields.add(group, this::onNewValue));
        requestRead();
    }

    public QueryParameters getFieldValues() {
        return new QueryParameters(fields.texts());
    }

    public void setFieldValues(QueryParameters values) {
        setFields(values::getParameters);
        requestWrite();
        cycle.resetPage();
    }

    public QueryParameters getParameters() {
        catchUp();
        Map<String, List<String>> parameters = parameters();
        parameters.values().removeIf(List::isEmpty);
        return new QueryParameters(parameters);
    }

    public void setParameters(QueryParameters parameters) {
        catchUp();
        apply(parameters::getParameters, false);
        requestWrite();
    }

    public void remove() {
        leave();
        stopWatchingDialog();
        registrations.forEach(Registration::remove);
        registrations.clear();
    }

    List<String> names() {
        return Stream.concat(page.names().stream(), fields.names().stream()).toList();
    }

    boolean continuesTyping() {
        return fields.continuesTyping();
    }

    /** Reads just before the load, when the view has finished its own set-up. */
    void requestRead() {
        if (sync != null && !unread) {
            unread = true;
            cycle.beforeNextLoad(this::read);
            sync.requestWrite();
        }
    }

    /** Returns the parameters as they should be, or nothing while the page is not settled. */
    Map<String, List<String>> settledParameters() {
        cycle.prepareLoad();
        movedByApplication = false;
        return !page.hasDefaults() || pagination.isLoading() ? Map.of() : parameters();
    }

    /** Returns, once, whether the change only tidies up the current history entry. */
    boolean takeReplacesEntry() {
        boolean replaces = replacesEntry || pagination.isFailed();
        replacesEntry = false;
        return replaces;
    }

    private static void checkNames(List<String> names) {
        if (names.stream().anyMatch(String::isBlank) || Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException("Parameter names must differ and not be blank, but were " + names);
        }
    }

    private void setFields(Function<String, List<String>> source) {
        Set<String> leftOut = new LinkedHashSet<>();
        EventQueue.runAll(() -> fields.read(source, leftOut::add), () -> {
            // The URL is read again once the bad parts are gone from it, which must not take the notice away.
            if (!leftOut.isEmpty()) {
                notice.show(PagewiseI18n.Key.FILTER_LEFT_OUT, leftOut);
            }
        });
    }

    /** A dialog that was added to the view stays attached when it is closed. */
    private void attached(UI ui) {
        stopWatchingDialog();
        dialogWatch = Elements.upFrom(component.getElement())
                .filter(element -> element.getTag().equals("vaadin-dialog"))
                .findFirst()
                .map(dialog -> dialog.addPropertyChangeListener("opened", event -> {
                    if (Boolean.TRUE.equals(event.getValue())) {
                        component.getUI().ifPresent(this::join);
                    } else {
                        withdraw();
                    }
                }))
                .orElse(null);
        join(ui);
    }

    private void detached() {
        stopWatchingDialog();
        withdraw();
    }

    private void withdraw() {
        if (sync != null) {
            sync.withdraw(names(), () -> withdrawn = true);
            leave();
        }
    }

    private void stopWatchingDialog() {
        if (dialogWatch != null) {
            dialogWatch.remove();
            dialogWatch = null;
        }
    }

    private void onNewValue() {
        List<String> tooLarge = fields.tooLarge();
        if (tooLarge.isEmpty() || !tooLarge.equals(toldTooLarge)) {
            notice.show(PagewiseI18n.Key.FILTER_NOT_KEPT, tooLarge);
        }
        toldTooLarge = tooLarge;
        requestWrite();
        cycle.resetPage();
    }

    private void join(UI ui) {
        leave();
        sync = UrlSync.of(ui);
        sync.add(this);
        requestRead();
    }

    private void leave() {
        if (sync != null) {
            sync.remove(this);
            sync = null;
            notice.close();
        }
    }

    private void requestWrite() {
        if (sync != null) {
            sync.requestWrite();
        }
    }

    private void read() {
        unread = false;
        UrlSync source = sync;
        if (source == null || !source.claimNames(this)) {
            return;
        }
        replacesEntry = true;
        // A page that the view has just chosen wins over a default, but not over the URL.
        boolean resumes = withdrawn
                && names().stream().allMatch(name -> source.values(name).isEmpty());
        withdrawn = false;
        if (!resumes) {
            Map<String, List<String>> before = parameters();
            if (names().stream().anyMatch(name -> !source.values(name).equals(before.get(name)))) {
                notice.close();
                ComponentUtil.setData(component, READS, readsOf(component) + 1);
                // So that whoever compares that number looks in this response.
                PageState.of(pagination).changed();
            }
            apply(source::values, movedByApplication);
        }
    }

    private void catchUp() {
        if (sync != null) {
            cycle.prepareLoad();
        }
    }

    private void apply(Function<String, List<String>> source, boolean keepsPage) {
        page.read(source, () -> readFields(source), keepsPage);
        movedByApplication = keepsPage;
    }

    private void readFields(Function<String, List<String>> source) {
        try {
            setFields(source);
        } catch (RuntimeException listenerFailure) {
            SessionTasks.report(component, listenerFailure);
        }
    }

    private Map<String, List<String>> parameters() {
        Map<String, List<String>> parameters = fields.textsInUrl();
        page.addTo(parameters);
        return parameters;
    }
}
