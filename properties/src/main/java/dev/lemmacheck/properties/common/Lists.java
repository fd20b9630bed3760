package dev.lemmacheck.properties.common;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Puts together what the files of a calculus supply. */
@API(status = API.Status.INTERNAL)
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
