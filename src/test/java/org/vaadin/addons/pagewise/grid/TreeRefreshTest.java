package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Trees;

class TreeRefreshTest extends TreeTestBase {
    @Test
    void anExpandedRowThatIsDeletedInTheSameRequestIsNoFailure() {
        show(tree);
        tree.expand(new Row(2));
        forest.under(0).remove(2);
        forest.failsUnder = 2;
        forest.refreshAll();
        assertThat(shown()).containsExactly(1, 3, 4, 5, 6);
        assertThat(tree.getPagination().isFailed()).isFalse();
    }

    @Test
    void anEventWithoutAnItemRefreshesAllAsOnVaadin253() {
        Announcing provider = new Announcing();
        tree.setDataProvider(provider);
        SelectionColumn.addTo(tree);
        show(tree);
        expand(tree, 2);
        provider.under(0).remove(1);
        provider.under(2).remove(2002);
        provider.refreshRoot();
        assertThat(shown()).containsExactly(2, 2001, 2003, 3, 4, 5, 6);
    }

    @Test
    void theProviderIsAskedForAnItemsPlace() {
        Indexed provider = new Indexed();
        tree.setDataProvider(provider);
        show(tree);
        provider.takeCalls();
        tree.scrollToItem(new Row(1802003));
        assertThat(provider.takeCalls()).containsExactly("fetch 1801+1 under 0", "fetch 2+1 under 1802");
        assertThat(shown()).containsExactly(1801, 1802, 1802001, 1802002, 1802003, 1803, 1804, 1805);

        provider.takeCalls();
        provider.under(0).remove(1900);
        assertThat(tree.findItemIndex(new Row(1900))).isEmpty();
        assertThat(provider.takeCalls()).isEmpty();

        provider.error = 1;
        assertThat(tree.findItemIndex(new Row(12))).as("despite a wrong answer").hasValue(11);
    }

    @Test
    void liveDataFreesTheChildrenThatHaveGone() {
        show(tree);
        expand(tree, 2);
        for (int child = 2100; child < 2110; child++) {
            forest.under(2).remove(child - 1);
            forest.add(2, child);
            tree.dataChanged();
            assertThat(shown()).containsExactly(1, 2, 2001, 2002, 2003, child, 3, 4, 5);
            Trees.confirm(tree);
        }
        assertThat(Row.range(2100, 2107))
                .noneMatch(id -> tree.getDataCommunicator().getKeyMapper().has(new Row(id)));
    }

    @Test
    void whateverChangesTheRowsOnShowAreThoseOfTheData() {
        Random random = new Random(24);
        show(tree);
        for (int step = 0; step < 300; step++) {
            List<Integer> rows = shown();
            int row = rows.get(random.nextInt(rows.size()));
            switch (random.nextInt(5)) {
                case 0, 1 -> tree.expand(new Row(row));
                case 2 -> tree.collapse(new Row(row));
                case 3 -> forest.add(row < 1000 ? row : 0, 100_000 + step);
                default -> forest.under(row / 1000).remove(row);
            }
            if (forest.under(0).size() < 5) {
                forest.add(0, 30 + step);
            }
            if (random.nextBoolean()) {
                tree.dataChanged();
            } else {
                forest.refreshAll();
            }
            assertThat(shown())
                    .as("step " + step)
                    .isEqualTo(forest.under(0).stream()
                            .limit(5)
                            .flatMap(this::withOpenRows)
                            .toList());
            Trees.confirm(tree);
        }
    }

    private Stream<Integer> withOpenRows(int id) {
        return Stream.concat(
                Stream.of(id),
                tree.isExpanded(new Row(id)) ? forest.under(id).stream().flatMap(this::withOpenRows) : Stream.empty());
    }

    private static class Announcing extends Forest {
        Announcing() {
            super(23);
        }

        void refreshRoot() {
            fireEvent(new DataChangeEvent.DataRefreshEvent<>(this, new Row(0), true) {
                @Override
                public Row getItem() {
                    return null;
                }
            });
        }
    }

    /** Has no annotations, since the methods are the interface's only from Vaadin 25. */
    @SuppressWarnings("MissingOverride")
    public static class Indexed extends Forest {
        int error;

        Indexed() {
            super(0);
            Row.range(1, 2000).forEach(root -> add(0, root));
            Row.range(1802001, 1802003).forEach(child -> add(1802, child));
        }

        public Row getParent(Row row) {
            return row.getId() > 2000 ? new Row(1802) : null;
        }

        public int getItemIndex(Row row, HierarchicalQuery<Row, Integer> query) {
            return List.copyOf(under(query.getParentOptional().map(Row::getId).orElse(0)))
                            .indexOf(row.getId())
                    + error;
        }
    }
}
