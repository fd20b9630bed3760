package dev.lemmacheck.external;

import dev.lemmacheck.runner.Abort;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One file and one process for each case. */
final class FileTransport implements Transport {
    /** As in Automake's test harness. */
    private static final int SKIPPED = 77;

    private static final int MOST_OUTPUT = 1 << 20;
    private static final Set<Integer> NOT_EXECUTED = Set.of(126, 127);

    private final Protocol protocol;
    private final Children children;
    private final Set<Path> folders = ConcurrentHashMap.newKeySet();
    private volatile Duration startUp = Duration.ZERO;

    FileTransport(Protocol protocol, Children children) {
        this.protocol = protocol;
        this.children = children;
    }

    @Override
    public Reply greet(Probes probes, Duration limit) {
        long before = System.nanoTime();
        Reply reply = ask(probes.easy(), limit);
        if (!reply.isHang()) {
            startUp = Transport.allowanceSince(before);
        }
        if (failsToRun(reply) && failsToRun(ask(probes.wrong(), limit))) {
            throw Transport.cannotStart(protocol, reply);
        }
        return reply;
    }

    private static boolean failsToRun(Reply reply) {
        return reply.kind() == Reply.Kind.DEATH && reply.what().startsWith("exits");
    }

    @Override
    public Reply ask(String request, Duration limit) {
        try {
            // A folder to itself, since compilers leave their products beside the source.
            Path folder = Files.createTempDirectory("lemmacheck");
            folders.add(folder);
            try {
                return run(Files.writeString(folder.resolve("Case" + protocol.suffix()), request + "\n"), limit);
            } finally {
                remove(folder);
            }
        } catch (IOException failure) {
            children.requireOpen();
            throw new Abort("cannot write a case for the checker: " + failure.getMessage());
        }
    }

    private Reply run(Path file, Duration limit) throws IOException {
        List<String> command = protocol.command().stream()
                .map(word -> word.replace(Protocol.FILE, file.toString()))
                .toList();
        Process child = children.start(new ProcessBuilder(command).redirectErrorStream(true));
        long before = System.nanoTime();
        Capture output;
        boolean ended;
        try {
            child.getOutputStream().close();
            output = children.pump(new Capture(child.getInputStream(), MOST_OUTPUT));
            ended = Deadline.await(
                    limit.plus(startUp), millis -> child.waitFor(millis, TimeUnit.MILLISECONDS) || output.overflowed());
        } finally {
            children.end(child);
        }
        // The file's name changes from run to run, and results must not.
        String text = output.text().replace(file.toString(), file.getFileName().toString());
        children.requireOpen();
        if (output.overflowed()) {
            return Reply.of(Reply.Kind.FLOOD, "more than 1 MB");
        }
        return ended
                ? interpret(child.exitValue(), text)
                        .after(Duration.ofNanos(System.nanoTime() - before).minus(startUp))
                : Reply.hang(limit);
    }

    private Reply interpret(int status, String output) {
        boolean rejection = protocol.rejections().contains(status);
        if (status == SKIPPED && !rejection) {
            return Reply.of(Reply.Kind.SKIP, output);
        }
        if (!rejection && (status > Reply.SIGNALLED || NOT_EXECUTED.contains(status))) {
            return Reply.exit(status, output);
        }
        return protocol.verdictByPattern(output).orElseGet(() -> {
            if (status == 0 || rejection) {
                return Reply.of(rejection ? Reply.Kind.REJECT : Reply.Kind.ACCEPT, output);
            }
            return Reply.exit(status, output);
        });
    }

    private void remove(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException kept) {
            // What the checker made undeletable stays among the temporary files.
        }
        folders.remove(folder);
    }

    @Override
    public Reply askAlone(String request, Duration limit) {
        return ask(request, limit);
    }

    @Override
    public void foresee(List<String> requests) {}

    @Override
    public void restart() {}

    @Override
    public void dismiss() {
        folders.forEach(this::remove);
    }
}
