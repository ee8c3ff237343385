/**
 * Deadline night, rehearsed: a class submits while real servers are killed, starved of disk and cut off. Start at
 * {@link plim.drill.KillDrill}.
 */
package plim.drill;
