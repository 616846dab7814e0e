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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.internal.source.BackEnd;

class ArchitectureTest {
    private static final String ROOT = "org.vaadin.addons.pagewise";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    /** The folders under internal, lowest first. Each may import from its own group and from earlier ones. */
    private static final List<List<String>> FLOORS = List.of(
            List.of("events"),
            List.of("vaadin"),
            List.of("dom"),
            List.of("query", "source"),
            List.of("walk"),
            List.of("context"),
            List.of("jobs"),
            List.of("selection", "loading", "paging"),
            List.of("pairing", "pager", "list"),
            List.of("scrolling"),
            List.of("grid"),
            List.of("url"),
            List.of("filter"));

    /** These plug into the floors above. Nothing there names them, and they do not name each other. */
    private static final List<String> FEATURES =
            List.of("instant", "tree", "aggregate", "bulk", "export", "state", "shells");

    private static String packageOf(JavaClass type) {
        return type.getPackageName().replace(ROOT + ".", "");
    }

    private static String[] folders(Stream<String> names) {
        return names.map(name -> ROOT + ".internal." + name + "..").toArray(String[]::new);
    }

    private static Stream<String> foldersFrom(int floor) {
        return Stream.concat(FLOORS.stream().skip(floor).flatMap(List::stream), FEATURES.stream());
    }

