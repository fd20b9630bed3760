package dev.lemmacheck.generators;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The random source of one case (SplitMix64). Its sequence is fixed here and not by the JDK, so a seed
 * means the same on every machine.
 */
@API(status = API.Status.STABLE)
public final class Dice {
    private static final long GAMMA = 0x9e3779b97f4a7c15L;

    private final long style;
    private long state;

    /** Cases of one batch share a {@code style}, from which generators vary their weights. */
    public Dice(long seed, long style) {
        this.state = seed;
        this.style = style;
    }

    /** A seed that depends on both arguments, and looks unrelated to either. */
    @API(status = API.Status.INTERNAL)
    public static long mix(long seed, long salt) {
        return scramble(scramble(seed + GAMMA) ^ (salt * GAMMA));
    }

    private static long scramble(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    @API(status = API.Status.INTERNAL)
    public long style() {
        return style;
    }

    public long nextLong() {
        state += GAMMA;
        return scramble(state);
    }

    /** From 0 up to, and not including, a positive {@code bound}. */
    public int below(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    public boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
