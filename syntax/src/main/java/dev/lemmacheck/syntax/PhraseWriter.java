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
            type(arrow.from(), Level.APPLICATION);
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
        if (type instanceof Type.Arrow || type instanceof Type.Forall) {
            return Level.OPEN;
        }
        return type instanceof Type.Con con
                        && !isList(con)
                        && !isPair(con)
                        && !con.arguments().isEmpty()
                ? Level.APPLICATION
                : Level.ATOM;
    }

    private static boolean isList(Type.Con con) {
        return con.name().equals(Type.Con.LIST) && con.arguments().size() == 1;
    }

    private static boolean isPair(Type.Con con) {
        return con.name().equals(Type.Con.PAIR) && con.arguments().size() == 2;
    }

    private static boolean isPair(Term.Con con) {
        return con.name().equals(Term.Con.PAIR) && con.arguments().size() == 2;
    }

    private void constructor(Type.Con con) {
        List<Type> arguments = con.arguments();
        if (isList(con)) {
            text("[").type(arguments.get(0)).text("]");
        } else if (isPair(con)) {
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
            Scope inner = bind(Space.TERM, let.name(), Terms.free(let.body()));
            text("let " + inner.renamed().text() + " = ").term(let.value()).text(" in ");
            scope = inner;
            term(let.body());
        } else if (term instanceof Term.Con con && isPair(con)) {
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

    private static Level levelOf(Term term) {
        if (term instanceof Term.Lam || term instanceof Term.TLam || term instanceof Term.Let) {
            return Level.OPEN;
        }
        boolean applied = term instanceof Term.App
                || term instanceof Term.TApp
                || (term instanceof Term.Con con
                        && !isPair(con)
                        && !con.arguments().isEmpty());
        return applied ? Level.APPLICATION : Level.ATOM;
    }

    /** A term that ends in a type abstraction is parenthesised, so that no two colons meet. */
    private PhraseWriter annotated(Term term, Type type) {
        Term end = term;
        while (end instanceof Term.Lam || end instanceof Term.Let) {
            end = end instanceof Term.Lam lam ? lam.body() : ((Term.Let) end).body();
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
