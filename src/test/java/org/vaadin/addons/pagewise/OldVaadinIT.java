package org.vaadin.addons.pagewise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.support.OtherVaadin;

class OldVaadinIT {
    @Test
    void vaadin24Point8IsRefusedWithBothVersions() throws Exception {
        List<File> jars = List.of(new File("target", "old-vaadin").listFiles());
        assertThat(OtherVaadin.of(jars).failureOf(LaterVaadinTest.BuildAView.class))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageStartingWith("Pagewise supports Vaadin 24.9 to 25, but found Vaadin Flow 24.8.0");
    }
}
