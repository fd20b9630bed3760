package dev.lemmacheck.cli.runs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose among all calculi and properties. */
final class SelectionOptions {
    @Option(
            names = {"-c", "--calculus"},
            paramLabel = "CALCULUS",
            description = "Test only this calculus. May be repeated. Default: all.")
    List<String> calculi = new ArrayList<>();

    @Option(
            names = {"-p", "--property"},
            paramLabel = "PROPERTY",
            description = "Try only this property. May be repeated. Default: all.")
    List<String> properties = new ArrayList<>();

    Selection selection(@Nullable String mutant) {
        return new Selection(calculi, properties, mutant);
    }
}
