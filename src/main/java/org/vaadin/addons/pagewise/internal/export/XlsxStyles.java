package org.vaadin.addons.pagewise.internal.export;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The styles that a workbook's cells have asked for. */
final class XlsxStyles {
    private static final int FIRST_OWN_FORMAT = 164;

    private final Map<Style, Integer> styles = new LinkedHashMap<>(Map.of(new Style(null, Role.DATA, false, 0), 0));

    /** What a row is. The order is that of the borders in the file. */
    enum Role {
        DATA,
        HEADER,
        TOTALS
    }

    private record Style(@Nullable String code, Role role, boolean wraps, int indent) implements Serializable {}

    int indexOf(@Nullable String code, Role role, boolean wraps, int indent) {
        return styles.computeIfAbsent(new Style(code, role, wraps, indent), added -> styles.size());
    }

    String toXml() {
        List<String> codes = styles.keySet().stream()
                .map(Style::code)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        StringBuilder xml = new StringBuilder(XlsxPackage.open("styleSheet"));
        if (!codes.isEmpty()) {
            xml.append("<numFmts count=\"" + codes.size() + "\">");
            codes.forEach(code -> xml.append("<numFmt numFmtId=\"" + (FIRST_OWN_FORMAT + codes.indexOf(code))
                    + "\" formatCode=\"" + XlsxText.escaped(code) + "\"/>"));
            xml.append("</numFmts>");
        }
        xml.append("""
                <fonts count="2"><font><sz val="11"/><name val="Calibri"/><family val="2"/></font>\
                <font><b/><sz val="11"/><name val="Calibri"/><family val="2"/></font></fonts>\
                <fills count="2"><fill><patternFill patternType="none"/></fill>\
                <fill><patternFill patternType="gray125"/></fill></fills>\
                <borders count="3"><border><left/><right/><top/><bottom/><diagonal/></border>\
                <border><left/><right/><top/><bottom style="thin"/><diagonal/></border>\
                <border><left/><right/><top style="thin"/><bottom/><diagonal/></border></borders>\
                <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>""");
        xml.append("<cellXfs count=\"" + styles.size() + "\">");
        for (Style style : styles.keySet()) {
            xml.append("<xf numFmtId=\"" + (style.code == null ? 0 : FIRST_OWN_FORMAT + codes.indexOf(style.code))
                    + "\" fontId=\"" + (style.role == Role.DATA ? 0 : 1) + "\" fillId=\"0\" borderId=\""
                    + List.of(Role.values()).indexOf(style.role)
                    + "\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyBorder=\"1\" applyAlignment=\"1\">"
                    + "<alignment" + (style.wraps ? " wrapText=\"1\"" : "")
                    + (style.indent > 0 ? " horizontal=\"left\" indent=\"" + style.indent + "\"" : "") + "/></xf>");
        }
        return xml + "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"
                + "</cellStyles></styleSheet>";
    }
}
