package dev.lemmacheck.benchmarks;

/**
 * Throughput with no fault.
 *
 * @param perCore cases for each second of the whole process's processor time
 * @param perSecond cases for each second on the clock; NaN for a peer
 * @param accepted the share of cases that were accepted
 */
record Rate(double perCore, double perSecond, double accepted, double meanSize) {}
