package dev.lemmacheck.properties;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Witness;
import dev.lemmacheck.syntax.Worklist;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * A check's way to the two sides of the calculus under test, which may be a mutant. It reports the rules
 * that fire, and it tells a crash of the algorithm from a fault of the harness. One for each thread.
 */
@API(status = API.Status.STABLE)
public final class Trial {
    private final Calculus calculus;
    private final Observer observer;
    private boolean insideAlgorithm;
    private boolean usedAlgorithm;
    private boolean usedSpecification;

    public Trial(Calculus calculus, Observer observer) {
        this.calculus = calculus;
        this.observer = observer;
    }

    /** Tries a case. A crash inside the algorithm falsifies the property; any other is thrown on. */
    public Outcome test(Property property, Case subject) {
        insideAlgorithm = false;
        try {
            return property.check().test(subject, this);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError crash) {
            if (!insideAlgorithm) {
                throw crash;
            }
            return new Outcome.Falsified(
                    "the algorithm crashes with " + crash.getClass().getSimpleName(), "It threw " + crash + ".");
        }
    }

    public Calculus calculus() {
        usedAlgorithm = true;
        usedSpecification = true;
        return calculus;
    }

    public Observer observer() {
        return observer;
    }

    public Language language() {
        return calculus.language();
    }

    public Algorithm algorithm() {
        usedAlgorithm = true;
        return calculus.algorithm().orElseThrow(() -> lacks("algorithm"));
    }

    public Specification specification() {
        usedSpecification = true;
        return calculus.specification().orElseThrow(() -> lacks("declarative system"));
    }

    /** Whether any case so far could have noticed a change to the algorithm. */
    @API(status = API.Status.INTERNAL)
    public boolean usedAlgorithm() {
        return usedAlgorithm;
    }

    /** Whether any case so far could have noticed a change to the declarative system. */
    @API(status = API.Status.INTERNAL)
    public boolean usedSpecification() {
        return usedSpecification;
    }

    /** Whether the algorithm is running now, or was when it threw. */
    @API(status = API.Status.INTERNAL)
    public boolean insideAlgorithm() {
        return insideAlgorithm;
    }

    /** Calls into the algorithm by another way than {@link #run}, so that a crash is laid at its door. */
    public <T> T inAlgorithm(Supplier<T> call) {
        boolean before = insideAlgorithm;
        insideAlgorithm = true;
        T result = call.get();
        insideAlgorithm = before;
        return result;
    }

    public Run run(Worklist input) {
        Algorithm algorithm = algorithm();
        Run run = inAlgorithm(() -> algorithm.run(input));
        for (Step step : run.steps()) {
            observer.fired(step.rule());
        }
        observer.judged(run.verdict() == Verdict.ACCEPT);
        return run;
    }

    public Answer judge(Worklist worklist) {
        return judge(worklist, Witness.NONE);
    }

    public Answer judge(Worklist worklist, Witness hints) {
        Answer answer = specification().judge(worklist, hints);
        observer.asked(!(answer instanceof Answer.Unknown));
        if (answer instanceof Answer.Derivable derivable) {
            observer.judged(true);
            derivable.derivations().forEach(this::report);
        } else if (answer instanceof Answer.NotDerivable) {
            observer.judged(false);
        }
        return answer;
    }

    /** Counts the rules of a derivation that was found by another way than {@link #judge}. */
    @API(status = API.Status.INTERNAL)
    public void report(Derivation derivation) {
        observer.fired(derivation.rule());
        for (Derivation premise : derivation.premises()) {
            report(premise);
        }
    }

    private IllegalStateException lacks(String side) {
        return new IllegalStateException(calculus.name() + " has no " + side);
    }
}
