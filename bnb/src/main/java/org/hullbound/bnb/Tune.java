package org.hullbound.bnb;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public final class Tune {
    private static final Map<String, Double> CACHE = new ConcurrentHashMap<>();

    public static double d(String key, double fallback) {
        Double v = CACHE.get(key);
        return v != null
                ? v
                : CACHE.computeIfAbsent(key, k -> Double.parseDouble(System.getProperty(k, "" + fallback)));
    }

    public static int i(String key, int fallback) {
        return (int) d(key, fallback);
    }

    public static boolean b(String key, boolean fallback) {
        return d(key, fallback ? 1 : 0) != 0;
    }
}
