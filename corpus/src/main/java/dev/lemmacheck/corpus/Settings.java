package dev.lemmacheck.corpus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that decides which cases a run tries. Exactly one of {@code cases}, {@code seconds} and
 * {@code exhaustive} is set.
 *
 * @param command the name of the command that started the run
 * @param properties empty for all
 * @param checker for {@code against}, what was tested and how, to show and to compare; it is never run
 * @param maxSize the largest size to ask of generators, where sizes are not to grow without end
 */
public record Settings(
        String command,
        long seed,
        List<String> calculi,
        List<String> properties,
        @Nullable String mutant,
        @Nullable Long cases,
        @Nullable Double seconds,
        @Nullable Integer exhaustive,
        boolean failFast,
        @Nullable String checker,
        @Nullable Integer maxSize,
        @Nullable Shard shard) {
    public Settings(
            String command,
            long seed,
            List<String> calculi,
            List<String> properties,
            @Nullable String mutant,
            @Nullable Long cases,
            @Nullable Double seconds,
            @Nullable Integer exhaustive,
            boolean failFast,
            @Nullable String checker) {
        this(command, seed, calculi, properties, mutant, cases, seconds, exhaustive, failFast, checker, null, null);
    }

    public Settings withShard(@Nullable Shard part) {
        return new Settings(
                command,
                seed,
                calculi,
                properties,
                mutant,
                cases,
                seconds,
                exhaustive,
                failFast,
                checker,
                maxSize,
                part);
    }
}
