package dev.lemmacheck.declarative;

import static dev.lemmacheck.declarative.Premises.guess;
import static dev.lemmacheck.declarative.Premises.provided;
import static dev.lemmacheck.declarative.Premises.subtype;
import static dev.lemmacheck.declarative.Premises.under;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

class PremiseEditTest {
    private static final Premises UNIT = subtype(Type.Base.UNIT, Type.Base.UNIT);
    private static final Premises INT = subtype(Type.Base.INT, Type.Base.INT);
    private static final Premises BOOL = subtype(Type.Base.BOOL, Type.Base.BOOL);

    private static Rule rule(Premises premises) {
        return Rule.subtype("R", "", Shape.TOP, Shape.TOP, (context, a, b) -> premises);
    }

    private static List<Type> premisesOf(Rule rule) {
        return Oracles.derivation(DkSpecifications.dk().with(rule), "|- Top <: Top").premises().stream()
                .map(premise -> ((Claim.Subtype) premise.claim()).left())
                .toList();
    }

    @Test
    void countsEachJudgmentOnceHoweverTheyAreGrouped() {
        for (Premises grouped : List.of(
                UNIT.and(INT).and(BOOL),
                under(Name.of("x"), Type.Base.INT, UNIT.and(INT)).and(BOOL),
                provided(true).and(UNIT).and(guess(t -> INT.and(BOOL))))) {
            assertThat(premisesOf(rule(grouped).withoutPremise(0))).containsExactly(Type.Base.INT, Type.Base.BOOL);
            assertThat(premisesOf(rule(grouped).withoutPremise(1))).containsExactly(Type.Base.UNIT, Type.Base.BOOL);
            assertThat(premisesOf(rule(grouped).withoutPremise(2))).containsExactly(Type.Base.UNIT, Type.Base.INT);
        }
    }

    @Test
    void refusesAnIndexThatItCannotPlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rule(UNIT).withoutPremise(-1))
                .withMessage("R has no premise -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        premisesOf(rule(guess(t -> UNIT.and(INT)).and(BOOL)).withoutPremise(1)))
                .withMessageStartingWith("the premises of R cannot be counted");
    }
}
