package dev.lemmacheck.external;

import dev.lemmacheck.runner.Abort;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * How a checker is started, and how its verdict is read.
 *
 * @param command the program and its arguments, which no shell sees
 * @param timeout for one answer, once the checker has started
 * @param acceptIf when present, the checker accepts exactly when its output has a match
 * @param rejections the exit statuses that mean a rejection, for a checker that is run on a file
 * @param suffix of that file's name
 */
@API(status = API.Status.INTERNAL)
public record Protocol(
        List<String> command, Duration timeout, Optional<Pattern> acceptIf, Set<Integer> rejections, String suffix) {
    static final String FILE = "{}";
    static final String SUFFIX_RULE = "a suffix has only letters, digits, '.', '_' and '-'";

    public Protocol {
        if (!isSuffix(suffix)) {
            throw new Abort(SUFFIX_RULE);
        }
    }

    static boolean isSuffix(String text) {
        return text.matches("[\\w.-]*");
    }

    /** Whether each case gets a file and a process of its own. */
    public boolean runsOnFiles() {
        return command.stream().anyMatch(word -> word.contains(FILE));
    }

    String program() {
        return command.get(0);
    }

    Optional<Reply> verdictByPattern(String output) {
        return acceptIf.map(pattern -> pattern.matcher(output).find() ? Reply.Kind.ACCEPT : Reply.Kind.REJECT)
                .map(kind -> Reply.of(kind, output));
    }
}
