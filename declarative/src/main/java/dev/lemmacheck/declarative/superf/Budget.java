package dev.lemmacheck.declarative.superf;

/** Bounds the work of one attempt, in steps, so that no answer depends on timing. */
final class Budget {
    /** The attempt is given up. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    private int left;

    Budget(int steps) {
        left = steps;
    }

    int left() {
        return left;
    }

    void spend() {
        spend(1);
    }

    /** Pays for work that is done already. */
    void charge(int steps) {
        left -= steps;
    }

    void spend(int steps) {
        left -= steps;
        if (left < 0) {
            throw new Spent();
        }
    }

    /** Pays for a type by its size as a tree, which sharing can make exponential. */
    Ty spendOn(Ty type) {
        Tys.contains(type, part -> {
            spend();
            return false;
        });
        return type;
    }
}
