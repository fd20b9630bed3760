package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.fph.Bound;
import dev.lemmacheck.algorithmic.fph.Constraint;
import dev.lemmacheck.algorithmic.fph.Scheme;
import dev.lemmacheck.algorithmic.fph.Shapes;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Renames what schemes bind. While a scheme is being opened, its variables are in the constraint around it too. */
final class SchemeRenamer {
    /** No name that is read or generated has a negative id. */
    private int lowest;

    Name fresh(String text) {
        return new Name(text, --lowest);
    }

    Scheme renamed(Scheme scheme) {
        return renamed(scheme, Map.of());
    }

    private Scheme renamed(Scheme scheme, Map<Name, Type.Ex> outer) {
        Map<Name, Type.Ex> names = new HashMap<>(outer);
        scheme.quantified().domain().forEach(variable -> names.put(variable, new Type.Ex(fresh(variable.text()))));
        List<Constraint.Entry> entries = new ArrayList<>();
        for (Constraint.Entry entry : scheme.quantified().entries()) {
            Bound bound = entry.bound();
            if (bound instanceof Bound.Rigid rigid) {
                bound = new Bound.Rigid(Shapes.replace(rigid.type(), names));
            } else if (bound instanceof Scheme inner) {
                bound = renamed(inner, names);
            }
            entries.add(new Constraint.Entry(
                    Objects.requireNonNull(names.get(entry.variable())).name(), entry.flag(), bound));
        }
        return new Scheme(Constraint.of(entries), Shapes.replace(scheme.body(), names));
    }
}
