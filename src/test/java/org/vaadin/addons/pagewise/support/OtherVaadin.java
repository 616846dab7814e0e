package org.vaadin.addons.pagewise.support;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Loads the add-on anew on a Vaadin that differs from the one that the tests run on. */
public final class OtherVaadin extends URLClassLoader {
    private final String lostName;
    private final String newName;

    private OtherVaadin(List<File> jars, String lostName) {
        super(classPath(jars), ClassLoader.getPlatformClassLoader());
        this.lostName = lostName;
        // Of the same length, so that it can be swapped in a class file's bytes.
        newName = lostName.replaceFirst(".\\z", "_");
    }

    /** A Vaadin of which these jars come first. */
    public static OtherVaadin of(List<File> jars) {
        return new OtherVaadin(jars, "");
    }

    /** This Vaadin with a member or class renamed throughout. */
    public static OtherVaadin without(String name) {
        return new OtherVaadin(List.of(), name);
    }

    /** Runs a task, and returns what it throws, or null. */
    public Throwable failureOf(Class<? extends Runnable> task) throws ReflectiveOperationException, IOException {
        try (this) {
            Runnable.class
                    .getMethod("run")
                    .invoke(loadClass(task.getName()).getConstructor().newInstance());
            return null;
        } catch (InvocationTargetException e) {
            return e.getCause();
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (lostName.isEmpty() || !name.startsWith("com.vaadin.")) {
            return super.findClass(name);
        }
        URL file = findResource(name.replace(newName, lostName).replace('.', '/') + ".class");
        if (file == null || name.contains(lostName)) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = file.openStream()) {
            byte[] bytes = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .replace(lostName, newName)
                    .getBytes(StandardCharsets.ISO_8859_1);
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static URL[] classPath(List<File> first) {
        Stream<File> rest = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new);
        return Stream.concat(first.stream(), rest).map(OtherVaadin::url).toArray(URL[]::new);
    }

    private static URL url(File file) {
        try {
            return file.toURI().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
