package org.vaadin.addons.pagewise.internal.export;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parts of an XLSX file that hold its sheets together. */
final class XlsxPackage {
    private static final int LONGEST_NAME = 31;
    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private XlsxPackage() {}

    static String open(String root) {
        return XML + "<" + root + " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\" xmlns:r=\"" + RELATIONS + "\">";
    }

    static String sheetPath(int number) {
        return "worksheets/sheet" + number + ".xml";
    }

    /** Adds the parts, given the range of each sheet's auto-filter. */
    static void write(ZipArchive zip, @Nullable String name, List<String> filters, XlsxStyles styles)
            throws IOException {
        int sheets = filters.size();
        zip.add(
                "[Content_Types].xml",
                XML + "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + type("workbook.xml", "sheet.main") + type("styles.xml", "styles")
                        + each(sheets, number -> type(sheetPath(number), "worksheet")) + "</Types>");
        zip.add("_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml")));
        zip.add(
                "xl/workbook.xml",
                open("workbook") + "<bookViews><workbookView/></bookViews><sheets>"
                        + each(
                                sheets,
                                number -> "<sheet name=\"" + XlsxText.escaped(sheetName(name, number)) + "\" sheetId=\""
                                        + number + "\" r:id=\"rId" + number + "\"/>")
                        + "</sheets><definedNames>"
                        + each(
                                sheets,
                                number -> "<definedName name=\"_xlnm._FilterDatabase\" localSheetId=\""
                                        + (number - 1) + "\" hidden=\"1\">'"
                                        + XlsxText.escaped(
                                                sheetName(name, number).replace("'", "''")) + "'!"
                                        + filters.get(number - 1).replaceAll("[A-Z]+|\\d+", "\\$$0") + "</definedName>")
                        + "</definedNames></workbook>");
        zip.add(
                "xl/_rels/workbook.xml.rels",
                relations(each(sheets, number -> relation(number, "worksheet", sheetPath(number)))
                        + relation(sheets + 1, "styles", "styles.xml")));
        zip.add("xl/styles.xml", styles.toXml());
    }

    /** Excel refuses a file with a name that breaks one of these rules. */
    private static String sheetName(@Nullable String wanted, int number) {
        if (wanted == null) {
            return "Sheet" + number;
        }
        String ending = number == 1 ? "" : " (" + number + ")";
        String cut = wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME - ending.length()));
        return (cut.equalsIgnoreCase("History") ? cut + "_" : cut)
                        .replaceAll("[\\p{Cc}\\p{Cs}\\[\\]:*?/\\\\]|^'|'$", "_")
                + ending;
    }

    private static String each(int sheets, IntFunction<String> part) {
        return IntStream.rangeClosed(1, sheets).mapToObj(part).collect(Collectors.joining());
    }

    private static String type(String path, String type) {
        return "<Override PartName=\"/xl/" + path + "\" ContentType=\"" + TYPES + type + "+xml\"/>";
    }

    private static String relations(String content) {
        return XML + "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + content
                + "</Relationships>";
    }

    private static String relation(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }
}
