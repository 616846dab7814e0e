package org.vaadin.addons.pagewise.spring;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.vaadin.addons.pagewise.scope.ControlsOptions;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.selection.CleanupStrategy;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.SelectionType;

/**
 * The {@code pagewise.*} properties. One that is not set leaves the application's default as it is.
 *
 * @param itemsPerPage Page size of grids and lists, from 1 to 10000. The default is 20.
 * @param countLimit How far grids and lists count their rows, up to 1000000. The default, 0, is all the way.
 * @param keepPageOnSetItems Whether grids and lists stay on their page when they get new items. The default is false.
 * @param controls Defaults of pagination controls.
 * @param selection Defaults of selections.
 */
@ConfigurationProperties("pagewise")
record PagewiseProperties(
        @Nullable Integer itemsPerPage,
        @Nullable Integer countLimit,
        @Nullable Boolean keepPageOnSetItems,
        @DefaultValue Controls controls,
        @DefaultValue Selecting selection) {
    void applyTo(PagewiseDefaults defaults) {
        ControlsOptions options = defaults.getControlsOptions();
        set("items-per-page", itemsPerPage, defaults::setItemsPerPage);
        set("count-limit", countLimit, defaults::setCountLimit);
        set("keep-page-on-set-items", keepPageOnSetItems, defaults::setKeepPageOnSetItems);
        set("controls.max-size", controls.maxSize(), options::setMaxSize);
        set("controls.direction-links", controls.directionLinks(), options::setDirectionLinks);
        set("controls.boundary-links", controls.boundaryLinks(), options::setBoundaryLinks);
        set("controls.auto-hide", controls.autoHide(), options::setAutoHide);
        set("controls.responsive", controls.responsive(), options::setResponsive);
        set("controls.parts", controls.parts(), parts -> options.setParts(parts.toArray(ControlsPart[]::new)));
        set(
                "controls.page-sizes",
                controls.pageSizes(),
                sizes -> options.setPageSizes(
                        sizes.stream().mapToInt(Integer::intValue).toArray()));
        set("controls.all-items-offered", controls.allItemsOffered(), options::setAllItemsOffered);
        set("selection.mode", selection.mode(), defaults::setClickMode);
        set("selection.type", selection.type(), defaults::setSelectionType);
        set("selection.selected-name", selection.selectedName(), defaults::setSelectedName);
        set("selection.cleanup", selection.cleanup(), defaults::setCleanupStrategy);
    }

    private static <V> void set(String name, @Nullable V value, Consumer<V> setter) {
        try {
            Optional.ofNullable(value).ifPresent(setter);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("pagewise." + name + ": " + e.getMessage(), e);
        }
    }

    /**
     * Defaults of pagination controls.
     *
     * @param maxSize Most page links, ellipses included. The default is 7.
     * @param directionLinks Whether Previous and Next are shown. The default is true.
     * @param boundaryLinks Whether First and Last are shown. The default is false.
     * @param autoHide Whether the controls hide while one page holds everything. The default is false.
     * @param responsive Whether page links collapse in a narrow container. The default is false.
     * @param parts Parts to show, in order. The default is links alone.
     * @param pageSizes Page sizes on offer. The default is 10, 20, 50 and 100.
     * @param allItemsOffered Whether "All" is among the page sizes. The default is false.
     */
    record Controls(
            @Nullable Integer maxSize,
            @Nullable Boolean directionLinks,
            @Nullable Boolean boundaryLinks,
            @Nullable Boolean autoHide,
            @Nullable Boolean responsive,
            @Nullable List<ControlsPart> parts,
            @Nullable List<Integer> pageSizes,
            @Nullable Boolean allItemsOffered) {}

    /**
     * Defaults of selections.
     *
     * @param mode How clicks build a selection. The default is multiple.
     * @param type Whether rows have checkboxes. The default is checkbox.
     * @param selectedName Part name of selected grid rows and class name of selected list items.
     * @param cleanup What happens to selected items that leave the view. The default is keep.
     */
    record Selecting(
            @Nullable ClickMode mode,
            @Nullable SelectionType type,
            @Nullable String selectedName,
            @Nullable CleanupStrategy cleanup) {}
}
