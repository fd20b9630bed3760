package dev.lemmacheck.cli;

import dev.lemmacheck.corpus.ShellWords;
import dev.lemmacheck.external.Checker;
import dev.lemmacheck.external.Dialect;
import dev.lemmacheck.external.Protocol;
import dev.lemmacheck.external.Wording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command that follows {@code --}, and how to talk to it. */
final class CheckerOptions {
    private static final String DEFAULT_TIMEOUT = "2s";

    /** One case may wait three times, and the runner gives a case five minutes. */
    private static final int LONGEST_TIMEOUT_SECONDS = 60;

    /** What a request looks like. */
    enum Encoding {
        TEXT,
        JSON
    }

    @Option(
            names = "--protocol",
            paramLabel = "KIND",
            description = "Send each judgment as text (the default) or as a json syntax tree.")
    Encoding encoding = Encoding.TEXT;

    @Mixin
    WordingOptions wording = new WordingOptions();

    @Option(names = "--timeout", paramLabel = "T", description = "No answer in this time is a hang. Default: 2s.")
    String timeout = DEFAULT_TIMEOUT;

    @Option(
            names = "--accept-if",
            paramLabel = "REGEX",
            description = "The checker accepts exactly when its output has a match.")
    @Nullable
    String acceptIf;

    @Option(
            names = "--reject-status",
            paramLabel = "N",
            split = ",",
            description = "With {}: the exit statuses of a rejection. Default: 1.")
    List<Integer> rejections = new ArrayList<>();

    @Option(names = "--suffix", paramLabel = "TEXT", description = "With {}: how the file's name ends, such as .hs.")
    @Nullable
    String suffix;

    private List<String> command = List.of();

    /** Keeps all that follows the first {@code --}, and gives back what comes before it. */
    List<String> takeCommand(List<String> args) {
        int dashes = args.indexOf("--");
        if (dashes < 0) {
            return args;
        }
        command = args.subList(dashes + 1, args.size());
        if (command.isEmpty() || command.get(0).isEmpty()) {
            throw new UsageError("the checker's command must follow --");
        }
        command.forEach(Arguments::requireEncodable);
        return args.subList(0, dashes);
    }

    boolean hasCommand() {
        return !command.isEmpty();
    }

    /** The caller closes it. */
    Checker open() {
        Wording words = wording.wording(encoding == Encoding.JSON);
        String ending = suffix != null
                ? suffix
                : words.dialect().flatMap(Dialect::suffix).orElse(words.json() ? ".json" : ".txt");
        if (!ending.matches("[\\w.-]*")) {
            throw new UsageError("a suffix has only letters, digits, '.', '_' and '-'");
        }
        Set<Integer> statuses = rejections.isEmpty() ? Set.of(1) : Set.copyOf(rejections);
        Protocol protocol = new Protocol(command, timeout(), pattern(), statuses, ending);
        if (!protocol.runsOnFiles() && (suffix != null || !rejections.isEmpty())) {
            throw new UsageError("--suffix and --reject-status are for a command with {}, which is run on a file");
        }
        return new Checker(protocol, words);
    }

    private Duration timeout() {
        double seconds = Durations.seconds("--timeout", timeout);
        if (seconds > LONGEST_TIMEOUT_SECONDS) {
            throw new UsageError("--timeout is at most " + LONGEST_TIMEOUT_SECONDS + "s");
        }
        return Duration.ofMillis((long) Math.ceil(seconds * 1000));
    }

    private Optional<Pattern> pattern() {
        try {
            return Optional.ofNullable(acceptIf).map(regex -> Pattern.compile(regex, Pattern.MULTILINE));
        } catch (PatternSyntaxException invalid) {
            throw new UsageError("--accept-if is no regular expression: " + invalid.getDescription());
        }
    }

    /** The options and the command, as a shell would need them typed. */
    String typed() {
        List<String> words = new ArrayList<>(wording.described());
        if (encoding == Encoding.JSON) {
            words.add("--protocol=json");
        }
        if (!timeout.equals(DEFAULT_TIMEOUT)) {
            words.add("--timeout=" + timeout);
        }
        if (acceptIf != null) {
            words.add("--accept-if=" + acceptIf);
        }
        rejections.forEach(status -> words.add("--reject-status=" + status));
        if (suffix != null) {
            words.add("--suffix=" + suffix);
        }
        words.add("--");
        words.addAll(command);
        return words.stream().map(ShellWords::word).collect(Collectors.joining(" "));
    }
}
