package dev.lemmacheck.external;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Enumeration;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Respelling;
import java.util.Optional;

/** The cases of a calculus that a checker can be asked, half of them with shadowed and reused names. */
record AskableCases(Cases source, Questions questions, boolean distinctNames) implements Cases {
    private static final int MOST_DRAWS = 200;
    private static final int DRAWS_PER_SIZE = 20;
    private static final int MOST_SPELLINGS = 3;

    @Override
    public Drawn draw(Dice dice, int size) {
        Drawn drawn = source.draw(dice, size);
        int wanted = size;
        for (int draws = 1; draws < MOST_DRAWS && !questions.suits(drawn.subject()); draws++) {
            // A smaller case is likelier to do without the forms that the dialect lacks.
            wanted = draws % DRAWS_PER_SIZE == 0 ? Math.max(3, wanted * 3 / 4) : wanted;
            drawn = source.draw(dice, wanted);
        }
        return new Drawn(respelt(drawn.subject(), dice), drawn.how());
    }

    @Override
    public Optional<Case> edit(Case original, Dice dice) {
        return source.edit(original, dice).filter(questions::suits).map(edited -> respelt(edited, dice));
    }

    @Override
    public Optional<Enumeration> upTo(int size) {
        return source.upTo(size).map(all -> new Enumeration() {
            @Override
            public long positions() {
                return all.positions();
            }

            @Override
            public Optional<Case> at(long position) {
                return all.at(position).filter(questions::suits).map(each -> respelt(each, new Dice(position, 0)));
            }
        });
    }

    private Case respelt(Case subject, Dice dice) {
        if (distinctNames || dice.oneIn(2)) {
            return Case.of(Respelling.distinct(subject.first()));
        }
        int spellings = 1 + dice.below(MOST_SPELLINGS);
        return Case.of(Respelling.reusing(subject.first(), () -> dice.below(spellings), dice.oneIn(4)));
    }
}
