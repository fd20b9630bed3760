package dev.lemmacheck.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NotationFuzzTest {
    private static final Language LANGUAGE = RandomSyntax.LANGUAGE;
    private static final JudgmentReader READER = new JudgmentReader(LANGUAGE);
    private static final List<String> SCRAPS = List.of(
            "(;);[;];,;.;:;\\;/\\;@;@@;^;~;_;=>;=>>;<=;<:;|-;|>;*; forall ; let ; in ; with ;\n;\0;λ;\ud83d;9;--;'"
                    .split(";", -1));

    @Property(seed = "1", tries = 2_000)
    void whatIsPrintedReadsBack(@ForAll long seed) {
        Worklist judgment = new RandomSyntax(seed).judgment();
        for (Printer printer : List.of(Printer.ascii(), Printer.unicode())) {
            String text = printer.print(judgment);
            assertThat(Alpha.equal(READER.read(text), judgment)).as(text).isTrue();
        }
    }

    @Property(seed = "2", tries = 1_000)
    void tidyingRenamesAndDoesNothingElse(@ForAll long seed) {
        Worklist judgment = Renaming.apart(new RandomSyntax(seed).judgment());
        Worklist tidy = Renaming.tidy(Case.of(judgment)).first();
        assertThat(Alpha.equal(tidy, judgment)).isTrue();
        assertThat(WellFormed.fault(tidy, LANGUAGE)).isEmpty();
    }

    @Property(seed = "3", tries = 5_000)
    void damagedTextIsReadWellFormedOrRefusedAtAPlaceInIt(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Printer.ascii().print(new RandomSyntax(seed).judgment()));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at, at + random.nextInt(4), random.nextBoolean() ? "" : SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        try {
            assertThat(WellFormed.fault(READER.read(text.toString()), LANGUAGE)).isEmpty();
        } catch (SyntaxError refusal) {
            String line = text.toString().split("\n", -1)[refusal.line() - 1];
            assertThat(refusal.column()).isBetween(1, line.length() + 1);
            assertThat(refusal.excerpt()).endsWith("^");
        }
    }
}
