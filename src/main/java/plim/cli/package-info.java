/** The commands, and the wiring of everything else. Start at {@link plim.cli.Main}. */
package plim.cli;
