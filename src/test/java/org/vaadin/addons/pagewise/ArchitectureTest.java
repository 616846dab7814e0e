package org.vaadin.addons.pagewise;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers;

class ArchitectureTest {
    private static final String ROOT = "org.vaadin.addons.pagewise";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    private static final List<List<String>> BY_FLOOR = List.of(
            List.of("internal.events", "internal.vaadin", "internal.selection"),
            List.of(
                    "internal.query",
                    "internal.source",
                    "internal.source.offset",
                    "internal.source.keyset",
                    "internal.source.token"),
            List.of("internal.walk", "internal.jobs", "internal.scrolling"),
            List.of("internal.tree"),
            List.of("model", "selection"),
            List.of("internal.rows"),
            List.of("data", "scope", "internal.source.sql"),
            List.of("controls", "grid", "list"),
            List.of("export", "bulk", "state"),
            List.of("spring", "jooq", "testing"));

    private static final Map<String, Integer> FLOORS = BY_FLOOR.stream()
            .flatMap(floor -> floor.stream().map(name -> Map.entry(name, BY_FLOOR.indexOf(floor))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static String packageOf(JavaClass type) {
        return type.getPackageName().replace(ROOT + ".", "");
    }

    @Test
    void packagesImportDownwardOnly() {
        assertThat(CLASSES.stream().map(ArchitectureTest::packageOf).distinct())
                .containsExactlyInAnyOrderElementsOf(FLOORS.keySet());
        FLOORS.forEach((name, floor) -> ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(ROOT + "." + name)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FLOORS.keySet().stream()
                        .filter(other -> !other.equals(name) && FLOORS.get(other) > floor)
                        .map(other -> ROOT + "." + other)
                        .toArray(String[]::new))
                .check(CLASSES));
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        List<String> signatures = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            Class<?> loaded = type.reflect();
            if (!packageOf(type).startsWith("internal") && isReachable(loaded)) {
                signatures.add(loaded.toGenericString() + " extends " + loaded.getGenericSuperclass()
                        + Arrays.toString(loaded.getGenericInterfaces()));
                Stream.of(loaded.getDeclaredMethods(), loaded.getDeclaredConstructors())
                        .flatMap(Stream::of)
                        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                        .forEach(member -> signatures.add(member.toGenericString()));
                Stream.of(loaded.getDeclaredFields())
                        .filter(field -> isVisible(field.getModifiers()))
                        .forEach(field -> signatures.add(field.toGenericString()));
            }
        }
        assertThat(signatures).hasSizeGreaterThan(500).noneMatch(text -> text.contains(ROOT + ".internal."));
    }

    private static boolean isReachable(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isReachable(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    @Test
    void theReaderAndTheModelsKnowNoComponent() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(
                        ROOT + ".model", ROOT + ".selection", ROOT + ".internal.source..", ROOT + ".internal.walk")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Component.class)
                .check(CLASSES);
    }

    @Test
    void optionalDependenciesStayInTheirPackages() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".spring")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta.persistence..", "org.hibernate..")
                .check(CLASSES);
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".jooq")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jooq..")
                .check(CLASSES);
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".testing")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.openqa..")
                .check(CLASSES);
    }

    @Test
    void nothingNamesTheJsonTypesThatVaadin25Dropped() {
        ArchRuleDefinition.noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("elemental..")
                .check(CLASSES);
    }

    @Test
    void vaadinsInsidesAreReachedInOnePlaceForEachSubject() {
        assertThat(CLASSES.get(VaadinMembers.class).getDirectDependenciesToSelf().stream()
                        .map(use -> use.getOriginClass()
                                .getName()
                                .substring(ROOT.length() + 1)
                                .split("\\$")[0]))
                .containsOnly(
                        "grid.GridInternals",
                        "grid.RowJson",
                        "grid.TreeInternals",
                        "controls.FlowLocation",
                        "internal.vaadin.Signals");
    }

    @Test
    void everyClassWithStateIsSerializable() {
        assertThat(CLASSES.stream()
                        .filter(type -> !packageOf(type).equals("testing") && !type.isAssignableTo(Serializable.class))
                        .filter(type -> type.getFields().stream()
                                .anyMatch(field -> !field.getModifiers().contains(JavaModifier.STATIC)))
                        .map(type -> type.getName().substring(ROOT.length() + 1)))
                .as("only what never gets into a session")
                .containsExactlyInAnyOrder(
                        "bulk.BulkRun",
                        "export.CsvSheet",
                        "export.XlsxSheets",
                        "internal.jobs.Job",
                        "jooq.JooqBackEnd$Filtered",
                        "spring.Attribute",
                        "spring.JdbcBackEnd$Filtered",
                        "spring.JpaBackEnd$Filtered",
                        "spring.JpaStatement",
                        "spring.RepositoryCall",
                        "spring.PagewiseProperties",
                        "spring.PagewiseProperties$Controls",
                        "spring.PagewiseProperties$Selecting");
    }
}
