package org.hullbound.embedding.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

final class Tune {
    private static final Map<String, Double> CACHE = new ConcurrentHashMap<>();

    static double d(String key, double fallback) {
        return CACHE.computeIfAbsent(key, k -> Double.parseDouble(System.getProperty(k, "" + fallback)));
    }

    static int i(String key, int fallback) {
        return (int) d(key, fallback);
    }
}
