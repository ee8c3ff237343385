/** Units observed over time: linear panels, Arellano-Bond and staggered treatment. Start with {@link plim.solver.panel.Panel}. */
package plim.solver.panel;
