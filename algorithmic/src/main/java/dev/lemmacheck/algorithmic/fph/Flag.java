package dev.lemmacheck.algorithmic.fph;

import org.apiguardian.api.API;

/** Whether a constrained variable must stand for a monotype (m) or may stand for any type (*). */
@API(status = API.Status.INTERNAL)
public enum Flag {
    MONO,
    STAR
}
