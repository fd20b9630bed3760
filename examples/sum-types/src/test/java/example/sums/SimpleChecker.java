package example.sums;

import dev.lemmacheck.api.Decision;
import dev.lemmacheck.api.Lemmacheck;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;

/** Stands for a checker of your own: bidirectional, for simple types, and skipping whatever has a quantifier. */
final class SimpleChecker {
    private SimpleChecker() {}

    static Decision decide(Worklist judgment) {
        if (Lemmacheck.print(judgment).contains("forall")) {
            return Decision.UNDECIDED;
        }
        if (judgment.last() instanceof Judgment.Subtype goal) {
            return Decision.of(goal.left().equals(goal.right()));
        }
        if (judgment.last() instanceof Judgment.Check goal) {
            return Decision.of(checks(judgment.rest(), goal.term(), goal.type()));
        }
        return Decision.of(infer(judgment.rest(), ((Judgment.Infer) judgment.last()).term())
                .isPresent());
    }

    private static boolean checks(Worklist context, Term term, Type type) {
        if (term instanceof Term.Lam lam && type instanceof Type.Arrow arrow) {
            return checks(context.push(new Declaration.Binding(lam.parameter(), arrow.from())), lam.body(), arrow.to());
        }
        if (term instanceof Term.Literal literal) {
            return literal.type().equals(type);
        }
        return infer(context, term).equals(Optional.of(type));
    }

    private static Optional<Type> infer(Worklist context, Term term) {
        if (term instanceof Term.Var variable) {
            return Optional.ofNullable(context.typeOf(variable.name()));
        }
        if (term instanceof Term.Anno anno && checks(context, anno.term(), anno.type())) {
            return Optional.of(anno.type());
        }
        if (term instanceof Term.App app
                && infer(context, app.function()).orElse(null) instanceof Type.Arrow arrow
                && checks(context, app.argument(), arrow.from())) {
            return Optional.of(arrow.to());
        }
        return Optional.empty();
    }
}
