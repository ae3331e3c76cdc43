package org.betawall.workbench;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.betawall.io.studyfile.StudySource;
import org.betawall.masonry.modelerror.TestSets;

/** The latest tables that were dropped on the page. They are kept in memory, and never reach the disk. */
final class Uploads {
    private static final int LONGEST_NAME = 60;

    private final StudySource study;
    private final Map<String, byte[]> tables = new LinkedHashMap<>();
    private int clashes = 1;

    Uploads(StudySource study) {
        this.study = study;
    }

    /** Keeps a table, and returns the name by which a setting can ask for it. Another table never gets the name of one that is kept. */
    synchronized String add(String fileName, byte[] content) {
        String plain = plain(fileName);
        String name = plain;
        while (study.holds(name)
                || TestSets.bundled(name).isPresent()
                || !Arrays.equals(tables.getOrDefault(name, content), content)) {
            clashes++;
            name = plain.replaceFirst("(\\.[^.]*)?$", " (" + clashes + ")$1");
        }
        tables.remove(name);
        tables.put(name, content);
        if (tables.size() > Limits.UPLOADS) {
            tables.remove(tables.keySet().iterator().next());
        }
        return name;
    }

    synchronized Map<String, byte[]> tables() {
        return Map.copyOf(tables);
    }

    /** Keeps these longest, since a study uses them. */
    synchronized void inUse(Collection<String> names) {
        for (String name : names) {
            Optional.ofNullable(tables.remove(name)).ifPresent(content -> tables.put(name, content));
        }
    }

    /** A name without a folder, that any system can take. */
    private static String plain(String fileName) {
        String last = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        String name = Normalizer.normalize(last, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w ().-]", "_");
        name = name.substring(Math.max(0, name.length() - LONGEST_NAME)).strip();
        return name.matches("[. ]*") ? "table" : name;
    }
}
