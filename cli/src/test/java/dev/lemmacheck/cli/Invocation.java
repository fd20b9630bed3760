package dev.lemmacheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lemmacheck.cli.terminal.Output;
import dev.lemmacheck.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;

/** One command, run in this process. */
record Invocation(int status, String out, String err) {
    static Invocation of(String... args) {
        return fed("", args);
    }

    static Invocation fed(String input, String... args) {
        return on(new ByteArrayInputStream(input.getBytes(UTF_8)), Output.Look.PLAIN, args);
    }

    static Invocation on(InputStream input, Output.Look look, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status =
                Main.run(new Terminal(input, Output.results(out, look), Output.messages(err, look)), List.of(args));
        return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
