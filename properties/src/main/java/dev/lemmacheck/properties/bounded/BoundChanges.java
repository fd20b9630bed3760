package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Contexts;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.properties.common.Lemma;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Reasoner;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lemma 3.4: a subtype variable's bound may be lowered, and the variable replaced by a type below its bound. The case
 * is {@code G1, ~a <: D, G2 |- A <: B} and {@code G1 |- C <: D}, whose context says which variable is meant.
 */
final class BoundChanges {
    private static final String PREMISES = "If G1, ~a <: D, G2 |- A <: B and G1 |- C <: D, then ";

    private BoundChanges() {}

    /** The first premise, cut at the variable, with the second's C. {@code after} is G2 and the judgment. */
    private record Cut(Worklist before, Declaration.SubVar variable, List<Entry> after, Type lower) {
        Type.Var name() {
            return new Type.Var(variable.name());
        }

        boolean isUsed() {
            List<Type> types = new ArrayList<>();
            after.forEach(entry -> Parts.forEachType(entry, types::add));
            return types.stream().anyMatch(type -> Types.mentions(type, name()));
        }
    }

    static Property narrowing(Profile profile) {
        return property("narrowing", "Lemma 3.4 (1)", "G1, ~a <: C, G2 |- A <: B.", profile, BoundChanges::narrow);
    }

    static Property stability(Profile profile) {
        return property(
                "stability", "Lemma 3.4 (2)", "G1, [C/a]G2 |- [C/a]A <: [C/a]B.", profile, BoundChanges::replace);
    }

    private static Outcome narrow(Cut cut, Reasoner reasoner) {
        Worklist conclusion = cut.before()
                .push(new Declaration.SubVar(cut.variable().name(), cut.lower()))
                .pushAll(cut.after());
        return Outcomes.trivialIf(
                Alpha.equal(cut.lower(), cut.variable().bound()),
                "the two bounds are the same",
                reasoner.conclude("lowering a bound breaks subtyping", conclusion));
    }

    private static Outcome replace(Cut cut, Reasoner reasoner) {
        Worklist rest = Worklist.of(cut.after()).mapTypes(type -> Substitution.apply(type, cut.name(), cut.lower()));
        return reasoner.conclude(
                "replacing a subtype variable breaks subtyping", cut.before().pushAll(rest.entries()));
    }

    private static Property property(
            String name,
            String source,
            String conclusion,
            Profile profile,
            BiFunction<Cut, Reasoner, Outcome> conclude) {
        return new Lemma(name, source, PREMISES + conclusion, profile)
                .onTwo(
                        Judgment.Subtype.class,
                        Judgment.Subtype.class,
                        (whole, bound, reasoner) -> {
                            Cut cut = cut(whole, bound);
                            if (cut == null) {
                                return Outcomes.MISFIT;
                            }
                            Outcome outcome = reasoner.given(
                                    List.of(whole.worklist(), bound.worklist()), () -> conclude.apply(cut, reasoner));
                            boolean reflexive = Alpha.equal(
                                    whole.judgment().left(), whole.judgment().right());
                            return Outcomes.trivialIf(
                                    reflexive || !cut.isUsed(),
                                    "the two types are the same, or the variable is unused",
                                    outcome);
                        },
                        BoundChanges::draw);
    }

    private static @Nullable Cut cut(Sequent<Judgment.Subtype> whole, Sequent<Judgment.Subtype> bound) {
        List<Entry> entries = whole.worklist().entries();
        int at = bound.context().length();
        if (at < entries.size()
                && entries.get(at) instanceof Declaration.SubVar variable
                && Alpha.equal(variable.bound(), bound.judgment().right())
                && Contexts.same(Worklist.of(entries.subList(0, at)), bound.context())) {
            return new Cut(
                    bound.context(),
                    variable,
                    entries.subList(at + 1, entries.size()),
                    bound.judgment().left());
        }
        return null;
    }

    private static Case draw(Maker maker, int size) {
        BoundedVariable variable =
                BoundedVariable.draft(maker, Drafts.variables(maker, Worklist.EMPTY, size / 6), size);
        Worklist context = Drafts.variables(maker, variable.scope(), size / 12);
        return Case.of(
                context.push(variable.subtyping(maker, context, size)),
                variable.before()
                        .push(new Judgment.Subtype(
                                variable.chain().lower(), variable.chain().middle())));
    }
}
