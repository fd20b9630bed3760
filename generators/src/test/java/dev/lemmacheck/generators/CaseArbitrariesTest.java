package dev.lemmacheck.generators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

class CaseArbitrariesTest {
    @Provide
    Arbitrary<Case> judgments() {
        return CaseArbitraries.of(BoundedCases.judgments(), BoundedLanguages.BOUNDED);
    }

    @Property(seed = "1", tries = 200)
    boolean casesAreWellFormed(@ForAll("judgments") Case subject) {
        return WellFormed.is(subject, BoundedLanguages.BOUNDED);
    }

    @Property(seed = "1")
    @AddLifecycleHook(FailsAtTheMinimum.class)
    boolean jqwikShrinksAFalseProperty(@ForAll("judgments") Case subject) {
        return !Printer.ascii(subject).get(0).contains("@");
    }

    static final class FailsAtTheMinimum implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
            PropertyExecutionResult result = property.execute();
            Case shrunk = (Case) result.falsifiedParameters().orElseThrow().get(0);
            assertThat(Printer.ascii(shrunk)).containsExactly("|- () @1 =>");
            return result.mapToSuccessful();
        }
    }
}
