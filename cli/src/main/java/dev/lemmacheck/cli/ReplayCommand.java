package dev.lemmacheck.cli;

import dev.lemmacheck.corpus.Counterexample;
import dev.lemmacheck.corpus.Counterexamples;
import dev.lemmacheck.corpus.StorageException;
import dev.lemmacheck.external.Checker;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.runner.Explainer;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.SyntaxError;
import dev.lemmacheck.syntax.Worklist;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        customSynopsis = "lemmacheck replay [OPTIONS] [PATH...] [-- COMMAND...]",
        description = {
            "Try stored cases again, and show both sides step by step.",
            "With a COMMAND they are put to that checker, as by 'against'. No command is ever taken from a file."
        })
final class ReplayCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATH",
            description =
                    "A counterexample, a .judgments file, or a folder of them such as a run's. Default: the built-in corpus.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-c", "--calculus"},
            paramLabel = "CALCULUS",
            description = "Only the cases of this calculus. May be repeated.")
    List<String> names = new ArrayList<>();

    @Option(
            names = {"-p", "--property"},
            paramLabel = "PROPERTY",
            description = "Only the counterexamples to this property. May be repeated.")
    List<String> properties = new ArrayList<>();

    @Option(names = "--brief", description = "Leave out the traces and derivations.")
    boolean brief;

    @Mixin
    CheckerOptions checking = new CheckerOptions();

    private final Map<String, Calculus> againstChecker = new HashMap<>();
    private @Nullable Checker checker;
    private long replayed;
    private long unexpected;

    @Override
    List<String> takeArguments(List<String> args) {
        return checking.takeCommand(super.takeArguments(args));
    }

    @Override
    boolean execute() {
        names.forEach(this::calculus);
        List<StoredCases.Item> items = new ArrayList<>(paths.isEmpty() ? StoredCases.builtIn() : List.of());
        paths.forEach(path -> StoredCases.collect(path, items, this::complain));
        try (Checker opened = checking.hasCommand() ? checking.open() : null) {
            checker = opened;
            items.forEach(this::replay);
            if (opened != null) {
                opened.requireVerdicts();
            }
        }
        if (replayed > 0) {
            out().line("replayed " + Score.counted(replayed, "case") + ": " + (unexpected == 0 ? "none" : unexpected)
                    + " not as expected");
        } else if (items.isEmpty() && !paths.isEmpty() && paths.stream().allMatch(StoredCases::isRun)) {
            out().line("nothing to replay: the run stored no counterexample");
        } else if (!hasComplained()) {
            complain("lemmacheck: nothing was replayed: found no case in a .json or .judgments file");
        }
        return unexpected == 0;
    }

    private void replay(StoredCases.Item item) {
        try (InputStream in = item.content().get()) {
            if (!item.isScript()) {
                counterexample(item.name(), Counterexamples.read(item.name(), in));
            } else if (properties.isEmpty()) {
                script(item.name(), in);
            }
        } catch (IOException failure) {
            complain(StorageException.of(item.name(), "read", failure));
        } catch (StorageException damaged) {
            complain(damaged);
        }
    }

    private boolean isChosen(String calculus) {
        return names.isEmpty() || names.contains(calculus);
    }

    private void counterexample(String file, Counterexample stored) {
        if (!isChosen(stored.calculus()) || !(properties.isEmpty() || properties.contains(stored.property()))) {
            return;
        }
        String title = stored.calculus() + " " + stored.property()
                + (stored.mutant() == null ? "" : ", mutant " + stored.mutant());
        List<Replayed> results;
        try {
            results = tryAgain(stored);
        } catch (UsageError unknown) {
            throw new StorageException(file, String.valueOf(unknown.getMessage()));
        } catch (SyntaxError error) {
            throw new StorageException(file, "damaged: in \"judgments\", " + error.reason() + "\n" + error.excerpt());
        }
        for (Replayed result : results) {
            show(file + ": " + (checker == null ? title : stored.calculus()), result);
            count(result.asExpected());
        }
    }

    private List<Replayed> tryAgain(Counterexample stored) {
        Calculus parent = catalog()
                .find(stored.calculus())
                .orElseThrow(() -> new UsageError(
                        "unknown calculus '" + stored.calculus() + "'; if it is a plugin's, add --plugin JAR"));
        Case subject = new JudgmentReader(parent.language()).readCase(stored.judgments());
        if (checker != null) {
            return subject.judgments().stream()
                    .map(judgment -> putToChecker(parent, judgment))
                    .toList();
        }
        if (stored.property().equals(Checker.PROPERTY)
                && parent.property(Checker.PROPERTY).isEmpty()) {
            new AccountView(out(), "").show(new Explainer(parent).account(subject.first()));
            throw new UsageError("another checker failed on this case (" + stored.cause()
                    + "). To try it again, name that checker: replay PATH -- COMMAND");
        }
        Calculus calculus = mutated(parent, stored.mutant());
        Property property = calculus.property(stored.property())
                .orElseThrow(() -> Names.unknown(
                        "property",
                        stored.property(),
                        calculus.properties().get().stream().map(Property::name).toList()));
        return List.of(Replayed.of(calculus, property, subject));
    }

    private Replayed putToChecker(Calculus parent, Worklist judgment) {
        Calculus calculus = againstChecker.computeIfAbsent(
                parent.name(), name -> Objects.requireNonNull(checker).against(parent));
        return Replayed.of(calculus, calculus.property(Checker.PROPERTY).orElseThrow(), Case.of(judgment));
    }

    private void show(String title, Replayed result) {
        out().text(Style.STRONG, title).line();
        result.showOutcome(out());
        if (brief) {
            Printer.ascii(result.subject()).forEach(part -> out().line("  " + out().notation(part)));
        } else {
            result.showSides(out());
        }
        out().line();
    }

    /** Of a file of judgments, only those that fail are shown. */
    private void script(String file, InputStream in) {
        long before = replayed;
        long unexpectedBefore = unexpected;
        new Script(this, file, List.of(), this::judgment).read(in);
        if (replayed > before) {
            long failed = unexpected - unexpectedBefore;
            out().line(file + ": " + Score.counted(replayed - before, "judgment") + ", "
                    + (failed == 0 ? "none" : failed) + " not as expected");
        }
    }

    private void judgment(Query query) {
        Query.Reading reading = query.readings().get(0);
        if (!isChosen(reading.calculus().name())) {
            return;
        }
        if (checker != null) {
            Replayed result = putToChecker(reading.calculus(), reading.judgment());
            if (!(result.outcome() instanceof Outcome.Held)) {
                show(query.place(), result);
            }
            count(result.asExpected());
            return;
        }
        Checked checked = Checked.of(query, reading);
        if (checked.problem().isPresent()) {
            Checked shown = brief ? checked : checked.withAccount(new Explainer(reading.calculus()));
            new VerdictView(out(), AccountView.Parts.BOTH).show(query.place() + ": ", List.of(shown));
        }
        count(checked.problem().isEmpty());
    }

    private void count(boolean asExpected) {
        replayed++;
        unexpected += asExpected ? 0 : 1;
    }
}
