package dev.lemmacheck.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.generators.CaseArbitraries;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.RuleLabel;
import dev.lemmacheck.syntax.WellFormed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Every lemma that should hold, as a jqwik property over the generators that the command line uses. */
class CatalogTest {
    private static final List<Calculus> CALCULI = Catalog.builtIn().calculi();

    record Instance(Calculus calculus, Property property, Case subject) {
        @Override
        public String toString() {
            return calculus.name() + " " + property.name() + " " + Printer.ascii(subject);
        }
    }

    @Provide
    Arbitrary<Instance> instances() {
        List<Arbitrary<? extends Instance>> each = new ArrayList<>();
        for (Calculus calculus : CALCULI) {
            for (Property property : calculus.properties().get()) {
                if (property.expected() == Expectation.HOLDS) {
                    each.add(CaseArbitraries.of(property.cases(), calculus.language())
                            .map(subject -> new Instance(calculus, property, subject)));
                }
            }
        }
        return Arbitraries.oneOf(each);
    }

    @net.jqwik.api.Property(seed = "1", tries = 10_000)
    void noCaseFalsifiesALemmaThatHolds(@ForAll("instances") Instance instance) {
        assertThat(WellFormed.is(instance.subject(), instance.calculus().language()))
                .isTrue();
        assertThat(new Trial(instance.calculus(), Observer.NONE).test(instance.property(), instance.subject()))
                .isNotInstanceOf(Outcome.Falsified.class);
    }

    @Test
    void namesAreDistinct() {
        assertThat(CALCULI).extracting(Calculus::name).doesNotHaveDuplicates();
        for (Calculus calculus : CALCULI) {
            assertThat(calculus.properties().get())
                    .extracting(Property::name)
                    .isNotEmpty()
                    .doesNotHaveDuplicates();
            assertThat(calculus.mutants().get()).extracting(Mutant::name).doesNotHaveDuplicates();
            assertThat(Stream.concat(
                            calculus.specification().stream().flatMap(side -> side.rules().stream()),
                            calculus.algorithm().stream().flatMap(side -> side.rules().stream())))
                    .extracting(RuleLabel::name)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void oneFamilyAloneFindsWhatTheWholeCatalogHolds() {
        List<Calculus> all = Catalog.builtIn().calculi();
        for (Calculus calculus : all) {
            assertThat(Catalog.findBuiltIn(calculus.name()).map(Calculus::summary))
                    .contains(calculus.summary());
        }
        assertThat(Catalog.firstBuiltIn().name()).isEqualTo(all.get(0).name());
        assertThat(List.of("", "-", "bounded-", "dk-none"))
                .allMatch(name -> Catalog.findBuiltIn(name).isEmpty());
    }
}
