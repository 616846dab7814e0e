package org.vaadin.addons.pagewise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class PackagingIT {
    private static final String VERSION = System.getProperty("pagewise.version");
    private static final String NAME = "pagewise-" + VERSION;

    private static List<String> names(ZipFile zip) {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .toList();
    }

    @Test
    void theZipIsWhatTheDirectoryExpects() throws IOException {
        try (JarFile zip = new JarFile("target/" + NAME + ".zip")) {
            assertThat(names(zip))
                    .containsExactlyInAnyOrder(
                            "META-INF/MANIFEST.MF",
                            NAME + ".jar",
                            NAME + "-sources.jar",
                            NAME + "-javadoc.jar",
                            "LICENSE");
            assertThat(Stream.of(
                                    "Vaadin-Package-Version",
                                    "Vaadin-Addon",
                                    "Implementation-Title",
                                    "Implementation-Version",
                                    "Implementation-Vendor")
                            .map(zip.getManifest().getMainAttributes()::getValue))
                    .containsExactly("1", NAME + ".jar", "Pagewise", VERSION, "Pagewise");
            assertThat(zip.getInputStream(zip.getEntry(NAME + ".jar")))
                    .hasBinaryContent(Files.readAllBytes(Path.of("target", NAME + ".jar")));
        }
    }

    @Test
    void theReadmeAndTheTutorialNameThisVersion() {
        for (String page : List.of("README.md", "docs/tutorial.md")) {
            assertThat(Path.of(page)).content(StandardCharsets.UTF_8).contains("<version>" + VERSION + "</version>");
        }
    }

    @Test
    void theJarHoldsTheAddOnAlone() throws IOException {
        try (JarFile jar = new JarFile("target/" + NAME + ".jar")) {
            assertThat(names(jar))
                    .contains(
                            "META-INF/resources/pagewise/pagewise.css",
                            "META-INF/resources/pagewise/virtual-repeat.js",
                            "META-INF/LICENSE")
                    .noneMatch(name ->
                            name.matches(".*(demo|VAADIN|flow-build-info|application\\.properties|tsconfig|\\.ts).*"));
            assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
                    .isEqualTo("org.vaadin.addons.pagewise");
            assertThat(jar.getInputStream(jar.getEntry("META-INF/spring-configuration-metadata.json")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("pagewise.items-per-page", "pagewise.selection.mode", "Most page links");
            // scripts/test also builds it twice and compares the bytes.
            assertThat(jar.stream().map(ZipEntry::getTime).distinct()).hasSize(1);
        }
    }
}
