package dev.lemmacheck.algorithmic.fph;

import static dev.lemmacheck.algorithmic.fph.ProblemNotation.ABOVE;
import static dev.lemmacheck.algorithmic.fph.ProblemNotation.BOTH;
import static dev.lemmacheck.algorithmic.fph.ProblemNotation.EQUAL;
import static dev.lemmacheck.algorithmic.fph.ProblemNotation.EXACTLY;
import static dev.lemmacheck.algorithmic.fph.ProblemNotation.GIVEN;
import static dev.lemmacheck.algorithmic.fph.ProblemNotation.MONO;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads {@link ProblemNotation}. One for each problem. */
final class ProblemReader {
    private final Names names;
    private boolean sound = true;

    ProblemReader(Names names) {
        this.names = names;
    }

    /** Empty if a fact is about a variable that is declared elsewhere, or gives one a second bound. */
    Optional<Problem> read(Worklist input) {
        List<Name> declared = new ArrayList<>();
        List<Type> facts = new ArrayList<>();
        Optional<Type> common = Optional.empty();
        for (Entry entry : input.entries()) {
            if (entry instanceof Declaration.ExVar variable) {
                declared.add(variable.name());
            } else if (entry instanceof Declaration.Binding binding && isFact(binding.type())) {
                facts.add(binding.type());
            } else if (entry instanceof Declaration.Binding binding) {
                common = Optional.of(binding.type());
            }
        }
        Constraint c = constraint(declared, facts);
        Judgment.Subtype goal = (Judgment.Subtype) input.last();
        List<Type> parts = Shapes.parts(goal.left());
        Bound left;
        Optional<Scheme> other = Optional.empty();
        if (is(goal.left(), EXACTLY, 1)) {
            left = new Bound.Rigid(parts.get(0));
        } else if (is(goal.left(), BOTH, 2)) {
            left = scheme(parts.get(0));
            other = Optional.of(scheme(parts.get(1)));
        } else if (goal.left() instanceof Type.Ex variable && c.flagOf(variable.name()) == Flag.STAR) {
            // No scheme has such a body.
            left = new Bound.Rigid(variable);
        } else {
            left = scheme(goal.left());
        }
        return sound ? Optional.of(new Problem(c, left, other, goal.right(), common)) : Optional.empty();
    }

    private Scheme scheme(Type type) {
        Names.Opened opened = names.open(type, Type.Ex::new);
        List<Type> facts = new ArrayList<>();
        Type body = opened.body();
        while (is(body, GIVEN, 2) && isFact(Shapes.parts(body).get(0))) {
            facts.add(Shapes.parts(body).get(0));
            body = Shapes.parts(body).get(1);
        }
        return new Scheme(constraint(opened.variables(), facts), body);
    }

    private Constraint constraint(List<Name> variables, List<Type> facts) {
        Constraint c = Constraint.EMPTY.declaring(variables, Flag.STAR);
        for (Type fact : facts) {
            List<Type> parts = Shapes.parts(fact);
            Constraint.Entry old = parts.get(0) instanceof Type.Ex variable ? c.entry(variable.name()) : null;
            if (old == null || (parts.size() > 1 && old.bound() != Bound.None.BOTTOM)) {
                sound = false;
            } else if (parts.size() == 1) {
                c = c.with(new Constraint.Entry(old.variable(), Flag.MONO, old.bound()));
            } else {
                Bound bound = is(fact, EQUAL, 2) ? new Bound.Rigid(parts.get(1)) : scheme(parts.get(1));
                c = c.with(new Constraint.Entry(old.variable(), old.flag(), bound));
            }
        }
        return c;
    }

    private static boolean isFact(Type type) {
        return is(type, MONO, 1) || is(type, EQUAL, 2) || is(type, ABOVE, 2);
    }

    private static boolean is(Type type, String name, int arity) {
        return type instanceof Type.Con con
                && con.name().equals(name)
                && con.arguments().size() == arity;
    }
}
