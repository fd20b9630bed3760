package dev.lemmacheck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The {@code lemmacheck} command. */
public final class Main {
    static final List<String> COMMANDS = List.of(
            "run", "check", "replay", "against", "mutants", "generate", "report", "tables", "list", "completion");

    /** Syntax is walked by recursion, and so are derivations, which are deeper still. */
    private static final long STACK_BYTES = 512L << 20;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Terminal.ofProcess(), Arguments.decoded(args)));
    }

    /** Runs one command to its end, and gives its exit status. */
    static int run(Terminal terminal, List<String> args) {
        return guarded(terminal, () -> dispatch(terminal, args));
    }

    /** Gives the work a deep stack, and turns whatever it throws into a message and an exit status. */
    static int guarded(Terminal terminal, IntSupplier work) {
        AtomicInteger status = new AtomicInteger(ExitStatus.INTERNAL_ERROR);
        Thread worker = new Thread(null, () -> status.set(attempt(terminal, work)), "lemmacheck", STACK_BYTES);
        worker.start();
        try {
            worker.join();
        } catch (InterruptedException interrupted) {
            worker.interrupt();
            Thread.currentThread().interrupt();
        }
        return status.get();
    }

    static Subcommand create(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "mutants" -> new MutantsCommand();
            case "report" -> new ReportCommand();
            case "check" -> new CheckCommand();
            case "replay" -> new ReplayCommand();
            case "against" -> new AgainstCommand();
            case "generate" -> new GenerateCommand();
            case "tables" -> new TablesCommand();
            case "list" -> new ListCommand();
            case "completion" -> new CompletionCommand();
            default -> throw Names.unknown("command", name, COMMANDS);
        };
    }

    private static int attempt(Terminal terminal, IntSupplier work) {
        try {
            return work.getAsInt();
        } catch (RuntimeException | Error failure) {
            return Failures.report(failure, terminal.err());
        }
    }

    /** Only the command that is named gets built: reading the options of all would slow every start. */
    private static int dispatch(Terminal terminal, List<String> args) {
        if (args.isEmpty()) {
            terminal.err().line(overview());
            return ExitStatus.BAD_INPUT;
        }
        String name = args.get(0);
        List<String> rest = args.subList(1, args.size());
        switch (name) {
            case "-V", "--version" -> terminal.out().line(Version.line());
            case "-h", "--help", "help" ->
                terminal.out().line(rest.isEmpty() ? overview() : usage(parser(create(rest.get(0)))));
            default -> {
                if (name.startsWith("-")) {
                    throw new UsageError("a command comes before " + name + ": " + String.join(", ", COMMANDS));
                }
                return execute(create(name), terminal, rest);
            }
        }
        return ExitStatus.AS_EXPECTED;
    }

    static int execute(Subcommand command, Terminal terminal, List<String> args) {
        List<String> options = command.takeArguments(args);
        if (command.takesPlainly(options)) {
            return command.runOn(terminal);
        }
        CommandLine parser = parser(command);
        try {
            parser.parseArgs(options.toArray(new String[0]));
        } catch (ParameterException misuse) {
            throw new UsageError(Failures.explain(misuse) + "\nSee '" + parser.getCommandName() + " --help'.");
        }
        if (parser.isUsageHelpRequested() || parser.isVersionHelpRequested()) {
            terminal.out().line(parser.isUsageHelpRequested() ? usage(parser) : Version.line());
            return ExitStatus.AS_EXPECTED;
        }
        return command.runOn(terminal);
    }

    private static CommandLine parser(Subcommand command) {
        // Converters that picocli would look up by reflection, and that no option of ours needs.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        CommandLine parser = new CommandLine(command)
                // `e @A` is notation, not the name of a file of arguments.
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, Arguments::path);
        parser.getCommandSpec().usageMessage().width(100).sortOptions(false).sortSynopsis(false);
        return parser.setCommandName("lemmacheck " + parser.getCommandName());
    }

    private static String usage(CommandLine parser) {
        return parser.getUsageMessage(Help.Ansi.OFF).stripTrailing().replace("\r", "");
    }

    private static String overview() {
        StringBuilder text = new StringBuilder("""
                Usage: lemmacheck COMMAND [OPTIONS]
                Tests type inference algorithms against their declarative systems, and the lemmas of their papers.

                Commands:
                """);
        for (String name : COMMANDS) {
            CommandSpec spec = CommandSpec.forAnnotatedObject(create(name));
            text.append(String.format("  %-11s %s\n", name, spec.usageMessage().description()[0]));
        }
        return text.append("""

                'lemmacheck COMMAND --help' lists a command's options; 'lemmacheck --version' prints the version.
                Exit status: 0 all as expected, 1 something is not, 2 bad usage or input, 3 an internal error.""").toString();
    }
}
