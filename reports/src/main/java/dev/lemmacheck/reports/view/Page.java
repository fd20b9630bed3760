package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.MutantResult;
import dev.lemmacheck.corpus.RunFolder;
import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.corpus.Tally;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.apiguardian.api.API;

/**
 * All that the templates are given.
 *
 * @param exhibits the findings that there is room to list
 */
@API(status = API.Status.INTERNAL)
public record Page(
        RunRecord run,
        Room room,
        Replay replay,
        List<Lemma> lemmas,
        List<Column> columns,
        List<Exhibit> exhibits,
        Tables tables) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);
    private static final int FEW_CALCULI = 4;
    private static final long END_OF_YEAR_9999 = 253_402_300_799L;

    public static Page of(RunRecord run, RunFolder folder, Replay replay, Room room) {
        List<Lemma> lemmas = Lemma.of(run);
        return new Page(
                run,
                room,
                replay,
                lemmas,
                Column.of(lemmas),
                Exhibit.read(lemmas, folder, room.items()),
                Tables.read(folder));
    }

    /** The same page in less room. */
    public Page within(Room less) {
        return new Page(run, less, replay, lemmas, columns, Room.first(less.items(), exhibits), tables);
    }

    /** The settings, as they would be typed. Of many calculi only the number is given: the matrix names them. */
    public String options() {
        Settings settings = run.settings();
        StringBuilder line =
                new StringBuilder(settings.command() + settings.pluginOptions() + " --seed " + settings.seed());
        Optional.ofNullable(settings.cases()).ifPresent(cases -> line.append(" --cases " + cases));
        Optional.ofNullable(settings.seconds())
                .ifPresent(time -> line.append(" --time " + Figures.decimal(time, 3) + "s"));
        Optional.ofNullable(settings.exhaustive()).ifPresent(size -> line.append(" --exhaustive " + size));
        Optional.ofNullable(settings.maxSize()).ifPresent(size -> line.append(" --max-size " + size));
        Optional.ofNullable(settings.shard()).ifPresent(shard -> line.append(" --shard " + shard));
        Optional.ofNullable(settings.mutant()).ifPresent(mutant -> line.append(" --mutant " + mutant));
        if (settings.calculi().size() <= FEW_CALCULI) {
            settings.calculi().forEach(calculus -> line.append(" -c " + calculus));
        } else {
            line.append(" -c … (" + settings.calculi().size() + " calculi)");
        }
        settings.properties().forEach(property -> line.append(" -p " + property));
        return room.text(line + (settings.failFast() && run.mutants().isEmpty() ? " --fail-fast" : ""));
    }

    public String started() {
        return DATE.format(Instant.ofEpochSecond(Math.max(0, Math.min(END_OF_YEAR_9999, run.startedAt()))));
    }

    /** Prose that may quote another checker, whose words are not our notation and must stay as they are. */
    public String said(String stored) {
        return run.settings().checker() == null ? room.math(stored) : room.text(stored);
    }

    /** The rows of the matrix. */
    public List<String> properties() {
        return lemmas.stream()
                .map(lemma -> lemma.result().property())
                .distinct()
                .toList();
    }

    public long count(Standing standing) {
        return lemmas.stream().filter(lemma -> lemma.standing() == standing).count();
    }

    public long total(ToLongFunction<Tally> count) {
        return columns.stream().mapToLong(column -> column.total(count)).sum();
    }

    public long findings() {
        return total(tally -> tally.findings().size());
    }

    public List<Exhibit> unexpected() {
        return exhibits.stream()
                .filter(exhibit -> exhibit.lemma().standing() != Standing.REFUTED)
                .toList();
    }

    public List<Exhibit> exhibits(Lemma lemma) {
        return exhibits.stream()
                .filter(exhibit -> exhibit.lemma().id().equals(lemma.id()))
                .toList();
    }

    /** What enumeration showed of some lemmas, or nothing if it cleared none of them. */
    public static Optional<String> enumerated(List<Lemma> some) {
        List<Lemma> clear =
                some.stream().filter(lemma -> lemma.clearUpTo().isPresent()).toList();
        ToLongFunction<ToLongFunction<Tally>> sum =
                count -> clear.stream().map(Lemma::tally).mapToLong(count).sum();
        return clear.stream()
                .flatMap(lemma -> lemma.clearUpTo().stream())
                .min(Comparator.naturalOrder())
                .map(size -> "No counterexample up to size " + size
                        + (some.size() == 1 ? "" : " for " + clear.size() + " of " + some.size() + " lemmas") + ": "
                        + Figures.count(sum.applyAsLong(Tally::cases), "case") + ", "
                        + Figures.count(sum.applyAsLong(Tally::exercised)) + " exercised, "
                        + Figures.count(sum.applyAsLong(Tally::inconclusive)) + " inconclusive.");
    }

    public List<Chart> charts() {
        return Charts.over(run.timeline(), columns);
    }

    /** Those that took the most cases come first. */
    public List<Mutation> mutants(MutantResult.Status status) {
        return Mutation.of(run).stream()
                .filter(mutation -> mutation.status() == status)
                .sorted(Comparator.comparingLong(Mutation::cases).reversed())
                .toList();
    }

    public Optional<Chart> kills() {
        List<Mutation> killed = mutants(MutantResult.Status.KILLED);
        return Charts.kills(
                killed, killed.size() + mutants(MutantResult.Status.SURVIVED).size());
    }
}
