package org.hullbound.formats.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.hullbound.formats.internal.text.InputFiles;

/** Looks at the zip archive of a workbook for what the library that reads its cells does not tell. */
final class WorkbookArchive {
    private static final Pattern CALCULATE_ON_LOAD = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");

    private WorkbookArchive() {}

    /** Counts the real bytes, since the sizes that an archive states may be false. */
    static void requireWithinLimit(byte[] bytes, String name) throws IOException {
        try (ZipFile zip = open(bytes)) {
            long size = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    size = InputFiles.measureDecompressed(part, size, name);
                }
            }
        }
    }

    /** Libraries such as XlsxWriter save 0 for each formula, and ask the spreadsheet to calculate when it opens. */
    static boolean awaitsCalculation(byte[] bytes) throws IOException {
        try (ZipFile zip = open(bytes)) {
            ZipArchiveEntry settings = zip.getEntry("xl/workbook.xml");
            if (settings == null) {
                return false;
            }
            try (InputStream part = zip.getInputStream(settings)) {
                return CALCULATE_ON_LOAD
                        .matcher(new String(part.readAllBytes(), ISO_8859_1))
                        .find();
            }
        }
    }

    private static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder().setByteArray(bytes).get();
    }
}
