package dev.lemmacheck.properties.targets;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.targets.Encoding;
import dev.lemmacheck.declarative.targets.IllTyped;
import dev.lemmacheck.declarative.targets.Target;
import dev.lemmacheck.declarative.targets.TargetPrinter;
import dev.lemmacheck.declarative.targets.TargetTerm;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Contexts;
import dev.lemmacheck.properties.common.Listed;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Every well-typed term of a target, once annotated, infers its type. A case is {@code context |- e =>}, where
 * {@code e} encodes the target's term.
 */
@API(status = API.Status.INTERNAL)
public record TargetCompleteness(Target target, Encoding encoding, Annotator annotator) implements Check {
    /** Makes the witness that the theorem promises. */
    @FunctionalInterface
    public interface Annotator {
        /** Where the encoding of a term is its annotated form. */
        Annotator AS_ENCODED = (encoded, decoded) -> List.of(encoded);

        /** The judgment {@code e' =>}, then any others that it rests on. */
        List<Worklist> annotate(Worklist encoded, TargetTerm decoded);
    }

    public Property property(String name, String source, String statement, Profile profile) {
        Cases cases = new Listed(TargetTermMaker.cases(profile.language(), target, encoding), profile.typings());
        return new Property(name, source, statement, Expectation.HOLDS, cases, this);
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        Optional<Term> term = Sequent.inferredTerm(subject);
        if (term.isEmpty()) {
            return Outcomes.MISFIT;
        }
        Worklist context = subject.first().rest();
        TargetTerm decoded;
        Type type;
        try {
            decoded = encoding.decode(target, context, term.get());
            type = target.typeOf(context, decoded);
        } catch (IllTyped refused) {
            return new Outcome.Vacuous("not well typed in the target");
        }
        Outcome outcome = infers(annotator.annotate(subject.first(), decoded), type, trial);
        if (outcome instanceof Outcome.Falsified failure) {
            String premise = "In %s, %s has the type %s. "
                    .formatted(target.name(), TargetPrinter.print(context, decoded), Contexts.print(context, type));
            return new Outcome.Falsified(
                    failure.cause(), premise + failure.detail(), failure.related(), failure.step());
        }
        boolean atom = decoded instanceof TargetTerm.Var || decoded instanceof TargetTerm.Literal;
        return Outcomes.trivialIf(atom, "a lone variable or literal", outcome);
    }

    private static Outcome infers(List<Worklist> judgments, Type type, Trial trial) {
        Outcome outcome = Outcome.HELD;
        for (Worklist judgment : judgments) {
            Answer answer = trial.judge(judgment);
            if (answer instanceof Answer.NotDerivable) {
                return new Outcome.Falsified(
                        "the annotated term has no derivation", "Annotated, it is not derivable.", judgment);
            }
            if (!(answer instanceof Answer.Derivable derivable)) {
                outcome = new Outcome.Inconclusive("the search could not decide the annotated term");
            } else if (derivable.derivations().get(0).claim() instanceof Claim.Infers claim
                    && !Alpha.equal(claim.result(), type)) {
                // Every lambda of the term is checked and every instance is written, so it infers one type only.
                return new Outcome.Falsified(
                        "the annotated term infers another type",
                        "Annotated, it infers " + Contexts.print(judgment.rest(), claim.result()) + ".",
                        judgment);
            }
        }
        return outcome;
    }
}
