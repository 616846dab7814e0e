package org.vaadin.addons.pagewise.controls;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.internal.pairing.PagerPairing;
import org.vaadin.addons.pagewise.internal.vaadin.FlowInternals;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.internal.vaadin.Signals;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.ControlsOptions;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * A component that shows or changes a {@link Pagination}. It finds its partner by reference, by id, or else through the
 * controls it is in or as the nearest grid or list without an id. Without a partner it is disabled.
 *
 * <p>Extend it to write a part of your own that can be placed anywhere.
 */
@StyleSheet("context://pagewise/pagewise.css")
@JavaScript("context://pagewise/paging.js")
public abstract class PaginationPart extends Component implements HasEnabled, LocaleChangeObserver {
    private static final Logger LOG = LoggerFactory.getLogger(PaginationPart.class);

    private final Link link = new Link();
    private final ResponseTask redraw = new ResponseTask(getElement(), this::drawNow);
    private final ControlsOptions options = new ControlsOptions(this::inheritedOptions, this::redrawWithNestedParts);
    private @Nullable Pagination placeholder;
    private @Nullable Pagination reference;
    private @Nullable String partnerId;
    private @Nullable Pagination partner;
    private @Nullable Registration partnerRegistration;
    private @Nullable String ambiguity;
    private @Nullable PagewiseI18n i18n;
    private boolean enabledByUser = true;
    private boolean warned;

    /** Creates a part that finds its partner by itself. */
    protected PaginationPart() {}

    /** Creates a part for the grid or list with a pagination id. */
    protected PaginationPart(String paginationId) {
        partnerId = requireNonNull(paginationId, "paginationId is null");
    }

    /** Creates a part for a pagination. */
    protected PaginationPart(Pagination pagination) {
        reference = requireNonNull(pagination, "pagination is null");
    }

    /** Updates the part, once before each response in which something it may show has changed. */
    protected abstract void draw(Pagination pagination, Texts texts);

    /**
     * Returns the partner's pagination, or nothing while there is none.
     *
     * @throws IllegalStateException if the partner is ambiguous
     */
    public Optional<Pagination> getPagination() {
        getUI().map(PagerPairing::of).ifPresent(PagerPairing::settle);
        if (ambiguity != null) {
            throw new IllegalStateException(ambiguity);
        }
        return Optional.ofNullable(reference != null ? reference : partner);
    }

    /** Pairs with a pagination from now on. */
    public void setPagination(Pagination pagination) {
        pairBy(requireNonNull(pagination, "pagination is null"), null);
    }

    /** Pairs with the grid or list that has a pagination id from now on. */
    public void setPaginationId(String id) {
        pairBy(null, requireNonNull(id, "id is null"));
    }

    /** Returns the options. */
    public ControlsOptions getOptions() {
        return options;
    }

    /** Returns the texts that were replaced on this component, if any. */
    public Optional<PagewiseI18n> getI18n() {
        return Optional.ofNullable(i18n);
    }

    /** Replaces texts in this component and the parts in it. */
    public void setI18n(PagewiseI18n i18n) {
        this.i18n = requireNonNull(i18n, "i18n is null");
        redrawWithNestedParts();
    }

    @Override
    public void setEnabled(boolean enabled) {
        getElement().setEnabled(enabled && !lacksPartner());
        enabledByUser = enabled;
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        requestRedraw();
    }

    /** Has {@link #draw} called before the response. */
    protected final void requestRedraw() {
        redraw.request();
    }

    /** Applies a user's action to the partner, unless this part is disabled. */
    protected final void act(Consumer<Pagination> action) {
        if (partner != null && isEnabled()) {
            action.accept(partner);
        }
    }

    @Override
    protected void onAttach(AttachEvent event) {
        PagerPairing.of(event.getUI()).follow(link);
        requestRedraw();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        PagerPairing.of(event.getUI()).unfollow(link);
        setPartner(null);
        ambiguity = null;
    }

