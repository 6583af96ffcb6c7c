/**
 * The warm JVM behind {@code --resident}. Start at {@code ResidentServer}; {@code ResidentClient} describes its
 * conversation with the launcher.
 */
package org.whittle.cli.resident;
