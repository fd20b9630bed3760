package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.PropertyResult.Rule;
import dev.lemmacheck.corpus.PropertyResult.Side;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** How often the exercised cases of some lemmas fired each rule of one side. */
@API(status = API.Status.INTERNAL)
public record RuleMap(String side, List<Cell> cells) {
    /** The least share of the cases for each shade but the palest. */
    private static final List<Double> SHADES = List.of(0.001, 0.01, 0.1, 0.5);

    /**
     * One rule.
     *
     * @param heat 0 if it never fired, else from 1 to 5
     */
    public record Cell(Rule rule, long count, int heat) {}

    /** A map for each side that has rules. The lemmas are of one calculus. */
    public static List<RuleMap> of(List<Lemma> lemmas) {
        Map<String, Rule> rules = new LinkedHashMap<>();
        Map<String, Long> counts = new HashMap<>();
        for (Lemma lemma : lemmas) {
            lemma.result().rules().forEach(rule -> rules.putIfAbsent(rule.name(), rule));
            lemma.tally().rules().forEach((name, count) -> counts.merge(name, count, Long::sum));
        }
        long cases =
                lemmas.stream().mapToLong(lemma -> lemma.tally().exercised()).sum();
        return Stream.of(Side.values())
                .map(side -> new RuleMap(
                        side.name().toLowerCase(Locale.ROOT),
                        rules.values().stream()
                                .filter(rule -> rule.side() == side)
                                .map(rule -> cell(rule, counts.getOrDefault(rule.name(), 0L), cases))
                                .toList()))
                .filter(map -> !map.cells().isEmpty())
                .toList();
    }

    public long fired() {
        return cells.stream().filter(cell -> cell.count() > 0).count();
    }

    private static Cell cell(Rule rule, long count, long cases) {
        long shade = SHADES.stream()
                .filter(least -> Figures.share(count, cases) >= least)
                .count();
        return new Cell(rule, count, count == 0 ? 0 : 1 + (int) shade);
    }
}
