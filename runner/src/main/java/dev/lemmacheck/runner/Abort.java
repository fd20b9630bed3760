package dev.lemmacheck.runner;

/** Thrown by a check to end the whole run, when no further case could tell anything. The message is for the user. */
public final class Abort extends RuntimeException {
    public Abort(String message) {
        super(message);
    }
}
