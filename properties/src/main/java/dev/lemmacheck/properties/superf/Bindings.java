package dev.lemmacheck.properties.superf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list of bindings, the latest first. */
final class Bindings<K, V> {
    private record Link<K, V>(K key, V value, @Nullable Link<K, V> rest) {}

    private final @Nullable Link<K, V> first;

    Bindings() {
        this(null);
    }

    private Bindings(@Nullable Link<K, V> first) {
        this.first = first;
    }

    Bindings<K, V> with(K key, V value) {
        return new Bindings<>(new Link<>(key, value, first));
    }

    List<V> all(K key) {
        List<V> found = new ArrayList<>(2);
        for (Link<K, V> link = first; link != null; link = link.rest()) {
            if (link.key().equals(key)) {
                found.add(link.value());
            }
        }
        return found;
    }

    V latest(K key) {
        return all(key).get(0);
    }
}
