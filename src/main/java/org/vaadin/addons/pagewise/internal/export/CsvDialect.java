package org.vaadin.addons.pagewise.internal.export;

import java.io.Serializable;

/** The settings of a CSV file. The charset is held by its name, as it is not serializable. */
public record CsvDialect(
        char separator,
        char decimalMark,
        boolean forExcel,
        boolean quotesText,
        boolean quotesAll,
        String lineEnd,
        boolean byteOrderMark,
        String charset,
        boolean header,
        boolean guardsFormulas)
        implements Serializable {}
