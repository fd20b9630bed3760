package dev.lemmacheck.syntax;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import java.util.List;

/** Writes types with the fewest parentheses. */
final class TypeWriter {
    /** How tightly the surroundings bind, from the loosest. */
    enum Level {
        OPEN,
        UNION,
        INTERSECTION,
        APPLICATION,
        ATOM
    }

    private final PhraseWriter out;

    TypeWriter(PhraseWriter out) {
        this.out = out;
    }

    void write(Type type, Level level) {
        boolean parenthesised = levelOf(type).compareTo(level) < 0;
        out.text(parenthesised ? "(" : "");
        if (type instanceof Type.Arrow arrow) {
            write(arrow.from(), Level.UNION);
            out.text(" -> ").type(arrow.to());
        } else if (type instanceof Type.Forall forall) {
            RenamedBinder outer = out.scope();
            out.text("forall");
            Type body = forall;
            while (body instanceof Type.Forall next) {
                out.text(" ");
                out.quantifier(next.variable(), next.bound(), Types.freeRigid(next.body()));
                body = next.body();
            }
            out.text(". ").type(body);
            out.moveTo(outer);
        } else if (type instanceof Type.Con con) {
            constructor(con);
        } else {
            out.text(leaf(type));
        }
        out.text(parenthesised ? ")" : "");
    }

    private static Level levelOf(Type type) {
        if (type instanceof Type.Arrow || type instanceof Type.Forall || is(type, SpecialForms.WHERE, 3)) {
            return Level.OPEN;
        }
        if (is(type, SpecialForms.UNION, 2) || is(type, SpecialForms.INTERSECTION, 2)) {
            return is(type, SpecialForms.UNION, 2) ? Level.UNION : Level.INTERSECTION;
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

    private void constructor(Type.Con con) {
        List<Type> arguments = con.arguments();
        if (is(con, Type.Con.LIST, 1)) {
            out.text("[").type(arguments.get(0)).text("]");
        } else if (is(con, SpecialForms.WHERE, 3)) {
            Type body = con;
            for (String before = "{"; is(body, SpecialForms.WHERE, 3); before = ", ") {
                List<Type> parts = ((Type.Con) body).arguments();
                out.text(before).type(parts.get(0)).text(" <: ").type(parts.get(1));
                body = parts.get(2);
            }
            out.text("} ").type(body);
        } else if (levelOf(con) == Level.UNION) {
            write(arguments.get(0), Level.INTERSECTION);
            out.text(" | ");
            write(arguments.get(1), Level.UNION);
        } else if (levelOf(con) == Level.INTERSECTION) {
            write(arguments.get(0), Level.APPLICATION);
            out.text(" & ");
            write(arguments.get(1), Level.INTERSECTION);
        } else if (is(con, Type.Con.PAIR, 2)) {
            out.text("(")
                    .type(arguments.get(0))
                    .text(", ")
                    .type(arguments.get(1))
                    .text(")");
        } else {
            out.text(con.name());
            arguments.forEach(argument -> out.text(" ").atomicType(argument));
        }
    }

    private String leaf(Type type) {
        if (type instanceof Type.Var var) {
            return out.spell(NameSpace.TYPE, var.name());
        }
        if (type instanceof Type.Ex ex) {
            return "^" + out.spell(NameSpace.EXISTENTIAL, ex.name());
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
}
