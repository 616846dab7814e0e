package org.vaadin.addons.pagewise.controls;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.shared.HasThemeVariant;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.events.ListenerList;
import org.vaadin.addons.pagewise.internal.paging.PageState;
import org.vaadin.addons.pagewise.internal.vaadin.Signals;
import org.vaadin.addons.pagewise.model.PageBoundsCorrectionEvent;
import org.vaadin.addons.pagewise.model.PageChangeEvent;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.ControlsOptions;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.PaginationTemplate;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * The pager for a {@code PaginatedGrid}, a {@code PaginatedList} or a bare {@link Pagination}: a navigation landmark with
 * page links and, if asked for, a summary, a size select and a jump field. Any number may share one pagination.
 *
 * <p>The most used options have setters here; all are on {@link #getOptions()}.
 *
 * <pre>{@code
 * var controls = new PaginationControls();
 * controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY, ControlsPart.PAGE_SIZE);
 * add(grid, controls);
 * }</pre>
 */
@Tag("pagewise-controls")
@JavaScript("context://pagewise/fold.js")
public class PaginationControls extends PaginationPart
        implements HasSize, HasThemeVariant<PaginationControlsVariant>, HasAriaLabel {
    /** The built-in template, for controls that should not use the application's own. */
    public static final PaginationTemplate BUILT_IN_TEMPLATE = BuiltInTemplate.INSTANCE;

    private final Div prefix = slot("pagewise-prefix");
    private final Div suffix = slot("pagewise-suffix");
    private final Div content = slot("pagewise-content");
    private final Element announcement = Elements.span("pagewise-sr-only").setAttribute("role", "status");
    private final ListenerList<PageChangeEvent> pageListeners = new ListenerList<>();
    private final ListenerList<PageBoundsCorrectionEvent> correctionListeners = new ListenerList<>();
    private final List<Registration> partnerRegistrations = new ArrayList<>();
    private @Nullable Built built;
    private @Nullable String ariaLabel;
    private boolean visibleByUser = true;
    private boolean autoHidden;
    private int announcedPage;
    private String announcedTotal = "";
    private boolean folding;

    {
        getElement().setAttribute("role", "navigation");
        addAttachListener(event -> folding = false);
        getElement().appendChild(prefix.getElement(), content.getElement(), suffix.getElement());
        getElement().appendChild(new PaginationStatus().getElement(), announcement);
    }

    /** Creates controls for the nearest grid or list that has no pagination id. */
    public PaginationControls() {}

    /** Creates controls for the grid or list with a pagination id. */
    public PaginationControls(String id) {
        super(id);
    }

    /** Creates controls for a pagination. */
    public PaginationControls(Pagination pagination) {
        super(pagination);
    }

    /** See {@link ControlsOptions#setMaxSize}. */
    public void setMaxSize(int maxSize) {
        getOptions().setMaxSize(maxSize);
    }

    /** See {@link ControlsOptions#setDirectionLinks}. */
    public void setDirectionLinks(boolean directionLinks) {
        getOptions().setDirectionLinks(directionLinks);
    }

    /** See {@link ControlsOptions#setDirectionLabels}. */
    public void setDirectionLabels(boolean directionLabels) {
        getOptions().setDirectionLabels(directionLabels);
    }

    /** See {@link ControlsOptions#setBoundaryLinks}. */
    public void setBoundaryLinks(boolean boundaryLinks) {
        getOptions().setBoundaryLinks(boundaryLinks);
    }

    /** See {@link ControlsOptions#setAutoHide}. */
    public void setAutoHide(boolean autoHide) {
        getOptions().setAutoHide(autoHide);
    }

    /** See {@link ControlsOptions#setResponsive}. */
    public void setResponsive(boolean responsive) {
        getOptions().setResponsive(responsive);
    }

    /** See {@link ControlsOptions#setParts}. */
    public void setParts(ControlsPart... parts) {
        getOptions().setParts(parts);
    }

    /** See {@link ControlsOptions#setPageSizes}. */
    public void setPageSizes(int... pageSizes) {
        getOptions().setPageSizes(pageSizes);
    }

    /** See {@link ControlsOptions#setTemplate}. */
    public void setTemplate(@Nullable PaginationTemplate template) {
        getOptions().setTemplate(template);
    }

    /** Adds components before the parts. Remove one with {@link Component#removeFromParent()}. */
    public void addToPrefix(Component... components) {
        prefix.add(components);
    }

    /** Adds components after the parts. Remove one with {@link Component#removeFromParent()}. */
    public void addToSuffix(Component... components) {
        suffix.add(components);
    }

    /** Names the landmark, which each set of controls in a view needs to tell them apart; {@code null} for the default. */
    @Override
    public void setAriaLabel(@Nullable String ariaLabel) {
        this.ariaLabel = ariaLabel;
        HasAriaLabel.super.setAriaLabel(ariaLabel);
        requestRedraw();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible && !autoHidden);
        visibleByUser = visible;
    }

    /** Listens for page changes of whichever pagination the attached controls are paired with. */
    public Registration addPageChangeListener(SerializableConsumer<PageChangeEvent> listener) {
        return pageListeners.add(listener);
    }

    /** Listens for corrections in whichever pagination the attached controls are paired with. */
    public Registration addPageBoundsCorrectionListener(SerializableConsumer<PageBoundsCorrectionEvent> listener) {
        return correctionListeners.add(listener);
    }

    @Override
    protected void draw(Pagination pagination, Texts texts) {
        ControlsOptions options = getOptions();
        PaginationTemplate template = options.getTemplate().orElse(BUILT_IN_TEMPLATE);
        if (built == null || !built.isFor(pagination, template)) {
            built = new Built(pagination, template);
            content.removeAll();
            content.add(requireNonNull(template.create(built), "The template returned null"));
        }
        built.redrawTasks.fire(texts);

        Elements.setAttribute(
                getElement(), "aria-label", ariaLabel != null ? ariaLabel : texts.get(PagewiseI18n.Key.NAVIGATION));
        getElement().setAttribute("responsive", options.isResponsive());
        if (!folding && (options.isResponsive() || options.getParts().size() > 1)) {
            folding = true;
            getElement().executeJs("Pagewise.fold(this)");
        }
        setAutoHidden(options.isAutoHide() && hasNothingToOffer(pagination));
        announce(pagination, texts);
    }

    @Override
    void partnerChanged(@Nullable Pagination partner) {
        partnerRegistrations.forEach(Registration::remove);
        partnerRegistrations.clear();
        announcedPage = 0;
        if (partner != null) {
            // As method references, these two would be deserialized as the same one.
            partnerRegistrations.add(partner.addPageChangeListener(event -> pageListeners.fire(event)));
            partnerRegistrations.add(partner.addPageBoundsCorrectionListener(event -> correctionListeners.fire(event)));
        }
    }

    private void setAutoHidden(boolean hidden) {
        if (hidden != autoHidden) {
            autoHidden = hidden;
            Signals.unlessBound(() -> setVisible(visibleByUser));
            // While a signal decides the visibility, the style sheet hides the controls by this.
            getElement().setAttribute("data-auto-hidden", hidden);
        }
    }

    private boolean hasNothingToOffer(Pagination pagination) {
        long items = pagination.getRange().upper();
        boolean smallerSizeOffered = getOptions().getParts().contains(ControlsPart.PAGE_SIZE)
                && getOptions().getPageSizes().stream().anyMatch(size -> size < items);
        return pagination.getLastPage() == 1 && !pagination.isFailed() && !smallerSizeOffered;
    }

    private void announce(Pagination pagination, Texts texts) {
        int page = pagination.getCurrentPage();
        String total = totalText(pagination, texts);
        if (pagination.isLoading() || (page == announcedPage && total.equals(announcedTotal))) {
            return;
        }
        boolean tellsTotal =
                !total.equals(announcedTotal) && PageState.of(pagination).isTotalNews();
        if (announcedPage != 0
                && (page != announcedPage || tellsTotal)
                && isAnnouncer(pagination, PaginationControls.class)) {
            PagewiseI18n.Key key =
                    pagination.getTotalItems().isPresent() ? PagewiseI18n.Key.PAGE_OF : PagewiseI18n.Key.PAGE;
            Elements.setText(
                    announcement,
                    texts.get(key, page, pagination.getLastPage())
                            + (tellsTotal && !total.isEmpty() ? ". " + total : ""));
        } else {
            Elements.setText(announcement, "");
        }
        announcedPage = page;
        announcedTotal = total;
    }

    private static String totalText(Pagination pagination, Texts texts) {
        OptionalLong total = pagination.getTotalItems();
        return total.isPresent() ? texts.get(PagewiseI18n.Key.FILTER_MATCHES, total.getAsLong()) : "";
    }

    private static Div slot(String className) {
        Div slot = new Div();
        slot.addClassName(className);
        return slot;
    }

    /** One use of a template. */
    private final class Built implements PaginationTemplate.Context {
        private final Pagination pagination;
        private final List<ControlsPart> parts = getOptions().getParts();
        private final ListenerList<Texts> redrawTasks = new ListenerList<>();

        // Not kept in serialization, where a second reference to a lambda may not be restored.
        private transient @Nullable PaginationTemplate template;

        Built(Pagination pagination, PaginationTemplate template) {
            this.pagination = pagination;
            this.template = template;
        }

        boolean isFor(Pagination otherPagination, PaginationTemplate otherTemplate) {
            return pagination == otherPagination
                    && template == otherTemplate
                    && parts.equals(getOptions().getParts());
        }

        @Override
        public Pagination getPagination() {
            return pagination;
        }

        @Override
        public ControlsOptions getOptions() {
            return PaginationControls.this.getOptions();
        }

        @Override
        public void onRedraw(SerializableConsumer<Texts> task) {
            redrawTasks.add(task);
        }
    }
}
