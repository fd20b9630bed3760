package dev.lemmacheck.generators.fph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.fph.Finding;
import dev.lemmacheck.declarative.fph.FphSpecification;
import dev.lemmacheck.declarative.fph.Relation;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.fph.FphLanguages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FphCasesTest {
    private static final FphSpecification FPH = FphSpecification.fph();

    private static List<Drawn> drawn(int count, IntUnaryOperator size) {
        return IntStream.range(0, count)
                .mapToObj(index -> FphCases.judgments().draw(new Dice(Dice.mix(1, index), 0), size.applyAsInt(index)))
                .toList();
    }

    @Test
    void areDecidedBalancedAndImpredicative() {
        FphSpecification predicative = FPH.predicative();
        List<Drawn> cases = drawn(1_000, index -> 8 + index % 32);
        int accepted = 0;
        int impredicative = 0;
        for (Drawn each : cases) {
            Worklist judgment = each.subject().first();
            assertThat(WellFormed.fault(judgment, FphLanguages.FPH.without(Language.Form.UNUSED_QUANTIFIERS)))
                    .isEmpty();
            assertThat(Fragment.isThePapers(judgment)).isTrue();
            Finding found = FPH.search(judgment);
            if (found instanceof Finding.Derived) {
                accepted++;
                impredicative += predicative.search(judgment) instanceof Finding.Impossible ? 1 : 0;
            } else {
                assertThat(found).as(() -> Printer.ascii().print(judgment)).isInstanceOf(Finding.Impossible.class);
                assertThat(each.how()).as(() -> Printer.ascii().print(judgment)).isNotEqualTo("derivable");
            }
        }
        assertThat(accepted).isBetween(300, 700);
        assertThat(impredicative).isGreaterThanOrEqualTo(accepted / 4);
    }

    /** Whatever boxy type plain enumeration reaches, the lazy search reaches too. */
    @Test
    void theLazySearchMissesNothingThatEnumerationFinds() {
        int compared = 0;
        for (Drawn each : drawn(90, index -> 4 + index % 8)) {
            Worklist judgment = each.subject().first();
            List<Term> terms = new ArrayList<>();
            Parts.forEachTerm((Judgment) judgment.last(), terms::add);
            if (!terms.isEmpty()
                    && FPH.enumerate(judgment.rest(), terms.get(0), 5_000) instanceof Finding.Derived all) {
                for (Derivation derivation : all.derivations()) {
                    Type type = ((Claim.Infers) derivation.claim()).result();
                    assertThat(FPH.derive(Relation.TYPING, judgment.rest(), terms.get(0), type))
                            .as(() -> Printer.ascii().print(judgment.rest(), derivation.claim()))
                            .isInstanceOf(Finding.Derived.class);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(200);
    }
}
