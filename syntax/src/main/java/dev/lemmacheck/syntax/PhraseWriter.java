package dev.lemmacheck.syntax;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Renamer.Scope;
import dev.lemmacheck.syntax.Renamer.Space;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes types and terms with the fewest parentheses. A binder keeps its text unless that would capture. */
final class PhraseWriter {
    /** How tightly the surroundings bind. */
    private enum Level {
        OPEN,
        UNION,
        INTERSECTION,
        APPLICATION,
        ATOM
    }

    private final StringBuilder out = new StringBuilder();
    private final Spelling spelling;
    private @Nullable Scope scope;

    PhraseWriter(Spelling spelling) {
        this.spelling = spelling;
    }

    @Override
    public String toString() {
        return out.toString();
    }

    PhraseWriter text(String text) {
        out.append(text);
        return this;
    }

    PhraseWriter type(Type type) {
        type(type, Level.OPEN);
        return this;
    }

    PhraseWriter term(Term term) {
        term(term, Level.OPEN);
        return this;
    }

    private void type(Type type, Level level) {
        boolean parenthesised = levelOf(type).compareTo(level) < 0;
        text(parenthesised ? "(" : "");
        if (type instanceof Type.Arrow arrow) {
            type(arrow.from(), Level.UNION);
            text(" -> ").type(arrow.to());
        } else if (type instanceof Type.Forall forall) {
            Scope outer = scope;
            text("forall");
            Type body = forall;
            while (body instanceof Type.Forall next) {
                text(" ");
                quantifier(next.variable(), next.bound(), Types.freeRigid(next.body()));
                body = next.body();
            }
            text(". ").type(body);
            scope = outer;
        } else if (type instanceof Type.Con con) {
            constructor(con);
        } else {
            text(leaf(type));
        }
        text(parenthesised ? ")" : "");
    }

    private static Level levelOf(Type type) {
        if (type instanceof Type.Arrow || type instanceof Type.Forall || is(type, Type.Con.WHERE, 3)) {
            return Level.OPEN;
        }
        if (is(type, Type.Con.UNION, 2) || is(type, Type.Con.INTERSECTION, 2)) {
            return is(type, Type.Con.UNION, 2) ? Level.UNION : Level.INTERSECTION;
        }
        return type instanceof Type.Con con
                        && !is(con, Type.Con.LIST, 1)
                        && !is(con, Type.Con.PAIR, 2)
                        && !con.arguments().isEmpty()
                ? Level.APPLICATION
                : Level.ATOM;
    }

    private static boolean is(Type type, String constructor, int arity) {
        return type instanceof Type.Con con
                && con.name().equals(constructor)
                && con.arguments().size() == arity;
    }

    private static boolean is(Term term, String constructor, int arity) {
        return term instanceof Term.Con con
                && con.name().equals(constructor)
                && con.arguments().size() == arity;
    }

    private void constructor(Type.Con con) {
        List<Type> arguments = con.arguments();
        if (is(con, Type.Con.LIST, 1)) {
            text("[").type(arguments.get(0)).text("]");
        } else if (is(con, Type.Con.WHERE, 3)) {
            Type body = con;
            for (String before = "{"; is(body, Type.Con.WHERE, 3); before = ", ") {
                List<Type> parts = ((Type.Con) body).arguments();
                text(before).type(parts.get(0)).text(" <: ").type(parts.get(1));
                body = parts.get(2);
            }
            text("} ").type(body);
        } else if (levelOf(con) == Level.UNION) {
            type(arguments.get(0), Level.INTERSECTION);
            text(" | ").type(arguments.get(1), Level.UNION);
        } else if (levelOf(con) == Level.INTERSECTION) {
            type(arguments.get(0), Level.APPLICATION);
            text(" & ").type(arguments.get(1), Level.INTERSECTION);
        } else if (is(con, Type.Con.PAIR, 2)) {
            text("(").type(arguments.get(0)).text(", ").type(arguments.get(1)).text(")");
        } else {
            applied(con.name(), arguments, argument -> type(argument, Level.ATOM));
        }
    }

    private <T> void applied(String name, List<T> arguments, Consumer<T> write) {
        text(name);
        for (T argument : arguments) {
            text(" ");
            write.accept(argument);
        }
    }

    private String leaf(Type type) {
        if (type instanceof Type.Var var) {
            return spell(Space.TYPE, var.name());
        }
        if (type instanceof Type.Ex ex) {
            return "^" + spelling.of(Space.EXISTENTIAL, ex.name());
        }
        if (type instanceof Type.Base base) {
            return switch (base) {
                case UNIT -> "1";
                case INT -> "Int";
                case BOOL -> "Bool";
            };
        }
        return type == TOP ? "Top" : "Bot";
    }

