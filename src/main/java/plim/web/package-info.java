/**
 * What every page stands on: routes with their access rules, the request, templates and error pages. The pages are in
 * subpackages, and hold no SQL and no rules. Start at {@link plim.web.Router}, then {@link plim.web.Request}.
 */
package plim.web;
