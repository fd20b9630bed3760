package dev.lemmacheck.declarative.targets.dk;

import dev.lemmacheck.declarative.targets.TargetTerm;
import dev.lemmacheck.declarative.targets.TypeAssignment;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Renaming;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * The witness of Theorem 1: the subject of a type assignment derivation, annotated wherever a term must synthesise
 * and would not, or would synthesise another type.
 *
 * <p>In the paper an annotation may mention a variable that an enclosing {@code forall} introduces. The notation has
 * no scoped type variables, so a subterm {@code (e : forall a. A)} in which {@code e} mentions {@code a} is cut out.
 * A new variable of that type takes its place, and its premise {@code a |- e <= A} becomes a judgment of its own.
 */
@API(status = API.Status.INTERNAL)
public final class Decoration {
    private final TypeAssignment assignment = new TypeAssignment();
    private final List<Declaration.Binding> standIns = new ArrayList<>();
    private final List<Worklist> judgments = new ArrayList<>();

    private Decoration() {}

    /**
     * The judgment {@code e' =>}, in which the context keeps its names, then the premises that were cut out of it.
     *
     * @param derivation well typed, and made by the rules of Figure 5 alone
     */
    public static List<Worklist> of(Worklist context, TargetTerm derivation) {
        Decoration decoration = new Decoration();
        Term term = decoration.synthesising(context, derivation);
        Worklist whole = decoration.withStandIns(context, term).push(new Judgment.Infer(term, Continuation.End.DONE));
        decoration.judgments.add(0, whole);
        return List.copyOf(decoration.judgments);
    }

    private Term synthesising(Worklist context, TargetTerm derivation) {
        if (derivation instanceof TargetTerm.Ascribe ascribe) {
            return synthesising(context, ascribe.term());
        }
        if (derivation instanceof TargetTerm.App app) {
            return new Term.App(synthesising(context, app.function()), checking(context, app.argument()));
        }
        if (derivation instanceof TargetTerm.Var || derivation instanceof TargetTerm.Literal) {
            return TypeAssignment.subject(derivation);
        }
        if (derivation instanceof TargetTerm.Lam
                || derivation instanceof TargetTerm.TLam
                || derivation instanceof TargetTerm.TApp) {
            return new Term.Anno(checking(context, derivation), assignment.typeOf(context, derivation));
        }
        throw new IllegalArgumentException("Figure 5 has no rule for " + derivation);
    }

    private Term checking(Worklist context, TargetTerm derivation) {
        if (derivation instanceof TargetTerm.Ascribe ascribe) {
            return checking(context, ascribe.term());
        }
        if (derivation instanceof TargetTerm.Lam lam) {
            Worklist inner = context.push(new Declaration.Binding(lam.parameter(), lam.type()));
            return new Term.Lam(lam.parameter(), checking(inner, lam.body()));
        }
        if (derivation instanceof TargetTerm.TLam lam) {
            return generalising(context, lam.apartFrom(context));
        }
        // Subsumption does the work of the rule that eliminates a quantifier.
        return synthesising(context, derivation instanceof TargetTerm.TApp app ? app.term() : derivation);
    }

    private Term generalising(Worklist context, TargetTerm.TLam lam) {
        Worklist inner = context.push(new Declaration.TypeVar(lam.variable(), lam.bound()));
        Term body = checking(inner, lam.body());
        if (!Terms.freeTypeVariables(body).contains(lam.variable())) {
            return body;
        }
        Type bodyType = assignment.typeOf(inner, lam.body());
        judgments.add(Renaming.apart(withStandIns(inner, body).push(new Judgment.Check(body, bodyType))));
        Name name = new Name("cut", Integer.MIN_VALUE + standIns.size());
        Type type = new Type.Forall(lam.variable(), lam.bound(), bodyType);
        standIns.add(new Declaration.Binding(name, type));
        // The annotation shows an enclosing quantifier that its variable is mentioned here.
        return new Term.Anno(new Term.Var(name), type);
    }

    private Worklist withStandIns(Worklist context, Term term) {
        Set<Name> free = Terms.free(term);
        return context.pushAll(
                standIns.stream().filter(each -> free.contains(each.name())).toList());
    }
}
