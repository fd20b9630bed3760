package dev.lemmacheck.corpus;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that decides which cases a run tries. Exactly one of {@code cases}, {@code seconds} and
 * {@code exhaustive} is set.
 *
 * @param command the name of the command that started the run
 * @param properties empty for all
 * @param checker for {@code against}, what was tested and how, to show and to compare; it is never run
 * @param maxSize the largest size to ask of generators, where sizes are not to grow without end
 * @param plugins the absolute paths given to {@code --plugin}, only to show; they are never loaded from here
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
        @Nullable Shard shard,
        @Nullable List<String> plugins) {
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
        this(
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
                null,
                null,
                null);
    }

    public Settings withShard(@Nullable Shard part) {
        return with(part, plugins);
    }

    public Settings withPlugins(List<String> paths) {
        return with(shard, paths.isEmpty() ? null : paths);
    }

    /** The {@code --plugin} options, quoted for a shell, each after a space. */
    public String pluginOptions() {
        return plugins == null
                ? ""
                : plugins.stream()
                        .map(path -> " --plugin " + ShellWords.path(path))
                        .collect(Collectors.joining());
    }

    private Settings with(@Nullable Shard part, @Nullable List<String> paths) {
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
                part,
                paths);
    }
}
