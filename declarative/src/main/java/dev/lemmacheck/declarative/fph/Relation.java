package dev.lemmacheck.declarative.fph;

import org.apiguardian.api.API;

/** The judgment forms of the paper. The first four type a term, and the others relate two types. */
@API(status = API.Status.INTERNAL)
public enum Relation {
    /** Figure 2. */
    TYPING,
    /** Figure 6. */
    TYPING_WITH_INSTANCE,
    /** Figure 7. */
    SYNTAX_DIRECTED,
    /** Figure 4. */
    SYSTEM_F,
    /** Protected unboxing, Figure 3. */
    UNBOXING,
    /** Boxy instantiation, Figure 3. */
    BOXY_INSTANCE,
    /** Figure 7: a box over an arrow is pushed inside. */
    ARROW_UNIFICATION,
    /** Figure 7: every leading quantifier is instantiated with a box. */
    INSTANTIATION,
    /** System F instance, section 3.3. */
    F_INSTANCE,
    /** Damas-Milner instance, section 5. */
    DM_INSTANCE
}
