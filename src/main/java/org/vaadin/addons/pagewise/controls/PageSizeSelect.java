package org.vaadin.addons.pagewise.controls;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.ControlsOptions;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** A select for the page size, with the sizes of {@link ControlsOptions#getPageSizes()} and the current one. */
@Tag("pagewise-page-size")
public class PageSizeSelect extends PaginationPart {
    private static final int ALL = 0;

    private final NativeLabel label = new NativeLabel();
    private final Select<Integer> select = new Select<>();
    private final SortedSet<Integer> sizesSetInCode = new TreeSet<>();
    private List<Integer> offered = List.of();
    private List<String> offeredLabels = List.of();

    {
        select.setItemLabelGenerator(size -> offeredLabels.get(offered.indexOf(size)));
        select.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                choose(event.getValue());
            }
        });
        label.getElement().addEventListener("click", event -> select.focus());
        getElement().appendChild(label.getElement(), select.getElement());
    }

    /** Creates a select that finds its partner by itself. */
    public PageSizeSelect() {}

    /** Creates a select for the grid or list with a pagination id. */
    public PageSizeSelect(String paginationId) {
        super(paginationId);
    }

    /** Creates a select for a pagination. */
    public PageSizeSelect(Pagination pagination) {
        super(pagination);
    }

    @Override
    protected void draw(Pagination pagination, Texts texts) {
        String name = texts.get(PagewiseI18n.Key.PAGE_SIZE);
        Elements.setText(label.getElement(), name);
        select.setAriaLabel(name);

        int current = pagination.isAllItemsOnOnePage() ? ALL : pagination.getItemsPerPage();
        if (current != ALL && !getOptions().getPageSizes().contains(current)) {
            // Stays on offer after another choice, so that the user can return to it.
            sizesSetInCode.clear();
            sizesSetInCode.add(current);
        }
        List<Integer> sizes =
                new ArrayList<>(Stream.concat(getOptions().getPageSizes().stream(), sizesSetInCode.stream())
                        .distinct()
                        .sorted()
                        .toList());
        if (current == ALL || (getOptions().isAllItemsOffered() && pagination.canShowAllItems())) {
            sizes.add(ALL);
        }
        List<String> labels = sizes.stream()
                .map(size -> size == ALL ? texts.get(PagewiseI18n.Key.ALL_ITEMS) : texts.format(size))
                .toList();
        if (!sizes.equals(offered) || !labels.equals(offeredLabels)) {
            offered = sizes;
            offeredLabels = labels;
            select.setItems(sizes);
        }
        select.setValue(current);
    }

    private void choose(@Nullable Integer size) {
        requestRedraw();
        act(pagination -> {
            if (size != null && size != ALL) {
                pagination.setItemsPerPage(size, true);
            } else if (size != null && pagination.canShowAllItems()) {
                pagination.setAllItemsOnOnePage(true, true);
            }
        });
    }
}
