package dev.lemmacheck.generators.shrink;

import static dev.lemmacheck.syntax.Continuation.End.DONE;

import dev.lemmacheck.generators.structure.Scopes;
import dev.lemmacheck.generators.structure.Site;
import dev.lemmacheck.generators.structure.Sites;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The passes that put a smaller question in the place of a judgment, much as a rule's premise does. */
final class GoalPasses {
    private static final int MOST_PREMISES = 4;

    private GoalPasses() {}

    /** The last judgment of every part, and then any one judgment, becomes one of its premises. */
    static boolean splitGoals(Sites sites, Predicate<Case> take) {
        Case subject = sites.subject();
        for (int choice = 0; choice < MOST_PREMISES && subject.judgments().size() > 1; choice++) {
            int chosen = choice;
            Case split = EntryPasses.everyPart(subject, part -> {
                List<Worklist> premises = premises(part);
                return chosen < premises.size() ? premises.get(chosen) : part;
            });
            // Going into the domains of a chain of subtypings turns the chain round.
            List<Worklist> reversed = new ArrayList<>(split.judgments());
            Collections.reverse(reversed);
            if (take.test(split) || take.test(new Case(reversed))) {
                return true;
            }
        }
        for (int part = 0; part < subject.judgments().size(); part++) {
            int index = part;
            List<Entry> entries = subject.judgments().get(part).entries();
            for (Worklist at = subject.judgments().get(part); !at.isEmpty(); at = at.rest()) {
                List<Entry> later = entries.subList(at.length(), entries.size());
                if (Pass.any(
                        premises(at), premise -> EntryPasses.withPart(subject, index, premise.pushAll(later)), take)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Worklist> premises(Worklist worklist) {
        List<Worklist> premises = new ArrayList<>();
        Entry goal = worklist.isEmpty() ? null : worklist.last();
        if (goal instanceof Judgment.Subtype subtype) {
            subtypePremises(worklist.rest(), subtype.left(), subtype.right(), premises);
        } else if (goal instanceof Judgment.Check check) {
            checkPremises(worklist.rest(), check.term(), check.type(), premises);
        } else if (goal instanceof Judgment.Yielding yielding) {
            yieldingPremises(worklist.rest(), yielding, premises);
        }
        return premises;
    }

    private static void subtypePremises(Worklist context, Type left, Type right, List<Worklist> premises) {
        if (left instanceof Type.Arrow a && right instanceof Type.Arrow b) {
            premises.add(context.push(new Judgment.Subtype(a.to(), b.to())));
            premises.add(context.push(new Judgment.Subtype(b.from(), a.from())));
        } else if (left instanceof Type.Forall a && right instanceof Type.Forall b) {
            Judgment bodies = new Judgment.Subtype(a.body(), b.open(new Type.Var(a.variable())));
            premises.add(context.push(new Declaration.TypeVar(a.variable(), a.bound()))
                    .push(bodies));
            premises.add(context.push(new Declaration.SubVar(a.variable(), a.bound()))
                    .push(bodies));
            premises.add(context.push(new Judgment.Subtype(a.bound(), b.bound())));
            premises.add(context.push(new Judgment.Subtype(b.bound(), a.bound())));
        } else if (left instanceof Type.Forall a) {
            Judgment opened = new Judgment.Subtype(a.open(new Type.Ex(a.variable())), right);
            premises.add(context.push(new Declaration.ExVar(a.variable())).push(opened));
        } else if (right instanceof Type.Forall b) {
            premises.add(context.push(new Declaration.TypeVar(b.variable(), b.bound()))
                    .push(new Judgment.Subtype(left, b.body())));
        }
    }

    private static void checkPremises(Worklist context, Term term, Type type, List<Worklist> premises) {
        premises.add(context.push(new Judgment.Infer(term, DONE)));
        if (term instanceof Term.Lam lam && type instanceof Type.Arrow arrow) {
            premises.add(context.push(new Declaration.Binding(lam.parameter(), arrow.from()))
                    .push(new Judgment.Check(lam.body(), arrow.to())));
        } else if (term instanceof Term.Anno anno) {
            premises.add(context.push(new Judgment.Subtype(anno.type(), type)));
        } else if (term instanceof Term.TLam lam) {
            premises.add(context.push(new Judgment.Subtype(lam.quantified(), type)));
        } else if (term instanceof Term.Var var) {
            Worklist rest = Worklist.of(context.entries().stream()
                    .filter(entry -> !(entry instanceof Declaration.Binding binding
                            && binding.name().equals(var.name())))
                    .toList());
            premises.add(rest.push(new Judgment.Subtype(Objects.requireNonNull(context.typeOf(var.name())), type)));
        }
        if (type instanceof Type.Forall forall) {
            premises.add(context.push(new Declaration.TypeVar(forall.variable(), forall.bound()))
                    .push(new Judgment.Check(term, forall.body())));
        }
    }

    /** The judgment with its continuation cut short, and the continuation on its own. */
    private static void yieldingPremises(Worklist context, Judgment.Yielding judgment, List<Worklist> premises) {
        if (judgment.then() instanceof Continuation.Pending pending) {
            premises.add(context.push(withThen(judgment, DONE)));
            Parts.forEachType(judgment, type -> premises.add(context.push(pending.resume(type))));
            if (pending.resume(Type.Base.UNIT) instanceof Judgment.Yielding next) {
                premises.add(context.push(withThen(judgment, next.then())));
                premises.add(context.push(withThen(judgment, Continuation.awaiting(withThen(next, DONE)))));
            }
        }
        if (judgment instanceof Judgment.Infer infer && infer.then() instanceof Continuation.ThenSubtype then) {
            premises.add(context.push(new Judgment.Check(infer.term(), then.right())));
        } else if (judgment instanceof Judgment.Apply apply && apply.function() instanceof Type.Arrow arrow) {
            premises.add(context.push(new Judgment.Check(apply.argument(), arrow.from())));
        }
    }

    private static Judgment withThen(Judgment.Yielding judgment, Continuation then) {
        if (judgment instanceof Judgment.Match match) {
            return new Judgment.Match(match.type(), then);
        }
        if (judgment instanceof Judgment.Apply apply) {
            return new Judgment.Apply(apply.function(), apply.argument(), then);
        }
        return judgment instanceof Judgment.TypeApply apply
                ? new Judgment.TypeApply(apply.function(), apply.argument(), then)
                : new Judgment.Infer(((Judgment.Infer) judgment).term(), then);
    }

    /** In a case of one part, a subterm becomes the goal: inferred, or checked against a type of the case. */
    static boolean liftTerm(Sites sites, Predicate<Case> take) {
        for (Site<Term> site : liftable(sites) ? sites.terms() : List.<Site<Term>>of()) {
            if (take.test(alone(site.scope(), new Judgment.Infer(site.node(), DONE)))
                    || Pass.any(
                            sites.types(),
                            type -> alone(wider(site, type), new Judgment.Check(site.node(), type.node())),
                            take)) {
                return true;
            }
        }
        return false;
    }

    /** In a case of one part, two of its types are compared directly. */
    static boolean compareTypes(Sites sites, Predicate<Case> take) {
        for (Site<Type> left : liftable(sites) ? sites.types() : List.<Site<Type>>of()) {
            if (Pass.any(
                    sites.types(),
                    right -> alone(wider(left, right), new Judgment.Subtype(left.node(), right.node())),
                    take)) {
                return true;
            }
        }
        return false;
    }

    private static boolean liftable(Sites sites) {
        return sites.subject().judgments().size() == 1
                && sites.types().size() <= TypeAndTermPasses.MOST_SITES_FOR_PAIRS;
    }

    private static Worklist wider(Site<?> one, Site<?> other) {
        return one.scope().length() >= other.scope().length() ? one.scope() : other.scope();
    }

    /** The goal under just those declarations of the scope that it needs. */
    private static Case alone(Worklist scope, Judgment goal) {
        Set<Type.Variable> types = new HashSet<>();
        Set<Name> terms = new HashSet<>();
        List<Entry> kept = new ArrayList<>();
        for (Worklist at = scope.push(goal); !at.isEmpty(); at = at.rest()) {
            Entry entry = at.last();
            if (kept.isEmpty()
                    || (entry instanceof Declaration.Binding binding
                            ? terms.remove(binding.name())
                            : types.remove(Scopes.variable(entry)))) {
                kept.add(0, entry);
                Parts.forEach(entry, type -> types.addAll(Types.free(type)), term -> {
                    terms.addAll(Terms.free(term));
                    Terms.freeTypeVariables(term).forEach(name -> types.add(new Type.Var(name)));
                });
            }
        }
        return Case.of(Worklist.of(kept));
    }
}
