package org.hullbound.formats.internal.linear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hullbound.formats.internal.text.Text;

/** The places at which a file reads two ways. A file may have thousands of one kind, so only the first are worded. */
public final class Doubts {
    private static final int MOST_OF_A_KIND = 10;

    private final Text file;
    private final Map<String, TreeMap<Integer, String>> byRemedy = new LinkedHashMap<>();

    Doubts(Text file) {
        this.file = file;
    }

    /** The reading says what was chosen. Doubts with one remedy are of one kind, and count once for each place. */
    public void add(int offset, String reading, String remedy) {
        byRemedy.computeIfAbsent(remedy, kind -> new TreeMap<>()).putIfAbsent(offset, reading);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        byRemedy.forEach((remedy, readings) -> {
            readings.entrySet().stream()
                    .limit(MOST_OF_A_KIND)
                    .map(reading -> file.error(reading.getKey(), reading.getValue(), remedy)
                                    .fault() + " " + remedy)
                    .forEach(warnings::add);
            if (readings.size() > MOST_OF_A_KIND) {
                warnings.add(file.name() + " has " + (readings.size() - MOST_OF_A_KIND) + " more such places.");
            }
        });
        return warnings;
    }
}
