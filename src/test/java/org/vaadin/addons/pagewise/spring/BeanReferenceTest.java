package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.vaadin.addons.pagewise.support.Fixtures;

/** A stored reference leads to the bean of its own application. */
class BeanReferenceTest {
    private static AnnotationConfigApplicationContext start(String text) {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        context.setId("shop");
        context.register(PagewiseAutoConfiguration.class);
        context.registerBean("owner", Owner.class, () -> new Owner(text));
        context.refresh();
        return context;
    }

    private static byte[] store(ApplicationContext context) {
        return Fixtures.serialize(SpringSources.bean(context.getBean(Owner.class)));
    }

    private static String ownerIn(byte[] stored) {
        return Fixtures.<Supplier<Owner>>deserialize(stored).get().name();
    }

    @Test
    void twoApplicationsOfOneNameKeepTheirOwnBeans() {
        try (var first = start("first");
                var second = start("second")) {
            assertThat(ownerIn(store(first))).isEqualTo("first");
            assertThat(ownerIn(store(second))).isEqualTo("second");
        }
    }

    @Test
    void onceOneOfThemHasStoppedTheOtherDoesNotStandIn() {
        try (var second = start("second")) {
            byte[] stored;
            try (var first = start("first")) {
                stored = store(first);
            }

            assertThatThrownBy(() -> ownerIn(stored)).hasMessageContaining("spring.application.name");
            assertThat(ownerIn(store(second))).isEqualTo("second");
        }
    }

    @Test
    void aRestartedApplicationDoes() {
        byte[] stored;
        try (var before = start("before")) {
            stored = store(before);
        }
        try (var after = start("after")) {
            assertThat(ownerIn(stored)).isEqualTo(after.getBean(Owner.class).name());
        }
    }

    record Owner(String name) {}
}
