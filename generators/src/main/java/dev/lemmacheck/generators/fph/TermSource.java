package dev.lemmacheck.generators.fph;

import org.apiguardian.api.API;

/** The derivations from which a term is read off. */
@API(status = API.Status.INTERNAL)
public enum TermSource {
    /** FPH: a lambda or a let with a rich type has an annotation. */
    FPH,
    /** Implicit System F: nothing has an annotation, so FPH may or may not type the term. */
    SYSTEM_F,
    /** Damas and Milner's system: no annotations, and no rich types. */
    DAMAS_MILNER,
    /** System F, with variables and applications alone. Annotations record the types of the arguments. */
    APPLICATIVE
}
