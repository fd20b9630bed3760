package dev.lemmacheck.properties.common;

import java.util.ArrayList;
import java.util.List;

/** Puts together what the files of a calculus supply. */
public final class Lists {
    private Lists() {}

    @SafeVarargs
    public static <T> List<T> joined(List<T>... parts) {
        List<T> all = new ArrayList<>();
        for (List<T> part : parts) {
            all.addAll(part);
        }
        return List.copyOf(all);
    }
}
