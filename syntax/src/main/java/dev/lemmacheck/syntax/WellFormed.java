package dev.lemmacheck.syntax;

import static dev.lemmacheck.syntax.Language.Form.BOUNDS;
import static dev.lemmacheck.syntax.Language.Form.EXISTENTIALS;
import static dev.lemmacheck.syntax.Language.Form.LET;
import static dev.lemmacheck.syntax.Language.Form.MATCHING;
import static dev.lemmacheck.syntax.Language.Form.ORDERED_CONTEXTS;
import static dev.lemmacheck.syntax.Language.Form.SUBTYPE_VARIABLES;
import static dev.lemmacheck.syntax.Language.Form.TOP_AND_BOT;
import static dev.lemmacheck.syntax.Language.Form.TYPE_ABSTRACTION;
import static dev.lemmacheck.syntax.Language.Form.TYPE_APPLICATION;
import static dev.lemmacheck.syntax.Language.Form.UNUSED_QUANTIFIERS;
import static dev.lemmacheck.syntax.Language.Form.WORKLISTS;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Continuation.Pending;
import dev.lemmacheck.syntax.Language.Form;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Well-formedness. Every name is in scope and every form is in the language; a quantifier's variable is
 * used, where the language asks it; terms mention no existential variable; and subtype variables stand
 * only in subtyping judgments and in the bounds of subtype variables.
 *
 * <p>No declaration and no binder of a term rebinds a {@link Name} that is in scope, so rules can move a
 * term's binder into the context as it is. Quantifiers may rebind.
 */
@API(status = API.Status.STABLE)
public final class WellFormed {
    /** Where a type stands, which decides the kinds of variable that it may mention. */
    private enum Place {
        SUBTYPING,
        TYPING,
        TERM
    }

    private final Language language;
    private @Nullable String fault;

    private WellFormed(Language language) {
        this.language = language;
    }

    /** What is wrong with the worklist, if anything. */
    public static Optional<String> fault(Worklist worklist, Language language) {
        WellFormed check = new WellFormed(language);
        for (Worklist at = worklist; !at.isEmpty(); at = at.rest()) {
            if (at.length() < worklist.length() && at.last() instanceof Judgment) {
                check.needs(WORKLISTS);
            }
            check.last(at);
        }
        return Optional.ofNullable(check.fault);
    }

    /** What is wrong with the rightmost entry, if anything. */
    static Optional<String> faultOfLast(Worklist worklist, Language language) {
        WellFormed check = new WellFormed(language);
        check.last(worklist);
        return Optional.ofNullable(check.fault);
    }

    public static boolean is(Worklist worklist, Language language) {
        return fault(worklist, language).isEmpty();
    }

