package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * {@code [D] => R}, which binds the variables of D. The algorithm never copies a scheme and opens each at
 * most once, so those variables are free in no constraint that D is joined to, and need no renaming.
 */
@API(status = API.Status.INTERNAL)
public final class Scheme implements Bound {
    private final Constraint quantified;
    private final Type body;
    private final Set<Name> fcv;
    private final Site site;

    public Scheme(Constraint quantified, Type body) {
        this(quantified, body, new Site(body));
    }

    Scheme(Constraint quantified, Type body, Site site) {
        this.quantified = quantified;
        this.body = body;
        this.site = site;
        fcv = Shapes.fcv(body);
        quantified.entries().forEach(entry -> fcv.addAll(entry.bound().fcv()));
        fcv.removeIf(quantified::has);
    }

    public Constraint quantified() {
        return quantified;
    }

    public Type body() {
        return body;
    }

    /** The subterm whose types this scheme describes. */
    Site site() {
        return site;
    }

    /** Whether this is {@code [a] => a}, the scheme of all types. */
    public boolean isBottom() {
        return quantified.boundOf(body) == None.BOTTOM;
    }

    /** Whether this is {@code [D] => g} for a constrained variable outside D. */
    boolean isOuterVariable() {
        return body instanceof Type.Ex variable && !quantified.has(variable.name());
    }

    @Override
    public Set<Name> fcv() {
        return fcv;
    }

    @Override
    public int rank() {
        return quantified.rank();
    }

    @Override
    public boolean mentions(Type.Var rigid) {
        return Types.mentions(body, rigid) || quantified.mentions(rigid);
    }
}
