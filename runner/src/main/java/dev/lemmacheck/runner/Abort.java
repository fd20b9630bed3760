package dev.lemmacheck.runner;

import org.apiguardian.api.API;

/** Thrown by a check to end the whole run, when no further case could tell anything. The message is for the user. */
@API(status = API.Status.INTERNAL)
public final class Abort extends RuntimeException {
    public Abort(String message) {
        super(message);
    }
}
