package org.vaadin.addons.pagewise.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.support.UiTest;

/** Random steps on every kind of source, capped or not, under every load option. {@code -Dmodel.steps} runs more. */
class ModelTest extends UiTest {
    private static final int STEPS_PER_RUN = 50;

    @Test
    void rowsTotalAndSelectionAreThoseOfAPlainList() {
        int firstSeed = Integer.getInteger("model.seed", 0);
        int runs = Integer.getInteger("model.steps", 15_000) / STEPS_PER_RUN;
        List<String> failures = new ArrayList<>();
        for (int seed = firstSeed; seed < firstSeed + runs && failures.size() < 5; seed++) {
            try {
                new ModelRun(seed, this::respond, this::followUpIfAsked).play(ui, STEPS_PER_RUN);
            } catch (AssertionError failure) {
                failures.add(failure.getMessage());
            }
        }
        assertThat(failures).isEmpty();
    }
}
