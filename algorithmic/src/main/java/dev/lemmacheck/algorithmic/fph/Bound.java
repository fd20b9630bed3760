package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.Set;
import org.apiguardian.api.API;

/** Figure 8's {@code bnd}: none, {@code = A} or {@code >= S}. It stands for a set of System F types. */
@API(status = API.Status.INTERNAL)
public sealed interface Bound permits Bound.None, Bound.Rigid, Scheme {
    /** The free constrained variables. */
    Set<Name> fcv();

    /** The quantifier rank q of Definition 6.8. */
    default int rank() {
        return 0;
    }

    boolean mentions(Type.Var rigid);

    /** Every type. */
    enum None implements Bound {
        BOTTOM;

        @Override
        public Set<Name> fcv() {
            return Set.of();
        }

        @Override
        public boolean mentions(Type.Var rigid) {
            return false;
        }
    }

    /** One type. */
    record Rigid(Type type, Set<Name> fcv) implements Bound {
        public Rigid(Type type) {
            this(type, Shapes.fcv(type));
        }

        @Override
        public boolean mentions(Type.Var rigid) {
            return Types.mentions(type, rigid);
        }
    }
}
