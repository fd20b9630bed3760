package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.PropertyResult;
import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.corpus.Shard;
import dev.lemmacheck.generators.Enumeration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/** What a run will try: the settings, and the targets that they name. */
@API(status = API.Status.INTERNAL)
public final class Plan {
    private final Settings settings;
    private final Units units;
    private final List<Target> targets = new ArrayList<>();
    private final List<Target> leftOut = new ArrayList<>();
    private final Map<String, PropertyResult> untried = new HashMap<>();
    private final Map<String, Enumeration> enumerations = new HashMap<>();

    /**
     * An exhaustive run leaves out the targets whose cases cannot be listed.
     *
     * @throws Abort if that leaves none, or if there are too many cases to count
     */
    public Plan(Settings settings, List<Target> chosen) {
        this.settings = settings;
        this.units = new Units(Objects.requireNonNullElse(settings.shard(), Shard.WHOLE));
        Integer size = settings.exhaustive();
        Set<String> keys = new HashSet<>();
        for (Target target : chosen) {
            if (!keys.add(target.key())) {
                throw new Abort(target.calculus().name() + " has two properties named "
                        + target.property().name());
            }
            Optional<Enumeration> all = size == null ? Optional.empty() : list(target, size);
            all.ifPresent(cases -> enumerations.put(target.key(), cases));
            (size == null || all.isPresent() ? targets : leftOut).add(target);
        }
        if (targets.isEmpty()) {
            throw new Abort(
                    size == null
                            ? "there is no property to try"
                            : "none of the chosen properties can list its cases for --exhaustive");
        }
    }

    private static Optional<Enumeration> list(Target target, int size) {
        try {
            return target.property().cases().upTo(size);
        } catch (IllegalArgumentException tooMany) {
            throw new Abort("--exhaustive " + size + ": " + tooMany.getMessage());
        }
    }

    public Settings settings() {
        return settings;
    }

    public List<Target> targets() {
        return List.copyOf(targets);
    }

    public List<Target> leftOut() {
        return List.copyOf(leftOut);
    }

    List<String> keys() {
        return targets.stream().map(Target::key).toList();
    }

    /** The share of a counted run that so many cases are. */
    double share(long cases) {
        return cases
                * (double) units.shard().of()
                / Math.max(1, targets.stream().mapToDouble(this::end).sum());
    }

    /** An even share of the budget; infinite for a counted run. */
    double secondsForEach() {
        return Objects.requireNonNullElse(settings.seconds(), Double.POSITIVE_INFINITY) / targets.size();
    }

    boolean timed() {
        return settings.seconds() != null;
    }

    /** One past the target's last index. */
    long end(Target target) {
        Enumeration all = enumerations.get(target.key());
        return all != null ? all.positions() : Objects.requireNonNullElse(settings.cases(), Long.MAX_VALUE);
    }

    Schedule schedule(Standings earlier) {
        return timed()
                ? new TimedSchedule(targets, units, earlier)
                : new CountedSchedule(targets, units, earlier, this::end);
    }

    UnitRun open(Unit unit, Supervisor supervisor) {
        Enumeration all = enumerations.get(unit.target().key());
        CaseSource source = all != null
                ? CaseSource.listing(all)
                : new GuidedCases(unit.target(), settings.seed(), settings.maxSize());
        return new UnitRun(unit, settings.seed(), settings.failFast(), source, supervisor);
    }

    /** Only settled units count towards "every case was tried". A shard says nothing of a target that it had no unit of. */
    List<PropertyResult> results(Standings current, Standings settled) {
        List<PropertyResult> results = new ArrayList<>();
        for (Target target : targets) {
            if (settings.shard() != null && units.next(target, 0, end(target)).isEmpty()) {
                continue;
            }
            Standing done = settled.of(target);
            boolean all = settings.shard() == null
                    && done.next() >= end(target)
                    && !(settings.failFast() && done.harvest().falsified());
            results.add(current.of(target).harvest().resultLike(untried(target), all ? settings.exhaustive() : null));
        }
        return results;
    }

    /** How many rules have fired, counting each once for each calculus. */
    int rulesFired(Standings standings) {
        Set<List<String>> fired = new HashSet<>();
        for (Target target : targets) {
            Map<String, Long> counts = standings.of(target).harvest().tally().rules();
            untried(target).rules().stream()
                    .filter(rule -> counts.containsKey(rule.name()))
                    .forEach(rule -> fired.add(List.of(target.calculus().name(), rule.name())));
        }
        return fired.size();
    }

    private PropertyResult untried(Target target) {
        return untried.computeIfAbsent(target.key(), key -> target.untried());
    }
}
