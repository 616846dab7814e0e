package org.vaadin.addons.pagewise;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.server.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentationTest {
    private static final boolean ON_25 = Version.getMajorVersion() >= 25;
    private static final Pattern JAVA_BLOCK =
            Pattern.compile("```java" + (ON_25 ? "(?: vaadin-25)?" : "") + "\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern JAVADOC_EXAMPLE = Pattern.compile("<pre>\\{@code\\R(.*?)}</pre>", Pattern.DOTALL);
    private static final Pattern PUBLIC_TYPE = Pattern.compile("public (?:class|interface) (\\w+)");
    private static final Pattern RELATIVE_LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)#\"]*)(?:#([^)]+))?");

    @TempDir
    private Path classes;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md"), Path.of("addon-metadata", "listing.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    @Test
    void everyJavaExampleCompiles() throws IOException {
        Map<String, String> examples = new LinkedHashMap<>();
        for (Path page : pages()) {
            JAVA_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(block -> examples.put(
                            page.getFileName().toString().replaceAll("\\W", "_") + block.start(), block.group(1)));
        }
        assertThat(examples).hasSizeGreaterThan(20);
        assertThat(compile(examples)).isEmpty();
    }

    @Test
    void eachMainTypeHasAnExampleInItsJavadocThatCompiles() throws IOException {
        Map<String, String> examples = new LinkedHashMap<>();
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> JAVADOC_EXAMPLE
                            .matcher(read(file))
                            .results()
                            .forEach(block -> examples.put(
                                    file.getFileName().toString().replace(".java", "_") + block.start(),
                                    block.group(1).replaceAll("(?m)^ *\\* ?", ""))));
        }
        assertThat(examples.keySet())
                .map(name -> name.replaceAll("_\\d+", ""))
                .contains(
                        "PaginatedGrid",
                        "PaginationControls",
                        "Selection",
                        "SelectionColumn",
                        "UrlBinding",
                        "KeysetSource",
                        "PagedSource",
                        "TokenSource",
                        "SpringSources",
                        "Export",
                        "BulkAction",
                        "ViewState");
        assertThat(compile(examples)).isEmpty();
    }

    @Test
    void aBrokenExampleWouldBeNoticed() throws IOException {
        assertThat(compile(Map.of("Broken", "grid.noSuchMethod();")))
                .singleElement()
                .asString()
                .contains("noSuchMethod");
    }

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsListed() throws IOException {
        String readme = Files.readString(Path.of("README.md"));
        for (Path page : pages()) {
            RELATIVE_LINK.matcher(Files.readString(page)).results().forEach(link -> {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).exists();
                if (link.group(2) != null) {
                    assertThat(anchorsOf(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            });
            if (page.startsWith("docs")) {
                assertThat(readme).contains("(docs/" + page.getFileName() + ")");
            }
        }
    }

    @Test
    void everyCssPropertyIsDocumented() throws IOException {
        Function<Path, Set<String>> properties = file -> Pattern.compile("--pagewise-[a-z-]+[a-z]")
                .matcher(read(file))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        assertThat(properties.apply(Path.of("docs", "styling.md")))
                .isNotEmpty()
                .isEqualTo(properties.apply(Path.of("frontend", "pagewise.css")));
    }

    @Test
    void theQuotedErrorMessagesExist() throws IOException {
        String page = read(Path.of("docs", "troubleshooting.md"));
        String code;
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            code = files.filter(Files::isRegularFile)
                    .map(DocumentationTest::read)
                    .collect(Collectors.joining())
                    .replaceAll("\"\\s+\\+ \"", "");
        }
        assertThat(Pattern.compile("(?m)^\\| `(.*?)` \\|")
                        .matcher(page.substring(page.indexOf("## By error message")))
                        .results()
                        .map(row -> row.group(1)))
                .hasSizeGreaterThan(10)
                .allMatch(code::contains);
    }

    private static List<String> anchorsOf(Path page) {
        return read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String fileName(String name, String code) {
        Matcher type = PUBLIC_TYPE.matcher(code);
        return (code.startsWith("package ") && type.find() ? type.group(1) : name) + ".java";
    }

    /** An example is the body of a method, class members if it starts with an annotation, or a file if with a package. */
    private List<String> compile(Map<String, String> examples) {
        String frame = (ON_25 ? "import com.vaadin.flow.signals.local.*;\n" : "")
                + read(Path.of("src", "test", "resources", "example-frame.txt"));
        List<JavaFileObject> sources = new ArrayList<>();
        examples.forEach((name, code) -> sources.add(
                new SimpleJavaFileObject(URI.create("string:///" + fileName(name, code)), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return code.startsWith("package ")
                                ? code
                                : frame.formatted(
                                        name,
                                        code.startsWith("@")
                                                ? code
                                                : "void example() throws Exception {\n" + code + "}");
                    }
                }));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        compiler.getTask(null, null, problems, List.of("-proc:none", "-d", classes.toString()), null, sources)
                .call();
        return problems.getDiagnostics().stream().map(String::valueOf).toList();
    }
}
