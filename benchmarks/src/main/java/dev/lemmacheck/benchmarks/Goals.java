package dev.lemmacheck.benchmarks;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** The targets. Each condition is written so that NaN, a figure that could not be measured, misses it. */
final class Goals {
    private static final String RAREST = "subst-skips-bounds";
    private static final double LEAST_MEAN_SIZE = 25;

    private final Results results;
    private final Harness ours;

    private Goals(Results results) {
        this.results = results;
        this.ours = results.ours();
    }

    static List<Goal> of(Results results) {
        Goals goals = new Goals(results);
        return List.of(
                goals.everyTrial(),
                goals.beside("cases to failure at most 1/3 of QuickCheck's (geometric mean)", goals::cases),
                goals.beside(RAREST + " in at most 1/10 of QuickCheck's time", goals::rarest),
                goals.beside("no median shrunk size above QuickCheck's", goals::sizes),
                goals.beside(
                        "rate per core at least 1.0x QuickCheck's, doing its work",
                        (target, peer) -> rate(target, results.ours().rate(), peer, 1.0)),
                goals.beside(
                        "rate per core at least 0.5x QuickCheck's, for `-p completeness`",
                        (target, peer) -> rate(target, results.completeness(), peer, 0.5)),
                goals.twoJobs(),
                goals.mutants(),
                Goal.of(
                        "a loop of `bounded-printed` proven within 240 s",
                        results.secondsToLoop() <= 240,
                        "%.1f s",
                        results.secondsToLoop()),
                Goal.of("cold `check -e` within 0.5 s", results.coldSeconds() <= 0.5, "%.2f s", results.coldSeconds()));
    }

    private Goal beside(String target, BiFunction<String, Harness, Goal> compare) {
        return results.quickCheck()
                .map(peer -> compare.apply(target, peer))
                .orElseGet(() -> new Goal(target, "QuickCheck is absent", Goal.Status.SKIPPED));
    }

    private Goal everyTrial() {
        int faults = ours.faults().size();
        return Goal.of(
                "every common fault found in every trial",
                faults > 0 && ours.alwaysFound() == faults,
                "%d of %d",
                ours.alwaysFound(),
                faults);
    }

    private Goal cases(String target, Harness peer) {
        double ratio = ours.meanCases() / peer.meanCases();
        return Goal.of(target, ratio <= 1.0 / 3, "%.2fx: %.0f against %.0f", ratio, ours.meanCases(), peer.meanCases());
    }

    private Goal rarest(String target, Harness peer) {
        double mine = ours.on(RAREST).seconds();
        double theirs = peer.on(RAREST).seconds();
        return Goal.of(target, mine / theirs <= 0.1, "%.3fx: %.4f s against %.4f s", mine / theirs, mine, theirs);
    }

    private Goal sizes(String target, Harness peer) {
        List<Finds> compared = ours.faults().stream()
                .filter(mine -> peer.on(mine.fault()).found() > 0)
                .toList();
        ToDoubleFunction<Finds> ratio =
                mine -> mine.size() / peer.on(mine.fault()).size();
        double worst = compared.stream().mapToDouble(ratio).max().orElse(Double.NaN);
        long smaller =
                compared.stream().mapToDouble(ratio).filter(each -> each < 1).count();
        return Goal.of(target, worst <= 1, "at most %.2fx; smaller on %d of %d", worst, smaller, compared.size());
    }

    private static Goal rate(String target, Rate mine, Harness peer, double least) {
        double ratio = mine.perCore() / peer.rate().perCore();
        return Goal.of(
                target,
                ratio >= least && mine.meanSize() >= LEAST_MEAN_SIZE,
                "%.2fx: %,.0f against %,.0f cases/s, at mean size %.1f",
                ratio,
                mine.perCore(),
                peer.rate().perCore(),
                mine.meanSize());
    }

    private Goal twoJobs() {
        double two = results.twoJobs().perSecond();
        double one = results.completeness().perSecond();
        return Goal.of(
                "two jobs at least 1.8x one",
                two / one >= 1.8,
                "%.2fx: %,.0f against %,.0f cases/s",
                two / one,
                two,
                one);
    }

    private Goal mutants() {
        String target = "every non-equivalent mutant killed within 60 s";
        List<Finds> all = results.mutants();
        List<String> late = all.stream()
                .filter(mutant -> !(mutant.seconds() <= 60))
                .map(Finds::fault)
                .toList();
        if (!late.isEmpty()) {
            return Goal.of(
                    target, false, "%d of %d; not %s", all.size() - late.size(), all.size(), String.join(", ", late));
        }
        double slowest = all.stream().mapToDouble(Finds::seconds).max().orElse(Double.NaN);
        return Goal.of(target, !all.isEmpty(), "all %d, the slowest in %.1f s", all.size(), slowest);
    }
}
