/** Estimators for units that are seen in several periods. Start with {@link plim.functions.panel.PanelFunctions}. */
package plim.functions.panel;
