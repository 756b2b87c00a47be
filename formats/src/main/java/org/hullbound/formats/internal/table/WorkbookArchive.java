package org.hullbound.formats.internal.table;

import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.text.InputFiles;

/** Looks through a workbook's archive for what the library that reads its cells neither checks nor tells. */
final class WorkbookArchive {
    /** The library makes room for every column up to a cell's own, however far out that is. */
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d+");

    private final XMLInputFactory xml = XMLInputFactory.newFactory();
    private boolean awaitsCalculation;

    /** Refuses an archive that expands beyond the limit: at once by the sizes that it states, then by its real bytes. */
    WorkbookArchive(byte[] bytes, String name) throws IOException {
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            requireStatedSizesFit(entries, name);
            long size = 0;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream part = zip.getInputStream(entry)) {
                    size = InputFiles.measureDecompressed(part, size, name);
                }
            }
            for (ZipArchiveEntry entry : entries) {
                try (InputStream part = zip.getInputStream(entry)) {
                    scan(part);
                }
            }
        }
    }

    /** Libraries such as XlsxWriter save 0 for each formula, and ask the spreadsheet to calculate when it opens. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** A sheet's cells take about as much memory as their XML has bytes. */
    private static void requireStatedSizesFit(List<ZipArchiveEntry> entries, String name) {
        SizeLimits.requireFileSize(
                entries.stream().mapToLong(ZipArchiveEntry::getSize).sum(), name + ": Once decompressed, the file");
        entries.stream()
                .filter(entry -> entry.getName().endsWith(".xml"))
                .forEach(entry -> SizeLimits.requireHeap(name, entry.getSize()));
    }

    private void scan(InputStream part) throws IOException {
        try {
            XMLStreamReader reader = xml.createXMLStreamReader(part);
            while (reader.hasNext()) {
                if (reader.next() == START_ELEMENT) {
                    element(reader);
                }
            }
        } catch (XMLStreamException | RuntimeException notXml) {
            // Such as a picture. Damage to a part that matters shows when its cells are read.
        }
    }

    private void element(XMLStreamReader reader) throws IOException {
        if (reader.getLocalName().equals("c")) {
            String address = reader.getAttributeValue(null, "r");
            if (address != null && !ADDRESS.matcher(address).matches()) {
                throw new IOException("a cell has no valid address");
            }
        } else if (reader.getLocalName().equals("calcPr")) {
            String flag = reader.getAttributeValue(null, "fullCalcOnLoad");
            awaitsCalculation |= "1".equals(flag) || "true".equals(flag);
        }
    }
}
