package dev.lemmacheck.declarative.targets;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** Prints a target's term in the ASCII notation. Different variables get different spellings. */
@API(status = API.Status.INTERNAL)
public final class TargetPrinter {
    private final Printer printer = Printer.ascii();
    private final StringBuilder out = new StringBuilder();

    private TargetPrinter() {}

    /** The variables of the context are spelt as the context's own printing spells them. */
    public static String print(Worklist context, TargetTerm term) {
        TargetPrinter writer = new TargetPrinter();
        context.entries().forEach(writer.printer::print);
        return writer.term(term).out.toString();
    }

    private TargetPrinter term(TargetTerm term) {
        if (term instanceof TargetTerm.Lam lam) {
            return text("\\(")
                    .variable(lam.parameter())
                    .text(" : ")
                    .type(lam.type())
                    .text("). ")
                    .term(lam.body());
        }
        if (term instanceof TargetTerm.TLam lam) {
            String variable = printer.print(new Type.Var(lam.variable()));
            String binder = lam.bound() == TOP ? variable : "(" + variable + " <: " + printer.print(lam.bound()) + ")";
            return text("/\\" + binder + ". ").term(lam.body());
        }
        if (term instanceof TargetTerm.Let let) {
            return text("let ")
                    .variable(let.name())
                    .text(" = ")
                    .term(let.value())
                    .text(" in ")
                    .term(let.body());
        }
        return application(term);
    }

    private TargetPrinter application(TargetTerm term) {
        if (term instanceof TargetTerm.App app) {
            return application(app.function()).text(" ").atom(app.argument());
        }
        if (term instanceof TargetTerm.TApp app) {
            // The notation's own printer knows which type arguments need parentheses.
            String applied = printer.print(new Term.TApp(Term.Literal.UNIT, app.argument()));
            return application(app.term())
                    .text(applied.substring(Term.Literal.UNIT.text().length()));
        }
        if (term instanceof TargetTerm.Lift lift) {
            text("map" + lift.constructor());
            lift.functions().forEach(function -> text(" ").atom(function));
            return text(" ").atom(lift.operand());
        }
        return atom(term);
    }

    private TargetPrinter atom(TargetTerm term) {
        if (term instanceof TargetTerm.Var var) {
            return variable(var.name());
        }
        if (term instanceof TargetTerm.Literal literal) {
            return text(literal.value().text());
        }
        if (term instanceof TargetTerm.Pair pair) {
            return text("(").term(pair.first()).text(", ").term(pair.second()).text(")");
        }
        if (term instanceof TargetTerm.Ascribe ascribe) {
            return text("(")
                    .term(ascribe.term())
                    .text(" : ")
                    .type(ascribe.type())
                    .text(")");
        }
        return term instanceof TargetTerm.TopValue
                ? text("top")
                : text("(").term(term).text(")");
    }

    private TargetPrinter variable(Name name) {
        return text(printer.print(new Term.Var(name)));
    }

    private TargetPrinter type(Type type) {
        return text(printer.print(type));
    }

    private TargetPrinter text(String text) {
        out.append(text);
        return this;
    }
}
