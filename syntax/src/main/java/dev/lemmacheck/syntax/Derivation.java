package dev.lemmacheck.syntax;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A declarative proof tree.
 *
 * @param context the declarations in scope
 * @param guesses the monotypes that this rule chose, in the order in which it names them
 * @param premises in the order of the paper's rule
 */
@API(status = API.Status.STABLE)
public record Derivation(String rule, Worklist context, Claim claim, List<Type> guesses, List<Derivation> premises) {}