    public static boolean is(Case subject, Language language) {
        for (Worklist part : subject.judgments()) {
            if (!is(part, language)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the type is well formed under the context. It may mention variables of every kind. */
    public static boolean is(Worklist context, Type type, Language language) {
        WellFormed check = new WellFormed(language);
        check.type(context, type, Place.SUBTYPING);
        return check.fault == null;
    }

    private void last(Worklist worklist) {
        if (worklist.last() instanceof Declaration declaration) {
            declaration(worklist.rest(), declaration);
        } else {
            judgment(worklist.rest(), (Judgment) worklist.last());
        }
    }

    private void declaration(Worklist scope, Declaration declaration) {
        Name name = declaration.name();
        if (declaration instanceof Declaration.Binding binding) {
            type(scope, binding.type(), Place.TYPING);
            unshadowed(scope.typeOf(name) == null, name);
        } else if (declaration instanceof Declaration.TypeVar variable) {
            bound(scope, variable.bound(), Place.TYPING);
            unshadowed(scope.rigid(name) == null, name);
        } else if (declaration instanceof Declaration.SubVar variable) {
            needs(SUBTYPE_VARIABLES);
            bound(scope, variable.bound(), Place.SUBTYPING);
            unshadowed(scope.rigid(name) == null, name);
        } else {
            needs(declaration instanceof Declaration.ExVar ? EXISTENTIALS : ORDERED_CONTEXTS);
            unshadowed(!scope.declaresExistential(name), name);
            if (declaration instanceof Declaration.Marker) {
                unshadowed(!scope.entries().contains(declaration), name);
            } else if (declaration instanceof Declaration.Solved solved) {
                type(scope, solved.solution(), Place.TYPING);
                if (quantified(solved.solution())) {
                    fail("the solution of ^" + name.text() + " is no monotype");
                }
            }
        }
    }

    private static boolean quantified(Type type) {
        return type instanceof Type.Forall
                || (type instanceof Type.Arrow arrow && (quantified(arrow.from()) || quantified(arrow.to())))
                || (type instanceof Type.Con con && con.arguments().stream().anyMatch(WellFormed::quantified));
    }

    private void judgment(Worklist scope, Judgment judgment) {
        if (judgment instanceof Judgment.Subtype subtype) {
            type(scope, subtype.left(), Place.SUBTYPING);
            type(scope, subtype.right(), Place.SUBTYPING);
        } else if (judgment instanceof Judgment.Check check) {
            term(scope, check.term());
            type(scope, check.type(), Place.TYPING);
        } else if (judgment instanceof Judgment.Infer infer) {
            term(scope, infer.term());
            then(scope, infer.then(), Type.Base.UNIT);
        } else if (judgment instanceof Judgment.Match match) {
            needs(MATCHING);
            type(scope, match.type(), Place.TYPING);
            then(scope, match.then(), new Type.Arrow(Type.Base.UNIT, Type.Base.UNIT));
        } else if (judgment instanceof Judgment.Apply apply) {
            if (language.has(MATCHING) && !(apply.function() instanceof Type.Arrow)) {
                fail("only an arrow, or the result of matching, is applied with * in " + language.name());
            }
            type(scope, apply.function(), Place.TYPING);
            term(scope, apply.argument());
            then(scope, apply.then(), Type.Base.UNIT);
        } else if (judgment instanceof Judgment.TypeApply apply) {
            needs(TYPE_APPLICATION);
            type(scope, apply.function(), Place.TYPING);
            type(scope, apply.argument(), Place.TERM);
            then(scope, apply.then(), Type.Base.UNIT);
        } else if (judgment instanceof Judgment.Bind bind) {
            needs(LET);
            needs(WORKLISTS);
            type(scope, bind.type(), Place.TYPING);
            judgment(under(scope, bind.name()), bind.body());
        }
    }

    /** Checks a continuation as the judgment that it becomes on a closed type of the right shape. */
    private void then(Worklist scope, Continuation continuation, Type sample) {
        if (continuation instanceof Pending pending) {
            needs(WORKLISTS);
            if (pending instanceof Continuation.ThenSubtype subtype) {
                type(scope, subtype.right(), Place.TYPING);
            } else {
                judgment(scope, pending.resume(sample));
            }
        }
    }

    private void term(Worklist scope, Term term) {
        if (term instanceof Term.Var var) {
            if (scope.typeOf(var.name()) == null) {
                fail("unbound term variable " + var.name().text());
            }
        } else if (term instanceof Term.Lam lam) {
            term(under(scope, lam.parameter()), lam.body());
        } else if (term instanceof Term.App app) {
            term(scope, app.function());
            term(scope, app.argument());
        } else if (term instanceof Term.Anno anno) {
            term(scope, anno.term());
            type(scope, anno.type(), Place.TERM);
        } else if (term instanceof Term.TApp app) {
            needs(TYPE_APPLICATION);
            term(scope, app.term());
            type(scope, app.argument(), Place.TERM);
        } else if (term instanceof Term.TLam lam) {
            needs(TYPE_ABSTRACTION);
            unshadowed(scope.rigid(lam.variable()) == null, lam.variable());
            type(scope, lam.quantified(), Place.TERM);
            term(scope.push(new Declaration.TypeVar(lam.variable(), lam.bound())), lam.body());
        } else if (term instanceof Term.AnnotatedLam lam) {
            needs(Form.ANNOTATED_LAMBDAS);
            type(scope, lam.type(), Place.TERM);
            term(under(scope, lam.parameter()), lam.body());
        } else if (term instanceof Term.Let let) {
            needs(LET);
            term(scope, let.value());
            term(under(scope, let.name()), let.body());
        } else if (term instanceof Term.Con con) {
            constructor(language.termConstructors(), con.name(), con.arguments().size());
            con.arguments().forEach(argument -> term(scope, argument));
        }
    }

    private Worklist under(Worklist scope, Name variable) {
        unshadowed(scope.typeOf(variable) == null, variable);
        return scope.push(new Declaration.Binding(variable, TOP));
    }

    private void type(Worklist scope, Type type, Place place) {
        if (type instanceof Type.Arrow arrow) {
            type(scope, arrow.from(), place);
            type(scope, arrow.to(), place);
        } else if (type instanceof Type.Var var) {
            Declaration.Rigid declaration = scope.rigid(var.name());
            if (declaration == null) {
                fail("unbound type variable " + var.name().text());
            } else if (declaration instanceof Declaration.SubVar && place != Place.SUBTYPING) {
                fail("the subtype variable " + var.name().text() + " is used outside subtyping");
            }
        } else if (type instanceof Type.Forall forall) {
            bound(scope, forall.bound(), place);
            if (!language.has(UNUSED_QUANTIFIERS) && !Types.mentions(forall.body(), new Type.Var(forall.variable()))) {
                fail("unused quantifier variable " + forall.variable().text());
            }
            type(scope.push(new Declaration.TypeVar(forall.variable(), TOP)), forall.body(), place);
        } else if (type instanceof Type.Ex ex) {
            if (!scope.declaresExistential(ex.name())) {
                fail("unbound existential variable ^" + ex.name().text());
            } else if (place == Place.TERM) {
                fail("the existential variable ^" + ex.name().text() + " is used in a term");
            }
        } else if (type instanceof Type.Extreme) {
            needs(TOP_AND_BOT);
        } else if (type instanceof Type.Con con) {
            if (!language.has(Form.OPEN_CONSTRUCTORS)
                    || language.typeConstructors().containsKey(con.name())) {
                constructor(
                        language.typeConstructors(), con.name(), con.arguments().size());
            }
            con.arguments().forEach(argument -> type(scope, argument, place));
        }
    }

    private void bound(Worklist scope, Type bound, Place place) {
        if (bound != TOP) {
            needs(BOUNDS);
            type(scope, bound, place);
        }
    }

    private void constructor(Map<String, Integer> arities, String name, int arguments) {
        if (arities.getOrDefault(name, -1) != arguments) {
            fail(language.name() + " has no constructor " + name + " with " + arguments + " arguments");
        }
    }

    private void unshadowed(boolean holds, Name name) {
        if (!holds) {
            fail(name.text() + " is declared twice");
        }
    }

    private void needs(Form form) {
        if (!language.has(form)) {
            fail(language.lacks(form));
        }
    }

    private void fail(String why) {
        if (fault == null) {
            fault = why;
        }
    }
}
