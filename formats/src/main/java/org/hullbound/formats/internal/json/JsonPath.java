package org.hullbound.formats.internal.json;

import org.jspecify.annotations.Nullable;

/**
 * The way from a file's root to a value, such as {@code layers[0].bias}. It is spelt out only for an error.
 *
 * @param key the last step where that is into an object
 * @param index the last step where that is into a list
 */
record JsonPath(@Nullable JsonPath parent, @Nullable String key, int index) {
    static final JsonPath ROOT = new JsonPath(null, null, 0);

    JsonPath member(String name) {
        return new JsonPath(this, name, 0);
    }

    JsonPath item(int position) {
        return new JsonPath(this, null, position);
    }

    /** Empty for the root. */
    @Override
    public String toString() {
        if (parent == null) {
            return "";
        }
        return key == null ? parent + "[" + index + "]" : parent.parent == null ? key : parent + "." + key;
    }
}
