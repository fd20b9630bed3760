package dev.lemmacheck.generators;

/**
 * The weights of one case (swarm testing). Leaving some forms and rules out lets the others meet each other
 * far more often than they do in an even mix.
 */
final class Style {
    private static final int[] KEPT_OF_EIGHT = {0, 6, 8, 8};
    private static final int[] QUANTIFIERS = {10, 25, 35, 50};
    private static final int[] EXTREMES = {0, 8, 20, 35};
    private static final int[] VARIABLES = {45, 60, 75, 90};
    private static final int[] BOUNDED = {25, 50, 65, 85};

    private final long recipes;

    /** Of a hundred compound types, how many are quantified. */
    final int quantifiers;

    /** Of a hundred leaves, how many are {@code Top} or {@code Bot}. */
    final int extremes;

    /** Of a hundred other leaves, how many are variables. */
    final int variables;

    /** Of a hundred bounds, how many are not {@code Top}. */
    final int bounded;

    /** Half of the cases follow their batch, so that a short run is not at the mercy of its first style. */
    Style(Dice dice) {
        long seed = dice.oneIn(2) ? dice.style() : dice.nextLong();
        long forms = Dice.mix(seed, 1);
        recipes = Dice.mix(seed, 2);
        quantifiers = QUANTIFIERS[(int) forms & 3];
        extremes = EXTREMES[(int) (forms >>> 2) & 3];
        variables = VARIABLES[(int) (forms >>> 4) & 3];
        bounded = BOUNDED[(int) (forms >>> 6) & 3];
    }

    /** Whether to go on with a recipe that was drawn by its usual weight. */
    boolean keeps(Recipe<?, ?> recipe, int rollOfEight) {
        return rollOfEight < KEPT_OF_EIGHT[(int) ((recipes * recipe.salt()) >>> 62)];
    }
}
