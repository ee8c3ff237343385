/** The demo's one-click sign-in. Only {@code plim demo} registers these routes. */
package plim.web.demo;
