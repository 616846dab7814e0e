package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.HasValue.ValueChangeEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionChangeEvent;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;

/** An event lists its items only when it is asked, and still gives those of its own moment. */
class KeptEventsTest extends SelectionTestBase {
    @Test
    void eachHasTheInstancesAndTheOrderOfItsMoment() {
        List<List<Row>> atTheTime = new ArrayList<>();
        List<ValueChangeEvent<Set<Row>>> ofField = new ArrayList<>();
        List<ValueChangeEvent<Set<Row>>> ofGrid = new ArrayList<>();
        selection.addSelectionListener(event -> atTheTime.add(List.copyOf(selection.getItems())));
        selection.asField().addValueChangeListener(ofField::add);
        grid.asMultiSelect().addValueChangeListener(ofGrid::add);
        Random random = new Random(1);
        for (int step = 0; step < 2_000; step++) {
            Row row = new Row(1 + random.nextInt(30));
            int dice = random.nextInt(100);
            if (dice == 0) {
                selection.setItems(List.of(row));
            } else if (dice < 5) {
                goTo(1 + random.nextInt(3));
            } else if (dice < 55) {
                selection.select(row);
            } else {
                selection.deselect(row);
            }
        }

        assertThat(events).hasSizeGreaterThan(500).hasSameSizeAs(atTheTime);
        for (int i = 1; i < events.size(); i++) {
            assertThat(events.get(i).getItems().orElseThrow()).containsExactlyElementsOf(atTheTime.get(i));
            for (ValueChangeEvent<Set<Row>> event : List.of(ofField.get(i), ofGrid.get(i))) {
                assertThat(event.getValue()).containsExactlyElementsOf(atTheTime.get(i));
                assertThat(Row.ids(event.getOldValue()))
                        .containsExactlyInAnyOrderElementsOf(Row.ids(atTheTime.get(i - 1)));
            }
        }
    }

    @Test
    void oneThatWasNeverReadIsSerializedAfterManyChanges() {
        Selection<Row> detached =
                SelectionColumn.addTo(Fixtures.grid(new Backend(95))).getSelection();
        List<SelectionChangeEvent<Row>> kept = new ArrayList<>();
        detached.addSelectionListener(event -> {
            if (detached.getCount() == 20_000) {
                kept.add(event);
            }
        });
        Row.range(1, 20_000).forEach(id -> detached.select(new Row(id)));
        detached.deselect(new Row(1));

        SelectionChangeEvent<Row> restored = Fixtures.deserialize(Fixtures.serialize(kept.get(0)));
        List<SelectionChangeEvent<Row>> later = new ArrayList<>();
        restored.getSource().addSelectionListener(later::add);
        restored.getSource().deselect(new Row(2));

        assertThat(Row.ids(restored.getItems().orElseThrow())).isEqualTo(Row.range(1, 20_000));
        assertThat(Row.ids(later.get(0).getItems().orElseThrow())).isEqualTo(Row.range(3, 20_000));
    }
}
