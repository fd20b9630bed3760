package dev.lemmacheck.properties.targets;

import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;

/** Recognises the cases that the lemmas about targets speak of. */
public final class Shapes {
    public static final Outcome NO_INFERENCE = new Outcome.Vacuous("not one judgment of the form e =>");

    private Shapes() {}

    /** The case's judgment, if it has just one and its context is declarative. */
    public static Optional<Judgment> plainJudgment(Case subject) {
        if (subject.judgments().size() != 1 || subject.first().isEmpty()) {
            return Optional.empty();
        }
        boolean declarative = subject.first().rest().entries().stream()
                .allMatch(entry -> entry instanceof Declaration.Rigid || entry instanceof Declaration.Binding);
        return declarative && subject.first().last() instanceof Judgment judgment
                ? Optional.of(judgment)
                : Optional.empty();
    }

    /** The term of a case {@code context |- e =>}. */
    public static Optional<Term> inferredTerm(Case subject) {
        return plainJudgment(subject)
                .filter(judgment -> judgment instanceof Judgment.Infer infer && infer.then() == Continuation.End.DONE)
                .map(judgment -> ((Judgment.Infer) judgment).term());
    }

    /** The type, with its variables spelt as the context's printing spells them. */
    public static String print(Worklist context, Type type) {
        Printer printer = Printer.ascii();
        context.entries().forEach(printer::print);
        return printer.print(type);
    }
}
