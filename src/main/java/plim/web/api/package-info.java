/**
 * The JSON API for instructors' scripts, and the page of its tokens. static/openapi.yaml describes it. Start with {@link
 * plim.web.api.ApiRoutes}.
 */
package plim.web.api;
