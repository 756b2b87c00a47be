package org.hullbound.embedding.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public final class Tune {
    private static final Map<String, Double> CACHE = new ConcurrentHashMap<>();

    public static double d(String key, double fallback) {
        return CACHE.computeIfAbsent(key, k -> Double.parseDouble(System.getProperty(k, "" + fallback)));
    }

    public static int i(String key, int fallback) {
        return (int) d(key, fallback);
    }
public static boolean b(String k, boolean f) { return d(k, f ? 1 : 0) != 0; }
}
