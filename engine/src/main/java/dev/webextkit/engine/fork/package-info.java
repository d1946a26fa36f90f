/**
 * Runs the goals that build in a JVM of their own. A build is over before Maven's JVM has warmed
 * up; this one starts with the classes of an earlier build, and with flags for a short life.
 */
package dev.webextkit.engine.fork;
