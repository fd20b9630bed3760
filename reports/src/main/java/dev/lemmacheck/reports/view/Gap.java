package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.MutantResult;
import dev.lemmacheck.corpus.PropertyResult.Expected;
import dev.lemmacheck.corpus.PropertyResult.Status;
import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.corpus.Shard;
import dev.lemmacheck.corpus.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * One way in which a run tested less than it may seem to have.
 *
 * @param grave whether it puts the verdict itself in doubt
 * @param places where it did so
 */
@API(status = API.Status.INTERNAL)
public record Gap(String title, boolean grave, List<Place> places) {
    /** A link to a part of the page. */
    public record Place(String anchor, String name, String note) {}

    /** The gaps of a run, the gravest first. */
    public static List<Gap> of(RunRecord run) {
        List<Lemma> lemmas = Lemma.of(run);
        List<Gap> gaps = new ArrayList<>();
        if (run.state() != RunRecord.State.FINISHED) {
            String how =
                    run.state() == RunRecord.State.INTERRUPTED ? "was interrupted" : "was killed or is still going";
            gaps.add(new Gap(
                    "The run " + how + ": these are its first " + Figures.duration(run.seconds()), true, List.of()));
        }
        Shard shard = run.settings().shard();
        if (shard != null && shard.of() > 1) {
            gaps.add(new Gap("This is only shard " + shard + " of a run", false, List.of()));
        }
        Stream.of(
                        incidents(lemmas, true, "on which the harness itself failed"),
                        among(
                                lemmas,
                                lemma -> lemma.result().status() == Status.UNEXERCISED,
                                "never exercised",
                                true,
                                Gap::exercised),
                        mutants(run, mutation -> mutation.status() == MutantResult.Status.SURVIVED, "survived", true),
                        mutants(run, mutation -> mutation.status() == MutantResult.Status.UNTRIED, "not tried", true),
                        among(lemmas, Gap::notRefound, "known to be false, but not re-found", false, Gap::exercised),
                        rules(Column.of(lemmas)),
                        among(lemmas, Lemma::thin, "thinly exercised", false, Gap::exercised),
                        among(lemmas, Lemma::undecided, "often inconclusive", false, Gap::inconclusive),
                        incidents(lemmas, false, "past a limit of the harness"),
                        mutants(run, Mutation::elusive, "killed in only some trials", false))
                .filter(gap -> !gap.places().isEmpty())
                .forEach(gaps::add);
        return List.copyOf(gaps);
    }

    /** Enough of the places' names to fill a line. */
    public String names() {
        return places.stream().map(Place::name).distinct().limit(8).collect(Collectors.joining(", "));
    }

    private static boolean notRefound(Lemma lemma) {
        return lemma.result().expected() == Expected.REFUTED && lemma.result().status() != Status.FALSIFIED;
    }

    private static String exercised(Tally tally) {
        return Figures.count(tally.exercised()) + " of " + Figures.count(tally.cases(), "case") + " exercised it";
    }

    private static String inconclusive(Tally tally) {
        return Figures.percent(tally.inconclusive(), tally.cases()) + " of its cases";
    }

    private static Gap among(
            List<Lemma> lemmas, Predicate<Lemma> test, String what, boolean grave, Function<Tally, String> note) {
        List<Place> places = lemmas.stream()
                .filter(test)
                .map(lemma -> new Place(lemma.id(), lemma.name(), note.apply(lemma.tally())))
                .toList();
        return new Gap(Figures.count(places.size(), "lemma") + " " + what, grave, places);
    }

    private static Gap incidents(List<Lemma> lemmas, boolean fault, String what) {
        List<Place> places = new ArrayList<>();
        long cases = 0;
        for (Lemma lemma : lemmas) {
            for (Tally.Incident incident : lemma.tally().incidents()) {
                if (incident.fault() == fault) {
                    cases += incident.count();
                    places.add(new Place(lemma.id(), lemma.name(), incident.what()));
                }
            }
        }
        return new Gap(Figures.count(cases, "case") + " " + what, fault, places);
    }

    private static Gap rules(List<Column> columns) {
        List<Place> places = columns.stream()
                .filter(column -> !column.neverFired().isEmpty())
                .map(column ->
                        new Place(column.id() + "-rules", column.calculus(), String.join(", ", column.neverFired())))
                .toList();
        int count =
                columns.stream().mapToInt(column -> column.neverFired().size()).sum();
        return new Gap(Figures.count(count, "rule") + " never fired", false, places);
    }

    private static Gap mutants(RunRecord run, Predicate<Mutation> test, String what, boolean grave) {
        List<Place> places = Mutation.of(run).stream()
                .filter(test)
                .map(mutation ->
                        new Place("mutants", mutation.name(), mutation.result().description()))
                .toList();
        return new Gap(Figures.count(places.size(), "mutant") + " " + what, grave, places);
    }
}
