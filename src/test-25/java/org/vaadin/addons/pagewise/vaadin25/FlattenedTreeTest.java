package org.vaadin.addons.pagewise.vaadin25;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.support.UiTest;

class FlattenedTreeTest extends UiTest {
    @Test
    void aFlattenedProviderIsRefused() {
        TreeDataProvider<String> flattened =
                new TreeDataProvider<>(new TreeData<String>(), HierarchicalDataProvider.HierarchyFormat.FLATTENED);
        assertThatThrownBy(() -> new PaginatedTreeGrid<>(flattened)).hasMessageContaining("NESTED");
        assertThatThrownBy(() -> SelectionColumn.addTo(new TreeGrid<>(flattened)))
                .hasMessageContaining("NESTED");
    }
}
