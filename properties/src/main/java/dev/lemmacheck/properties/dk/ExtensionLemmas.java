package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.Definitions;
import dev.lemmacheck.algorithmic.dk.OrderedContext;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lemmas about context extension. */
final class ExtensionLemmas {
    private static final Outcome NO_EXTENSION = new Outcome.Vacuous("the contexts are not related by extension");

    private ExtensionLemmas() {}

    static List<Property> over(OrderedCases cases) {
        return List.of(
                new Property(
                        "complete-context-stability",
                        "Section 4.1",
                        "If G --> O, then [O]G = [O]O.",
                        Expectation.HOLDS,
                        cases.completions(),
                        new OrderedCheck(ExtensionLemmas::stability)),
                new Property(
                        "typing-extension",
                        "Section 6",
                        "If G |- e <= A -| D, or G |- e => A -| D, or G |- A * e =>> C -| D, then G --> D.",
                        Expectation.HOLDS,
                        cases.typings(),
                        new OrderedCheck(ExtensionLemmas::typingExtension)),
                new Property(
                        "parallel-admissibility",
                        "Lemma 29 of the appendix",
                        "If GL --> DL and GL, GR --> DL, DR, then GL, ^a, GR --> DL, ^a, DR.",
                        Expectation.REFUTED,
                        cases.parallelExtensions(),
                        new OrderedCheck(ExtensionLemmas::parallelAdmissibility)));
    }

    /** A case is {@code G} and {@code O}. */
    private static Outcome stability(Case subject, Trial trial) {
        if (!isTwoContexts(subject)) {
            return OrderedCheck.MISSHAPEN;
        }
        Worklist context = subject.first();
        Worklist complete = subject.judgments().get(1);
        if (!OrderedContext.of(complete).unsolved().isEmpty()) {
            return new Outcome.Vacuous("the second context is not complete");
        }
        if (!OrderedCheck.algorithm(trial).definitions().isExtendedBy(context, complete)) {
            return NO_EXTENSION;
        }
        Optional<Worklist> applied = Completions.apply(complete, context);
        if (!applied.equals(Completions.apply(complete, complete))) {
            return new Outcome.Falsified(
                    "the two applications differ",
                    "[O]G is "
                            + applied.map(each -> "`" + Printer.ascii().print(each) + "`")
                                    .orElse("undefined") + ", unlike [O]O.");
        }
        return OrderedCheck.heldIf(
                !context.equals(complete) && !context.equals(context.mapTypes(OrderedContext.of(complete)::apply)),
                "the contexts are equal, or no solution applies");
    }

    private static Outcome typingExtension(Case subject, Trial trial) {
        Worklist input = subject.first();
        if (!OrderedCheck.endsInJudgment(input) || input.last() instanceof Judgment.Subtype) {
            return OrderedCheck.MISSHAPEN;
        }
        Worklist output = OrderedCheck.run(trial, input).output().orElse(null);
        if (output == null) {
            return OrderedCheck.NOT_ACCEPTED;
        }
        if (!WellFormed.is(output, trial.language())
                || !OrderedCheck.algorithm(trial).definitions().isExtendedBy(input.rest(), output)) {
            return new Outcome.Falsified(
                    "the output context does not extend the input context",
                    "The output context is `" + Printer.ascii().print(output) + "`.");
        }
        return OrderedCheck.heldIf(!output.equals(input.rest()), "the context does not change");
    }

    /** A case is the two sides of the conclusion. Any variable that is unsolved and unused in both may be {@code ^a}. */
    private static Outcome parallelAdmissibility(Case subject, Trial trial) {
        if (!isTwoContexts(subject)) {
            return OrderedCheck.MISSHAPEN;
        }
        Definitions definitions = OrderedCheck.algorithm(trial).definitions();
        Worklist smaller = subject.first();
        Worklist larger = subject.judgments().get(1);
        Outcome outcome = NO_EXTENSION;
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
                outcome = OrderedCheck.heldIf(!smaller.equals(larger), "the contexts are equal");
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

    private static boolean isTwoContexts(Case subject) {
        return subject.judgments().size() == 2 && subject.judgments().stream().noneMatch(OrderedCheck::endsInJudgment);
    }
}
