package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.syntax.Printer;

/** What a step of the trace was about. */
interface Goal {
    String show(Printer printer, Export export);
}
