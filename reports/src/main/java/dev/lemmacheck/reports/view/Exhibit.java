package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.Counterexample;
import dev.lemmacheck.corpus.RunFolder;
import dev.lemmacheck.corpus.StorageException;
import dev.lemmacheck.corpus.Tally.Finding;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One group of failures, with the file of its smallest case or the reason why that cannot be read.
 *
 * @param problem empty when the file was read
 */
@API(status = API.Status.INTERNAL)
public record Exhibit(
        String id, Lemma lemma, Finding finding, @Nullable Counterexample stored, String problem) {
    private record Ranked(Lemma lemma, int rank) {}

    /** The first so many: the unexpected before the known, and one of each lemma before a second of any. */
    static List<Exhibit> read(List<Lemma> lemmas, RunFolder folder, int most) {
        return lemmas.stream()
                .flatMap(lemma ->
                        IntStream.range(0, lemma.tally().findings().size()).mapToObj(rank -> new Ranked(lemma, rank)))
                .sorted(Comparator.comparing((Ranked ranked) -> ranked.lemma().standing())
                        .thenComparingInt(Ranked::rank))
                .limit(most)
                .map(ranked -> read(ranked.lemma(), ranked.rank(), folder))
                .toList();
    }

    private static Exhibit read(Lemma lemma, int rank, RunFolder folder) {
        String id = lemma.id() + "-counterexample-" + (rank + 1);
        Finding finding = lemma.tally().findings().get(rank);
        try {
            return new Exhibit(id, lemma, finding, folder.counterexample(finding.file()), "");
        } catch (StorageException failure) {
            return new Exhibit(id, lemma, finding, null, finding.file() + ": " + failure.reason());
        }
    }

    /** The file may be newer than the results, if the run was killed between writing the two. */
    public List<String> judgments() {
        return stored == null ? finding.judgments() : stored.judgments();
    }

    public int size() {
        return stored == null ? finding.size() : stored.size();
    }

    /** The file's address, relative to the page. */
    public String href() {
        List<String> parts = new ArrayList<>();
        Path.of(finding.file())
                .normalize()
                .forEach(part -> parts.add(URLEncoder.encode(part.toString(), StandardCharsets.UTF_8)));
        return String.join("/", parts).replace("+", "%20");
    }
}
