package org.vaadin.addons.pagewise.scope;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * The options of pagination controls. What is not set is inherited: by a part from the controls it is in, and by
 * controls from {@link PagewiseDefaults}.
 */
public final class ControlsOptions implements Serializable {
    private final @Nullable SerializableSupplier<ControlsOptions> parent;
    private final SerializableRunnable onChange;
    private volatile @Nullable Integer maxSize;
    private volatile @Nullable Boolean directionLinks;
    private volatile @Nullable Boolean directionLabels;
    private volatile @Nullable Boolean boundaryLinks;
    private volatile @Nullable Boolean autoHide;
    private volatile @Nullable Boolean responsive;
    private volatile @Nullable List<ControlsPart> parts;
    private volatile @Nullable List<Integer> pageSizes;
    private volatile @Nullable Boolean allItemsOffered;
    private volatile @Nullable PaginationTemplate template;

    /**
     * Internal, not API: controls and defaults create their options themselves.
     *
     * @hidden
     */
    public ControlsOptions(@Nullable SerializableSupplier<ControlsOptions> parent, SerializableRunnable onChange) {
        this.parent = parent;
        this.onChange = onChange;
    }

    /** Returns the most page links, ellipses included; 7 by default. */
    public int getMaxSize() {
        return lookUp(options -> options.maxSize).orElse(7);
    }

    /**
     * Sets the most page links, ellipses included. A size under 5 counts as 5.
     *
     * @throws IllegalArgumentException if it is over {@link Pagination#MAX_PAGE_LINKS}
     */
    public void setMaxSize(int maxSize) {
        if (maxSize > Pagination.MAX_PAGE_LINKS) {
            throw new IllegalArgumentException(
                    "maxSize must be at most " + Pagination.MAX_PAGE_LINKS + ", but was " + maxSize);
        }
        this.maxSize = maxSize;
        onChange.run();
    }

    /** Returns whether Previous and Next are shown; on by default. */
    public boolean isDirectionLinks() {
        return lookUp(options -> options.directionLinks).orElse(true);
    }

    /** Shows or hides Previous and Next. Collapsed links always have them. */
    public void setDirectionLinks(boolean directionLinks) {
        this.directionLinks = directionLinks;
        onChange.run();
    }

    /** Returns whether Previous and Next show their names beside their arrows; off by default. */
    public boolean isDirectionLabels() {
        return lookUp(options -> options.directionLabels).orElse(false);
    }

    /** Shows the texts {@code PREVIOUS_PAGE} and {@code NEXT_PAGE} beside the arrows, wherever there is room. */
    public void setDirectionLabels(boolean directionLabels) {
        this.directionLabels = directionLabels;
        onChange.run();
    }

    /** Returns whether First and Last are shown; off by default. */
    public boolean isBoundaryLinks() {
        return lookUp(options -> options.boundaryLinks).orElse(false);
    }

    /** Shows or hides First and Last. */
    public void setBoundaryLinks(boolean boundaryLinks) {
        this.boundaryLinks = boundaryLinks;
        onChange.run();
    }

    /** Returns whether the controls hide while one page holds everything; off by default. */
    public boolean isAutoHide() {
        return lookUp(options -> options.autoHide).orElse(false);
    }

    /** Hides the controls while one page holds everything, unless their size select offers a way back to several. */
    public void setAutoHide(boolean autoHide) {
        this.autoHide = autoHide;
        onChange.run();
    }

    /** Returns whether the links collapse when the controls are narrow; off by default. */
    public boolean isResponsive() {
        return lookUp(options -> options.responsive).orElse(false);
    }

    /**
     * Makes the controls fill their container's width and stay on one line. As that narrows they give up labels, the jump
     * field, the size select, the page links for "3 / 12", First and Last, and the summary, in this order.
     */
    public void setResponsive(boolean responsive) {
        this.responsive = responsive;
        onChange.run();
    }

    /** Returns the parts in their order; only the links by default. */
    public List<ControlsPart> getParts() {
        return lookUp(options -> options.parts).orElse(List.of(ControlsPart.LINKS));
    }

    /**
     * Sets the parts and their order.
     *
     * @throws IllegalArgumentException if one is named twice
     */
    public void setParts(ControlsPart... parts) {
        List<ControlsPart> list = List.of(requireNonNull(parts, "parts is null"));
        if (Set.copyOf(list).size() < list.size()) {
            throw new IllegalArgumentException("A part may be named only once, but the parts were " + list);
        }
        this.parts = list;
        onChange.run();
    }

    /** Returns the page sizes on offer, ascending; 10, 20, 50 and 100 by default. */
    public List<Integer> getPageSizes() {
        return lookUp(options -> options.pageSizes).orElse(List.of(10, 20, 50, 100));
    }

    /**
     * Sets the page sizes on offer, in the select and in URLs.
     *
     * @throws IllegalArgumentException if one is not a valid page size
     */
    public void setPageSizes(int... pageSizes) {
        this.pageSizes = IntStream.of(requireNonNull(pageSizes, "pageSizes is null"))
                .map(Pagination::checkItemsPerPage)
                .sorted()
                .distinct()
                .boxed()
                .toList();
        onChange.run();
    }

    /** Returns whether "All" is among the page sizes; off by default. */
    public boolean isAllItemsOffered() {
        return lookUp(options -> options.allItemsOffered).orElse(false);
    }

    /** Offers "All" among the page sizes, as long as the items fit on one page. */
    public void setAllItemsOffered(boolean offered) {
        allItemsOffered = offered;
        onChange.run();
    }

    /** Returns the template, or nothing for the built-in one. */
    public Optional<PaginationTemplate> getTemplate() {
        return lookUp(options -> options.template);
    }

    /** Sets the template; {@code null} inherits it again. */
    public void setTemplate(@Nullable PaginationTemplate template) {
        this.template = template;
        onChange.run();
    }

    private <V> Optional<V> lookUp(Function<ControlsOptions, @Nullable V> option) {
        V own = option.apply(this);
        return own != null || parent == null
                ? Optional.ofNullable(own)
                : parent.get().lookUp(option);
    }
}
