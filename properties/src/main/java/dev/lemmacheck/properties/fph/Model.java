package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.fph.Bound;
import dev.lemmacheck.algorithmic.fph.Constraint;
import dev.lemmacheck.algorithmic.fph.Flag;
import dev.lemmacheck.algorithmic.fph.Scheme;
import dev.lemmacheck.algorithmic.fph.Shapes;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Definition 6.3, decided by one-way matching against System F types: a substitution that satisfies a
 * constraint as far as it goes, and grows as variables are met. It shares no step with unification.
 * After a match has failed it is of no further use.
 */
final class Model {
    /** A variable, which may mention only the quantifiers that had been opened when it came into scope. */
    private record Declared(Constraint.Entry entry, int openedBefore) {}

    private final Map<Name, Declared> declared = new HashMap<>();
    private final Map<Name, Type> values = new HashMap<>();
    private final List<Type.Var> opened = new ArrayList<>();
    private final SchemeRenamer names = new SchemeRenamer();

    /** The constraint must be well formed. */
    Model(Constraint constraint) {
        declare(constraint);
    }

    /** The values so far. */
    Map<Name, Type> values() {
        return values;
    }

    /** Whether the constraint can still be satisfied with these values for these variables. */
    boolean allows(List<Name> variables, Map<Name, Type> theta) {
        return variables.stream()
                .allMatch(variable -> theta.containsKey(variable) && match(new Type.Ex(variable), theta.get(variable)));
    }

    /** Whether the type can be put in the set that the bound stands for. */
    boolean contains(Bound bound, Type ground) {
        if (bound instanceof Bound.Rigid rigid) {
            return match(rigid.type(), ground);
        }
        if (!(bound instanceof Scheme scheme) || scheme.isBottom()) {
            return true;
        }
        Type body = ground;
        while (body instanceof Type.Forall forall) {
            body = forall.open(open());
        }
        Scheme renamed = names.renamed(scheme);
        declare(renamed.quantified());
        return match(renamed.body(), body);
    }

    private void declare(Constraint constraint) {
        for (Constraint.Entry entry : constraint.entries()) {
            declared.put(entry.variable(), new Declared(entry, opened.size()));
        }
    }

    private boolean match(Type pattern, Type ground) {
        if (pattern instanceof Type.Ex variable) {
            Type known = values.get(variable.name());
            return known == null ? assign(variable.name(), ground) : Alpha.equal(known, ground);
        }
        if (pattern instanceof Type.Forall a && ground instanceof Type.Forall b) {
            Type.Var both = open();
            return match(a.open(both), b.open(both));
        }
        if (!Shapes.sameConstructor(pattern, ground)) {
            return Shapes.isAtom(pattern) && pattern.equals(ground);
        }
        Iterator<Type> grounds = Shapes.parts(ground).iterator();
        return Shapes.parts(pattern).stream().allMatch(part -> match(part, grounds.next()));
    }

    private boolean assign(Name variable, Type value) {
        Declared scope = declared.get(variable);
        if (scope == null
                || opened.stream().skip(scope.openedBefore()).anyMatch(later -> Types.mentions(value, later))
                || (scope.entry().flag() == Flag.MONO && !Shapes.isMonotype(value))) {
            return false;
        }
        values.put(variable, value);
        return contains(scope.entry().bound(), value);
    }

    private Type.Var open() {
        Type.Var variable = new Type.Var(names.fresh("s"));
        opened.add(variable);
        return variable;
    }
}
