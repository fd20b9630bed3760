package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.Tally;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * One calculus: a column of the matrix, and a section of the page.
 *
 * @param rules what all its lemmas together fired
 */
@API(status = API.Status.INTERNAL)
public record Column(String id, String calculus, List<Lemma> lemmas, List<RuleMap> rules) {
    public static List<Column> of(List<Lemma> lemmas) {
        List<Column> columns = new ArrayList<>();
        lemmas.stream()
                .collect(Collectors.groupingBy(
                        lemma -> lemma.result().calculus(), LinkedHashMap::new, Collectors.toList()))
                .forEach((calculus, own) ->
                        columns.add(new Column("calculus-" + (columns.size() + 1), calculus, own, RuleMap.of(own))));
        return columns;
    }

    public Optional<Lemma> lemma(String property) {
        return lemmas.stream()
                .filter(lemma -> lemma.result().property().equals(property))
                .findFirst();
    }

    public int ruleCount() {
        return rules.stream().mapToInt(side -> side.cells().size()).sum();
    }

    public List<String> neverFired() {
        return rules.stream()
                .flatMap(side -> side.cells().stream())
                .filter(cell -> cell.count() == 0)
                .map(cell -> cell.rule().name())
                .toList();
    }

    public long total(ToLongFunction<Tally> count) {
        return lemmas.stream().map(Lemma::tally).mapToLong(count).sum();
    }
}
