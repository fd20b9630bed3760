package dev.lemmacheck.properties.common;

import static dev.lemmacheck.syntax.Continuation.End.DONE;
import static dev.lemmacheck.syntax.Language.Form.MATCHING;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * Typing survives when term variables get subtypes. The case is a typing judgment under {@code G}, and the same
 * term's judgment under {@code G'}; the subtyping premises are read off the places where the two differ.
 */
@API(status = API.Status.INTERNAL)
public final class ContextSubsumption {
    private static final String TWO_CLAUSES =
            "Let G' <: G: the same declarations, but each x : A may have a subtype of A. "
                    + "(1) If G |- e <= A and G |- A <: A', then G' |- e <= A'. "
                    + "(2) If G |- e => A, then G' |- e => A' for some A' with G |- A' <: A.";
    private static final String APPLICATION_CLAUSE =
            " (3) If G |- A * e =>> C and G |- A' <: A, then G' |- A' * e =>> C' for some C' with G |- C' <: C.";

    private ContextSubsumption() {}

    public static Property property(String source, Profile profile) {
        return new Lemma(
                        "context-subsumption",
                        source,
                        TWO_CLAUSES + (hasApplication(profile.language()) ? APPLICATION_CLAUSE : ""),
                        profile)
                .onTwo(Judgment.class, Judgment.class, ContextSubsumption::test, ContextSubsumption::draw);
    }

    /** Matching takes the place of the application judgment, and has a lemma of its own. */
    private static boolean hasApplication(Language language) {
        return !language.has(MATCHING);
    }

    private static Outcome test(Sequent<Judgment> wide, Sequent<Judgment> narrow, Reasoner reasoner) {
        if (wide.context().length() != narrow.context().length()) {
            return Outcomes.MISFIT;
        }
        List<Worklist> subContext = new ArrayList<>();
        Set<Name> narrowed = new HashSet<>();
        Worklist left = narrow.context();
        for (Worklist right = wide.context(); !right.isEmpty(); right = right.rest(), left = left.rest()) {
            if (Contexts.same(left.last(), right.last())) {
                continue;
            }
            if (!(left.last() instanceof Declaration.Binding lower
                    && right.last() instanceof Declaration.Binding upper
                    && lower.name().equals(upper.name()))) {
                return Outcomes.MISFIT;
            }
            subContext.add(right.rest().push(new Judgment.Subtype(lower.type(), upper.type())));
            narrowed.add(upper.name());
        }
        Set<Name> used = new HashSet<>();
        Parts.forEachTerm(wide.judgment(), term -> used.addAll(Terms.free(term)));
        return Outcomes.trivialIf(
                Collections.disjoint(narrowed, used),
                "the term uses no variable that was narrowed",
                clause(wide, narrow, subContext, reasoner));
    }

    private static Outcome clause(
            Sequent<Judgment> wide, Sequent<Judgment> narrow, List<Worklist> subContext, Reasoner reasoner) {
        Worklist context = wide.context();
        List<Worklist> premises = new ArrayList<>(subContext);
        if (wide.judgment() instanceof Judgment.Check given
                && narrow.judgment() instanceof Judgment.Check wanted
                && Alpha.equal(given.term(), wanted.term())) {
            premises.addAll(List.of(wide.worklist(), context.push(new Judgment.Subtype(given.type(), wanted.type()))));
            return reasoner.given(
                    premises, () -> reasoner.conclude("checking fails under the subcontext", narrow.worklist()));
        }
        Function<Continuation, Judgment> again;
        if (wide.judgment() instanceof Judgment.Infer given
                && narrow.judgment() instanceof Judgment.Infer wanted
                && Alpha.equal(given.term(), wanted.term())) {
            again = then -> new Judgment.Infer(wanted.term(), then);
        } else if (hasApplication(reasoner.language())
                && wide.judgment() instanceof Judgment.Apply given
                && narrow.judgment() instanceof Judgment.Apply wanted
                && Alpha.equal(given.argument(), wanted.argument())) {
            premises.add(context.push(new Judgment.Subtype(wanted.function(), given.function())));
            again = then -> new Judgment.Apply(wanted.function(), wanted.argument(), then);
        } else {
            return Outcomes.MISFIT;
        }
        Function<Type, Outcome> conclude = result -> reasoner.conclude(
                "no subtype of the result is found under the subcontext",
                narrow.context().push(again.apply(new Continuation.ThenSubtype(result))));
        return reasoner.given(premises, () -> reasoner.givenResult(wide.worklist(), conclude));
    }

    private static Case draw(Maker maker, int size) {
        Worklist context = maker.context(size / 6);
        int clause = maker.dice().below(hasApplication(maker.profile().language()) ? 3 : 2);
        int budget = 1 + Drafts.share(maker, size, 3);
        OpenTerm open = OpenTerm.draft(
                maker, () -> clause == 1 ? maker.inferring(context, budget) : maker.checking(context, budget));
        Worklist wide = open.scope();
        Worklist narrow = narrowed(maker, wide, open.term());
        if (clause == 0) {
            return Case.of(
                    wide.push(new Judgment.Check(open.term(), open.type())),
                    narrow.push(new Judgment.Check(open.term(), maker.supertype(wide, open.type()))));
        }
        if (clause == 1) {
            return Case.of(
                    wide.push(new Judgment.Infer(open.term(), Drafts.steering(maker, open.type()))),
                    narrow.push(new Judgment.Infer(open.term(), DONE)));
        }
        Type result = maker.type(wide, Drafts.share(maker, size, 12));
        Type function = maker.function(wide, new Type.Arrow(open.type(), result));
        return Case.of(
                wide.push(new Judgment.Apply(function, open.term(), Drafts.steering(maker, result))),
                narrow.push(new Judgment.Apply(maker.subtype(wide, function), open.term(), DONE)));
    }

    /** Gives a subtype to about two of the variables that the term uses. */
    private static Worklist narrowed(Maker maker, Worklist context, Term term) {
        Set<Name> used = Terms.free(term);
        Worklist narrow = Worklist.EMPTY;
        for (Entry entry : context.entries()) {
            narrow = narrow.push(
                    entry instanceof Declaration.Binding binding
                                    && used.contains(binding.name())
                                    && maker.dice().below(used.size() + 1) < 2
                            ? new Declaration.Binding(binding.name(), Drafts.below(maker, narrow, binding.type()))
                            : entry);
        }
        return narrow;
    }
}
