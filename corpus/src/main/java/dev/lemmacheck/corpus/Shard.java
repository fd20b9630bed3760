package dev.lemmacheck.corpus;

import org.apiguardian.api.API;

/**
 * One of the parts into which a run is split.
 *
 * @param number from 1
 */
@API(status = API.Status.INTERNAL)
public record Shard(int number, int of) {
    public static final Shard WHOLE = new Shard(1, 1);

    @Override
    public String toString() {
        return number + "/" + of;
    }
}