    private static void forbid(String[] from, String... to) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(CLASSES);
    }

    /** Returns the outermost classes that use any of some types. */
    private static Stream<String> usersOf(Predicate<JavaClass> used) {
        return CLASSES.stream()
                .filter(type ->
                        type.getDirectDependenciesFromSelf().stream().anyMatch(use -> used.test(use.getTargetClass())))
                .map(type -> type.getName().substring(ROOT.length() + 1).split("\\$")[0])
                .distinct();
    }

    @Test
    void internalFoldersImportDownwardOnly() {
        assertThat(CLASSES.stream()
                        .map(ArchitectureTest::packageOf)
                        .filter(name -> name.startsWith("internal"))
                        .map(name -> name.split("\\.")[1])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(foldersFrom(0).toList());
        for (int floor = 0; floor < FLOORS.size(); floor++) {
            forbid(folders(FLOORS.get(floor).stream()), folders(foldersFrom(floor + 1)));
        }
        FEATURES.forEach(feature -> forbid(
                folders(Stream.of(feature)), folders(FEATURES.stream().filter(other -> !other.equals(feature)))));
    }

    @Test
    void theEngineKnowsNoComponentOfOurs() {
        forbid(
                folders(Stream.of(
                        "events",
                        "vaadin",
                        "query",
                        "source",
                        "walk",
                        "jobs",
                        "selection",
                        "loading",
                        "paging",
                        "grid",
                        "instant",
                        "tree")),
                ROOT + ".grid",
                ROOT + ".list",
                ROOT + ".controls",
                ROOT + ".bulk",
                ROOT + ".export",
                ROOT + ".state");
    }

    @Test
    void theGridPackageHasOnlyPublicTypes() {
        assertThat(CLASSES.stream()
                        .filter(type -> packageOf(type).equals("grid") && type.isTopLevelClass() && !type.isInterface())
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder("PaginatedGrid", "PaginatedTreeGrid", "SelectionColumn");
    }

    @Test
    void theEngineAsksForCapabilitiesAndNotForTheClassOfASource() {
        assertThat(CLASSES.stream()
                        .filter(type -> !packageOf(type).equals("data"))
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().isAssignableTo(PageSource.class)
                                || check.getRawType().isAssignableTo(BackEnd.class)))
                .isEmpty();
    }

    @Test
    void onlyShellsGoThroughTheDeprecatedShells() {
        assertThat(CLASSES.stream()
                        .filter(type -> !isShell(type))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(code -> !code.isAnnotatedWith(Deprecated.class)
                                && !code.getModifiers().contains(JavaModifier.BRIDGE))
                        .filter(code -> code.getAccessesFromSelf().stream()
                                .anyMatch(access -> isShell(access.getTargetOwner())
                                        || (access.getTargetOwner()
                                                        .getPackageName()
                                                        .startsWith(ROOT)
                                                && access.getTarget().isAnnotatedWith(Deprecated.class))))
                        .map(code -> code.getOwner().getSimpleName() + "." + code.getName()))
                .as("only an application's own HasRows has no other way to its loader")
                .containsExactly("RowLoader.of");
    }

    private static boolean isShell(JavaClass type) {
        return type.getPackageName().startsWith(ROOT)
                && (type.isAnnotatedWith(Deprecated.class)
                        || type.getEnclosingClass()
                                .filter(ArchitectureTest::isShell)
                                .isPresent());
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
                .resideOutsideOfPackages(
                        ROOT + ".spring", "..source.jpa", "..source.jdbc", "..source.springdata", "..context")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..")
                .check(CLASSES);
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + ".spring", "..source.jpa")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "org.hibernate..")
                .check(CLASSES);
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + ".jooq", "..source.jooq")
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
    void vaadinsInsidesAreReachedFromOneFolder() {
        assertThat(usersOf(type -> type.getPackageName().matches("com\\.vaadin\\..*\\.internal(\\..*)?")
                        && !type.getSimpleName().equals("AllowInert")))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("internal.vaadin.") || name.equals("internal.grid.PageCommunicator"));
        assertThat(CLASSES.stream()
                        .filter(type -> !packageOf(type).matches("spring|jooq|internal\\.(source|query).*"))
                        // It reads the application's items.
                        .filter(type -> !type.getSimpleName().equals("PropertyPath"))
                        .filter(type -> type.getMethodCallsFromSelf().stream()
                                .anyMatch(call -> call.getName().matches("(tryS|s)etAccessible|getNode|getInternals")))
                        .map(ArchitectureTest::packageOf))
                .containsOnly("internal.vaadin");
    }

    @Test
    void everyClassWithStateIsSerializable() {
        assertThat(CLASSES.stream()
                        .filter(type -> !packageOf(type).matches("testing|internal\\.source\\.index")
                                && !type.isAssignableTo(Serializable.class))
                        .filter(type -> type.getFields().stream()
                                .anyMatch(field -> !field.getModifiers().contains(JavaModifier.STATIC)))
                        .map(type -> type.getName().substring(ROOT.length() + 1)))
                .as("only what never gets into a session")
                .containsExactlyInAnyOrder(
                        "internal.bulk.BulkJob",
                        "internal.bulk.BulkRun",
                        "internal.context.TaskContext$Chunks",
                        "internal.walk.Walk$1",
                        "internal.export.CsvSheet",
                        "internal.aggregate.ExportedTotal$Adding",
                        "internal.aggregate.MemoryMeasures",
                        "internal.export.Download",
                        "internal.export.PackedRows",
                        "internal.export.TotalRows",
                        "internal.export.XlsxColumn",
                        "internal.export.XlsxSheets",
                        "internal.export.XlsxStyles",
                        "internal.export.ZipArchive",
                        "internal.selection.Picks$Step",
                        "internal.jobs.Job",
                        "data.PageIndex",
                        "internal.query.Fields$PerClass",
                        "internal.source.Cancellation",
                        "internal.source.CountRule",
                        "internal.source.IndexedJump",
                        "internal.source.jdbc.JdbcBackEnd$1",
                        "internal.source.jdbc.JdbcStatement",
                        "internal.source.jdbc.JdbcStatement$Handle",
                        "internal.source.jdbc.JdbcSummaries",
                        "internal.source.jpa.JpaSummaries",
                        "internal.source.jooq.JooqBackEnd$Filtered",
                        "internal.source.jooq.JooqFilter",
                        "internal.source.jpa.FilterSpecification$Criteria",
                        "internal.source.jpa.JpaBackEnd$Filtered",
                        "internal.source.jpa.JpaConditions",
                        "internal.source.jpa.JpaStatement",
                        "internal.source.jpa.RepositoryCall",
                        "internal.source.springdata.Attribute",
                        "spring.PagewiseProperties",
                        "spring.PagewiseProperties$Controls",
                        "spring.PagewiseProperties$Selecting");
    }
}
