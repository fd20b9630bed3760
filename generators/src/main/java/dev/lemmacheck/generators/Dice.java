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

    /** The next number is worked out ahead, so that a branch on it does not wait for two multiplications. */
    private long next;

    /** Cases of one batch share a {@code style}, from which generators vary their weights. */
    public Dice(long seed, long style) {
        this.state = seed + GAMMA;
        this.next = scramble(state);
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

    /** Any of the 2<sup>64</sup> values. */
    public long nextLong() {
        long result = next;
        state += GAMMA;
        next = scramble(state);
        return result;
    }

    /** From 0 up to, and not including, a positive {@code bound}. */
    public int below(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** From 1 up to and including {@code most}, and 1 where that is less. */
    @API(status = API.Status.INTERNAL)
    public int upTo(int most) {
        return most <= 1 ? 1 : 1 + below(most);
    }

    /** True with this chance in a hundred. */
    @API(status = API.Status.INTERNAL)
    public boolean percent(int chance) {
        return below(100) < chance;
    }

    /** True once in so many times, on average. */
    public boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    /** Each of the choices, of which there must be some, is as likely as the next. */
    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
