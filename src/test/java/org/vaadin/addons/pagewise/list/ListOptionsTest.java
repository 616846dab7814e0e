package org.vaadin.addons.pagewise.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.internal.scrolling.ItemSizes;
import org.vaadin.addons.pagewise.selection.SelectionType;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.ManualExecutor;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

class ListOptionsTest extends UiTest {
    private final VirtualRepeat<Integer> repeat = new VirtualRepeat<>();

    private static List<Element> children(AbstractItemList<?> list) {
        return list.container
                .element()
                .getChildren()
                .filter(child -> !child.hasAttribute("data-pagewise-spacer"))
                .toList();
    }

    private static List<String> texts(AbstractItemList<?> list) {
        return children(list).stream().map(Element::getTextRecursively).toList();
    }

    @Test
    void badValuesAndCombinationsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> repeat.setMinColumnWidth(-1))
                .withMessage("The column width must be at least 0, but was -1");
        assertThatIllegalArgumentException().isThrownBy(() -> repeat.setGap(-2)).withMessageEndingWith("was -2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> repeat.setLoadMoreStep(-3))
                .withMessageEndingWith("was -3");
        repeat.setMinColumnWidth(150);
        assertThatIllegalStateException()
                .isThrownBy(() -> repeat.setHorizontal(true))
                .withMessageContaining("horizontal");
        assertThatIllegalStateException()
                .isThrownBy(() -> repeat.setContainerTag("tbody"))
                .withMessageContaining("tbody");
        assertThatIllegalStateException()
                .isThrownBy(() -> repeat.setGroups(value -> 1, key -> new Div()))
                .withMessage("Columns cannot be combined with groups");
        repeat.setStickToEnd(true);
        assertThatIllegalStateException()
                .isThrownBy(() -> repeat.setLoadMoreStep(5))
                .withMessageContaining("Load more");
        assertThat(repeat.isHorizontal()).isFalse();
    }

    @Test
    void aPagesUpdaterKeepsComponentsByIdButNotAcrossProviders() {
        Backend backend = new Backend(3);
        PaginatedList<Row> list = new PaginatedList<>();
        list.setItems(backend);
        list.setSelectionType(SelectionType.CHECKBOX);
        list.setRenderer(row -> new Div("new " + row.getId()), (div, row) -> div.setText("kept " + row.getId()));
        show(list);
        Element second = children(list).get(1);
        backend.ids.remove(0);
        backend.ids.add(4);
        list.refreshAll();
        respond();
        assertThat(texts(list)).containsExactly("kept 2", "kept 3", "new 4");
        assertThat(children(list).get(0)).isEqualTo(second);
        assertThat(second.getChild(0).getTag())
                .as("the checkbox that setText removed")
                .isEqualTo("input");
        list.refreshItem(new Row(4));
        respond();
        assertThat(texts(list)).endsWith("kept 4");
        list.setItems(new Backend(2));
        respond();
        assertThat(texts(list)).containsExactly("new 1", "new 2");
    }

    @Test
    void itemsAndHeadersAreInOrderAfterAnyRefresh() {
        List<Integer> values = new ArrayList<>();
        repeat.setItems(values);
        repeat.setRenderer(value -> new Div("" + value), (div, value) -> {});
        repeat.setGroups(value -> value % 3 == 0 ? null : value % 3, key -> new Div("group " + key));
        show(repeat);
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            List<Integer> pool = new ArrayList<>(Row.range(0, 14));
            Collections.shuffle(pool, random);
            values.clear();
            values.addAll(pool.subList(0, random.nextInt(15)));
            repeat.refreshAll();
            respond();
            List<String> expected = new ArrayList<>();
            for (int i = 0; i < values.size(); i++) {
                int key = values.get(i) % 3;
                if (i == 0 || key != values.get(i - 1) % 3) {
                    expected.add("group " + (key == 0 ? null : key));
                }
                expected.add("" + values.get(i));
            }
            assertThat(texts(repeat)).isEqualTo(expected);
        }
        assertThat(texts(Fixtures.<VirtualRepeat<Integer>>deserialize(Fixtures.serialize(repeat))))
                .isEqualTo(texts(repeat));
    }

    @Test
    void theBeginningIsToldOnceItsRowsAreThereAndALateReportIsNoArrival() {
        List<Integer> values = new ArrayList<>(Row.range(0, 999));
        ManualExecutor executor = new ManualExecutor();
        repeat.setItems(
                query -> values.stream().skip(query.getOffset()).limit(query.getLimit()), query -> values.size());
        repeat.addScrolledToBeginningListener(0, event -> {
            values.addAll(0, Row.range(values.get(0) - 25, values.get(0) - 1));
            repeat.refreshAll();
        });
        show(repeat);
        repeat.takeView(900, 920, 900, 910, 0);
        respond();
        repeat.getLoadOptions().setExecutor(executor);
        repeat.refreshAll();
        repeat.takeView(0, 20, 0, 10, 0);
        respond();
        assertThat(values).hasSize(1_000);
        for (int read = 0; read < 2; read++) {
            executor.runNext();
            respond();
        }
        repeat.takeView(0, 20, 0, 10, 0);
        respond();
        assertThat(values).hasSize(1_025);
        assertThat(texts(repeat)).startsWith("0");
    }

    @Test
    void newItemsComeWithTheRefreshOnlyWhileTheUserIsAtTheEnd() {
        List<Integer> values = new ArrayList<>(Row.range(0, 99));
        repeat.setStickToEnd(true);
        repeat.setItems(values);
        show(repeat);
        values.add(100);
        repeat.refreshAll();
        respond();
        assertThat(texts(repeat)).endsWith("100");
        repeat.takeAtEnd(false);
        repeat.takeView(10, 30, 15, 25, repeat.getLoader().getShift());
        values.add(101);
        repeat.refreshAll();
        respond();
        assertThat(repeat.isAtEnd()).isFalse();
        assertThat(texts(repeat)).startsWith("10").endsWith("29");
    }

    @Test
    void loadMoreBoundsTheBrowserFollowsJumpsAndStartsOverWithASort() {
        repeat.setItems(Row.range(0, 94));
        repeat.setLoadMoreStep(10);
        show(repeat);
        repeat.takeView(0, 90, 0, 90, repeat.getLoader().getShift());
        respond();
        assertThat(texts(repeat)).hasSize(10);
        repeat.scrollToIndex(42);
        respond();
        assertThat(texts(repeat)).startsWith("42").endsWith("52");
        repeat.setSortComparator((one, other) -> other - one);
        respond();
        assertThat(texts(repeat)).hasSize(10).startsWith("94");
    }

    @Test
    void theNextRowKeepsItsPlaceIfTheOneBeingReadHasGone() {
        List<Integer> items = new ArrayList<>(Row.range(0, 999));
        repeat.setItems(items);
        show(repeat);
        repeat.takeView(500, 520, 500, 514, repeat.getLoader().getShift());
        respond();
        items.remove(500);
        items.addAll(0, Row.range(-40, -1));
        repeat.refreshAll();
        respond();
        assertThat(texts(repeat)).startsWith("499", "501");
    }

    @Test
    void sizesAreKnownUpFrontOnlyInMemoryAndWithinTheLimit() {
        repeat.setItems(List.of(60, 40, 40, 40));
        repeat.setSortComparator(Integer::compare);
        repeat.setItemSize(value -> value + 1);
        show(repeat);
        assertThat(repeat.getElement().getProperty("itemSizes")).isEqualTo("41*3,61");
        repeat.setItems(Collections.nCopies(ItemSizes.MOST_KNOWN + 1, 5));
        respond();
        assertThat(repeat.getElement().getProperty("itemSizes")).isEmpty();
        repeat.setItems(query -> List.of(5).stream().skip(query.getOffset()).limit(query.getLimit()), query -> 1);
        respond();
        assertThat(repeat.getElement().getProperty("itemSizes")).isEmpty();
    }
}
