package org.vaadin.addons.pagewise.internal.export;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Puts a file name into a {@code Content-Disposition} header. */
public final class Attachment {
    private static final int LONGEST_NAME = 200;

    private Attachment() {}

    /** Returns the header's value, with the name in ASCII for old clients and in UTF-8 for the rest. */
    public static String header(String fileName) {
        // Format characters can reverse the text, and so disguise the extension.
        String name = fileName.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}/\\\\:*?\"<>|]", "_");
        int length = name.codePointCount(0, name.length());
        String fitting = name.substring(name.offsetByCodePoints(0, Math.max(0, length - LONGEST_NAME)));
        return "attachment; filename=\"" + fitting.replaceAll("[^A-Za-z0-9 ._()-]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(fitting, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
