package org.vaadin.addons.pagewise.spring;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.sql.SQLSyntaxErrorException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** Makes H2 go by the name of a database that the tests cannot run, and keep the rules from its manual that H2 lacks. */
final class Imitation {
    private static final Pattern TEXT_COMPARISON =
            Pattern.compile("(\\(v\\)|[\\w\"]+\\.v) ?([<>]=?) ?(\\?|cast\\(\\? as varchar\\))");

    /** Set once the application has started, so that Hibernate writes SQL that H2 takes. */
    volatile String product = "H2";

    DataSource of(DataSource h2) {
        return (DataSource) wrap(h2, DataSource.class);
    }

    private Object wrap(Object target, Class<?> type) {
        return Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("getDatabaseProductName")) {
                        return product;
                    }
                    if (method.getName().equals("equals")) {
                        return proxy == arguments[0];
                    }
                    if (method.getName().equals("prepareStatement")) {
                        arguments[0] = comparingBytes(check((String) arguments[0]));
                    }
                    try {
                        Object result = method.invoke(target, arguments);
                        Class<?> returned = method.getReturnType();
                        if (method.getName().equals("getColumnTypeName") && result.equals("VARCHAR_IGNORECASE")) {
                            return product.equals("Oracle") ? "VARCHAR2" : "varchar";
                        }
                        return result != null
                                        && returned.isInterface()
                                        && returned.getPackageName().equals("java.sql")
                                ? wrap(result, returned)
                                : result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    /** The column v sorts as its type says, but compares by another collation. */
    private static String comparingBytes(String sql) {
        return TEXT_COMPARISON.matcher(sql).replaceAll("STRINGTOUTF8($1) $2 STRINGTOUTF8($3)");
    }

    private String check(String sql) throws SQLException {
        String text = sql.toLowerCase(Locale.ROOT);
        if (product.equals("Oracle")) {
            refuseIf(
                    Pattern.compile(" in \\((?:\\?, ?){1000}").matcher(text).find(), "Over 1000 expressions in a list");
        } else if (product.equals("Microsoft SQL Server")) {
            refuseIf(text.chars().filter(letter -> letter == '?').count() > 2_100, "Too many parameters");
            refuseIf(Pattern.compile("\\(\\s*with ").matcher(text).find(), "Incorrect syntax near WITH");
            List<String> sorted = text.contains(" order by ")
                    ? List.of(text.replaceFirst("(?s).* order by ", "")
                            .replaceFirst(" (offset|fetch) .*", "")
                            .replaceAll(" (asc|desc)\\b", "")
                            .split(", ?"))
                    : List.of();
            refuseIf(new HashSet<>(sorted).size() < sorted.size(), "A column is in the order twice");
        }
        return sql;
    }

    private static void refuseIf(boolean broken, String rule) throws SQLException {
        if (broken) {
            throw new SQLSyntaxErrorException(rule, "42000");
        }
    }
}
