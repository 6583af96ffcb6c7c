/**
 * The command line. {@link org.whittle.cli.Main} runs or simplifies a script at once, and leaves other subcommands, help and wrong
 * usage to {@code Usage}, which is the only way to picocli.
 */
package org.whittle.cli;
