package org.betawall.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * One pass over a workbook's zip file, for what the workbook library does not do: it bounds the expansion by counting
 * the bytes, whatever sizes the file declares, and it finds the merged cells and the formulas whose result is empty text.
 */
final class Archive {
    private static final long MOST_BYTES = 1L << 30;
    private static final long ALWAYS_ALLOWED = 16L << 20;
    private static final int MOST_RATIO = 100;
    private static final int CHUNK = 1 << 18;

    /** Enough for a cell with the longest formula, of 8,192 characters. */
    private static final int OVERLAP = 1 << 14;

    private static final Pattern MERGE =
            Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})[\"']");
    private static final Pattern BLANK_RESULT =
            Pattern.compile("<c r=\"(\\w+)\"[^<>]*? t=\"str\"[^<>]*+><f[^<>]*+>(?:[^<]*+</f>)?<v(?: ?/>|></v>)");
    private static final Pattern RELATIONSHIP = Pattern.compile("Relationship\\s(?=[^>]{0,400}?\\bId=[\"']([^\"']+))"
            + "(?=[^>]{0,400}?\\bTarget=[\"'](?:[^\"']*/)?([^\"'/]+)[\"'])");

    /** No sheet has a column of four letters, and the library would make room for every column before it. */
    private static final Pattern FAR_CELL = Pattern.compile("<(?:\\w{1,8}:)?c\\s[^>]{0,100}?r=[\"'][^\"'\\d]{4}");

    private final Map<String, Set<String>> mergesByPart = new HashMap<>();
    private final Map<String, Set<String>> blanksByPart = new HashMap<>();
    private final Map<String, String> partsBySheetId = new HashMap<>();
    private final String file;
    private final long limit;
    private long expanded;

    private Archive(String file, long limit) {
        this.file = file;
        this.limit = limit;
    }

    static Archive inspect(String file, byte[] bytes) throws IOException {
        long limit = Math.min(MOST_BYTES, Math.max(ALWAYS_ALLOWED, (long) MOST_RATIO * bytes.length));
        Archive archive = new Archive(file, limit);
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    archive.read(part.getName().substring(part.getName().lastIndexOf('/') + 1), in);
                }
            }
        }
        return archive;
    }

    List<CellRangeAddress> merges(String sheetId) {
        return mergesByPart.getOrDefault(partsBySheetId.getOrDefault(sheetId, ""), Set.of()).stream()
                .map(CellRangeAddress::valueOf)
                .toList();
    }

    /** The addresses of formulas that give "". The library shows them just as it does formulas never calculated. */
    Set<String> blankResults(String sheetId) {
        return blanksByPart.getOrDefault(partsBySheetId.getOrDefault(sheetId, ""), Set.of());
    }

    private void read(String part, InputStream in) throws IOException {
        String tail = "";
        for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
            expanded += chunk.length;
            if (expanded > limit) {
                throw new TableException(
                        file,
                        "the workbook unpacks to more than " + (limit >> 20)
                                + " MB, the limit for a file of its size; save the table alone, or as CSV");
            }
            String text = tail + new String(chunk, StandardCharsets.ISO_8859_1);
            if (FAR_CELL.matcher(text).find()) {
                throw new IOException("a cell lies outside the sheet");
            }
            if (part.equals("workbook.xml.rels")) {
                for (Matcher link = RELATIONSHIP.matcher(text); link.find(); ) {
                    partsBySheetId.put(link.group(1), link.group(2));
                }
            }
            if (text.contains("mergeCell")) {
                collect(MERGE, text, mergesByPart, part);
            }
            if (text.contains("<f")) {
                collect(BLANK_RESULT, text, blanksByPart, part);
            }
            tail = text.substring(Math.max(0, text.length() - OVERLAP));
        }
    }

    private static void collect(Pattern pattern, String text, Map<String, Set<String>> byPart, String part) {
        Set<String> found = byPart.computeIfAbsent(part, name -> new LinkedHashSet<>());
        pattern.matcher(text).results().forEach(match -> found.add(match.group(1)));
    }
}
