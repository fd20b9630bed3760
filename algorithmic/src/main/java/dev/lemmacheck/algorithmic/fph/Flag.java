package dev.lemmacheck.algorithmic.fph;

/** Whether a constrained variable must stand for a monotype (m) or may stand for any type (*). */
public enum Flag {
    MONO,
    STAR
}
