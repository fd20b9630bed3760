package dev.lemmacheck.generators.enumeration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A set of values that can be counted and indexed size by size. Counts are remembered, so once a size has been
 * counted, {@link #at} only reads, and may be called from many threads. A count that overflows throws
 * {@link ArithmeticException}.
 */
abstract class SizedSet<T> {
    private long[] counts = new long[0];

    /** How many values have exactly this size. */
    final long count(int size) {
        if (size >= counts.length) {
            int known = counts.length;
            counts = Arrays.copyOf(counts, size + 1);
            Arrays.fill(counts, known, size + 1, -1);
        }
        if (counts[size] < 0) {
            long count = compute(size);
            counts[size] = count;
        }
        return counts[size];
    }

    abstract long compute(int size);

    abstract T at(int size, long index);

    /** Values of size one. */
    static <T> SizedSet<T> leaves(List<? extends T> values) {
        return sized(1, values);
    }

    /** A value that has no size. */
    static <T> SizedSet<T> free(T value) {
        return sized(0, List.of(value));
    }

    private static <T> SizedSet<T> sized(int own, List<? extends T> values) {
        return new SizedSet<>() {
            @Override
            long compute(int size) {
                return size == own ? values.size() : 0;
            }

            @Override
            T at(int size, long index) {
                return values.get((int) index);
            }
        };
    }

    static <T> SizedSet<T> union(List<SizedSet<T>> members) {
        return new SizedSet<>() {
            @Override
            long compute(int size) {
                long total = 0;
                for (SizedSet<T> member : members) {
                    total = Math.addExact(total, member.count(size));
                }
                return total;
            }

            @Override
            T at(int size, long index) {
                long rest = index;
                for (SizedSet<T> member : members) {
                    if (rest < member.count(size)) {
                        return member.at(size, rest);
                    }
                    rest -= member.count(size);
                }
                throw new IndexOutOfBoundsException(index);
            }
        };
    }

    /** The same values, each {@code cost} larger. The set is made on demand, which is how a grammar recurs. */
    static <T> SizedSet<T> costing(int cost, Supplier<SizedSet<T>> supplier) {
        return new SizedSet<>() {
            private @Nullable SizedSet<T> made;

            private SizedSet<T> inner() {
                if (made == null) {
                    made = supplier.get();
                }
                return made;
            }

            @Override
            long compute(int size) {
                return size < cost ? 0 : inner().count(size - cost);
            }

            @Override
            T at(int size, long index) {
                return inner().at(size - cost, index);
            }
        };
    }

    final <R> SizedSet<R> map(Function<T, R> change) {
        return with(free(Boolean.TRUE), (value, nothing) -> change.apply(value));
    }

    /** All pairs, whose size is the sum of the two. */
    final <U, R> SizedSet<R> with(SizedSet<U> other, BiFunction<T, U, R> join) {
        SizedSet<T> self = this;
        return new SizedSet<>() {
            private long pairs(int left, int right) {
                return self.count(left) == 0 ? 0 : Math.multiplyExact(self.count(left), other.count(right));
            }

            @Override
            long compute(int size) {
                long total = 0;
                for (int left = 0; left <= size; left++) {
                    total = Math.addExact(total, pairs(left, size - left));
                }
                return total;
            }

            @Override
            R at(int size, long index) {
                long rest = index;
                int left = 0;
                for (; rest >= pairs(left, size - left); left++) {
                    rest -= pairs(left, size - left);
                }
                long rights = other.count(size - left);
                return join.apply(self.at(left, rest / rights), other.at(size - left, rest % rights));
            }
        };
    }

    /** All lists of this length. */
    final SizedSet<List<T>> times(int length) {
        if (length == 0) {
            return free(List.of());
        }
        return times(length - 1).with(this, (first, last) -> {
            List<T> all = new ArrayList<>(first);
            all.add(last);
            return all;
        });
    }
}
