/** The functions that need no statistics: elementary, list and matrix functions. Start at {@link plim.language.builtin.CoreLibrary}. */
package plim.language.builtin;