    /** Returns the attached parts of one type that follow a pagination. */
    static <P extends PaginationPart> List<P> following(UI ui, Pagination pagination, Class<P> type) {
        PagerPairing pairing = PagerPairing.of(ui);
        pairing.settle();
        return pairing.getFollowers().stream()
                .flatMap(follower -> follower.getElement().getComponent().stream())
                .filter(part -> type.isInstance(part) && ((PaginationPart) part).partner == pagination)
                .map(type::cast)
                .toList();
    }

    /** Returns whether this is the one of its kind that speaks to screen readers, so that nothing is said twice. */
    boolean isAnnouncer(Pagination pagination, Class<? extends PaginationPart> kind) {
        return getUI().flatMap(ui -> following(ui, pagination, kind).stream()
                        .filter(PaginationPart::isShown)
                        .findFirst())
                .map(first -> first == this)
                .orElse(false);
    }

    Optional<PaginationPart> enclosing() {
        return Optional.ofNullable(findAncestor(PaginationPart.class));
    }

    Texts texts() {
        List<PagewiseI18n> replacements = new ArrayList<>();
        for (PaginationPart part = this; part != null; part = part.enclosing().orElse(null)) {
            part.getI18n().ifPresent(replacements::add);
        }
        return Texts.of(this, replacements);
    }

    void drawNow() {
        getUI().map(PagerPairing::of).ifPresent(PagerPairing::settle);
        applyEnabled();
        draw(partner == null ? placeholder() : partner, texts());
    }

    /** Made on demand, as most parts never lack a partner, and a pager has many. */
    private Pagination placeholder() {
        if (placeholder == null) {
            placeholder = new Pagination();
        }
        return placeholder;
    }

    private static boolean isShown(Component component) {
        return component.isVisible()
                && component.getParent().map(PaginationPart::isShown).orElse(true);
    }

    private ControlsOptions inheritedOptions() {
        return enclosing()
                .map(PaginationPart::getOptions)
                .orElseGet(() -> PagewiseDefaults.inForce(this).getControlsOptions());
    }

    private void pairBy(@Nullable Pagination newReference, @Nullable String newId) {
        reference = newReference;
        partnerId = newId;
        warned = false;
        getUI().ifPresent(ui -> PagerPairing.of(ui).follow(link));
    }

    private void redrawWithNestedParts() {
        redrawParts(this);
    }

    private static void redrawParts(Component component) {
        if (component instanceof PaginationPart part) {
            part.requestRedraw();
        }
        component.getChildren().forEach(PaginationPart::redrawParts);
    }

    private void applyEnabled() {
        boolean enabled = enabledByUser && !lacksPartner();
        if (FlowInternals.isEnabledItself(getElement()) != enabled) {
            Signals.unlessBound(() -> getElement().setEnabled(enabled));
        }
    }

    private boolean lacksPartner() {
        return partner == null && isAttached();
    }

    private void setPartner(@Nullable Pagination newPartner) {
        if (partner != newPartner) {
            if (partnerRegistration != null) {
                partnerRegistration.remove();
            }
            partner = newPartner;
            partnerRegistration = newPartner == null ? null : newPartner.addStateChangeListener(any -> requestRedraw());
            partnerChanged(newPartner);
            requestRedraw();
        }
    }

    /** Lets the controls move their listeners along. */
    void partnerChanged(@Nullable Pagination newPartner) {}

    private final class Link implements PagerPairing.Follower {
        @Override
        public Element getElement() {
            return PaginationPart.this.getElement();
        }

        @Override
        public Optional<Pagination> getReference() {
            return Optional.ofNullable(decider().reference);
        }

        @Override
        public Optional<String> getPartnerId() {
            return Optional.ofNullable(decider().partnerId);
        }

        @Override
        public void pair(@Nullable Pagination newPartner, @Nullable String newAmbiguity, String hint) {
            ambiguity = newAmbiguity;
            setPartner(newPartner);
            if (!hint.isEmpty() && !warned && decider() == PaginationPart.this) {
                LOG.warn(hint);
            }
            warned = !hint.isEmpty();
        }

        /** The innermost part that names a partner, or else the outermost. */
        private PaginationPart decider() {
            PaginationPart part = PaginationPart.this;
            while (part.reference == null
                    && part.partnerId == null
                    && part.enclosing().isPresent()) {
                part = part.enclosing().get();
            }
            return part;
        }
    }
}
