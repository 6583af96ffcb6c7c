/**
 * The command line. {@link org.whittle.cli.Main} runs an ordinary script at once, and leaves subcommands, help and wrong
 * usage to {@code Usage}, which is the only way to picocli.
 */
package org.whittle.cli;
