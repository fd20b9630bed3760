package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.Definitions;
import dev.lemmacheck.algorithmic.dk.OrderedContext;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lemma 29 of the appendix, which is false: its premises let a variable of {@code GR} stand in {@code DL}. */
final class ParallelAdmissibility {
    private ParallelAdmissibility() {}

    static Property property(Cases cases) {
        return new Property(
                "parallel-admissibility",
                "Lemma 29 of the appendix",
                "If GL --> DL and GL, GR --> DL, DR, then GL, ^a, GR --> DL, ^a, DR.",
                Expectation.REFUTED,
                cases,
                new OrderedCheck(ParallelAdmissibility::test));
    }

    /** A case is the two sides of the conclusion. Any variable that is unsolved and unused in both may be {@code ^a}. */
    private static Outcome test(Case subject, Trial trial) {
        if (!ExtensionLemmas.isTwoContexts(subject)) {
            return Outcomes.MISFIT;
        }
        Definitions definitions = OrderedCheck.algorithm(trial).definitions();
        Worklist smaller = subject.first();
        Worklist larger = subject.judgments().get(1);
        Outcome outcome = ExtensionLemmas.NO_EXTENSION;
        for (Type.Ex variable : OrderedContext.of(smaller).unsolved()) {
            Optional<Split> left = Split.at(smaller, variable, trial);
            Optional<Split> right = Split.at(larger, variable, trial);
            if (left.isPresent()
                    && right.isPresent()
                    && definitions.isExtendedBy(left.get().prefix(), right.get().prefix())
                    && definitions.isExtendedBy(left.get().whole(), right.get().whole())) {
                if (!definitions.isExtendedBy(smaller, larger)) {
                    return refutation(variable, left.get(), right.get());
                }
                outcome = Outcomes.heldIf(!smaller.equals(larger), "the contexts are equal");
            }
        }
        return outcome;
    }

    private static Outcome refutation(Type.Ex variable, Split left, Split right) {
        Printer printer = Printer.ascii();
        return new Outcome.Falsified(
                "the insertion breaks the extension",
                "Take " + printer.print(variable) + " for ^a. Then GL is " + quoted(left.prefix(), printer) + ", DL is "
                        + quoted(right.prefix(), printer)
                        + ", and both premises hold; but the second context does not extend the first.");
    }

    private static String quoted(Worklist context, Printer printer) {
        return context.isEmpty() ? "empty" : "`" + printer.print(context) + "`";
    }

    /**
     * A context with one variable taken out.
     *
     * @param prefix what stood to its left
     */
    private record Split(Worklist prefix, Worklist whole) {
        static Optional<Split> at(Worklist context, Type.Ex variable, Trial trial) {
            List<Entry> entries = new ArrayList<>(context.entries());
            int position = entries.indexOf(new Declaration.ExVar(variable.name()));
            if (position < 0) {
                return Optional.empty();
            }
            entries.remove(position);
            return Optional.of(new Split(Worklist.of(entries.subList(0, position)), Worklist.of(entries)))
                    .filter(split -> WellFormed.is(split.whole(), trial.language()));
        }
    }
}