    private void term(Term term, Level level) {
        boolean parenthesised = levelOf(term).compareTo(level) < 0;
        Scope outer = scope;
        text(parenthesised ? "(" : "");
        if (term instanceof Term.Var var) {
            text(spell(Space.TERM, var.name()));
        } else if (term instanceof Term.Literal literal) {
            text(literal.text());
        } else if (term instanceof Term.Lam lam) {
            scope = bind(Space.TERM, lam.parameter(), Terms.free(lam.body()));
            text("\\" + spell(Space.TERM, lam.parameter()) + ". ").term(lam.body());
        } else if (term instanceof Term.AnnotatedLam lam) {
            scope = bind(Space.TERM, lam.parameter(), Terms.free(lam.body()));
            text("\\(" + spell(Space.TERM, lam.parameter()) + " : ")
                    .type(lam.type())
                    .text("). ")
                    .term(lam.body());
        } else if (term instanceof Term.App app) {
            term(app.function(), Level.APPLICATION);
            text(" ");
            term(app.argument(), Level.ATOM);
        } else if (term instanceof Term.TApp app) {
            term(app.term(), Level.APPLICATION);
            text(" @");
            type(app.argument(), Level.ATOM);
        } else if (term instanceof Term.Anno anno) {
            text("(").annotated(anno.term(), anno.type()).text(")");
        } else if (term instanceof Term.TLam lam) {
            text("/\\");
            quantifier(lam.variable(), lam.bound(), Terms.freeTypeVariables(new Term.Anno(lam.body(), lam.type())));
            text(". ").annotated(lam.body(), lam.type());
        } else if (term instanceof Term.Let let) {
            let(let);
        } else if (term instanceof Term.Con con && is(con, Term.Con.IF, 3)) {
            List<Term> parts = con.arguments();
            text("if ")
                    .term(parts.get(0))
                    .text(" then ")
                    .term(parts.get(1))
                    .text(" else ")
                    .term(parts.get(2));
        } else if (term instanceof Term.Con con && is(con, Term.Con.PAIR, 2)) {
            text("(")
                    .term(con.arguments().get(0))
                    .text(", ")
                    .term(con.arguments().get(1))
                    .text(")");
        } else if (term instanceof Term.Con con) {
            applied(con.name(), con.arguments(), argument -> term(argument, Level.ATOM));
        }
        text(parenthesised ? ")" : "");
        scope = outer;
    }

    private void let(Term.Let let) {
        boolean generalised = is(let.value(), Term.Con.DEF, 1);
        Term value = generalised ? ((Term.Con) let.value()).arguments().get(0) : let.value();
        Set<Name> free = Terms.free(let.body());
        text(generalised ? "def " : "let ");
        Scope inner;
        if (is(value, Term.Con.FIX, 1)
                && ((Term.Con) value).arguments().get(0) instanceof Term.Lam itself
                && !Terms.free(itself).contains(let.name())) {
            free.addAll(Terms.free(itself));
            inner = bind(Space.TERM, let.name(), free);
            scope = new Scope(Space.TERM, itself.parameter(), inner.renamed(), scope);
            text("rec " + inner.renamed().text() + " = ").term(itself.body());
        } else {
            inner = bind(Space.TERM, let.name(), free);
            text(inner.renamed().text() + " = ").term(value);
        }
        scope = inner;
        text(" in ").term(let.body());
    }

    /** The last part of a term that reaches as far right as it can. */
    private static @Nullable Term tail(Term term) {
        if (term instanceof Term.Lam lam) {
            return lam.body();
        }
        if (term instanceof Term.AnnotatedLam lam) {
            return lam.body();
        }
        if (term instanceof Term.Let let) {
            return let.body();
        }
        return is(term, Term.Con.IF, 3) ? ((Term.Con) term).arguments().get(2) : null;
    }

    private static Level levelOf(Term term) {
        if (term instanceof Term.TLam || tail(term) != null) {
            return Level.OPEN;
        }
        boolean applied = term instanceof Term.App
                || term instanceof Term.TApp
                || (term instanceof Term.Con con
                        && !is(con, Term.Con.PAIR, 2)
                        && !con.arguments().isEmpty());
        return applied ? Level.APPLICATION : Level.ATOM;
    }

    /** A term that ends in a type abstraction is parenthesised, so that no two colons meet. */
    private PhraseWriter annotated(Term term, Type type) {
        Term end = term;
        for (Term next = tail(end); next != null; next = tail(end)) {
            end = next;
        }
        term(term, end instanceof Term.TLam ? Level.ATOM : Level.OPEN);
        return text(" : ").type(type);
    }

    /** Writes {@code a} or {@code (a <: B)}, and brings the variable into scope. */
    private void quantifier(Name variable, Type bound, Set<Name> freeInBody) {
        Scope inner = bind(Space.TYPE, variable, freeInBody);
        if (bound == TOP) {
            text(inner.renamed().text());
        } else {
            text("(" + inner.renamed().text() + " <: ").type(bound).text(")");
        }
        scope = inner;
    }

    private Scope bind(Space space, Name name, Set<Name> freeInBody) {
        Set<String> visible = new HashSet<>();
        freeInBody.stream().filter(free -> !free.equals(name)).forEach(free -> visible.add(spell(space, free)));
        String plain = name.text().isEmpty() ? "v" : name.text();
        String text = plain;
        for (int suffix = 1; visible.contains(text); suffix++) {
            text = plain + suffix;
        }
        return new Scope(space, name, Name.of(text), scope);
    }

    private String spell(Space space, Name name) {
        Scope found = Renamer.find(space, name, scope);
        return found == null ? spelling.of(space, name) : found.renamed().text();
    }
}
