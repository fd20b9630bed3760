package dev.lemmacheck.algorithmic.fph;

import static dev.lemmacheck.algorithmic.fph.CheckingClauses.*;
import static dev.lemmacheck.algorithmic.fph.InferenceClauses.*;
import static dev.lemmacheck.algorithmic.fph.InstantiationClauses.*;
import static dev.lemmacheck.algorithmic.fph.MonoClauses.*;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.*;
import static dev.lemmacheck.algorithmic.fph.ZonkClauses.*;

import java.util.List;

/** The clauses of Figures 10 and 11, in the paper's order. */
final class Figures {
    private Figures() {}

    static final Clauses CLAUSES = new Clauses(
            List.<Clause<?, ?>>of(
                    E1, E2, E3, E4, E5, E6, S1, S2, UR1, UR2, UR3, UR4, DR1, DR2, DR3, DR4, UF1, UF2, DF1, DF2, DF3,
                    DF4, J1, J2, J3, M1, M2, M3, M4, M5, M6, M7, INST, N1, N2, N3, N4, GEN, IF1, IF2, IF3, IM1, IM2,
                    IVAR, IAPP, ILET, IANN, IABS, IABS_ANN, Z1, Z2, Z3, Z4, Z5),
            List.of(IABS_PARAM, ILIT, IPAIR));
}
