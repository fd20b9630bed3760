package dev.lemmacheck.properties.common;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apiguardian.api.API;

/**
 * A statement about a declarative system, on its way to being a {@link Property}. Its case is one or two sequents.
 *
 * @param profile how the calculus's cases are generated
 */
@API(status = API.Status.INTERNAL)
public record Lemma(String name, String source, String statement, Profile profile) {
    /** The check of a case of one sequent. */
    @FunctionalInterface
    public interface One<J extends Judgment> {
        Outcome test(Sequent<J> premise, Reasoner reasoner);
    }

    /** The check of a case of two sequents. */
    @FunctionalInterface
    public interface Two<J extends Judgment, K extends Judgment> {
        Outcome test(Sequent<J> first, Sequent<K> second, Reasoner reasoner);
    }

    /** With cases that are one judgment of this form. Such cases can also be listed by size. */
    public <J extends Judgment> Property onOne(Class<J> form, One<J> test, BiFunction<Maker, Integer, Case> draw) {
        Check check = (subject, trial) -> {
            Sequent<J> premise = Sequent.only(subject, form);
            return premise == null ? Outcomes.MISFIT : test.test(premise, new Reasoner(trial));
        };
        Cases listed = form == Judgment.Subtype.class ? profile.subtypings() : profile.typings();
        return property(check, new LemmaCases(profile, draw, check, listed::upTo));
    }

    /** With cases that are two judgments of these forms. */
    public <J extends Judgment, K extends Judgment> Property onTwo(
            Class<J> firstForm, Class<K> secondForm, Two<J, K> test, BiFunction<Maker, Integer, Case> draw) {
        Check check = (subject, trial) -> {
            if (subject.judgments().size() != 2) {
                return Outcomes.MISFIT;
            }
            Sequent<J> first = Sequent.of(subject.first(), firstForm);
            Sequent<K> second = Sequent.of(subject.judgments().get(1), secondForm);
            return first == null || second == null ? Outcomes.MISFIT : test.test(first, second, new Reasoner(trial));
        };
        return property(check, new LemmaCases(profile, draw, check, size -> Optional.empty()));
    }

    private Property property(Check check, Cases cases) {
        return new Property(name, source, statement, Expectation.HOLDS, cases, check);
    }
}
