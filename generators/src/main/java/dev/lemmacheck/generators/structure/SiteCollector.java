package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;

/** Lists the sites of a case. It meets them in the order in which {@link Rewriter} does. */
final class SiteCollector {
    /** Most cases fit, so that the lists seldom grow. */
    private static final int CAPACITY = 48;

    final List<Site<?>> all = new ArrayList<>(CAPACITY);
    final List<Site<Type>> types = new ArrayList<>(CAPACITY);
    final List<Site<Term>> terms = new ArrayList<>(CAPACITY / 2);

    /** Of the names that are declared or bound anywhere in the case. */
    int highestId;

    private final boolean bounds;

    SiteCollector(Case subject, Vocabulary vocabulary) {
        bounds = vocabulary.has(Language.Form.BOUNDS);
        for (Worklist part : subject.judgments()) {
            worklist(part);
        }
    }

    private void worklist(Worklist worklist) {
        if (!worklist.isEmpty()) {
            worklist(worklist.rest());
            entry(worklist.rest(), worklist.last());
        }
    }

    private void entry(Worklist scope, Entry entry) {
        if (entry instanceof Declaration.Binding binding) {
            note(binding.name());
            type(scope, binding.type());
        } else if (entry instanceof Declaration.TypeVar variable) {
            note(variable.name());
            bound(scope, variable.bound());
        } else if (entry instanceof Judgment.Subtype subtype) {
            type(scope, subtype.left());
            type(scope, subtype.right());
        } else if (entry instanceof Judgment.Check check) {
            term(scope, check.term());
            type(scope, check.type());
        } else if (entry instanceof Judgment.Infer infer) {
            term(scope, infer.term());
            then(scope, infer.then());
        } else if (entry instanceof Declaration.SubVar variable) {
            note(variable.name());
            bound(scope, variable.bound());
        } else if (entry instanceof Declaration declaration) {
            note(declaration.name());
            Parts.forEachType(declaration, solution -> type(scope, solution));
        } else {
            fromAType(scope, (Judgment) entry);
        }
    }

    /** The other judgments are each a type, and the continuation that awaits it. */
    private void fromAType(Worklist scope, Judgment judgment) {
        if (judgment instanceof Judgment.Match match) {
            type(scope, match.type());
        } else if (judgment instanceof Judgment.Apply apply) {
            type(scope, apply.function());
        } else if (judgment instanceof Judgment.TypeApply apply) {
            type(scope, apply.function());
        } else if (judgment instanceof Judgment.Bind bind) {
            type(scope, bind.type());
        }
        then(scope, Continuation.awaiting(judgment));
    }

    private void then(Worklist scope, Continuation continuation) {
        if (continuation instanceof Continuation.ThenSubtype subtype) {
            type(scope, subtype.right());
        } else if (continuation instanceof Continuation.ThenMatch match) {
            then(scope, match.then());
        } else if (continuation instanceof Continuation.ThenApply apply) {
            term(scope, apply.argument());
            then(scope, apply.then());
        } else if (continuation instanceof Continuation.ThenTypeApply apply) {
            type(scope, apply.argument());
            then(scope, apply.then());
        } else if (continuation instanceof Continuation.ThenBind bind) {
            entry(withTerm(scope, bind.name(), Type.Base.UNIT), bind.body());
        }
    }

    private void term(Worklist scope, Term term) {
        Site<Term> site = new Site<>(all.size(), scope, term);
        all.add(site);
        terms.add(site);
        if (term instanceof Term.App app) {
            term(scope, app.function());
            term(scope, app.argument());
        } else if (term instanceof Term.Lam lam) {
            term(withTerm(scope, lam.parameter(), Type.Base.UNIT), lam.body());
        } else if (term instanceof Term.Anno anno) {
            term(scope, anno.term());
            type(scope, anno.type());
        } else if (term instanceof Term.TApp app) {
            term(scope, app.term());
            type(scope, app.argument());
        } else if (term instanceof Term.TLam lam) {
            bound(scope, lam.bound());
            Worklist inner = withType(scope, lam.variable(), lam.bound());
            term(inner, lam.body());
            type(inner, lam.type());
        } else if (term instanceof Term.AnnotatedLam lam) {
            type(scope, lam.type());
            term(withTerm(scope, lam.parameter(), lam.type()), lam.body());
        } else if (term instanceof Term.Let let) {
            term(scope, let.value());
            term(withTerm(scope, let.name(), Type.Base.UNIT), let.body());
        } else if (term instanceof Term.Con con) {
            for (Term argument : con.arguments()) {
                term(scope, argument);
            }
        }
        site.end = all.size();
    }

    private void type(Worklist scope, Type type) {
        Site<Type> site = new Site<>(all.size(), scope, type);
        all.add(site);
        types.add(site);
        if (type instanceof Type.Arrow arrow) {
            type(scope, arrow.from());
            type(scope, arrow.to());
        } else if (type instanceof Type.Forall forall) {
            bound(scope, forall.bound());
            type(withType(scope, forall.variable(), forall.bound()), forall.body());
        } else if (type instanceof Type.Con con) {
            for (Type argument : con.arguments()) {
                type(scope, argument);
            }
        }
        site.end = all.size();
    }

    private void bound(Worklist scope, Type bound) {
        if (bounds) {
            type(scope, bound);
        }
    }

    private Worklist withTerm(Worklist scope, Name variable, Type type) {
        note(variable);
        return scope.push(new Declaration.Binding(variable, type));
    }

    private Worklist withType(Worklist scope, Name variable, Type bound) {
        note(variable);
        return scope.push(new Declaration.TypeVar(variable, bound));
    }

    private void note(Name name) {
        highestId = Math.max(highestId, name.id());
    }
}
